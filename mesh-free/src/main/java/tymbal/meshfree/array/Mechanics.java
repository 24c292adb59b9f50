package tymbal.meshfree.array;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.model.ArrayLayout;
import tymbal.pmut.shape.Mode;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/** The membranes in vacuum: the diagonal (s² + 2ζ f ω s) / ω² + f², at one batch of frequencies. */
final class Mechanics {
    private final List<Mode> modes;
    private final int sites;
    private final int lanes;
    private final LaneKernels kernels;
    private final Strip factors;
    private final Strip terms;
    private final Strip diagonal;

    Mechanics(List<Mode> modes, List<ArrayLayout.Site> all, FieldArena arena) {
        this.modes = modes;
        sites = all.size();
        lanes = arena.precision().lanes();
        kernels = LaneKernels.of(arena.precision());
        factors = Strip.allocate(sites, arena);
        for (int site = 0; site < sites; site++) {
            factors.setAll(site, all.get(site).frequencyFactor());
        }
        terms = Strip.allocate(3, arena);
        terms.setAll(2, 1);
        diagonal = Strip.allocate((long) sites * modes.size(), arena);
    }

    /** Lanes beyond the variables get s = 0. */
    void prepare(List<Complex> variables) {
        for (int mode = 0; mode < modes.size(); mode++) {
            for (int lane = 0; lane < lanes; lane++) {
                Complex s = lane < variables.size() ? variables.get(lane) : Complex.ZERO;
                Complex ratio = s.divide(modes.get(mode).angularFrequency());
                Complex damping = ratio.multiply(2 * modes.get(mode).dampingRatio());
                terms.set(0, lane, ratio.square());
                terms.set(1, lane, damping);
            }
            Strip own = of(mode);
            kernels.multiplyAdd(
                    sites, factors, terms.from(2).every(0), terms.from(1).every(0), own);
            kernels.multiplyAdd(sites, factors, own, terms.every(0), own);
        }
    }

    /** By site. */
    Strip of(int mode) {
        return diagonal.from(mode).every(modes.size());
    }

    void addTo(Strip amplitudes, Strip forces) {
        kernels.multiplyAdd(sites * modes.size(), diagonal, amplitudes, forces, forces);
    }
}
