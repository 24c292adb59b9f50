package tymbal.simd.lanes;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import tymbal.simd.Field;

/** The loops end on a place and not on a count, which keeps the compiler from unrolling those of a few turns. */
final class FloatLaneKernels implements LaneKernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final ValueLayout.OfFloat REAL = ValueLayout.JAVA_FLOAT_UNALIGNED;
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    private static final long BYTES = Float.BYTES;
    private static final long VECTOR = SPECIES.length() * BYTES;

    @Override
    public void copy(int count, Strip from, int[] fromPlaces, Strip to, int[] toPlaces) {
        MemorySegment fromValues = from.field().segment();
        long fromAt = from.at() * BYTES;
        long fromStep = from.step() * BYTES;
        MemorySegment toValues = to.field().segment();
        long toAt = to.at() * BYTES;
        long toStep = to.step() * BYTES;
        for (int n = 0; n < count; n++) {
            long source = fromAt + fromPlaces[n] * fromStep;
            long target = toAt + toPlaces[n] * toStep;
            var fromReal = FloatVector.fromMemorySegment(SPECIES, fromValues, source, ORDER);
            var fromImaginary = FloatVector.fromMemorySegment(SPECIES, fromValues, source + VECTOR, ORDER);
            fromReal.intoMemorySegment(toValues, target, ORDER);
            fromImaginary.intoMemorySegment(toValues, target + VECTOR, ORDER);
        }
    }

    @Override
    public void multiplyAdd(int count, Strip a, Strip x, Strip y, Strip out) {
        MemorySegment aValues = a.field().segment();
        long aAt = a.at() * BYTES;
        long aStep = a.step() * BYTES;
        MemorySegment xValues = x.field().segment();
        long xAt = x.at() * BYTES;
        long xStep = x.step() * BYTES;
        MemorySegment yValues = y.field().segment();
        long yAt = y.at() * BYTES;
        long yStep = y.step() * BYTES;
        MemorySegment outValues = out.field().segment();
        long outAt = out.at() * BYTES;
        long outStep = out.step() * BYTES;
        for (long end = outAt + count * outStep; outAt < end; outAt += outStep) {
            var aReal = FloatVector.fromMemorySegment(SPECIES, aValues, aAt, ORDER);
            var aImaginary = FloatVector.fromMemorySegment(SPECIES, aValues, aAt + VECTOR, ORDER);
            var xReal = FloatVector.fromMemorySegment(SPECIES, xValues, xAt, ORDER);
            var xImaginary = FloatVector.fromMemorySegment(SPECIES, xValues, xAt + VECTOR, ORDER);
            var yReal = FloatVector.fromMemorySegment(SPECIES, yValues, yAt, ORDER);
            var yImaginary = FloatVector.fromMemorySegment(SPECIES, yValues, yAt + VECTOR, ORDER);
            aReal.fma(xReal, yReal).sub(aImaginary.mul(xImaginary)).intoMemorySegment(outValues, outAt, ORDER);
            aReal.fma(xImaginary, aImaginary.fma(xReal, yImaginary))
                    .intoMemorySegment(outValues, outAt + VECTOR, ORDER);
            aAt += aStep;
            xAt += xStep;
            yAt += yStep;
        }
    }

    @Override
    public void negativeReciprocal(int count, Strip x) {
        MemorySegment xValues = x.field().segment();
        long xAt = x.at() * BYTES;
        long xStep = x.step() * BYTES;
        for (long end = xAt + count * xStep; xAt < end; xAt += xStep) {
            var xReal = FloatVector.fromMemorySegment(SPECIES, xValues, xAt, ORDER);
            var xImaginary = FloatVector.fromMemorySegment(SPECIES, xValues, xAt + VECTOR, ORDER);
            var square = xReal.fma(xReal, xImaginary.mul(xImaginary));
            xReal.div(square).neg().intoMemorySegment(xValues, xAt, ORDER);
            xImaginary.div(square).intoMemorySegment(xValues, xAt + VECTOR, ORDER);
        }
    }

    @Override
    public void dot(int count, Strip a, Strip x, Field sums) {
        MemorySegment aValues = a.field().segment();
        long aAt = a.at() * BYTES;
        long aStep = a.step() * BYTES;
        MemorySegment xValues = x.field().segment();
        long xAt = x.at() * BYTES;
        long xStep = x.step() * BYTES;
        var realReal = FloatVector.zero(SPECIES);
        var realImaginary = realReal;
        var imaginaryReal = realReal;
        var imaginaryImaginary = realReal;
        for (long end = xAt + count * xStep; xAt < end; xAt += xStep) {
            var aReal = FloatVector.fromMemorySegment(SPECIES, aValues, aAt, ORDER);
            var aImaginary = FloatVector.fromMemorySegment(SPECIES, aValues, aAt + VECTOR, ORDER);
            var xReal = FloatVector.fromMemorySegment(SPECIES, xValues, xAt, ORDER);
            var xImaginary = FloatVector.fromMemorySegment(SPECIES, xValues, xAt + VECTOR, ORDER);
            realReal = aReal.fma(xReal, realReal);
            realImaginary = aReal.fma(xImaginary, realImaginary);
            imaginaryReal = aImaginary.fma(xReal, imaginaryReal);
            imaginaryImaginary = aImaginary.fma(xImaginary, imaginaryImaginary);
            aAt += aStep;
        }
        var zero = FloatVector.zero(SPECIES);
        zero.add(realReal).intoMemorySegment(sums.segment(), 0, ORDER);
        zero.add(realImaginary).intoMemorySegment(sums.segment(), VECTOR, ORDER);
        zero.add(imaginaryReal).intoMemorySegment(sums.segment(), 2 * VECTOR, ORDER);
        zero.add(imaginaryImaginary).intoMemorySegment(sums.segment(), 3 * VECTOR, ORDER);
    }

    @Override
    public void addBlocks(Blocks blocks, int from, int to, Strip a, Strip x, Strip y) {
        if (blocks.shape().width() == 3) {
            addTriples(blocks, from, to, a, x, y);
        } else {
            addAny(blocks, from, to, a, x, y);
        }
    }

    /** Three modes are usual, and their values fit in the registers. */
    private static void addTriples(Blocks blocks, int from, int to, Strip a, Strip x, Strip y) {
        MemorySegment aValues = a.field().segment();
        long aAt = a.at() * BYTES;
        long aStep = a.step() * BYTES;
        MemorySegment xValues = x.field().segment();
        long xAt = x.at() * BYTES;
        long xStep = x.step() * BYTES;
        MemorySegment yValues = y.field().segment();
        long yAt = y.at() * BYTES;
        long yStep = y.step() * BYTES;
        int[] rows = blocks.rows();
        int[] columns = blocks.columns();
        long[] entries = blocks.shape().entries();
        long pitch = blocks.shape().pitch() * BYTES;
        for (int n = from; n < to; n++) {
            long block = aAt + n * aStep;
            long first = xAt + columns[n] * xStep;
            var xReal0 = FloatVector.fromMemorySegment(SPECIES, xValues, first, ORDER);
            var xImaginary0 = FloatVector.fromMemorySegment(SPECIES, xValues, first + VECTOR, ORDER);
            var xReal1 = FloatVector.fromMemorySegment(SPECIES, xValues, first + pitch, ORDER);
            var xImaginary1 = FloatVector.fromMemorySegment(SPECIES, xValues, first + pitch + VECTOR, ORDER);
            var xReal2 = FloatVector.fromMemorySegment(SPECIES, xValues, first + 2 * pitch, ORDER);
            var xImaginary2 = FloatVector.fromMemorySegment(SPECIES, xValues, first + 2 * pitch + VECTOR, ORDER);
            long target = yAt + rows[n] * yStep;
            int entry = 0;
            for (long end = target + entries.length / 3 * pitch; target < end; target += pitch, entry += 3) {
                long place0 = block + entries[entry] * BYTES;
                var aReal0 = FloatVector.fromMemorySegment(SPECIES, aValues, place0, ORDER);
                var aImaginary0 = FloatVector.fromMemorySegment(SPECIES, aValues, place0 + VECTOR, ORDER);
                var plus = aReal0.fma(xReal0, FloatVector.fromMemorySegment(SPECIES, yValues, target, ORDER));
                var minus = aImaginary0.mul(xImaginary0);
                var imaginary = aReal0.fma(
                        xImaginary0,
                        aImaginary0.fma(
                                xReal0, FloatVector.fromMemorySegment(SPECIES, yValues, target + VECTOR, ORDER)));
                long place1 = block + entries[entry + 1] * BYTES;
                var aReal1 = FloatVector.fromMemorySegment(SPECIES, aValues, place1, ORDER);
                var aImaginary1 = FloatVector.fromMemorySegment(SPECIES, aValues, place1 + VECTOR, ORDER);
                plus = aReal1.fma(xReal1, plus);
                minus = aImaginary1.fma(xImaginary1, minus);
                imaginary = aReal1.fma(xImaginary1, aImaginary1.fma(xReal1, imaginary));
                long place2 = block + entries[entry + 2] * BYTES;
                var aReal2 = FloatVector.fromMemorySegment(SPECIES, aValues, place2, ORDER);
                var aImaginary2 = FloatVector.fromMemorySegment(SPECIES, aValues, place2 + VECTOR, ORDER);
                plus = aReal2.fma(xReal2, plus);
                minus = aImaginary2.fma(xImaginary2, minus);
                imaginary = aReal2.fma(xImaginary2, aImaginary2.fma(xReal2, imaginary));
                plus.sub(minus).intoMemorySegment(yValues, target, ORDER);
                imaginary.intoMemorySegment(yValues, target + VECTOR, ORDER);
            }
        }
    }

    private static void addAny(Blocks blocks, int from, int to, Strip a, Strip x, Strip y) {
        MemorySegment aValues = a.field().segment();
        long aAt = a.at() * BYTES;
        long aStep = a.step() * BYTES;
        MemorySegment xValues = x.field().segment();
        long xAt = x.at() * BYTES;
        long xStep = x.step() * BYTES;
        MemorySegment yValues = y.field().segment();
        long yAt = y.at() * BYTES;
        long yStep = y.step() * BYTES;
        int[] rows = blocks.rows();
        int[] columns = blocks.columns();
        long[] entries = blocks.shape().entries();
        long pitch = blocks.shape().pitch() * BYTES;
        long xLength = blocks.shape().width() * pitch;
        for (int n = from; n < to; n++) {
            long block = aAt + n * aStep;
            long first = xAt + columns[n] * xStep;
            long target = yAt + rows[n] * yStep;
            for (int entry = 0; entry < entries.length; target += pitch) {
                var real = FloatVector.fromMemorySegment(SPECIES, yValues, target, ORDER);
                var imaginary = FloatVector.fromMemorySegment(SPECIES, yValues, target + VECTOR, ORDER);
                long source = first;
                do {
                    long place = block + entries[entry++] * BYTES;
                    var aReal = FloatVector.fromMemorySegment(SPECIES, aValues, place, ORDER);
                    var aImaginary = FloatVector.fromMemorySegment(SPECIES, aValues, place + VECTOR, ORDER);
                    var xReal = FloatVector.fromMemorySegment(SPECIES, xValues, source, ORDER);
                    var xImaginary = FloatVector.fromMemorySegment(SPECIES, xValues, source + VECTOR, ORDER);
                    real = aReal.mul(xReal).sub(aImaginary.mul(xImaginary)).add(real);
                    imaginary = aReal.fma(xImaginary, aImaginary.mul(xReal)).add(imaginary);
                    source += pitch;
                } while (source < first + xLength);
                real.intoMemorySegment(yValues, target, ORDER);
                imaginary.intoMemorySegment(yValues, target + VECTOR, ORDER);
            }
        }
    }

    @Override
    public void spread(Stencils stencils, int n, Strip values, Strip grid) {
        MemorySegment own = values.field().segment();
        MemorySegment nodes = grid.field().segment();
        MemorySegment weights = stencils.weights().segment();
        long step = grid.step() * BYTES;
        long length = stencils.side() * step;
        long pitch = stencils.pitch() * step;
        long corner = grid.at() * BYTES + stencils.corners()[n] * step;
        long weight = BYTES * n * stencils.parts() * stencils.side() * stencils.side();
        long valueStep = values.step() * BYTES;
        long value = values.at() * BYTES + valueStep * stencils.owners()[n] * stencils.parts();
        for (long end = value + stencils.parts() * valueStep; value < end; value += valueStep) {
            var real = FloatVector.fromMemorySegment(SPECIES, own, value, ORDER);
            var imaginary = FloatVector.fromMemorySegment(SPECIES, own, value + VECTOR, ORDER);
            for (long row = corner; row < corner + stencils.side() * pitch; row += pitch) {
                for (long at = row; at < row + length; at += step, weight += BYTES) {
                    var factor = FloatVector.broadcast(SPECIES, weights.get(REAL, weight));
                    factor.fma(real, FloatVector.fromMemorySegment(SPECIES, nodes, at, ORDER))
                            .intoMemorySegment(nodes, at, ORDER);
                    factor.fma(imaginary, FloatVector.fromMemorySegment(SPECIES, nodes, at + VECTOR, ORDER))
                            .intoMemorySegment(nodes, at + VECTOR, ORDER);
                }
            }
        }
    }

    @Override
    public void gather(Stencils stencils, int n, Strip grid, Strip values) {
        MemorySegment own = values.field().segment();
        MemorySegment nodes = grid.field().segment();
        MemorySegment weights = stencils.weights().segment();
        long step = grid.step() * BYTES;
        long length = stencils.side() * step;
        long pitch = stencils.pitch() * step;
        long corner = grid.at() * BYTES + stencils.corners()[n] * step;
        long weight = BYTES * n * stencils.parts() * stencils.side() * stencils.side();
        long valueStep = values.step() * BYTES;
        long value = values.at() * BYTES + valueStep * stencils.owners()[n] * stencils.parts();
        for (long end = value + stencils.parts() * valueStep; value < end; value += valueStep) {
            var real = FloatVector.fromMemorySegment(SPECIES, own, value, ORDER);
            var imaginary = FloatVector.fromMemorySegment(SPECIES, own, value + VECTOR, ORDER);
            for (long row = corner; row < corner + stencils.side() * pitch; row += pitch) {
                for (long at = row; at < row + length; at += step, weight += BYTES) {
                    var factor = FloatVector.broadcast(SPECIES, weights.get(REAL, weight));
                    real = factor.fma(FloatVector.fromMemorySegment(SPECIES, nodes, at, ORDER), real);
                    imaginary =
                            factor.fma(FloatVector.fromMemorySegment(SPECIES, nodes, at + VECTOR, ORDER), imaginary);
                }
            }
            FloatVector.zero(SPECIES).add(real).intoMemorySegment(own, value, ORDER);
            FloatVector.zero(SPECIES).add(imaginary).intoMemorySegment(own, value + VECTOR, ORDER);
        }
    }
}
