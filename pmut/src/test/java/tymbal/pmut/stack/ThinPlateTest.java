package tymbal.pmut.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.model.LayeredMembrane;
import tymbal.model.input.BadInputException;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;

/** Plates of one isotropic layer, 1 µm thick, against Kirchhoff's theory. */
class ThinPlateTest {
    private static final double THICKNESS = 1e-6;
    private static final double LENGTH = 400e-6;
    private static final double RIGIDITY =
            Stacks.YOUNG * Math.pow(THICKNESS, 3) / (12 * (1 - Stacks.POISSON * Stacks.POISSON));
    /** f / λ², where λ² = ω L² √(ρh/D). */
    private static final double UNIT =
            Math.sqrt(RIGIDITY / (Stacks.DENSITY * THICKNESS)) / (2 * Math.PI * LENGTH * LENGTH);

    private static final String DISC = "radius = \"400 um\"\n";
    private static final String SQUARE = "size = [\"400 um\", \"400 um\"]\n";
    private static final String ALL_MODES = "symmetric_only = false\n";

    @Test
    @Tag("slow")
    void squareHasItsKnownFrequencies() {
        assertFrequencies(
                plate(SQUARE + ALL_MODES + "mode_count = 10", 0),
                35.985,
                73.394,
                73.394,
                108.22,
                131.58,
                132.20,
                165.00,
                165.00,
                210.52,
                210.52);
    }

    @Test
    void symmetricModesOfASquareLeaveOutTheOthers() {
        assertFrequencies(plate(SQUARE, 0), 35.985, 131.58, 132.20);
    }

    @Test
    @Tag("slow")
    void aLongStripBendsLikeAClampedBeam() {
        assertFrequencies(plate("size = [\"40 mm\", \"400 um\"]\nmode_count = 1", 0), 22.373);
    }

    @Test
    void discHasItsKnownFrequenciesAndKeepsTwinsTogether() {
        assertFrequencies(
                plate(DISC + ALL_MODES + "mode_count = 9", 0),
                10.216,
                21.260,
                21.260,
                34.877,
                34.877,
                39.771,
                51.030,
                51.030,
                60.829,
                60.829);
    }

    @Test
    void twinsOfADiscAreTurnedCopiesThatNoVoltageDrives() {
        List<Mode> modes = ReducedMembrane.of(plate(DISC + ALL_MODES, 0)).modes();
        double r = 0.4 * LENGTH;
        assertThat(modes.get(1).shape().at(r, 0))
                .isGreaterThan(0.99)
                .isCloseTo(modes.get(2).shape().at(0, r), within(1e-12));
        assertThat(modes.get(1).shape().at(-r, 0)).isLessThan(-0.99);
        assertThat(modes.get(1).shape().at(0, r)).isCloseTo(0, within(1e-12));
        assertThat(modes.get(1).coupling()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {DISC, "size = [\"400 um\", \"250 um\"]\n"})
    @Tag("slow")
    void eachMassIsThatOfItsShape(String outline) {
        ReducedMembrane membrane = ReducedMembrane.of(plate(outline + ALL_MODES + "mode_count = 4", 0));
        int n = 200;
        double dx = 2 * membrane.outline().halfX() / n;
        for (Mode mode : membrane.modes()) {
            double mass = 0;
            for (int i = 0; i < n; i++) {
                double x = (i + 0.5 - n / 2.0) * dx;
                double dy = 2 * membrane.outline().halfChord(x) / n;
                for (int j = 0; j < n; j++) {
                    mass += Stacks.DENSITY
                            * THICKNESS
                            * Math.pow(mode.shape().at(x, (j + 0.5 - n / 2.0) * dy), 2)
                            * dx
                            * dy;
                }
            }
            assertThat(mode.mass()).isCloseTo(mass, withinPercentage(0.1));
        }
    }

    /** With β² − α² = N a²/D, the rim is clamped if α J1(α)/J0(α) + β I1(β)/I0(β) = 0, and then λ² = αβ. */
    @ParameterizedTest
    @ValueSource(doubles = {-10, 30, 3000})
    void stressedDiscHasItsKnownFrequency(double tension) {
        UnivariateFunction beta = alpha -> Math.sqrt(alpha * alpha + tension);
        UnivariateFunction slope = alpha -> alpha * BesselJ.value(1, alpha) / BesselJ.value(0, alpha)
                + beta.value(alpha) * besselRatio(beta.value(alpha));
        double alpha =
                new BrentSolver(1e-12).solve(200, slope, Math.max(2.405, Math.sqrt(Math.max(0, 1e-6 - tension))), 3.83);
        assertFrequencies(plate(DISC + "mode_count = 1", tension), alpha * beta.value(alpha));
    }

    @Test
    void discBucklesAtItsKnownLoad() {
        assertBucklesAt(DISC, -14.682);
    }

    @Test
    @Tag("slow")
    void squareBucklesAtItsKnownLoad() {
        assertBucklesAt(SQUARE, -5.304 * Math.PI * Math.PI);
    }

    private static void assertBucklesAt(String outline, double tension) {
        assertThat(Stacks.frequencies(plate(outline + "mode_count = 1", 0.99 * tension))[0])
                .isBetween(0.0, 5 * UNIT);
        assertThatThrownBy(() -> StackModes.of(plate(outline + "mode_count = 1", 1.01 * tension)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("stack.toml:4", "membrane.layers", "buckles", "fix:");
    }

    /** @param tension N L²/D */
    private static LayeredMembrane plate(String keys, double tension) {
        double stress = tension * RIGIDITY / (LENGTH * LENGTH * THICKNESS);
        return Stacks.parse(
                keys + "\nlayers = [{ material = \"plain\", thickness = \"1 um\", stress = \"" + stress + " Pa\" }]");
    }

    private static void assertFrequencies(LayeredMembrane plate, double... lambdaSquared) {
        double[] frequencies = Stacks.frequencies(plate);
        assertThat(frequencies).hasSameSizeAs(lambdaSquared);
        for (int i = 0; i < frequencies.length; i++) {
            assertThat(frequencies[i] / UNIT).isCloseTo(lambdaSquared[i], withinPercentage(0.02));
        }
    }

    /** I1(x)/I0(x), by its continued fraction. */
    private static double besselRatio(double x) {
        double ratio = 0;
        for (int k = 500; k >= 1; k--) {
            ratio = 1 / (2 * k / x + ratio);
        }
        return ratio;
    }
}
