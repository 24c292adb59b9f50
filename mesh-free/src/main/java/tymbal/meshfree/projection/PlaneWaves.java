package tymbal.meshfree.projection;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.CutOffSpectrum;
import tymbal.meshfree.hankel.Matrices;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.RowKernels;
import tymbal.simd.RowKernels.Product;
import tymbal.simd.Window;
import tymbal.simd.lanes.FieldKernels;
import tymbal.simd.lanes.Strip;

/** The angular spectrum: adds up the waves of a {@link WavePlan} on level planes. Threads share it. */
final class PlaneWaves {
    /** The rows of waves in one product of matrices: enough to fill the kernel, and few enough for the cache. */
    private static final int FEWEST_ROWS = 3;

    private static final int MOST_ROWS = 32;

    /** For fewer points across, as in a slice, the rows are added without a product. */
    private static final int FEWEST_POINTS = 3;

    private final WavePlan plan;
    private final int axis;
    private final int mostAcross;
    private final int mostAlong;
    private final int rowsAtOnce;
    private final ArraySpectrum spectrum;
    private final CutOffSpectrum kernel;

    /** By row, for as many waves as the first row of its product has. */
    private final FieldKernels.Readings[] readings;

    /** For tiles with at most so many points along x and y. */
    PlaneWaves(Radiator radiator, WavePlan plan, int countX, int countY, FieldArena arena) {
        this.plan = plan;
        axis = WavePlan.across(countX, countY);
        mostAcross = Math.min(countX, countY);
        mostAlong = Math.max(countX, countY);
        rowsAtOnce = Math.clamp(mostAcross, FEWEST_ROWS, MOST_ROWS);
        spectrum = new ArraySpectrum(radiator, plan, axis, arena);
        kernel = new CutOffSpectrum(radiator.layers(), plan.cut(), arena);
        double highest = plan.band(radiator.topOmega(), 0);
        readings = IntStream.range(0, spectrum.across().count())
                .mapToObj(row -> kernel.readings(wavenumbers(row, spectrum.waves(row - row % rowsAtOnce, highest))))
                .toArray(FieldKernels.Readings[]::new);
    }

    private double[] wavenumbers(int row, int waves) {
        double across = Math.pow(row * spectrum.across().spacing(), 2);
        return IntStream.range(0, waves)
                .mapToDouble(
                        n -> Math.sqrt(across + Math.pow(n * spectrum.along().spacing(), 2)))
                .toArray();
    }

    /** It belongs to one thread. */
    final class Sum {
        private final ArraySpectrum.Values waves;
        private final CutOffSpectrum.Table table;
        private final FieldKernels kernels;
        private final RowKernels products;
        private final int width;
        private final long pitch;
        private final Field factorsAcross;
        private final Field factorsAlong;
        private final Field scaled;

        /** For each point across, half a row of waves. */
        private final Field halfway;

        private int countAcross;
        private int countAlong;

        Sum(FieldArena arena) {
            waves = spectrum.new Values(arena);
            table = kernel.new Table(arena);
            kernels = FieldKernels.of(arena.precision());
            products = RowKernels.of(arena.precision());
            width = Strip.width(arena.precision());
            pitch = waves.pitch();
            factorsAcross = arena.allocate(2L * spectrum.across().count() * mostAcross);
            factorsAlong = arena.allocate(2L * spectrum.along().count() * mostAlong);
            scaled = arena.allocate(2 * pitch * rowsAtOnce);
            halfway = arena.allocate(pitch * mostAcross);
        }

        /** The points of each plane from now on. */
        void moveTo(double[] xs, double[] ys) {
            countAcross = (axis == 0 ? xs : ys).length;
            countAlong = (axis == 0 ? ys : xs).length;
            spectrum.across().tabulate(axis == 0 ? xs : ys, 1, factorsAcross);
            spectrum.along().tabulate(axis == 0 ? ys : xs, spectrum.area(), factorsAlong);
        }

        /** The batch from now on, for planes no shallower than this. */
        void prepare(List<Complex> variables, Field amplitudes, double shallowest, BooleanSupplier stop) {
            waves.compute(amplitudes, plan.band(variables.getLast().getImaginary(), shallowest), stop);
        }

        /** Sets the pressures on a plane, x fastest, times exp(s · advance). */
        void set(List<Complex> variables, double depth, double advance, Field out) {
            double band = table.fill(
                    variables,
                    depth,
                    advance,
                    omega -> plan.highest(omega, depth),
                    plan.isShallow(depth) ? plan.low()::at : _ -> 1);
            int rows = spectrum.across().countUpTo(band);
            int terms = 2 * spectrum.waves(0, band);
            for (int point = 0; point < countAcross; point++) {
                new Strip(halfway, point * pitch, width).clear(terms);
            }
            for (int first = 0; first < rows; first += rowsAtOnce) {
                addRows(first, Math.min(rowsAtOnce, rows - first), spectrum.waves(first, band));
            }
            long stepAcross = axis == 0 ? width : (long) countAlong * width;
            Product along = new Product(
                    countAlong,
                    width,
                    terms,
                    2L * spectrum.along().count(),
                    width,
                    axis == 0 ? (long) countAcross * width : width);
            for (int point = 0; point < countAcross; point++) {
                products.multiply(along, factorsAlong, 0, halfway, point * pitch, out, point * stepAcross, false);
            }
        }

        private void addRows(int first, int rows, int count) {
            for (int row = 0; row < rows; row++) {
                kernels.scale(
                        readings[first + row],
                        count,
                        table.values(),
                        waves.row(first + row),
                        scaled.slice(2 * pitch * row, 2 * pitch),
                        pitch);
            }
            long each = 2L * spectrum.across().count();
            if (countAcross >= FEWEST_POINTS) {
                Matrices.add(
                        new Product(countAcross, 2 * count * width, 2 * rows, each, pitch, pitch),
                        factorsAcross,
                        2L * first,
                        scaled,
                        halfway);
                return;
            }
            Window row = Window.packed(2 * count * width, 1);
            double[] factors = new double[2 * rows];
            for (int point = 0; point < countAcross; point++) {
                long at = point * each + 2L * first;
                Arrays.setAll(factors, n -> factorsAcross.get(at + n));
                products.combineLayers(factors, scaled, 0, pitch, row, 1, halfway, point * pitch, row);
            }
        }
    }
}
