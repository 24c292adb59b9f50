package tymbal.simd.lanes;

import tymbal.simd.Field;
import tymbal.simd.Precision;

/** Linear algebra on complex values. The kernels are few and general, as a short run must wait for each to compile. */
public interface LaneKernels {
    static LaneKernels of(Precision precision) {
        return precision == Precision.SINGLE ? new FloatLaneKernels() : new DoubleLaneKernels();
    }

    /** to[toPlaces[n]] = from[fromPlaces[n]]. */
    void copy(int count, Strip from, int[] fromPlaces, Strip to, int[] toPlaces);

    /** out_n = a_n x_n + y_n. Out may be any of the others, and has a positive step. */
    void multiplyAdd(int count, Strip a, Strip x, Strip y, Strip out);

    /** x_n ← −1 / x_n. */
    void negativeReciprocal(int count, Strip x);

    /** Writes four vectors: Σ Re a Re x, Σ Re a Im x, Σ Im a Re x and Σ Im a Im x. The step of x is positive. */
    void dot(int count, Strip a, Strip x, Field sums);

    /** y[rows[n]] += a_n x[columns[n]] for a range of n, where a_n is the block that starts at value n of a. */
    void addBlocks(Blocks blocks, int from, int to, Strip a, Strip x, Strip y);

    /** Adds each value of the nth owner, times its weights, to the grid. The values come by owner and part. */
    void spread(Stencils stencils, int n, Strip values, Strip grid);

    /** The transpose of {@link #spread}: adds each weighted sum over the grid to its value. */
    void gather(Stencils stencils, int n, Strip grid, Strip values);
}
