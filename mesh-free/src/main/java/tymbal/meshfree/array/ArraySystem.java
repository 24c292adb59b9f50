package tymbal.meshfree.array;

import java.util.List;
import java.util.Optional;
import tymbal.meshfree.layers.Layers;
import tymbal.model.ArrayLayout;
import tymbal.model.Case;
import tymbal.model.Outline;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/** All of an array's equations that does not depend on the frequency. Threads share it. */
public final class ArraySystem {
    /** A position may lie off its lattice's node by this share of the tolerance, in radians of the shortest wave. */
    private static final double SLACK = 0.03;

    /**
     * An estimate for one core.
     *
     * @param product how the mutual loads are multiplied, in words
     */
    public record Cost(double secondsPerLine, long sharedBytes, long bytesPerThread, String product) {}

    private final ArrayLayout array;
    private final Coupling coupling;
    private final Radiation radiation;

    ArraySystem(ArrayLayout array, Coupling coupling, Radiation radiation) {
        this.array = array;
        this.coupling = coupling;
        this.radiation = radiation;
    }

    /**
     * @param topOmega the highest imaginary part of s
     * @param error of the mutual loads, relative
     */
    public static ArraySystem of(
            Case theCase, ReducedMembrane membrane, Layers layers, double topOmega, double error, FieldArena arena) {
        Coupling coupling = new Coupling(membrane, layers, topOmega, error);
        List<ArrayLayout.Site> sites = theCase.array().sites();
        Radiation radiation = lattice(theCase, coupling)
                .<Radiation>map(lattice -> new LatticeRadiation(lattice, coupling, arena))
                .orElseGet(() -> new PairRadiation(sites, Pairs.all(sites.size()), coupling, coupling.pairs(), arena));
        return new ArraySystem(theCase.array(), coupling, radiation);
    }

    public static Cost cost(Case theCase, ReducedMembrane membrane, double topOmega, Precision precision) {
        Coupling coupling = new Coupling(
                membrane, Layers.of(theCase), topOmega, 1e-3 * theCase.mesh().tolerance());
        double sites = theCase.array().sites().size();
        boolean onLattice = lattice(theCase, coupling).isPresent();
        double values = coupling.entries().count() * (onLattice ? 8 * sites : sites * sites / 2);
        return new Cost(
                2e-3 + 1e-7 * values / precision.lanes(),
                0,
                (long) (2 * values * Precision.VECTOR_BYTES),
                onLattice ? "FFT on the lattice" : "dense");
    }

    private static Optional<Lattice> lattice(Case theCase, Coupling coupling) {
        Outline outline = coupling.membrane().outline();
        double size = Math.min(outline.halfX(), outline.halfY());
        double slack = SLACK * theCase.mesh().tolerance() * Math.min(size, 1 / coupling.topWavenumber());
        List<Offset> positions =
                theCase.array().sites().stream().map(Offset::of).toList();
        return positions.size() < 64
                ? Optional.empty()
                : LatticeFinder.find(positions, size, slack).map(Lattice::packed);
    }

    /** The arena has the system's precision. */
    public ArrayEquations newEquations(FieldArena arena) {
        return new ArrayEquations(array, coupling, radiation, arena);
    }
}
