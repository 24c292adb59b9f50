package tymbal.pmut.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.model.LayeredMembrane;
import tymbal.model.stack.Layer;
import tymbal.model.stack.Piezoelectricity;
import tymbal.model.stack.Stiffness;
import tymbal.pmut.shape.ClampedDisc;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ModeShape;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Quadrature;

/** A thin disc of AlN on polysilicon against classical laminate theory. */
class LaminateTest {
    @ParameterizedTest
    @CsvSource({"200, 0, 140", "200, 170, 200", "4000, 0, 2800"})
    void agreesWithLaminateTheory(double radius, double inner, double outer) {
        LayeredMembrane stack = Stacks.parse(
                """
                radius = "%s um"
                mode_count = 2
                electrode_radius = "%s um"
                %s
                layers = [{ material = "polysilicon", thickness = "1.5 um" }, { material = "AlN", thickness = "0.4 um" }]
                """.formatted(radius, outer, inner > 0 ? "electrode_inner_radius = \"" + inner + " um\"" : ""));
        Laminate theory = new Laminate(stack);
        ReducedMembrane membrane = ReducedMembrane.of(stack);

        assertThat(membrane.modes()).hasSize(2);
        double blocked = theory.staticCapacitance();
        for (int n = 1; n <= 2; n++) {
            Mode expected = theory.mode(n);
            Mode mode = membrane.modes().get(n - 1);
            assertThat(mode.frequency()).isCloseTo(expected.frequency(), withinPercentage(0.6));
            assertThat(mode.mass()).isCloseTo(expected.mass(), withinPercentage(0.3));
            assertThat(mode.coupling()).isCloseTo(expected.coupling(), withinPercentage(1.1));
            assertThat(mode.shape().at(0.3e-6 * radius, -0.4e-6 * radius))
                    .isCloseTo(expected.shape().at(0.5e-6 * radius, 0), within(0.02));
            blocked -= expected.motionalCapacitance();
        }
        assertThat(membrane.modes().getFirst().coupling()).isPositive();
        assertThat(membrane.capacitance()).isCloseTo(blocked, withinPercentage(0.5));
    }

    private static final class Laminate {
        private final double radius;
        private final double inner;
        private final double outer;
        private final double stretching;
        private final double bending;
        private final double massPerArea;
        /** The film's force per length and volt, and its distance from the neutral plane. */
        private final double force;

        private final double lever;
        private final double capacitancePerArea;

        Laminate(LayeredMembrane stack) {
            radius = stack.outline().halfX();
            inner = stack.electrode().holeX();
            outer = stack.electrode().halfX();
            double[] moments = new double[3];
            double z = 0;
            for (Layer layer : stack.layers()) {
                Stiffness c = layer.material().stiffness();
                for (int k = 1; k <= 3; k++) {
                    moments[k - 1] += (c.c11() - c.c13() * c.c13() / c.c33())
                            * (Math.pow(z + layer.thickness(), k) - Math.pow(z, k))
                            / k;
                }
                z += layer.thickness();
            }
            stretching = moments[0];
            bending = moments[2] - moments[1] * moments[1] / moments[0];
            massPerArea = stack.layers().stream()
                    .mapToDouble(layer -> layer.material().density() * layer.thickness())
                    .sum();
            Layer film = stack.layers().getLast();
            Stiffness c = film.material().stiffness();
            Piezoelectricity e = film.material().piezoelectricity().orElseThrow();
            force = e.e31() - e.e33() * c.c13() / c.c33();
            lever = z - film.thickness() / 2 - moments[1] / moments[0];
            capacitancePerArea =
                    (e.eps33() * Piezoelectricity.VACUUM_PERMITTIVITY + e.e33() * e.e33() / c.c33()) / film.thickness();
        }

        Mode mode(int n) {
            ModeShape shape = ClampedDisc.shape(n, radius);
            Quadrature rule = Quadrature.gauss(20);
            double mass = 0;
            for (int q = 0; q < rule.size(); q++) {
                double r = rule.point(q, 0, radius);
                mass += rule.weight(q, 0, radius) * 2 * Math.PI * r * massPerArea * Math.pow(shape.at(r, 0), 2);
            }
            double omega = Math.pow(ClampedDisc.eigenvalue(n) / radius, 2) * Math.sqrt(bending / massPerArea);
            double polarity = Math.signum(curvature(ClampedDisc.shape(1, radius)));
            return new Mode(
                    shape, omega / (2 * Math.PI), mass, polarity * Math.abs(force * lever) * curvature(shape), 0);
        }

        /** A uniform force or moment over a share s of a clamped disc strains that part by 1 − s of its free strain. */
        double staticCapacitance() {
            double area = Math.PI * (outer * outer - inner * inner);
            double free = force * force * (1 / stretching + lever * lever / bending);
            return area * (capacitancePerArea + free * (1 - area / (Math.PI * radius * radius)));
        }

        /** ∫ ∇²W over the electrode. */
        private double curvature(ModeShape shape) {
            return 2 * Math.PI * (outer * slope(shape, outer) - inner * slope(shape, inner));
        }

        private double slope(ModeShape shape, double r) {
            double step = 1e-6 * radius;
            return (shape.at(r + step, 0) - shape.at(r - step, 0)) / (2 * step);
        }
    }
}
