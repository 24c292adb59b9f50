package tymbal.simd;

/**
 * The vector kernels that do not depend on the degree. Each gives the same bits interpreted or compiled, which is
 * what keeps results independent of the rank count.
 */
public interface RowKernels {
    static RowKernels of(Precision precision) {
        return precision == Precision.SINGLE ? new FloatRowKernels() : new DoubleRowKernels();
    }

    /** v_i = 2 u_i − v_i over whole vectors: leapfrog with no force, and the memory limit of any step. */
    void leap(Field u, Field v, long at, long count);

    /** y_ij = a x_ij + keep y_ij, over two windows of one shape. */
    void combine(double a, Field x, long xAt, Window xWindow, double keep, Field y, long yAt, Window yWindow);

    /** y_ij = Σ_k a_k x_kij + keep y_ij, where the layers of x are {@code stride} apart. */
    void combineLayers(
            double[] a, Field x, long xAt, long stride, Window xWindow, double keep, Field y, long yAt, Window yWindow);

    /**
     * sums_k = Σ_ij x_ij y_kij, with the layers of y packed. The window's step is 1 and its width whole vectors.
     *
     * @param scratch holds three vectors
     */
    void dotLayers(Field x, long xAt, Window window, Field y, Field scratch, double[] sums);

    /** out_(outAt + i) = u_(at + i + 1) − u_(at + i), on whole vectors. */
    void rises(Field u, long at, long count, Field out, long outAt);

    /** c_ji = Σ_k a_jk b_ki, added to c if asked. */
    void multiply(Product shape, Field a, long aAt, Field b, long bAt, Field c, long cAt, boolean add);

    /** out_n = weight · field_n over the runs, or 0 where that is below the floor. */
    void pack(Field field, Runs runs, double floor, Field out, long outAt);

    /** field_n = Σ_k in[parts_k + n] over the runs, added in the order given. */
    void unpackSum(Field in, long[] parts, Field field, Runs runs);

    /** field_n = weight · field_n over the runs. */
    void scale(Field field, Runs runs);

    /** Sets the values below the floor to 0, over whole vectors. */
    void flush(Field field, long at, long count, double floor);

    /**
     * Passes packed rows g through one-pole filters with memories m: φ = m + gain · g, m ← decay · φ + gain · g, and
     * out = factor · (g − φ) + keep · out. Each row has its decay, gain and factor; out's window gives the shape.
     */
    void filter(
            Filters filters,
            double scale,
            Field g,
            Field memory,
            long memoryAt,
            double keep,
            Field out,
            long outAt,
            Window window);

    /** The coefficients of {@link #filter} for each row; the scale multiplies all factors. */
    @SuppressWarnings("ArrayRecordComponent")
    record Filters(double[] decay, double[] gain, double[] factor) {}

    /** The sizes and row pitches of a matrix product; columns come in whole vectors. */
    record Product(int rows, int columns, int depth, long aPitch, long bPitch, long cPitch) {}
}
