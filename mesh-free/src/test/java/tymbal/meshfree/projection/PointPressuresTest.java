package tymbal.meshfree.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Point;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

class PointPressuresTest {
    private static final double OMEGA = 2 * Math.PI * 4e6;
    private static final List<Complex> VARIABLES = List.of(new Complex(1e5, OMEGA / 4), new Complex(1, OMEGA));

    private static Complex[][] pressures(Rayleigh array, List<Point> points, Field amplitudes, FieldArena arena) {
        return PointPressures.of(
                        array.theCase(), array.membrane(), Layers.of(array.theCase()), points, OMEGA, 1e-5, arena)
                .newEvaluator(arena)
                .at(VARIABLES, amplitudes);
    }

    @ParameterizedTest
    @CsvSource({"true, SINGLE", "false, DOUBLE"})
    void nearAndFarTheyAreRayleighsIntegral(boolean round, Precision precision) {
        Rayleigh array = Rayleigh.of(round, 3, 2, Rayleigh.WATER);
        List<Point> points = List.of(
                new Point(30e-6, 70e-6, -50e-6),
                new Point(-900e-6, 200e-6, 0),
                new Point(1e-3, -2e-3, -3e-3),
                new Point(0, 0, -3e-3),
                new Point(2e-3, 0, -1),
                new Point(20e-3, 10e-3, -15e-3));
        try (FieldArena arena = new FieldArena(precision)) {
            Field amplitudes = array.amplitudes(arena);
            Complex[][] found = pressures(array, points, amplitudes, arena);
            for (int n = 0; n < 2 * points.size(); n++) {
                Complex exact = array.pressure(points.get(n / 2), VARIABLES.get(n % 2), amplitudes, n % 2);
                assertThat(found[n / 2][n % 2].subtract(exact).norm() / exact.norm())
                        .as("%s, lane %d", points.get(n / 2), n % 2)
                        .isLessThan(1e-3);
            }
        }
    }

    /** The integrand then has peaks that are far narrower than the rule's nodes lie apart. */
    @ParameterizedTest
    @CsvSource({"1, 1e-7", "5, 1e-7", "30, 1e-7", "30, 1e-3"})
    void aFarDepthIsRightAtEveryFrequency(double depth, double damping) {
        Rayleigh array = Rayleigh.of(true, 1, 2, Rayleigh.WATER);
        Point point = new Point(1e-3, 0, -depth);
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Field amplitudes = array.amplitudes(arena);
            var evaluator = PointPressures.of(
                            array.theCase(),
                            array.membrane(),
                            Layers.of(array.theCase()),
                            List.of(point),
                            OMEGA,
                            1e-5,
                            arena)
                    .newEvaluator(arena);
            for (int line = 0; line <= 100; line++) {
                Complex s = new Complex(damping * OMEGA / 10, line * OMEGA / 100);
                Complex exact = array.pressure(point, s, amplitudes, 0);
                assertThat(evaluator
                                        .at(List.of(s), amplitudes)[0][0]
                                        .subtract(exact)
                                        .norm()
                                / exact.norm())
                        .as("line %d", line)
                        .isLessThan(1e-4);
            }
        }
    }

    private static PointPlan plan(Rayleigh array, Point point, double error) {
        Layers layers = Layers.of(array.theCase());
        return new PointPlan(
                Radiator.of(array.theCase(), array.membrane(), layers, OMEGA, error, Precision.DOUBLE), List.of(point));
    }

    @ParameterizedTest
    @CsvSource({"true, 0.3, -0.4, -0.2", "false, -0.2, 0.3, -0.3", "true, 0.5, 0.2, 0"})
    void farOffTheAxisOnlyLowFrequenciesNeedATable(boolean round, double x, double y, double z) {
        Rayleigh array = Rayleigh.of(round, 30, 2, Rayleigh.WATER);
        Point point = new Point(x, y, z);
        assertThat(plan(array, point, 1e-5).groups().getFirst().demand().topOmega())
                .isLessThan(OMEGA / 8);
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Field amplitudes = array.amplitudes(arena);
            Complex[] found = pressures(array, List.of(point), amplitudes, arena)[0];
            for (int lane = 0; lane < found.length; lane++) {
                Complex exact = array.pressure(point, VARIABLES.get(lane), amplitudes, lane);
                assertThat(found[lane].subtract(exact).norm() / exact.norm()).isLessThan(1e-4);
            }
        }
    }

    /** A demand that the far field cannot meet falls to a table, and so does a point along the coating. */
    @Test
    void underACoatingTheFarFieldIsThatOfATable() {
        Rayleigh array = Rayleigh.of(true, 3, 2, Rayleigh.COATED);
        Point point = new Point(0.09, -0.03, -0.08);
        assertThat(plan(array, point, 1e-5).groups().getFirst().demand().topOmega())
                .isLessThan(OMEGA / 8);
        assertThat(plan(array, point, 1e-9).far()).isEmpty();
        assertThat(plan(array, new Point(0.1, 0, -300e-6), 1e-5).far()).isEmpty();
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Field amplitudes = array.amplitudes(arena);
            Complex[] far = pressures(array, List.of(point), amplitudes, arena)[0];
            Complex[] exact = PointPressures.of(
                            array.theCase(),
                            array.membrane(),
                            Layers.of(array.theCase()),
                            List.of(point),
                            OMEGA,
                            1e-9,
                            arena)
                    .newEvaluator(arena)
                    .at(VARIABLES, amplitudes)[0];
            for (int lane = 0; lane < far.length; lane++) {
                assertThat(far[lane].subtract(exact[lane]).norm() / exact[lane].norm())
                        .isLessThan(1e-4);
            }
        }
    }
}
