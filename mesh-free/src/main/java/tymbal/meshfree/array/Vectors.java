package tymbal.meshfree.array;

import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/** Sums and updates of vectors of one length, with a scalar for each lane. */
final class Vectors {
    /** Partial sums of so many terms are added in double precision. */
    private static final int CHUNK = 512;

    private final int length;
    private final int lanes;
    private final LaneKernels kernels;
    private final Field partial;
    private final Strip scalar;
    private final Strip zero;

    Vectors(int length, FieldArena arena) {
        this.length = length;
        lanes = arena.precision().lanes();
        kernels = LaneKernels.of(arena.precision());
        partial = arena.allocate(4L * lanes);
        scalar = Strip.allocate(1, arena).every(0);
        zero = Strip.allocate(1, arena).every(0);
    }

    int length() {
        return length;
    }

    /** out = factor · x + y. */
    void add(IntFunction<Complex> factor, Strip x, Strip y, Strip out) {
        for (int lane = 0; lane < lanes; lane++) {
            scalar.set(0, lane, factor.apply(lane));
        }
        kernels.multiplyAdd(length, scalar, x, y, out);
    }

    /** out = factor · x. */
    void scale(IntFunction<Complex> factor, Strip x, Strip out) {
        add(factor, x, zero, out);
    }

    /** Σ a x, with no conjugate. */
    Complex[] dot(Strip a, Strip x) {
        return sum(a, x, 1);
    }

    /** Σ ā x. */
    Complex[] inner(Strip a, Strip x) {
        return sum(a, x, -1);
    }

    double[] norm(Strip x) {
        Complex[] squares = inner(x, x);
        double[] norms = new double[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            norms[lane] = Math.sqrt(squares[lane].getReal());
        }
        return norms;
    }

    private Complex[] sum(Strip a, Strip x, int sign) {
        double[] sums = new double[4 * lanes];
        for (int first = 0; first < length; first += CHUNK) {
            kernels.dot(Math.min(CHUNK, length - first), a.from(first), x.from(first), partial);
            for (int n = 0; n < sums.length; n++) {
                sums[n] += partial.get(n);
            }
        }
        Complex[] all = new Complex[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            all[lane] = new Complex(
                    sums[lane] - sign * sums[3 * lanes + lane], sums[lanes + lane] + sign * sums[2 * lanes + lane]);
        }
        return all;
    }
}
