package tymbal.meshfree.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.meshfree.layers.Layers;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.lines.Synthesis;
import tymbal.model.Point;
import tymbal.model.SampleGrid;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.Region;

/** Each way to a map against the pressures at its single points, which {@link PointPressuresTest} holds. */
class TilesTest {
    private static final FrequencyLines LINES = new FrequencyLines(8e-6, 1e6, 3e6, 1.5e6);
    private static final double TOP = LINES.variable(LINES.count() - 1).getImaginary();
    private static final double END = 4e-6;
    private static final int ROWS = 1001;

    /** By point and row. */
    private static double[][] series(Rayleigh array, SampleGrid grid, List<Field> pulses, FieldArena arena) {
        List<Point> points = IntStream.range(0, (int) grid.size())
                .mapToObj(n -> new Point(
                        grid.coordinate(0, n % grid.countX()),
                        grid.coordinate(1, n / grid.countX() % grid.countY()),
                        grid.coordinate(2, n / grid.countX() / grid.countY())))
                .toList();
        var evaluator = PointPressures.of(
                        array.theCase(), array.membrane(), Layers.of(array.theCase()), points, TOP, 1e-5, arena)
                .newEvaluator(arena);
        int lanes = arena.precision().lanes();
        List<Complex[][]> batches = IntStream.range(0, pulses.size())
                .mapToObj(batch -> evaluator.at(LINES.batch(batch, lanes), pulses.get(batch)))
                .toList();
        Synthesis synthesis = new Synthesis(LINES, END / (ROWS - 1), ROWS, arena);
        return IntStream.range(0, points.size())
                .mapToObj(point -> synthesis.series(batches.stream()
                        .flatMap(batch -> Stream.of(batch[point]))
                        .toArray(Complex[]::new)))
                .toArray(double[][]::new);
    }

    /** By value and point. */
    private static double[][] map(
            Rayleigh array, SampleGrid grid, double radius, Readout readout, List<Field> pulses, FieldArena arena) {
        Radiator radiator = Radiator.of(
                array.theCase(), array.membrane(), Layers.of(array.theCase()), TOP, 1e-5, arena.precision());
        // Points that seem slow make for several tiles.
        MapPlan plan = new MapPlan(radiator, grid, LINES, readout, 0.1, radius);
        assertThat(plan.tiles()).isGreaterThan(1);
        Tiles.Worker worker = new Tiles(plan, LINES, readout, Optional.empty(), arena).new Worker(arena, () -> false);
        Region whole = Region.whole(grid.countZ(), grid.countY(), grid.countX());
        double[][] map = new double[readout.values()][(int) grid.size()];
        for (int n = 0; n < plan.tiles(); n++) {
            Region tile = plan.tile(n);
            float[] values = worker.values(tile, pulses::get, _ -> {});
            tile.forEachSharedRow(whole, (here, there, count) -> {
                for (int k = 0; k < count * map.length; k++) {
                    map[k % map.length][(int) there + k / map.length] =
                            values[(int) (k % map.length * tile.size() + here + k / map.length)];
                }
            });
        }
        return map;
    }

    /** From the baffle, where points lie on the membranes, through the coating and into the water. */
    @ParameterizedTest
    @CsvSource({"true, SINGLE, Infinity, 4, 3", "true, SINGLE, 1e-3, 5, 1", "true, DOUBLE, 2e-3, 1, 3"})
    void framesAreThoseOfThePoints(boolean round, Precision precision, double radius, int countX, int countY) {
        Rayleigh array = Rayleigh.of(round, 3, 2, Rayleigh.COATED);
        SampleGrid grid = new SampleGrid(
                new Point(-130e-6, -70e-6, -750e-6),
                new Point(countX == 1 ? -130e-6 : 900e-6, countY == 1 ? -70e-6 : 400e-6, 0),
                countX,
                countY,
                6);
        try (FieldArena arena = new FieldArena(precision)) {
            List<Field> pulses = array.pulses(LINES, arena);
            double[][] exact = series(array, grid, pulses, arena);
            int[] rows = {300, 410, 520, ROWS - 1};
            Frames frames = new Frames(
                    LINES,
                    IntStream.of(rows).mapToObj(row -> END * row / (ROWS - 1)).toList());
            double[][] found = map(array, grid, radius, frames, pulses, arena);
            for (int n = 0; n < rows.length * exact.length; n++) {
                int point = n / rows.length;
                assertThat(found[n % rows.length][point])
                        .as("point %d, frame %d", point, n % rows.length)
                        .isCloseTo(exact[point][rows[n % rows.length]], within(1e-3 * peak(exact[point])));
            }
        }
    }

    @Test
    @Tag("slow")
    void aLopsidedShapeGivesTheSameByPlaneWaves() {
        framesAreThoseOfThePoints(false, Precision.SINGLE, 0.7e-3, 4, 2);
        framesAreThoseOfThePoints(false, Precision.SINGLE, 0.7e-3, 1, 3);
    }

    /** The window ends while the pulse passes the deepest points. */
    @Test
    void peakAndRmsAreThoseOfFinelySampledSeries() {
        Rayleigh array = Rayleigh.of(true, 2, 1, Rayleigh.COATED);
        SampleGrid grid = new SampleGrid(new Point(0, 0, -4e-3), new Point(1e-3, 0, -3e-3), 3, 1, 8);
        try (FieldArena arena = new FieldArena(Precision.SINGLE)) {
            List<Field> pulses = array.pulses(LINES, arena);
            double[][] exact = series(array, grid, pulses, arena);
            double[] peaks = map(
                    array,
                    grid,
                    Double.POSITIVE_INFINITY,
                    new Intensity(LINES, true, END, _ -> 0, 1e-3),
                    pulses,
                    arena)[0];
            double[] rms = map(
                    array,
                    grid,
                    Double.POSITIVE_INFINITY,
                    new Intensity(LINES, false, END, _ -> 0, 1e-3),
                    pulses,
                    arena)[0];
            for (int point = 0; point < exact.length; point++) {
                double squares =
                        Arrays.stream(exact[point]).map(p -> p * p).sum() - Math.pow(exact[point][ROWS - 1], 2) / 2;
                assertThat(peaks[point]).isCloseTo(peak(exact[point]), within(1e-3 * peak(exact[point])));
                assertThat(rms[point]).isCloseTo(Math.sqrt(squares / (ROWS - 1)), within(1e-3 * peak(exact[point])));
            }
        }
    }

    private static double peak(double[] series) {
        return Arrays.stream(series).map(Math::abs).max().orElseThrow();
    }
}
