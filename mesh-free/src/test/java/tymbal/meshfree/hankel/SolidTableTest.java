package tymbal.meshfree.hankel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.Outline;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.Quadrature;

/** In the steady state, where guided waves put poles on the real axis, against quadrature that finds each of them. */
class SolidTableTest {
    private static final double A = 65e-6;
    private static final double[] DISTANCES = {0, 150e-6, 900e-6, 4e-3};
    private static final Quadrature GAUSS = Quadrature.gauss(6);
    private static final ReducedMembrane MEMBRANE = new ReducedMembrane(
            new Outline.Circle(A),
            1e-12,
            List.of(new Mode((x, y) -> Math.pow(1 - (x * x + y * y) / (A * A), 2), 4e6, 1e-10, 1e-4, 0)));

    /** Ŵ = 16π a² J₃(ka) / (ka)³. */
    private static double spectrum(double k) {
        double[] orders = new double[4];
        Bessel.orders(k * A, orders);
        return 16 * Math.PI * A * A * orders[3] / Math.pow(k * A, 3);
    }

    private static Complex gauss(DoubleFunction<Complex> f, double from, double to) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < GAUSS.size(); i++) {
            sum = sum.add(f.apply(GAUSS.point(i, from, to)).multiply(GAUSS.weight(i, from, to)));
        }
        return sum;
    }

    private static Complex integral(DoubleFunction<Complex> f, double from, double to, double error) {
        double middle = (from + to) / 2;
        Complex halves = gauss(f, from, middle).add(gauss(f, middle, to));
        return halves.subtract(gauss(f, from, to)).norm() < error
                ? halves
                : integral(f, from, middle, error).add(integral(f, middle, to, error));
    }

    private static Complex bruteForce(Layers.Waves waves, double r, double depth, double size) {
        double[] parts = new double[2];
        DoubleFunction<Complex> f = k -> {
            waves.pressure(k, 0, depth, parts);
            double shapes = Math.pow(spectrum(k), depth == 0 ? 2 : 1);
            return new Complex(parts[0], parts[1]).multiply(shapes * Bessel.j0(k * r) * k / (2 * Math.PI));
        };
        Complex sum = Complex.ZERO;
        double step = 1 / (r + 10 * A);
        for (double k = 0; k < Math.min(100 / A, 1e5 + 30 / depth); k += step) {
            sum = sum.add(integral(f, k, k + step, 1e-8 * size));
        }
        return sum;
    }

    @Test
    void slowShearWavesThatCrossALargeArrayAreRefused() {
        Case lossless = CaseReader.read(
                Path.of(System.getProperty("tymbal.checkout"), "examples", "array-64.toml"),
                List.of("medium=[{name=PDMS, shear_speed=30 m/s, thickness=200 um}, {name=water}]"));
        assertThatThrownBy(() -> Layers.of(lossless)).hasMessageContaining("its shear_attenuation");
    }

    /** A platen; a plate with a backward wave; a foil over a thin gap; bonded plastic and steel; rubber; a gel. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.5e6  | {name=PDMS, thickness=200 um}, {name=glass, thickness=300 um}, {name=water}
            2.75e6 | {name=air, thickness=100 um}, {name=glass, thickness=1 mm}, {name=air}
            2.5e6  | {name=water, thickness=5 um}, {name=aluminium, thickness=15 um}, {name=water}
            2.5e6  | {name=plastic, density=1180 kg/m^3, speed=2700 m/s, shear_speed=1100 m/s, thickness=200 um}, {name=steel}
            2.5e6  | {name=PDMS, shear_speed=60 m/s, shear_attenuation=1400 dB/cm/MHz, thickness=200 um}, {name=water}
            2.5e6  | {name=PDMS, shear_speed=4 m/s, shear_attenuation=22000 dB/cm/MHz, thickness=200 um}, {name=water}
            """)
    void loadsAndPressuresAgreeWithBruteForce(double frequency, String media) {
        Layers layers = Layers.of(CaseReader.read(
                Path.of(System.getProperty("tymbal.checkout"), "examples", "coated-array.toml"),
                List.of("medium=[" + media + "]")));
        double omega = 2 * Math.PI * frequency;
        Complex s = new Complex(1e-7 * omega, omega);
        double highest = layers.highestWavenumber(omega, 0);
        for (double depth : new double[] {0, 400e-6}) {
            try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
                HankelTable table = new HankelPlan(
                                layers,
                                depth == 0
                                        ? Harmonics.ofPairs(MEMBRANE, highest, 1e-5)
                                        : Harmonics.ofModes(MEMBRANE, highest, 1e-5),
                                Distances.exactly(DoubleStream.of(DISTANCES)),
                                new HankelPlan.Demand(omega, depth, 1e-5),
                                arena)
                        .newTable(arena);
                table.fill(List.of(s), depth, 0);
                Field entry = arena.allocate(table.width());
                double size = 0;
                for (double r : DISTANCES) {
                    table.read(r, 0, entry, 0);
                    Complex found = new Complex(
                            entry.get(0), entry.get(arena.precision().lanes()));
                    size = Math.max(size, found.norm());
                    double error = found.subtract(bruteForce(layers.at(s), r, depth, size))
                            .norm();
                    assertThat(error / size)
                            .as("%s m aside, %s m deep", r, depth)
                            .isLessThan(1e-4);
                }
            }
        }
    }
}
