package tymbal.simd.lanes;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import tymbal.simd.Field;

/** Each lane has a frequency of its own. */
final class FloatFieldKernels implements FieldKernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    private static final long BYTES = Float.BYTES;
    private static final long VECTOR = SPECIES.length() * BYTES;
    private static final long NUMBER = 2 * VECTOR;

    @Override
    public void sum(
            Readings readings,
            int count,
            Field table,
            int columns,
            int[] sources,
            Field amplitudes,
            Field out,
            long at) {
        MemorySegment entries = table.segment();
        MemorySegment moving = amplitudes.segment();
        MemorySegment sums = out.segment();
        double[] weights = readings.weights();
        int taps = readings.taps();
        long row = columns * NUMBER;
        var sumReal = FloatVector.fromMemorySegment(SPECIES, sums, at * BYTES, ORDER);
        var sumImaginary = FloatVector.fromMemorySegment(SPECIES, sums, at * BYTES + VECTOR, ORDER);
        for (int n = 0; n < count; n++) {
            for (int column = 0; column < columns; column++) {
                long from = readings.rows()[n] * row + column * NUMBER;
                var real = FloatVector.zero(SPECIES);
                var imaginary = FloatVector.zero(SPECIES);
                for (int tap = n * taps; tap < (n + 1) * taps; tap++, from += row) {
                    var weight = FloatVector.broadcast(SPECIES, (float) weights[tap]);
                    real = FloatVector.fromMemorySegment(SPECIES, entries, from, ORDER)
                            .fma(weight, real);
                    imaginary = FloatVector.fromMemorySegment(SPECIES, entries, from + VECTOR, ORDER)
                            .fma(weight, imaginary);
                }
                long source = sources[n] * row + column * NUMBER;
                var a = FloatVector.fromMemorySegment(SPECIES, moving, source, ORDER);
                var b = FloatVector.fromMemorySegment(SPECIES, moving, source + VECTOR, ORDER);
                sumReal = a.mul(real).sub(b.mul(imaginary)).add(sumReal);
                sumImaginary = a.fma(imaginary, b.mul(real)).add(sumImaginary);
            }
        }
        sumReal.intoMemorySegment(sums, at * BYTES, ORDER);
        sumImaginary.intoMemorySegment(sums, at * BYTES + VECTOR, ORDER);
    }

    @Override
    public void scale(Readings readings, int count, Field table, Field in, Field out, long pitch) {
        MemorySegment entries = table.segment();
        MemorySegment waves = in.segment();
        MemorySegment scaled = out.segment();
        double[] weights = readings.weights();
        int taps = readings.taps();
        for (int n = 0; n < count; n++) {
            long from = readings.rows()[n] * NUMBER;
            var real = FloatVector.zero(SPECIES);
            var imaginary = FloatVector.zero(SPECIES);
            for (int tap = n * taps; tap < (n + 1) * taps; tap++, from += NUMBER) {
                var weight = FloatVector.broadcast(SPECIES, (float) weights[tap]);
                real = FloatVector.fromMemorySegment(SPECIES, entries, from, ORDER)
                        .fma(weight, real);
                imaginary = FloatVector.fromMemorySegment(SPECIES, entries, from + VECTOR, ORDER)
                        .fma(weight, imaginary);
            }
            for (int part = 0; part < 4; part++) {
                long at = (2L * n + (part & 1)) * NUMBER + (part >> 1) * pitch * BYTES;
                var a = FloatVector.fromMemorySegment(SPECIES, waves, at, ORDER);
                var b = FloatVector.fromMemorySegment(SPECIES, waves, at + VECTOR, ORDER);
                a.mul(real).sub(b.mul(imaginary)).intoMemorySegment(scaled, at, ORDER);
                a.fma(imaginary, b.mul(real)).intoMemorySegment(scaled, at + VECTOR, ORDER);
            }
        }
    }

    /** By the formulas for the cosine and the sine of a sum. */
    @Override
    public void convolve(double[] shapes, int count, Field in, Field out, long pitch) {
        MemorySegment waves = in.segment();
        MemorySegment sums = out.segment();
        long below = pitch * BYTES;
        for (int half = 0; half < 2 * count; half++) {
            int n = half >> 1;
            long at = 2L * n * NUMBER + (half & 1) * VECTOR;
            var even = FloatVector.broadcast(SPECIES, (float) shapes[4 * n]);
            var oddFirst = FloatVector.broadcast(SPECIES, (float) shapes[4 * n + 1]);
            var oddSecond = FloatVector.broadcast(SPECIES, (float) shapes[4 * n + 2]);
            var oddBoth = FloatVector.broadcast(SPECIES, (float) shapes[4 * n + 3]);
            var cc = FloatVector.fromMemorySegment(SPECIES, waves, at, ORDER);
            var sc = FloatVector.fromMemorySegment(SPECIES, waves, at + NUMBER, ORDER);
            var cs = FloatVector.fromMemorySegment(SPECIES, waves, at + below, ORDER);
            var ss = FloatVector.fromMemorySegment(SPECIES, waves, at + below + NUMBER, ORDER);
            cc.fma(even, ss.fma(oddBoth, FloatVector.fromMemorySegment(SPECIES, sums, at, ORDER)))
                    .sub(sc.fma(oddFirst, cs.mul(oddSecond)))
                    .intoMemorySegment(sums, at, ORDER);
            sc.fma(even, cc.fma(oddFirst, FloatVector.fromMemorySegment(SPECIES, sums, at + NUMBER, ORDER)))
                    .sub(ss.fma(oddSecond, cs.mul(oddBoth)))
                    .intoMemorySegment(sums, at + NUMBER, ORDER);
            cs.fma(even, cc.fma(oddSecond, FloatVector.fromMemorySegment(SPECIES, sums, at + below, ORDER)))
                    .sub(ss.fma(oddFirst, sc.mul(oddBoth)))
                    .intoMemorySegment(sums, at + below, ORDER);
            ss.fma(even, cs.fma(oddFirst, FloatVector.fromMemorySegment(SPECIES, sums, at + below + NUMBER, ORDER)))
                    .add(sc.fma(oddSecond, cc.mul(oddBoth)))
                    .intoMemorySegment(sums, at + below + NUMBER, ORDER);
        }
    }
}
