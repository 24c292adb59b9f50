package tymbal.meshfree.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hipparchus.complex.Complex;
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
}
