package tymbal.meshfree.projection;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import tymbal.meshfree.hankel.ShapeSpectrum;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.RowKernels;
import tymbal.simd.RowKernels.Product;
import tymbal.simd.lanes.FieldKernels;
import tymbal.simd.lanes.Strip;
import tymbal.solver.Workers;

/**
 * The array's deflection, integrated against the cosines and sines of x and y, per area of a membrane. A row has one
 * wavenumber across and all wavenumbers along, as the waves of {@link FieldKernels}. Threads share it.
 */
final class ArraySpectrum {
    private final WaveAxis across;
    private final WaveAxis along;
    private final int taps;
    private final int modes;
    private final double area;

    // In the order of their first point along: each site's number, its first points, and its weights on all points.
    private final int[] numbers;
    private final int[] firstAcross;
    private final int[] firstAlong;
    private final Field weights;

    /** By mode and row. */
    private final double[][][] shapes;

    /** The axis across is 0 for x, and 1 for y. */
    ArraySpectrum(Radiator radiator, WavePlan plan, int axis, FieldArena arena) {
        double highest = plan.band(radiator.topOmega(), 0);
        Point low = radiator.sources().low();
        across = new WaveAxis(plan.period(axis), highest, low.along(axis), radiator.error(), arena);
        along = new WaveAxis(plan.period(1 - axis), highest, low.along(1 - axis), radiator.error(), arena);
        taps = WaveAxis.taps(radiator.error());
        Outline outline = radiator.membrane().outline();
        area = outline.halfX() * outline.halfY();
        List<Site> sites = radiator.theCase().array().sites();
        double[] acrossAt =
                sites.stream().mapToDouble(axis == 0 ? Site::x : Site::y).toArray();
        double[] alongAt =
                sites.stream().mapToDouble(axis == 0 ? Site::y : Site::x).toArray();
        numbers = IntStream.range(0, sites.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> alongAt[n]))
                .mapToInt(n -> n)
                .toArray();
        firstAcross = IntStream.of(numbers).map(n -> across.first(acrossAt[n])).toArray();
        firstAlong = IntStream.of(numbers).map(n -> along.first(alongAt[n])).toArray();
        weights = arena.allocate((long) numbers.length * taps * taps);
        for (int n = 0; n < numbers.length; n++) {
            for (int tap = 0; tap < taps * taps; tap++) {
                weights.set(
                        (long) n * taps * taps + tap,
                        along.weight(alongAt[numbers[n]], tap / taps)
                                * across.weight(acrossAt[numbers[n]], tap % taps));
            }
        }
        shapes = radiator.membrane().modes().stream()
                .map(mode -> new ShapeSpectrum(mode.shape(), outline, highest))
                .map(shape -> IntStream.range(0, across.count())
                        .mapToObj(row -> parities(shape, axis, row, highest))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        modes = shapes.length;
    }

    /** Ŵ is cos cos − sin sin − i (sin cos + cos sin), and a sine changes its sign with its wavenumber. */
    private double[] parities(ShapeSpectrum shape, int axis, int row, double highest) {
        double[] values = new double[4 * waves(row, highest)];
        double[] forth = new double[2];
        double[] back = new double[2];
        double fixed = row * across.spacing();
        for (int n = 0; n < values.length / 4; n++) {
            double k = n * along.spacing();
            shape.at(axis == 0 ? fixed : k, axis == 0 ? k : fixed, forth);
            shape.at(axis == 0 ? fixed : -k, axis == 0 ? -k : fixed, back);
            values[4 * n] = (forth[0] + back[0]) / (2 * area);
            values[4 * n + 1] = (back[1] - forth[1]) / (2 * area);
            values[4 * n + 2] = -(forth[1] + back[1]) / (2 * area);
            values[4 * n + 3] = (back[0] - forth[0]) / (2 * area);
        }
        return values;
    }

    WaveAxis across() {
        return across;
    }

    WaveAxis along() {
        return along;
    }

    /** What the values have been divided by. */
    double area() {
        return area;
    }

    /** Those of a row that lie within a band. */
    int waves(int row, double band) {
        return along.countUpTo(Math.sqrt(Math.max(0, band * band - Math.pow(row * across.spacing(), 2))));
    }

    /** For one batch after another. It belongs to one thread. */
    final class Values {
        private final WaveAxis.Transform sumAcross;
        private final WaveAxis.Transform sumAlong;
        private final RowKernels products;
        private final FieldKernels kernels;
        private final int lines = firstAlong[firstAlong.length - 1] + taps;

        /** By point along, then as the sums across come. */
        private final Strip halfway;

        private final Strip oneMode;
        private final Field all;
        private final long pitch;

        Values(FieldArena arena) {
            sumAcross = across.new Transform(arena);
            sumAlong = along.new Transform(arena);
            products = RowKernels.of(arena.precision());
            kernels = FieldKernels.of(arena.precision());
            halfway = Strip.allocate(2L * across.count() * lines, arena);
            oneMode = Strip.allocate(4L * along.count(), arena);
            pitch = 2L * along.count() * oneMode.step();
            all = arena.allocate(2 * pitch * across.count());
        }

        /** From the half of a row with the cosine across to that with the sine. */
        long pitch() {
            return pitch;
        }

        Field row(int row) {
            return all.slice(2 * pitch * row, 2 * pitch);
        }

        /** The waves beyond the band keep whatever values they had. */
        void compute(Field amplitudes, double band, BooleanSupplier stop) {
            int rows = across.countUpTo(band);
            for (int mode = 0; mode < modes; mode++) {
                Workers.stopIf(stop);
                sumAcross(amplitudes, mode, rows);
                for (int row = 0; row < rows; row++) {
                    sumAlong(mode, row, rows, waves(row, band));
                }
            }
        }

        private void sumAcross(Field amplitudes, int mode, int rows) {
            int width = (int) halfway.step();
            Product spread = new Product(taps, width, 1, 1, width, width);
            int first = 0;
            for (int line = 0; line < lines; line++) {
                Field grid = sumAcross.grid().field();
                while (firstAlong[first] + taps <= line) {
                    first++;
                }
                for (int n = first; n < numbers.length && firstAlong[n] <= line; n++) {
                    products.multiply(
                            spread,
                            weights,
                            ((long) n * taps + line - firstAlong[n]) * taps,
                            amplitudes,
                            ((long) numbers[n] * modes + mode) * width,
                            grid,
                            (long) firstAcross[n] * width,
                            true);
                }
                sumAcross.sum(rows, halfway.from(2L * rows * line));
            }
        }

        private void sumAlong(int mode, int row, int rows, int waves) {
            for (int half = 0; half < 2; half++) {
                sumAlong.load(lines, halfway.from(2L * row + half).every(2L * rows));
                sumAlong.sum(waves, oneMode.from(2L * half * along.count()));
                if (mode == 0) {
                    Strip.packed(row(row)).from(2L * half * along.count()).clear(2L * waves);
                }
            }
            kernels.convolve(shapes[mode][row], waves, oneMode.field(), row(row), pitch);
        }
    }
}
