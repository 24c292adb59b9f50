package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.complex.Complex;
import tymbal.model.input.BadInputException;

/** The example's drive is at 2.5 MHz, so its band is from 0.625 to 5 MHz. */
class RelaxationFitTest {
    private static Medium water(double decibels, double exponent) {
        return Examples.read(
                        "single-water",
                        "medium[0].attenuation=" + decibels + " dB/cm/MHz",
                        "medium[0].exponent=" + exponent)
                .media()
                .getFirst();
    }

    /** k = (ω/c∞) √(1 + Σ a / (1 + iωτ)) */
    private static Complex wavenumber(Medium medium, double frequency) {
        double omega = 2 * Math.PI * frequency;
        Complex compliance = Complex.ONE;
        for (Relaxation.Term term : medium.relaxation().terms()) {
            compliance = compliance.add(
                    new Complex(1, omega * term.time()).reciprocal().multiply(term.strength()));
        }
        return compliance.sqrt().multiply(omega / medium.unrelaxedSpeed());
    }

    @Property(seed = "1", tries = 25)
    void aFewAbsorbingTermsFollowTheLaw(
            @ForAll @DoubleRange(min = 0.01, max = 2) double decibels,
            @ForAll @DoubleRange(min = 0.1, max = 2) double exponent) {
        Medium medium = water(decibels, exponent);
        assertThat(medium.relaxation().terms()).hasSizeBetween(1, 4).allMatch(term -> term.strength() > 0);
        for (double frequency = 0.625e6; frequency <= 5e6; frequency *= 1.05) {
            assertThat(-wavenumber(medium, frequency).getImaginary())
                    .isCloseTo(medium.attenuation().orElseThrow().at(frequency), withinPercentage(1));
        }
        assertThat(2 * Math.PI * 2.5e6 / wavenumber(medium, 2.5e6).getReal()).isCloseTo(1481, withinPercentage(1e-9));
    }

    @Example
    void aLosslessMediumHasNoTerms() {
        assertThat(water(0, 1).relaxation()).isEqualTo(Relaxation.NONE);
    }

    @Example
    void aLossThatNoTermsCanFollowIsRefused() {
        assertThatThrownBy(() -> water(100, 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("too strong");
    }
}
