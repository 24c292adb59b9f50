package tymbal.simd.state;

import tymbal.simd.Field;
import tymbal.simd.Precision;

/** The values of a region, wherever they are kept. A dense field has them in the region's own order. */
public interface Content {
    Precision precision();

    void copyTo(Field dense);

    void copyFrom(Field dense);
}
