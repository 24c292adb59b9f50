package tymbal.tests.membranes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.pmut.shape.ClampedDisc;
import tymbal.pmut.shape.ModeShape;

/** Whole runs of membranes that are given by a table or by their layers. */
class MembraneRunTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("tymbal.checkout"), "examples");

    @TempDir
    Path folder;

    @Test
    void aTabulatedShapeGivesTheRunOfTheBuiltInOne() throws IOException {
        ModeShape shape = ClampedDisc.shape(1, 65);
        StringBuilder radial = new StringBuilder("r (um), w\n");
        StringBuilder grid = new StringBuilder("x (um), y (um), w\n");
        for (int i = 0; i <= 52; i++) {
            radial.append(1.25 * i + ", " + -3 * shape.at(1.25 * i, 0) + "\n");
            for (int j = 0; j <= 52; j++) {
                grid.append((2.5 * i - 65) + ", " + (2.5 * j - 65) + ", " + -3 * shape.at(2.5 * i - 65, 2.5 * j - 65)
                        + "\n");
            }
        }
        Results builtIn = runWithShape("clamped(0,1)", 1);

        for (CharSequence table : new CharSequence[] {radial, grid}) {
            Results tabulated = runWithShape(
                    Files.writeString(folder.resolve("mode.csv"), table).toString(), -3);
            assertThat(difference(tabulated.pressure("axis"), builtIn.pressure("axis")))
                    .isLessThan(5e-5);
            assertThat(difference(tabulated.voltage(0), builtIn.voltage(0))).isLessThan(5e-5);
            assertThat(difference(tabulated.motionalCharge(0), builtIn.motionalCharge(0)))
                    .isLessThan(5e-5);
        }
    }

    @Test
    void theExampleStackRingsNearItsDrive() {
        Results shorted = small().with("domain.size", "[1200 um, 1200 um, 600 um]")
                .with("drive.duration", "0.4 us")
                .with("drive.receive_from", "3 us")
                .with("time.end", "3 us")
                .run(folder);

        assertThat(strongestFrequency(shorted.times(), shorted.motionalCharge(0)))
                .isCloseTo(2.5e6, withinPercentage(3));
    }

    @Test
    @Tag("slow")
    void ranksGetTheModesOfAStackToTheLastBit() {
        Simulation brief = small().with("drive.duration", "0.2 us")
                .with("drive.receive_from", "0.2 us")
                .with("time.end", "0.25 us");
        double[] alone = brief.run(folder.resolve("one")).voltage(0);

        assertThat(alone[alone.length - 1]).isNotZero();
        assertThat(brief.withRanks(2).run(folder.resolve("two")).voltage(0)).isEqualTo(alone);
    }

    private Results runWithShape(String shape, double scale) throws IOException {
        return small().with("membrane", """
                        {radius = "65 um", capacitance = "27 pF", modes = [\
                        {shape = "%s", frequency = "4.095 MHz", mass = "%s kg", coupling = "%s N/V"}]}""".formatted(shape, 6.431e-11 * scale * scale, 1.909e-4 * scale))
                .with("time.end", "1.5 us")
                .run(Files.createTempDirectory(folder, "out"));
    }

    private static Simulation small() {
        return Simulation.load(EXAMPLES.resolve("layer-stack.toml"))
                .with("domain.size", "[400 um, 400 um, 300 um]")
                .with("domain.sides", "absorbing")
                .with("domain.bottom", "absorbing")
                .with("probe[0].at", "[0 um, 0 um, -200 um]")
                .with("mesh.tolerance", "5 %")
                .withRanks(1);
    }

    /** The peak of the spectrum of the free ringing, from 0.4 µs on. */
    private static double strongestFrequency(double[] times, double[] signal) {
        return IntStream.range(100, 500)
                .mapToObj(k -> 1e4 * k)
                .max(Comparator.comparingDouble(frequency -> {
                    double real = 0;
                    double imaginary = 0;
                    for (int i = 0; i < times.length; i++) {
                        double ringing = times[i] < 0.4e-6 ? 0 : signal[i];
                        real += ringing * Math.cos(2 * Math.PI * frequency * times[i]);
                        imaginary += ringing * Math.sin(2 * Math.PI * frequency * times[i]);
                    }
                    return Math.hypot(real, imaginary);
                }))
                .orElseThrow();
    }

    private static double difference(double[] got, double[] expected) {
        double error = 0;
        double norm = 0;
        for (int i = 0; i < expected.length; i++) {
            error += Math.pow(got[i] - expected[i], 2);
            norm += Math.pow(expected[i], 2);
        }
        return Math.sqrt(error / norm);
    }
}
