package tymbal.meshfree.array;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Strip;

/** On a lattice the mutual loads are a convolution. */
record LatticeRadiation(Embedding embedding, Entries entries) implements Radiation {
    @Override
    public DoubleStream distances() {
        return embedding.distances();
    }

    @Override
    public Loads newLoads(HankelTable table, FieldArena arena) {
        Convolution convolution = new Convolution(embedding, entries, arena);
        return new Loads() {
            @Override
            public void prepare(List<Complex> variables) {
                convolution.transform(table);
            }

            @Override
            public void multiply(Strip amplitudes, Strip loads) {
                convolution.apply(amplitudes, loads);
            }
        };
    }
}
