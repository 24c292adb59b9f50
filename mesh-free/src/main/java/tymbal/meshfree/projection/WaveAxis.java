package tymbal.meshfree.projection;

import java.util.stream.IntStream;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Quadrature;
import tymbal.simd.lanes.LaneFft;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/**
 * Sums of cos kx and sin kx over sources at any x, for evenly spaced k. Each source is spread on a few points of an even
 * grid by the bell exp(β (√(1 − z²) − 1)), an FFT sums over the grid, and the bell's transform is divided out.
 */
final class WaveAxis {
    /** The grid's points for each of the shortest half waves. */
    static final double OVERSAMPLING = 1.5;

    /** β over the greatest value at which the bell's transform ends before the first alias. */
    private static final double SHARPNESS = 0.976;

    private static final Quadrature RULE = Quadrature.gauss(48);

    private final double period;
    private final int count;
    private final int length;
    private final int taps;
    private final double origin;

    // By wavenumber: the factors of the FFT's terms k and −k in the cosine's sum, and of each in the sine's.
    private final Strip toCosine;
    private final Strip toSine;
    private final Strip toSineOfNegative;

    /** The sources begin at the lowest coordinate, and fill less than a period. */
    WaveAxis(double period, double highest, double lowest, double error, FieldArena arena) {
        this.period = period;
        count = (int) (highest / spacing()) + 1;
        length = LaneFft.goodSize((int) (2 * OVERSAMPLING * count));
        taps = taps(error);
        origin = lowest - (taps - 1) / 2.0 * period / length;
        toCosine = Strip.allocate(count, arena);
        toSine = Strip.allocate(count, arena);
        toSineOfNegative = Strip.allocate(count, arena);
        for (int k = 0; k < count; k++) {
            double transform = 0;
            for (int n = 0; n < RULE.size(); n++) {
                transform += RULE.weight(n)
                        * taps
                        / 2
                        * bell(RULE.point(n))
                        * Math.cos(Math.PI * k * taps / length * RULE.point(n));
            }
            toCosine.setAll(k, 0.5 / transform);
            for (int lane = 0; lane < arena.precision().lanes(); lane++) {
                toSine.set(k, lane, 0, 0.5 / transform);
                toSineOfNegative.set(k, lane, 0, -0.5 / transform);
            }
        }
    }

    /** The points on which a source is spread. */
    static int taps(double error) {
        return (int) Math.ceil(-Math.log(error) / (Math.PI * Math.sqrt(1 - 1 / OVERSAMPLING)));
    }

    private double bell(double z) {
        double beta = SHARPNESS * Math.PI * taps * (1 - 1 / (2 * OVERSAMPLING));
        return Math.exp(beta * (Math.sqrt(Math.max(0, 1 - z * z)) - 1));
    }

    double spacing() {
        return 2 * Math.PI / period;
    }

    int count() {
        return count;
    }

    /** The wavenumbers up to one. */
    int countUpTo(double wavenumber) {
        return Math.min(count, (int) (wavenumber / spacing()) + 1);
    }

    private double place(double coordinate) {
        return (coordinate - origin) * length / period;
    }

    /** The first point on which a source is spread. */
    int first(double coordinate) {
        return (int) Math.ceil(place(coordinate) - taps / 2.0);
    }

    double weight(double coordinate, int tap) {
        return bell(2 * (first(coordinate) + tap - place(coordinate)) / taps);
    }

    /** Sets a row for each coordinate, with the cosine and sine of each wavenumber times its weight in the Fourier series. */
    void tabulate(double[] coordinates, double scale, Field out) {
        for (int n = 0; n < coordinates.length; n++) {
            for (int k = 0; k < count; k++) {
                double phase = k * spacing() * (coordinates[n] - origin);
                double weight = (k == 0 ? 1 : 2) * scale / period;
                out.set(2L * ((long) n * count + k), weight * Math.cos(phase));
                out.set(2L * ((long) n * count + k) + 1, weight * Math.sin(phase));
            }
        }
    }

    /** It belongs to one thread. */
    final class Transform {
        private final LaneFft fft;
        private final LaneKernels kernels;
        private final Strip grid;
        private final Strip positive;
        private final Strip negative;
        private final Strip zero;
        private final int[] inOrder = IntStream.range(0, length).toArray();
        private final int[] ofPositive;
        private final int[] ofNegative;

        Transform(FieldArena arena) {
            fft = new LaneFft(length, arena);
            kernels = LaneKernels.of(arena.precision());
            grid = Strip.allocate(length, arena);
            positive = Strip.allocate(count, arena);
            negative = Strip.allocate(count, arena);
            zero = Strip.allocate(1, arena).every(0);
            ofPositive = IntStream.range(0, count).map(fft::place).toArray();
            ofNegative = IntStream.range(0, count).map(k -> fft.place(-k)).toArray();
        }

        /** Empty, for the caller to spread sources on. */
        Strip grid() {
            grid.clear(length);
            return grid;
        }

        /** Takes the grid's first points from elsewhere. */
        void load(int points, Strip from) {
            kernels.copy(points, from, inOrder, grid(), inOrder);
        }

        /** Writes the cosine's sum and the sine's, for one of the first wavenumbers after another. */
        void sum(int wavenumbers, Strip out) {
            fft.scramble(grid);
            kernels.copy(wavenumbers, grid, ofPositive, positive, inOrder);
            kernels.copy(wavenumbers, grid, ofNegative, negative, inOrder);
            Strip cosines = out.every(2);
            Strip sines = out.from(1).every(2);
            kernels.multiplyAdd(wavenumbers, toCosine, positive, zero, cosines);
            kernels.multiplyAdd(wavenumbers, toCosine, negative, cosines, cosines);
            kernels.multiplyAdd(wavenumbers, toSine, positive, zero, sines);
            kernels.multiplyAdd(wavenumbers, toSineOfNegative, negative, sines, sines);
        }
    }
}
