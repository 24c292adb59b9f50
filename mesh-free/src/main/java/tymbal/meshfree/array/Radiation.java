package tymbal.meshfree.array;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Strip;

/** One way to multiply by the mutual loads Z. It holds what no frequency changes, and threads share it. */
interface Radiation {
    /** One thread's product. Vectors are packed by site and mode, in the units of {@link Coupling}. */
    interface Loads {
        /** Its table is already filled for these variables. */
        void prepare(List<Complex> variables);

        /** loads = Z amplitudes. */
        void multiply(Strip amplitudes, Strip loads);
    }

    /** At which it reads its table. */
    DoubleStream distances();

    /** From a table of {@link Coupling#pairs}. */
    Loads newLoads(HankelTable table, FieldArena arena);
}
