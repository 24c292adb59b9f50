package tymbal.meshfree.incident;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.model.Case;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;

/**
 * The Laplace transforms of ∫ W p on every mode, where p is the {@link IncidentField}. The signals end with the lines'
 * period; what is still on its way then comes back weakened by their damping, as a membrane's own ringing does.
 */
public final class IncidentSpectra {
    /** The plane wave, or the point sources. */
    interface Part {
        void addLoads(List<Complex> variables, double factor, Field forces);
    }

    private final List<Part> parts;

    private IncidentSpectra(List<Part> parts) {
        this.parts = parts;
    }

    /** Empty if the case has neither a plane wave nor a point source. */
    public static Optional<IncidentSpectra> of(Case theCase, ReducedMembrane membrane, FrequencyLines lines) {
        List<Part> parts = new ArrayList<>();
        if (theCase.planeWave().isPresent()) {
            parts.add(new WaveSpectra(theCase, membrane, lines.period()));
        }
        if (!theCase.pointSources().isEmpty()) {
            parts.add(new SourceSpectra(theCase, membrane, lines));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(new IncidentSpectra(parts));
    }

    /**
     * Adds the loads times a factor. Threads may call it at once.
     *
     * @param variables one for each lane, with the lines' damping and any frequency
     * @param forces by site, mode, real or imaginary part, and lane
     */
    public void addLoads(List<Complex> variables, double factor, Field forces) {
        parts.forEach(part -> part.addLoads(variables, factor, forces));
    }

    /** Adds a product to one lane of a mode, which is counted over all sites. */
    static void add(Field forces, long mode, int lane, Complex factor, double real, double imaginary) {
        int lanes = forces.precision().lanes();
        long at = 2 * mode * lanes + lane;
        forces.add(at, factor.getReal() * real - factor.getImaginary() * imaginary);
        forces.add(at + lanes, factor.getReal() * imaginary + factor.getImaginary() * real);
    }
}
