package tymbal.simd.lanes;

import tymbal.simd.Field;
import tymbal.simd.Precision;

/**
 * The inner loops of the pressure that an array radiates. A number here is a vector of real parts and then one of
 * imaginary parts. A wave is four numbers, the factors of cos cos and sin cos and, a pitch further on, of cos sin and sin
 * sin; the waves of a row follow one another.
 */
public interface FieldKernels {
    static FieldKernels of(Precision precision) {
        return precision == Precision.SINGLE ? new FloatFieldKernels() : new DoubleFieldKernels();
    }

    /** Reading n of a table is Σ weights[n · taps + t] · (its row rows[n] + t), over the taps t. */
    @SuppressWarnings("ArrayRecordComponent")
    record Readings(int taps, int[] rows, double[] weights) {
        public Readings(int taps, int count) {
            this(taps, new int[count], new double[taps * count]);
        }
    }

    /** Adds to one number the products of each reading with the amplitudes' row sources[n], over all columns. */
    void sum(
            Readings readings,
            int count,
            Field table,
            int columns,
            int[] sources,
            Field amplitudes,
            Field out,
            long at);

    /** Wave n of out = wave n of in times reading n of a table that has one column. */
    void scale(Readings readings, int count, Field table, Field in, Field out, long pitch);

    /** Adds to wave n of out the convolution of wave n of in with a real function, whose factors are shapes[4n] on. */
    void convolve(double[] shapes, int count, Field in, Field out, long pitch);
}
