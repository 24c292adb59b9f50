package tymbal.meshfree.array;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Strip;

/** One way to multiply by the mutual loads Z. It holds what no frequency changes, and threads share it. */
interface Radiation {
    /** One thread's product. Vectors are packed by site and mode, in the units of {@link Coupling}. */
    interface Loads {
        /** The mechanics are already at these variables. */
        void prepare(List<Complex> variables, Mechanics mechanics);

        /** loads = Z amplitudes. */
        void multiply(Strip amplitudes, Strip loads);

        /** Applies a symmetric approximation to the inverse of Z plus the mechanics. */
        void precondition(Strip forces, Strip amplitudes);
    }

    Loads newLoads(FieldArena arena);
}
