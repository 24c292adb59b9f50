package tymbal.elements.brick;

import tymbal.simd.Field;
import tymbal.simd.state.Region;

/** A box of sample points that all lie in one brick. */
public interface SampleBox {
    /** Its points' indices along z, y and x. */
    Region region();

    /** Writes the values at its points, x fastest, from an index on. */
    void sample(Field pressure, Field out, long at);
}
