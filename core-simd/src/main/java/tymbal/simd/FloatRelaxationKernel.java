package tymbal.simd;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** One pass over the listed vectors serves all terms. */
public final class FloatRelaxationKernel implements RelaxationKernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    private static final long BYTES = Float.BYTES;
    private static final long VECTOR = SPECIES.length() * BYTES;

    @Override
    public void before(Field now, Field next, int[] vectors, Field table, Field memories) {
        MemorySegment current = now.segment();
        MemorySegment previous = next.segment();
        MemorySegment factors = table.segment();
        MemorySegment memory = memories.segment();
        long stride = current.byteSize();
        long end = memory.byteSize();
        for (int n = 0; n < vectors.length; n += 2) {
            long at = vectors[n] * BYTES;
            long row = vectors[n + 1] * BYTES;
            var newer = FloatVector.fromMemorySegment(SPECIES, current, at, ORDER);
            var older = FloatVector.fromMemorySegment(SPECIES, previous, at, ORDER);
            var sum = older.mul(FloatVector.fromMemorySegment(SPECIES, factors, row, ORDER));
            for (long term = at; term < end; term += stride) {
                row += 2 * VECTOR;
                var coupling = FloatVector.fromMemorySegment(SPECIES, factors, row + VECTOR, ORDER);
                var rise = newer.fma(coupling, FloatVector.fromMemorySegment(SPECIES, memory, term, ORDER));
                rise.mul(FloatVector.fromMemorySegment(SPECIES, factors, row, ORDER))
                        .sub(older.mul(coupling))
                        .intoMemorySegment(memory, term, ORDER);
                sum = rise.neg().add(sum);
            }
            sum.intoMemorySegment(previous, at, ORDER);
        }
    }

    @Override
    public void after(Field next, int[] vectors, Field table) {
        MemorySegment values = next.segment();
        MemorySegment factors = table.segment();
        for (int n = 0; n < vectors.length; n += 2) {
            long at = vectors[n] * BYTES;
            FloatVector.fromMemorySegment(SPECIES, values, at, ORDER)
                    .mul(FloatVector.fromMemorySegment(SPECIES, factors, vectors[n + 1] * BYTES + VECTOR, ORDER))
                    .intoMemorySegment(values, at, ORDER);
        }
    }
}
