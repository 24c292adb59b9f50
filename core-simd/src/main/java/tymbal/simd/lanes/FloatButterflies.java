package tymbal.simd.lanes;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import tymbal.simd.Field;

/** In each butterfly x + iy are the inputs, and u + iv the outputs before they are turned. */
final class FloatButterflies implements Butterflies {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    private static final long BYTES = Float.BYTES;
    private static final long VECTOR = SPECIES.length() * BYTES;
    private static final double SIN_120 = Math.sqrt(0.75);
    private static final double COS_72 = Math.cos(0.4 * Math.PI);
    private static final double SIN_72 = Math.sin(0.4 * Math.PI);
    private static final double COS_144 = Math.cos(0.8 * Math.PI);
    private static final double SIN_144 = Math.sin(0.8 * Math.PI);

    private final int radix;
    private final int span;

    /** The cosine and sine for each butterfly of a group, and each of its outputs but the first. */
    private final float[] turns;

    FloatButterflies(int radix, int span) {
        this.radix = radix;
        this.span = span;
        turns = new float[2 * (radix - 1) * span];
        for (int n = 0; n < turns.length / 2; n++) {
            int butterfly = n / (radix - 1);
            double angle = 2 * Math.PI * butterfly * (n % (radix - 1) + 1) / (radix * span);
            turns[2 * n] = (float) Math.cos(angle);
            turns[2 * n + 1] = (float) Math.sin(angle);
        }
    }

    @Override
    public void apply(Field data, long at, int length) {
        long from = at * BYTES;
        long to = from + 2 * VECTOR * length;
        long leg = 2 * VECTOR * span;
        switch (radix) {
            case 2 -> radix2(data.segment(), from, to, leg, turns);
            case 3 -> radix3(data.segment(), from, to, leg, turns);
            case 4 -> radix4(data.segment(), from, to, leg, turns);
            default -> radix5(data.segment(), from, to, leg, turns);
        }
    }

    private static void radix2(MemorySegment data, long from, long to, long leg, float[] turns) {
        int turn = 0;
        for (long at = from; at < to; ) {
            var x0 = FloatVector.fromMemorySegment(SPECIES, data, at, ORDER);
            var y0 = FloatVector.fromMemorySegment(SPECIES, data, at + VECTOR, ORDER);
            var x1 = FloatVector.fromMemorySegment(SPECIES, data, at + leg, ORDER);
            var y1 = FloatVector.fromMemorySegment(SPECIES, data, at + leg + VECTOR, ORDER);
            x0.add(x1).intoMemorySegment(data, at, ORDER);
            y0.add(y1).intoMemorySegment(data, at + VECTOR, ORDER);
            var u1 = x0.sub(x1);
            var v1 = y0.sub(y1);
            var cos1 = FloatVector.broadcast(SPECIES, turns[turn]);
            var sin1 = FloatVector.broadcast(SPECIES, turns[turn + 1]);
            u1.fma(cos1, v1.mul(sin1)).intoMemorySegment(data, at + leg, ORDER);
            v1.mul(cos1).sub(u1.mul(sin1)).intoMemorySegment(data, at + leg + VECTOR, ORDER);
            turn += 2;
            boolean last = turn == turns.length;
            at += last ? leg + 2 * VECTOR : 2 * VECTOR;
            turn = last ? 0 : turn;
        }
    }

    private static void radix3(MemorySegment data, long from, long to, long leg, float[] turns) {
        var cos = FloatVector.broadcast(SPECIES, (float) -0.5);
        var sin = FloatVector.broadcast(SPECIES, (float) SIN_120);
        int turn = 0;
        for (long at = from; at < to; ) {
            var x0 = FloatVector.fromMemorySegment(SPECIES, data, at, ORDER);
            var y0 = FloatVector.fromMemorySegment(SPECIES, data, at + VECTOR, ORDER);
            var x1 = FloatVector.fromMemorySegment(SPECIES, data, at + leg, ORDER);
            var y1 = FloatVector.fromMemorySegment(SPECIES, data, at + leg + VECTOR, ORDER);
            var x2 = FloatVector.fromMemorySegment(SPECIES, data, at + 2 * leg, ORDER);
            var y2 = FloatVector.fromMemorySegment(SPECIES, data, at + 2 * leg + VECTOR, ORDER);
            var sumX = x1.add(x2);
            var sumY = y1.add(y2);
            var oddX = x1.sub(x2).mul(sin);
            var oddY = y1.sub(y2).mul(sin);
            var evenX = sumX.fma(cos, x0);
            var evenY = sumY.fma(cos, y0);
            x0.add(sumX).intoMemorySegment(data, at, ORDER);
            y0.add(sumY).intoMemorySegment(data, at + VECTOR, ORDER);
            var u1 = evenX.add(oddY);
            var v1 = evenY.sub(oddX);
            var cos1 = FloatVector.broadcast(SPECIES, turns[turn]);
            var sin1 = FloatVector.broadcast(SPECIES, turns[turn + 1]);
            u1.fma(cos1, v1.mul(sin1)).intoMemorySegment(data, at + leg, ORDER);
            v1.mul(cos1).sub(u1.mul(sin1)).intoMemorySegment(data, at + leg + VECTOR, ORDER);
            var u2 = evenX.sub(oddY);
            var v2 = evenY.add(oddX);
            var cos2 = FloatVector.broadcast(SPECIES, turns[turn + 2]);
            var sin2 = FloatVector.broadcast(SPECIES, turns[turn + 3]);
            u2.fma(cos2, v2.mul(sin2)).intoMemorySegment(data, at + 2 * leg, ORDER);
            v2.mul(cos2).sub(u2.mul(sin2)).intoMemorySegment(data, at + 2 * leg + VECTOR, ORDER);
            turn += 4;
            boolean last = turn == turns.length;
            at += last ? 2 * leg + 2 * VECTOR : 2 * VECTOR;
            turn = last ? 0 : turn;
        }
    }

    private static void radix4(MemorySegment data, long from, long to, long leg, float[] turns) {
        int turn = 0;
        for (long at = from; at < to; ) {
            var x0 = FloatVector.fromMemorySegment(SPECIES, data, at, ORDER);
            var y0 = FloatVector.fromMemorySegment(SPECIES, data, at + VECTOR, ORDER);
            var x2 = FloatVector.fromMemorySegment(SPECIES, data, at + 2 * leg, ORDER);
            var y2 = FloatVector.fromMemorySegment(SPECIES, data, at + 2 * leg + VECTOR, ORDER);
            var sumX0 = x0.add(x2);
            var sumY0 = y0.add(y2);
            var gapX0 = x0.sub(x2);
            var gapY0 = y0.sub(y2);
            var x1 = FloatVector.fromMemorySegment(SPECIES, data, at + leg, ORDER);
            var y1 = FloatVector.fromMemorySegment(SPECIES, data, at + leg + VECTOR, ORDER);
            var x3 = FloatVector.fromMemorySegment(SPECIES, data, at + 3 * leg, ORDER);
            var y3 = FloatVector.fromMemorySegment(SPECIES, data, at + 3 * leg + VECTOR, ORDER);
            var sumX1 = x1.add(x3);
            var sumY1 = y1.add(y3);
            var gapX1 = x1.sub(x3);
            var gapY1 = y1.sub(y3);
            sumX0.add(sumX1).intoMemorySegment(data, at, ORDER);
            sumY0.add(sumY1).intoMemorySegment(data, at + VECTOR, ORDER);
            var u2 = sumX0.sub(sumX1);
            var v2 = sumY0.sub(sumY1);
            var cos2 = FloatVector.broadcast(SPECIES, turns[turn + 2]);
            var sin2 = FloatVector.broadcast(SPECIES, turns[turn + 3]);
            u2.fma(cos2, v2.mul(sin2)).intoMemorySegment(data, at + 2 * leg, ORDER);
            v2.mul(cos2).sub(u2.mul(sin2)).intoMemorySegment(data, at + 2 * leg + VECTOR, ORDER);
            var u1 = gapX0.add(gapY1);
            var v1 = gapY0.sub(gapX1);
            var cos1 = FloatVector.broadcast(SPECIES, turns[turn]);
            var sin1 = FloatVector.broadcast(SPECIES, turns[turn + 1]);
            u1.fma(cos1, v1.mul(sin1)).intoMemorySegment(data, at + leg, ORDER);
            v1.mul(cos1).sub(u1.mul(sin1)).intoMemorySegment(data, at + leg + VECTOR, ORDER);
            var u3 = gapX0.sub(gapY1);
            var v3 = gapY0.add(gapX1);
            var cos3 = FloatVector.broadcast(SPECIES, turns[turn + 4]);
            var sin3 = FloatVector.broadcast(SPECIES, turns[turn + 5]);
            u3.fma(cos3, v3.mul(sin3)).intoMemorySegment(data, at + 3 * leg, ORDER);
            v3.mul(cos3).sub(u3.mul(sin3)).intoMemorySegment(data, at + 3 * leg + VECTOR, ORDER);
            turn += 6;
            boolean last = turn == turns.length;
            at += last ? 3 * leg + 2 * VECTOR : 2 * VECTOR;
            turn = last ? 0 : turn;
        }
    }

    private static void radix5(MemorySegment data, long from, long to, long leg, float[] turns) {
        var cos72 = FloatVector.broadcast(SPECIES, (float) COS_72);
        var sin72 = FloatVector.broadcast(SPECIES, (float) SIN_72);
        var cos144 = FloatVector.broadcast(SPECIES, (float) COS_144);
        var sin144 = FloatVector.broadcast(SPECIES, (float) SIN_144);
        int turn = 0;
        for (long at = from; at < to; ) {
            var x1 = FloatVector.fromMemorySegment(SPECIES, data, at + leg, ORDER);
            var y1 = FloatVector.fromMemorySegment(SPECIES, data, at + leg + VECTOR, ORDER);
            var x4 = FloatVector.fromMemorySegment(SPECIES, data, at + 4 * leg, ORDER);
            var y4 = FloatVector.fromMemorySegment(SPECIES, data, at + 4 * leg + VECTOR, ORDER);
            var sumX1 = x1.add(x4);
            var sumY1 = y1.add(y4);
            var gapX1 = x1.sub(x4);
            var gapY1 = y1.sub(y4);
            var x2 = FloatVector.fromMemorySegment(SPECIES, data, at + 2 * leg, ORDER);
            var y2 = FloatVector.fromMemorySegment(SPECIES, data, at + 2 * leg + VECTOR, ORDER);
            var x3 = FloatVector.fromMemorySegment(SPECIES, data, at + 3 * leg, ORDER);
            var y3 = FloatVector.fromMemorySegment(SPECIES, data, at + 3 * leg + VECTOR, ORDER);
            var sumX2 = x2.add(x3);
            var sumY2 = y2.add(y3);
            var gapX2 = x2.sub(x3);
            var gapY2 = y2.sub(y3);
            var x0 = FloatVector.fromMemorySegment(SPECIES, data, at, ORDER);
            var y0 = FloatVector.fromMemorySegment(SPECIES, data, at + VECTOR, ORDER);
            x0.add(sumX1).add(sumX2).intoMemorySegment(data, at, ORDER);
            y0.add(sumY1).add(sumY2).intoMemorySegment(data, at + VECTOR, ORDER);
            var evenX1 = sumX1.fma(cos72, sumX2.fma(cos144, x0));
            var evenX2 = sumX1.fma(cos144, sumX2.fma(cos72, x0));
            var oddX1 = gapX1.fma(sin72, gapX2.mul(sin144));
            var oddX2 = gapX1.mul(sin144).sub(gapX2.mul(sin72));
            var evenY1 = sumY1.fma(cos72, sumY2.fma(cos144, y0));
            var evenY2 = sumY1.fma(cos144, sumY2.fma(cos72, y0));
            var oddY1 = gapY1.fma(sin72, gapY2.mul(sin144));
            var oddY2 = gapY1.mul(sin144).sub(gapY2.mul(sin72));
            var u1 = evenX1.add(oddY1);
            var v1 = evenY1.sub(oddX1);
            var cos1 = FloatVector.broadcast(SPECIES, turns[turn]);
            var sin1 = FloatVector.broadcast(SPECIES, turns[turn + 1]);
            u1.fma(cos1, v1.mul(sin1)).intoMemorySegment(data, at + leg, ORDER);
            v1.mul(cos1).sub(u1.mul(sin1)).intoMemorySegment(data, at + leg + VECTOR, ORDER);
            var u4 = evenX1.sub(oddY1);
            var v4 = evenY1.add(oddX1);
            var cos4 = FloatVector.broadcast(SPECIES, turns[turn + 6]);
            var sin4 = FloatVector.broadcast(SPECIES, turns[turn + 7]);
            u4.fma(cos4, v4.mul(sin4)).intoMemorySegment(data, at + 4 * leg, ORDER);
            v4.mul(cos4).sub(u4.mul(sin4)).intoMemorySegment(data, at + 4 * leg + VECTOR, ORDER);
            var u2 = evenX2.add(oddY2);
            var v2 = evenY2.sub(oddX2);
            var cos2 = FloatVector.broadcast(SPECIES, turns[turn + 2]);
            var sin2 = FloatVector.broadcast(SPECIES, turns[turn + 3]);
            u2.fma(cos2, v2.mul(sin2)).intoMemorySegment(data, at + 2 * leg, ORDER);
            v2.mul(cos2).sub(u2.mul(sin2)).intoMemorySegment(data, at + 2 * leg + VECTOR, ORDER);
            var u3 = evenX2.sub(oddY2);
            var v3 = evenY2.add(oddX2);
            var cos3 = FloatVector.broadcast(SPECIES, turns[turn + 4]);
            var sin3 = FloatVector.broadcast(SPECIES, turns[turn + 5]);
            u3.fma(cos3, v3.mul(sin3)).intoMemorySegment(data, at + 3 * leg, ORDER);
            v3.mul(cos3).sub(u3.mul(sin3)).intoMemorySegment(data, at + 3 * leg + VECTOR, ORDER);
            turn += 8;
            boolean last = turn == turns.length;
            at += last ? 4 * leg + 2 * VECTOR : 2 * VECTOR;
            turn = last ? 0 : turn;
        }
    }
}
