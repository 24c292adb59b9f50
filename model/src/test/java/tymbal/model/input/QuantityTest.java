package tymbal.model.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    private static double parse(String text, Dimension dimension) {
        return Quantity.parse(text, dimension, (problem, fix) -> new BadInputException("key", problem, fix));
    }

    @ParameterizedTest
    @CsvSource({
        "65 um, LENGTH, 65e-6",
        "65\u00b5m, LENGTH, 65e-6",
        "65\u00a0\u03bcm, LENGTH, 65e-6",
        "−6.5E−2 mm, LENGTH, -65e-6",
        "1.14 g/cm^3, DENSITY, 1140",
        "1140 kg/m³, DENSITY, 1140",
        "1140 kg m⁻³, DENSITY, 1140",
        "1140 kg/m3, DENSITY, 1140",
        "1.5 mm/us, SPEED, 1500",
        "190 uC/m, COUPLING, 1.9e-4",
        "1 M\u2126, RESISTANCE, 1e6",
        "1 kohm, RESISTANCE, 1e3",
        "180°, ANGLE, 3.141592653589793",
        ".3%, FRACTION, 0.003",
        "0.003, FRACTION, 0.003",
        "20 mPa, PRESSURE, 0.02",
        "+169 GPa, STRESS, 169e9"
    })
    void readsWhatPeopleType(String text, Dimension dimension, double value) {
        assertThat(parse(text, dimension)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.5 mHz   | FREQUENCY   | did you mean "MHz"?
            2.5 mhz   | FREQUENCY   | did you mean "MHz"?
            2.5 KHZ   | FREQUENCY   | did you mean "kHz"?
            80 mPa    | STRESS      | did you mean "MPa"?
            80 mpa    | STRESS      | did you mean "MPa"?
            5 Ms      | TIME        | did you mean "ms"?
            27 pf     | CAPACITANCE | did you mean "pF"?
            2,5 MHz   | FREQUENCY   | has a comma
            1 000 m/s | SPEED       | is not a speed
            1.2.3 m   | LENGTH      | is not a length
            1e999 m   | LENGTH      | out of range
            NaN       | NUMBER      | is not a plain number
            """)
    void namesTheSlip(String text, Dimension dimension, String message) {
        assertThatThrownBy(() -> parse(text, dimension))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 300, seed = "1")
    void whatIsFormattedReadsBack(
            @ForAll @DoubleRange(min = 1, max = 10) double digits,
            @ForAll @IntRange(min = -18, max = 15) int exponent) {
        double value = digits * Math.pow(10, exponent);
        assertThat(parse(Quantity.format(value, "Pa"), Dimension.PRESSURE)).isCloseTo(value, withinPercentage(0.05));
    }
}
