package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.api.Results;

/** A rigid tube, too narrow for any but plane waves. */
class AttenuationTest {
    private static final double SPEED = 1500;
    private static final double BETWEEN_PROBES = 2400e-6;

    private static final String PULSE = """
            [drive]
            amplitude = "1 V"
            frequency = "2.5 MHz"
            waveform = "gaussian"
            bandwidth = "120 %"
            """;

    @TempDir
    Path folder;

    private static String medium(double decibels, double exponent) {
        return """
                [[medium]]
                name = "lossy"
                density = "1000 kg/m^3"
                speed = "1500 m/s"
                attenuation = "%s dB/cm/MHz"
                exponent = %s
                """.formatted(decibels, exponent);
    }

    /** A weak loss needs a fine mesh to be seen. The last is on hexahedra, where a wider tube allows a longer step. */
    @ParameterizedTest
    @CsvSource({"5, 1, box, 170, 0.1", "1, 2, box, 170, 0.1", "0.5, 1, box, 170, 0.1", "3, 1.5, cylinder, 280, 0.5"})
    @Tag("slow")
    void aPulseDecaysByThePowerLawAndKeepsTheStatedSpeed(
            double decibels, double exponent, String shape, double width, double meshPercent) {
        Results run = Bench.run(
                folder,
                Bench.MEMBRANE + medium(decibels, exponent) + Bench.domain(width, width, 3200)
                        + "sides = \"rigid\"\nshape = \"" + shape + "\"\n" + PULSE + Bench.until(6)
                        + Bench.probe("near", 0, 0, -500) + Bench.probe("far", 0, 0, -2900)
                        + "[mesh]\ntolerance = \"" + meshPercent + " %\"\n");
        for (double megahertz : new double[] {0.625, 1, 1.7, 2.5, 3.5, 4.3, 5}) {
            double nepers = decibels * Math.log(10) / 20 * 100 * Math.pow(megahertz, exponent) * BETWEEN_PROBES;
            assertThat(-Math.log(transfer(run, megahertz * 1e6).norm()))
                    .as("%s MHz", megahertz)
                    .isCloseTo(nepers, withinPercentage(3));
        }
        double phase = 2 * Math.PI * Bench.FREQUENCY * BETWEEN_PROBES / SPEED;
        assertThat(Math.abs(transfer(run, Bench.FREQUENCY)
                        .multiply(new Complex(0, phase).exp())
                        .getArgument()))
                .isLessThan(2e-4 * phase);
    }

    @Test
    void aPulseDecaysByAFractionalPower() {
        aPulseDecaysByThePowerLawAndKeepsTheStatedSpeed(3, 1.5, "box", 170, 0.1);
    }

    /** Where they meet, each node is implicit in both; a slip there grows slowly. */
    @Test
    void twoLossyLayersAndAbsorbingFacesComeToRest() {
        Results run = Bench.run(
                folder,
                Bench.MEMBRANE + medium(1, 2) + "thickness = \"100 um\"\n" + medium(8, 1) + Bench.domain(200, 200, 300)
                        + "sides = \"absorbing\"\nbottom = \"absorbing\"\n" + PULSE + Bench.until(20)
                        + Bench.probe("corner", 100, 100, -100)
                        + "[mesh]\ntolerance = \"20 %\"\n");
        double[] pressure = Arrays.stream(run.pressure("corner")).map(Math::abs).toArray();
        assertThat(Arrays.stream(pressure, pressure.length / 2, pressure.length)
                        .max()
                        .orElseThrow())
                .isLessThan(1e-4 * Arrays.stream(pressure).max().orElseThrow());
    }

    private static Complex transfer(Results run, double frequency) {
        return Bench.line(run.times(), run.pressure("far"), frequency)
                .divide(Bench.line(run.times(), run.pressure("near"), frequency));
    }
}
