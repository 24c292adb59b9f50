package tymbal.meshfree.hankel;

import tymbal.simd.Field;
import tymbal.simd.RowKernels;
import tymbal.simd.RowKernels.Product;

/** Products of matrices too large for the cache. */
public final class Matrices {

    private static final int STRIP = 32;
    private static final int DEPTH = 256;

    private Matrices() {}

    /** c = a b, by blocks of b. */
    public static void multiply(Product shape, Field a, long aAt, Field b, Field c) {
        multiply(shape, a, aAt, b, c, false);
    }

    /** c += a b. */
    public static void add(Product shape, Field a, long aAt, Field b, Field c) {
        multiply(shape, a, aAt, b, c, true);
    }

    private static void multiply(Product shape, Field a, long aAt, Field b, Field c, boolean add) {
        RowKernels kernels = RowKernels.of(c.precision());
        for (int row = 0; row < shape.depth(); row += DEPTH) {
            for (int column = 0; column < shape.columns(); column += STRIP) {
                Product strip = new Product(
                        shape.rows(),
                        Math.min(STRIP, shape.columns() - column),
                        Math.min(DEPTH, shape.depth() - row),
                        shape.aPitch(),
                        shape.bPitch(),
                        shape.cPitch());
                kernels.multiply(
                        strip, a, aAt + row, b, (long) row * shape.bPitch() + column, c, column, add || row > 0);
            }
        }
    }
}
