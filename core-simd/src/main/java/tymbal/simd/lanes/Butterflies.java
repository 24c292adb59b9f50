package tymbal.simd.lanes;

import tymbal.simd.Field;
import tymbal.simd.Precision;

/**
 * One pass of an FFT by decimation in frequency. In each group of radix · span values, those at k + j · span become their
 * own transform, whose value j is turned by exp(−2πi jk / (radix · span)).
 */
interface Butterflies {
    /** The radix is 2, 3, 4 or 5. */
    static Butterflies of(Precision precision, int radix, int span) {
        return precision == Precision.SINGLE ? new FloatButterflies(radix, span) : new DoubleButterflies(radix, span);
    }

    /** In place, on packed values that make whole groups. */
    void apply(Field data, long at, int length);
}
