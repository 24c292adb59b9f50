package tymbal.runtime.plan;

import tymbal.simd.Field;

/**
 * A filter over the time levels that shifts no phase. Its weights are those of interpolation by degree 7 between every
 * stride-th level. So it passes polynomials of that degree unchanged, halves a period of two strides, and has zeros of
 * order 8 at all multiples of 1 / stride.
 */
public final class LowPass {
    /** The interpolation's points on each side. */
    private static final int POINTS = 4;

    private final int stride;
    private final double[] weights;

    /** A stride of 1 changes nothing. */
    public LowPass(int stride) {
        this.stride = stride;
        weights = new double[reach(stride) + 1];
        for (int distance = 0; distance < weights.length; distance++) {
            weights[distance] = cardinal((double) distance / stride) / stride;
        }
    }

    /** How many levels on each side of one go into its filtered value. */
    public static int reach(int stride) {
        return stride == 1 ? 0 : POINTS * stride - 1;
    }

    public int reach() {
        return reach(stride);
    }

    /** The levels that must be at hand. */
    public int length() {
        return 2 * reach() + 1;
    }

    /** The filtered value at a level, from a ring that starts at an offset and has level n at n mod length. */
    public double at(long level, Field ring, long offset) {
        int length = length();
        int place = Math.floorMod(level - reach(), length);
        double sum = 0;
        for (int n = -reach(); n <= reach(); n++) {
            sum += weights[Math.abs(n)] * ring.get(offset + place);
            place = place + 1 == length ? 0 : place + 1;
        }
        return sum;
    }

    /** The weight of point 0 at x ≥ 0, in the polynomial through the points nearest to x. */
    private static double cardinal(double x) {
        double weight = 1;
        for (int point = (int) x - POINTS + 1; point <= (int) x + POINTS; point++) {
            weight *= point == 0 ? 1 : (point - x) / point;
        }
        return weight;
    }
}
