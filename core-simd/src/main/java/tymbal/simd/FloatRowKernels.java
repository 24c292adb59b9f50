package tymbal.simd;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Loads and stores are spelled out: the compiler stops inlining our own small methods in a kernel this size, and
 * would then box each vector that they return.
 */
public final class FloatRowKernels implements RowKernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final ValueLayout.OfFloat REAL = ValueLayout.JAVA_FLOAT_UNALIGNED;
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    private static final int LANES = SPECIES.length();
    private static final long BYTES = Float.BYTES;

    @Override
    public void leap(Field u, Field v, long at, long count) {
        MemorySegment us = u.segment();
        MemorySegment vs = v.segment();
        for (long i = at * BYTES; i < (at + count) * BYTES; i += LANES * BYTES) {
            var now = FloatVector.fromMemorySegment(SPECIES, us, i, ORDER);
            now.add(now)
                    .sub(FloatVector.fromMemorySegment(SPECIES, vs, i, ORDER))
                    .intoMemorySegment(vs, i, ORDER);
        }
    }

    @Override
    public void rises(Field u, long at, long count, Field out, long outAt) {
        MemorySegment us = u.segment();
        MemorySegment to = out.segment();
        for (long i = 0; i < count * BYTES; i += LANES * BYTES) {
            FloatVector.fromMemorySegment(SPECIES, us, (at + 1) * BYTES + i, ORDER)
                    .sub(FloatVector.fromMemorySegment(SPECIES, us, at * BYTES + i, ORDER))
                    .intoMemorySegment(to, outAt * BYTES + i, ORDER);
        }
    }

    @Override
    public void combine(double a, Field x, long xAt, Window xWindow, double keep, Field y, long yAt, Window yWindow) {
        if (xWindow.step() == 1 && yWindow.step() == 1 && xWindow.width() % LANES == 0) {
            combineVectors((float) a, x.segment(), xAt, xWindow, (float) keep, y.segment(), yAt, yWindow.pitch());
        } else {
            combineScalars((float) a, x.segment(), xAt, xWindow, (float) keep, y.segment(), yAt, yWindow);
        }
    }

    private static void combineVectors(
            float a, MemorySegment x, long xAt, Window window, float keep, MemorySegment y, long yAt, long yPitch) {
        var factor = FloatVector.broadcast(SPECIES, a);
        var kept = FloatVector.broadcast(SPECIES, keep);
        long width = window.width() * BYTES;
        long from = xAt * BYTES;
        long to = yAt * BYTES;
        long i = 0;
        // One loop over all rows: they are often a single vector long.
        for (int n = (int) (window.size() / LANES); n > 0; n--) {
            var old = FloatVector.fromMemorySegment(SPECIES, y, to + i, ORDER).mul(kept);
            FloatVector.fromMemorySegment(SPECIES, x, from + i, ORDER)
                    .fma(factor, old)
                    .intoMemorySegment(y, to + i, ORDER);
            i += LANES * BYTES;
            if (i == width) {
                i = 0;
                from += window.pitch() * BYTES;
                to += yPitch * BYTES;
            }
        }
    }

    private static void combineScalars(
            float a, MemorySegment x, long xAt, Window xWindow, float keep, MemorySegment y, long yAt, Window yWindow) {
        for (int j = 0; j < xWindow.height(); j++) {
            long from = (xAt + j * xWindow.pitch()) * BYTES;
            long to = (yAt + j * yWindow.pitch()) * BYTES;
            for (int i = 0; i < xWindow.width(); i++, from += xWindow.step() * BYTES, to += yWindow.step() * BYTES) {
                y.set(REAL, to, Math.fma(x.get(REAL, from), a, y.get(REAL, to) * keep));
            }
        }
    }

    /** Three layers at a time; past the last one the spare ones repeat it with no weight. */
    @Override
    public void combineLayers(
            double[] a,
            Field x,
            long xAt,
            long stride,
            Window xWindow,
            double keep,
            Field y,
            long yAt,
            Window yWindow) {
        boolean vectors = xWindow.step() == 1 && yWindow.step() == 1 && xWindow.width() % LANES == 0;
        for (int k = 0; k < a.length; k += vectors ? 3 : 1) {
            double kept = k == 0 ? keep : 1;
            if (vectors) {
                combineThree(
                        a,
                        k,
                        x.segment(),
                        xAt + k * stride,
                        stride,
                        xWindow,
                        (float) kept,
                        y.segment(),
                        yAt,
                        yWindow.pitch());
            } else {
                combineScalars(
                        (float) a[k], x.segment(), xAt + k * stride, xWindow, (float) kept, y.segment(), yAt, yWindow);
            }
        }
    }

    private static void combineThree(
            double[] a,
            int k,
            MemorySegment x,
            long xAt,
            long stride,
            Window window,
            float keep,
            MemorySegment y,
            long yAt,
            long yPitch) {
        int spare = a.length - 1 - k;
        var a0 = FloatVector.broadcast(SPECIES, (float) a[k]);
        var a1 = FloatVector.broadcast(SPECIES, spare > 0 ? (float) a[k + 1] : 0);
        var a2 = FloatVector.broadcast(SPECIES, spare > 1 ? (float) a[k + 2] : 0);
        var kept = FloatVector.broadcast(SPECIES, keep);
        long second = Math.min(1, spare) * stride * BYTES;
        long third = Math.min(2, spare) * stride * BYTES;
        long width = window.width() * BYTES;
        long from = xAt * BYTES;
        long to = yAt * BYTES;
        long i = 0;
        for (int n = (int) (window.size() / LANES); n > 0; n--) {
            var sum = FloatVector.fromMemorySegment(SPECIES, x, from + i, ORDER).mul(a0);
            sum = FloatVector.fromMemorySegment(SPECIES, x, from + i + second, ORDER)
                    .fma(a1, sum);
            sum = FloatVector.fromMemorySegment(SPECIES, x, from + i + third, ORDER)
                    .fma(a2, sum);
            FloatVector.fromMemorySegment(SPECIES, y, to + i, ORDER)
                    .fma(kept, sum)
                    .intoMemorySegment(y, to + i, ORDER);
            i += LANES * BYTES;
            if (i == width) {
                i = 0;
                from += window.pitch() * BYTES;
                to += yPitch * BYTES;
            }
        }
    }

    @Override
    public void dotLayers(Field x, long xAt, Window window, Field y, Field scratch, double[] sums) {
        MemorySegment lanes = scratch.segment();
        for (int k = 0; k < sums.length; k += 3) {
            int spare = Math.min(2, sums.length - 1 - k);
            dotThree(x.segment(), xAt, window, y.segment(), k * window.size(), spare, lanes);
            // reduceLanes adds in an order that changes when the method is compiled.
            for (int n = 0; n <= spare; n++) {
                double sum = 0;
                for (int lane = 0; lane < LANES; lane += 2) {
                    sum += lanes.getAtIndex(REAL, n * LANES + lane) + lanes.getAtIndex(REAL, n * LANES + lane + 1);
                }
                sums[k + n] = sum;
            }
        }
    }

    private static void dotThree(
            MemorySegment x, long xAt, Window window, MemorySegment y, long yAt, int spare, MemorySegment lanes) {
        var sum0 = FloatVector.zero(SPECIES);
        var sum1 = sum0;
        var sum2 = sum0;
        long second = Math.min(1, spare) * window.size() * BYTES;
        long third = spare * window.size() * BYTES;
        long width = window.width() * BYTES;
        long left = xAt * BYTES;
        long right = yAt * BYTES;
        long i = 0;
        for (int n = (int) (window.size() / LANES); n > 0; n--, right += LANES * BYTES) {
            var value = FloatVector.fromMemorySegment(SPECIES, x, left + i, ORDER);
            sum0 = FloatVector.fromMemorySegment(SPECIES, y, right, ORDER).fma(value, sum0);
            sum1 = FloatVector.fromMemorySegment(SPECIES, y, right + second, ORDER)
                    .fma(value, sum1);
            sum2 = FloatVector.fromMemorySegment(SPECIES, y, right + third, ORDER)
                    .fma(value, sum2);
            i += LANES * BYTES;
            if (i == width) {
                i = 0;
                left += window.pitch() * BYTES;
            }
        }
        sum0.intoMemorySegment(lanes, 0, ORDER);
        sum1.intoMemorySegment(lanes, LANES * BYTES, ORDER);
        sum2.intoMemorySegment(lanes, 2 * BYTES * LANES, ORDER);
    }

    /** Four rows at a time; past the last row the spare ones repeat it, which writes the same values again. */
    @Override
    public void multiply(Product shape, Field a, long aAt, Field b, long bAt, Field c, long cAt, boolean add) {
        MemorySegment as = a.segment();
        MemorySegment bs = b.segment();
        MemorySegment cs = c.segment();
        var kept = FloatVector.broadcast(SPECIES, add ? 1 : 0);
        for (int row = 0; row < shape.rows(); row += 4) {
            int spare = shape.rows() - 1 - row;
            long a0 = (aAt + row * shape.aPitch()) * BYTES;
            long a1 = a0 + Math.min(1, spare) * shape.aPitch() * BYTES;
            long a2 = a0 + Math.min(2, spare) * shape.aPitch() * BYTES;
            long a3 = a0 + Math.min(3, spare) * shape.aPitch() * BYTES;
            for (int column = 0; column < shape.columns(); column += LANES) {
                long c0 = (cAt + row * shape.cPitch() + column) * BYTES;
                long c1 = c0 + Math.min(1, spare) * shape.cPitch() * BYTES;
                long c2 = c0 + Math.min(2, spare) * shape.cPitch() * BYTES;
                long c3 = c0 + Math.min(3, spare) * shape.cPitch() * BYTES;
                var sum0 = FloatVector.fromMemorySegment(SPECIES, cs, c0, ORDER).mul(kept);
                var sum1 = FloatVector.fromMemorySegment(SPECIES, cs, c1, ORDER).mul(kept);
                var sum2 = FloatVector.fromMemorySegment(SPECIES, cs, c2, ORDER).mul(kept);
                var sum3 = FloatVector.fromMemorySegment(SPECIES, cs, c3, ORDER).mul(kept);
                long from = (bAt + column) * BYTES;
                for (int k = 0; k < shape.depth(); k++, from += shape.bPitch() * BYTES) {
                    var in = FloatVector.fromMemorySegment(SPECIES, bs, from, ORDER);
                    sum0 = in.fma(FloatVector.broadcast(SPECIES, as.get(REAL, a0 + k * BYTES)), sum0);
                    sum1 = in.fma(FloatVector.broadcast(SPECIES, as.get(REAL, a1 + k * BYTES)), sum1);
                    sum2 = in.fma(FloatVector.broadcast(SPECIES, as.get(REAL, a2 + k * BYTES)), sum2);
                    sum3 = in.fma(FloatVector.broadcast(SPECIES, as.get(REAL, a3 + k * BYTES)), sum3);
                }
                sum0.intoMemorySegment(cs, c0, ORDER);
                sum1.intoMemorySegment(cs, c1, ORDER);
                sum2.intoMemorySegment(cs, c2, ORDER);
                sum3.intoMemorySegment(cs, c3, ORDER);
            }
        }
    }

    /** A run's last vector overlaps the one before it, so that no scalar tail is needed. */
    @Override
    public void pack(Field field, Runs runs, double floor, Field out, long outAt) {
        MemorySegment in = field.segment();
        MemorySegment to = out.segment();
        int length = runs.length();
        if (length < LANES) {
            packScalars(in, runs, (float) floor, to, outAt);
            return;
        }
        for (int run = 0; run < runs.count(); run++) {
            long from = runs.start(run);
            long at = outAt + (long) run * length;
            var weight = FloatVector.broadcast(SPECIES, (float) runs.weight(run));
            for (int next = 0; next < length; next += LANES) {
                int i = Math.min(next, length - LANES);
                var value = FloatVector.fromMemorySegment(SPECIES, in, (from + i) * BYTES, ORDER)
                        .mul(weight);
                value.blend(0, value.abs().compare(VectorOperators.LT, (float) floor))
                        .intoMemorySegment(to, (at + i) * BYTES, ORDER);
            }
        }
    }

    private static void packScalars(MemorySegment in, Runs runs, float floor, MemorySegment out, long outAt) {
        for (int i = 0; i < runs.length(); i++) {
            for (int run = 0; run < runs.count(); run++) {
                float value = in.get(REAL, (runs.start(run) + i) * BYTES) * (float) runs.weight(run);
                out.set(REAL, (outAt + (long) run * runs.length() + i) * BYTES, Math.abs(value) < floor ? 0 : value);
            }
        }
    }

    @Override
    public void unpackSum(Field in, long[] parts, Field field, Runs runs) {
        MemorySegment from = in.segment();
        MemorySegment to = field.segment();
        int length = runs.length();
        if (length < LANES) {
            unpackScalars(from, parts, to, runs);
            return;
        }
        long first = parts[0];
        long second = parts[1];
        for (int run = 0; run < runs.count(); run++) {
            long at = runs.start(run);
            for (int next = 0; next < length; next += LANES) {
                int i = Math.min(next, length - LANES);
                long node = (long) run * length + i;
                var sum = FloatVector.fromMemorySegment(SPECIES, from, (first + node) * BYTES, ORDER)
                        .add(FloatVector.fromMemorySegment(SPECIES, from, (second + node) * BYTES, ORDER));
                for (int k = 2; k < parts.length; k++) {
                    sum = FloatVector.fromMemorySegment(SPECIES, from, (parts[k] + node) * BYTES, ORDER)
                            .add(sum);
                }
                sum.intoMemorySegment(to, (at + i) * BYTES, ORDER);
            }
        }
    }

    private static void unpackScalars(MemorySegment in, long[] parts, MemorySegment field, Runs runs) {
        long first = parts[0];
        long second = parts[1];
        for (int i = 0; i < runs.length(); i++) {
            for (int run = 0; run < runs.count(); run++) {
                long node = (long) run * runs.length() + i;
                float sum = in.get(REAL, (first + node) * BYTES) + in.get(REAL, (second + node) * BYTES);
                for (int k = 2; k < parts.length; k++) {
                    sum += in.get(REAL, (parts[k] + node) * BYTES);
                }
                field.set(REAL, (runs.start(run) + i) * BYTES, sum);
            }
        }
    }

    @Override
    public void scale(Field field, Runs runs) {
        MemorySegment values = field.segment();
        int whole = SPECIES.loopBound(runs.length());
        for (int run = 0; run < runs.count(); run++) {
            float weight = (float) runs.weight(run);
            long at = runs.start(run) * BYTES;
            for (int i = 0; i < whole; i += LANES, at += LANES * BYTES) {
                FloatVector.fromMemorySegment(SPECIES, values, at, ORDER)
                        .mul(weight)
                        .intoMemorySegment(values, at, ORDER);
            }
            for (int i = whole; i < runs.length(); i++, at += BYTES) {
                values.set(REAL, at, values.get(REAL, at) * weight);
            }
        }
    }

    @Override
    public void flush(Field field, long at, long count, double floor) {
        MemorySegment values = field.segment();
        for (long i = at * BYTES; i < (at + count) * BYTES; i += LANES * BYTES) {
            var value = FloatVector.fromMemorySegment(SPECIES, values, i, ORDER);
            value.blend(0, value.abs().compare(VectorOperators.LT, (float) floor))
                    .intoMemorySegment(values, i, ORDER);
        }
    }

    @Override
    public void filter(
            Filters filters,
            double scale,
            Field g,
            Field memory,
            long memoryAt,
            double keep,
            Field out,
            long outAt,
            Window window) {
        MemorySegment gs = g.segment();
        MemorySegment ms = memory.segment();
        MemorySegment os = out.segment();
        var kept = FloatVector.broadcast(SPECIES, (float) keep);
        for (int row = 0; row < window.height(); row++) {
            var decay = FloatVector.broadcast(SPECIES, (float) filters.decay()[row]);
            var gain = FloatVector.broadcast(SPECIES, (float) filters.gain()[row]);
            double scaled = scale * filters.factor()[row];
            var factor = FloatVector.broadcast(SPECIES, (float) scaled);
            long from = (long) row * window.width() * BYTES;
            long to = (outAt + row * window.pitch()) * BYTES;
            for (int i = 0; i < window.width(); i += LANES, from += LANES * BYTES, to += LANES * BYTES) {
                var value = FloatVector.fromMemorySegment(SPECIES, gs, from, ORDER);
                var input = value.mul(gain);
                var lag = input.add(FloatVector.fromMemorySegment(SPECIES, ms, memoryAt * BYTES + from, ORDER));
                lag.fma(decay, input).intoMemorySegment(ms, memoryAt * BYTES + from, ORDER);
                var old = FloatVector.fromMemorySegment(SPECIES, os, to, ORDER).mul(kept);
                value.sub(lag).fma(factor, old).intoMemorySegment(os, to, ORDER);
            }
        }
    }
}
