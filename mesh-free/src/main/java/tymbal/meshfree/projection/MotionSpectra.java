package tymbal.meshfree.projection;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.model.Case;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;

/** The accelerations of all modes of an array, in the Laplace variable. */
public interface MotionSpectra {
    /** The samples in a period at the top of the band, in a record of the motion. */
    int SAMPLES_PER_PERIOD = 5;

    /** The samples over which motion that has not ended is carried on and faded. */
    int FADE = 32;

    /** In the record of one mode of one membrane. */
    static double samples(Case theCase, double top) {
        return SAMPLES_PER_PERIOD * theCase.time().end() * top + FADE;
    }

    /** How many modes the whole array has. */
    int allModes();

    /** Collective. On every rank, for each s: the real parts of all modes of the array, then their imaginary parts. */
    Field transform(List<Complex> variables, FieldArena arena);
}
