package tymbal.meshfree.projection;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;
import tymbal.meshfree.hankel.Matrices;
import tymbal.model.ArrayLayout.Site;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.RowKernels;
import tymbal.simd.RowKernels.Product;
import tymbal.simd.Window;
import tymbal.solver.Pace;

/**
 * The array's acceleration at one frequency, integrated against the cosines and sines of kx x and ky y, for
 * wavenumbers that are multiples of a spacing. It sums along each row of membranes that share a y, and then over the
 * rows, which is a product of real matrices.
 */
final class AngularSpectrum {
    /** Of cos cos, sin cos, cos sin and sin sin, with the function of x first: bit 0 is for x, and bit 1 for y. */
    static final int PARITIES = 4;

    private static final int ROWS_AT_ONCE = 16;
    private static final RowKernels KERNELS = RowKernels.of(Precision.DOUBLE);

    private final int modes;
    private final double[] xs;
    private final double[] ys;
    private final int[] columnOfSite;
    private final int[] rowOfSite;
    private final int pitch;
    private final double[][][][] shapes;
    private final Field trigX;
    private final Field trigY;

    private final Field alongX;
    private final Field alongBoth;
    private final double[][] part;

    /** By real or imaginary part and parity, then ky, then kx. */
    private final double[][][] values;

    AngularSpectrum(ReducedMembrane membrane, List<Site> sites, double spacing, int highest, FieldArena arena) {
        modes = membrane.modes().size();
        xs = sites.stream().mapToDouble(Site::x).distinct().sorted().toArray();
        ys = sites.stream().mapToDouble(Site::y).distinct().sorted().toArray();
        columnOfSite = sites.stream()
                .mapToInt(site -> Arrays.binarySearch(xs, site.x()))
                .toArray();
        rowOfSite = sites.stream()
                .mapToInt(site -> Arrays.binarySearch(ys, site.y()))
                .toArray();
        pitch = Precision.DOUBLE.padded(2 * (highest + 1));
        shapes = membrane.modes().stream()
                .map(mode ->
                        new ShapeTransform(mode.shape(), membrane.outline(), highest * spacing).table(spacing, highest))
                .toArray(double[][][][]::new);
        trigX = arena.allocate((long) xs.length * pitch);
        trigY = arena.allocate(2L * (highest + 1) * ys.length);
        for (long k = 0; k <= highest; k++) {
            for (int n = 0; n < xs.length; n++) {
                trigX.set((long) n * pitch + 2 * k, Math.cos(k * spacing * xs[n]));
                trigX.set((long) n * pitch + 2 * k + 1, Math.sin(k * spacing * xs[n]));
            }
            for (int n = 0; n < ys.length; n++) {
                trigY.set(2 * k * ys.length + n, Math.cos(k * spacing * ys[n]));
                trigY.set((2 * k + 1) * ys.length + n, Math.sin(k * spacing * ys[n]));
            }
        }

        alongX = arena.allocate((long) ys.length * pitch);
        alongBoth = arena.allocate(2L * ROWS_AT_ONCE * pitch);
        part = new double[2][pitch];
        values = new double[2 * PARITIES][highest + 1][highest + 1];
    }

    /** For an array with so many distinct x and y. */
    static double bytes(double xs, double ys, int modes, int highest) {
        double count = highest + 1.0;
        return Double.BYTES * (2 * count * (xs + 2 * ys) + count * count * PARITIES * (2 + modes));
    }

    /** Within a radius, in spacings; the accelerations are the real parts of all modes, then their imaginary parts. */
    void compute(Field accelerations, int highest, Pace pace) {
        for (double[][] plane : values) {
            for (int j = 0; j <= highest; j++) {
                Arrays.fill(plane[j], 0, highest + 1, 0);
            }
        }
        Window row = Window.packed(Precision.DOUBLE.padded(2 * (highest + 1)), 1);
        for (int series = 0; series < 2 * modes; series++) {
            alongX.segment().fill((byte) 0);
            for (int n = 0; n < rowOfSite.length; n++) {
                double acceleration =
                        accelerations.get(((long) (series / modes) * rowOfSite.length + n) * modes + series % modes);
                KERNELS.combine(
                        acceleration,
                        trigX,
                        (long) columnOfSite[n] * pitch,
                        row,
                        1,
                        alongX,
                        (long) rowOfSite[n] * pitch,
                        row);
            }
            sumRows(shapes[series % modes], series / modes * PARITIES, highest, pace);
        }
    }

    private void sumRows(double[][][] shape, int firstPlane, int highest, Pace pace) {
        for (int first = 0; first <= highest && !pace.isStopping(); first += ROWS_AT_ONCE) {
            int rows = Math.min(ROWS_AT_ONCE, highest + 1 - first);
            int count = Math.min(highest, (int) Math.sqrt(Math.pow(highest + 1.0, 2) - (double) first * first)) + 1;
            Product product =
                    new Product(2 * rows, Precision.DOUBLE.padded(2 * count), ys.length, ys.length, pitch, pitch);
            Matrices.multiply(product, trigY, 2L * first * ys.length, alongX, alongBoth);
            for (int row = 0; row < rows; row++) {
                for (int odd = 0; odd < 2; odd++) {
                    long from = (2L * row + odd) * pitch * Double.BYTES;
                    MemorySegment.copy(alongBoth.segment(), ValueLayout.JAVA_DOUBLE, from, part[odd], 0, 2 * count);
                }
                addShaped(shape[first + row], firstPlane, first + row, count);
            }
        }
    }

    /** By the sum formulas, as each position is a membrane's centre plus a point of its shape. */
    private void addShaped(double[][] shape, int firstPlane, int j, int count) {
        double[] toCc = values[firstPlane][j];
        double[] toSc = values[firstPlane + 1][j];
        double[] toCs = values[firstPlane + 2][j];
        double[] toSs = values[firstPlane + 3][j];
        for (int i = 0; i < count; i++) {
            double cc = part[0][2 * i];
            double sc = part[0][2 * i + 1];
            double cs = part[1][2 * i];
            double ss = part[1][2 * i + 1];
            double even = shape[0][i];
            double oddX = shape[1][i];
            double oddY = shape[2][i];
            double oddBoth = shape[3][i];
            toCc[i] += cc * even - sc * oddX - cs * oddY + ss * oddBoth;
            toSc[i] += sc * even + cc * oddX - ss * oddY - cs * oddBoth;
            toCs[i] += cs * even - ss * oddX + cc * oddY - sc * oddBoth;
            toSs[i] += ss * even + cs * oddX + sc * oddY + cc * oddBoth;
        }
    }

    /**
     * The real or the imaginary parts of the first waves of one ky, as they add up at a point with the given pairs of
     * cosine and sine. The array serves until the next call for that part.
     */
    double[] rowAt(int which, int j, int count, double[] x, double[] y) {
        double[] cc = values[which * PARITIES][j];
        double[] sc = values[which * PARITIES + 1][j];
        double[] cs = values[which * PARITIES + 2][j];
        double[] ss = values[which * PARITIES + 3][j];
        double cosine = y[2 * j];
        double sine = y[2 * j + 1];
        double[] row = part[which];
        for (int i = 0; i < count; i++) {
            row[i] = x[2 * i] * (cosine * cc[i] + sine * cs[i]) + x[2 * i + 1] * (cosine * sc[i] + sine * ss[i]);
        }
        return row;
    }

    /** Which is 0 for the real part, and 1 for the imaginary. */
    double value(int which, int parity, int i, int j) {
        return values[which * PARITIES + parity][j][i];
    }
}
