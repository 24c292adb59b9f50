package tymbal.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.report.export.Exports;

class SubcircuitTest {
    private static final Pattern STATED = Pattern.compile("\\* ch0: error of (\\S+) % in the impedance");

    @TempDir
    Path folder;

    @Test
    void neighboursInWaterAreMatchedAlsoBetweenTheFittedFrequencies() throws Exception {
        Monopoles array = Monopoles.inWater(3, 4);

        assertThat(Exports.write(folder, array.data(Monopoles.evenly(1e6, 5e6, 201))))
                .isEmpty();

        assertMatches(array, 1, 1e6, 5e6, 401);
        double error = assertMatches(array, 0, 1e6, 5e6, 201);
        Matcher stated = STATED.matcher(library());
        assertThat(stated.find()).isTrue();
        assertThat(Double.parseDouble(stated.group(1))).isCloseTo(100 * error, within(0.006));
        assertThat(elements())
                .allMatch(line -> line.matches("[RLC].*") && Double.parseDouble(line.split(" ", -1)[3]) > 0);
    }

    @Test
    void aSharpResonanceInAirNeedsOneBranchEvenIfNoFrequencyMeetsIt() throws Exception {
        var membrane = new Monopoles(1, 1, 1.2, 343, 0.0005);

        assertThat(Exports.write(folder, membrane.data(Monopoles.evenly(2.03e6, 6.03e6, 41))))
                .isEmpty();

        assertThat(elements()).filteredOn(line -> line.startsWith("L")).hasSize(1);
        assertMatches(membrane, 0, 3.9e6, 4.1e6, 401);
        assertMatches(membrane, 0, 2.03e6, 6.03e6, 41);
    }

    @Test
    void withoutTheMatrixTheDrivenImpedanceIsFittedAndAnActiveOneIsWarnedOf() throws Exception {
        Monopoles membrane = Monopoles.inWater(1, 1);
        double[] frequencies = Monopoles.evenly(1e6, 5e6, 81);
        Complex[] impedance = DoubleStream.of(frequencies)
                .mapToObj(f -> membrane.admittance(f)[0][0].reciprocal())
                .toArray(Complex[]::new);
        Complex[] active =
                Arrays.stream(impedance).map(z -> z.conjugate().negate()).toArray(Complex[]::new);
        List<Exports.Channel> channels = List.of(
                new Exports.Channel("ch0", 27e-12, 1, impedance, null, null),
                new Exports.Channel("ch1", 27e-12, 1, null, null, null),
                new Exports.Channel("ch2\n.end", 27e-12, 1, active, null, null));

        List<String> warnings =
                Exports.write(folder, new Exports.Data(frequencies, channels, null, new Exports.Fluid(1, 1, false)));

        assertThat(warnings.getLast()).contains("1 of 2 circuits fit poorly", "ch2", "no passive circuit");
        assertThat(library()).contains("all channels driven as in the case").doesNotContain("ch1", "\n.end\n");
        assertMatches(membrane, 0, 1e6, 5e6, 81);
    }

    /** Returns the largest relative error of the impedance. */
    private double assertMatches(Monopoles array, int channel, double from, double to, int points) throws Exception {
        double[] frequencies = Monopoles.evenly(from, to, points);
        List<Complex> simulated = OtherTools.ngspice(folder, "ch" + channel, from, to, points);
        assertThat(simulated).hasSize(points);
        double largest = 0;
        for (int i = 0; i < points; i++) {
            Complex exact = array.admittance(frequencies[i])[channel][channel].reciprocal();
            largest = Math.max(largest, simulated.get(i).subtract(exact).norm() / exact.norm());
            assertThat(simulated.get(i).getReal())
                    .as("the resistance at %s Hz", frequencies[i])
                    .isCloseTo(exact.getReal(), within(0.1 * Math.max(exact.getReal(), 1e-3 * exact.norm())));
        }
        assertThat(largest).isLessThan(0.02);
        return largest;
    }

    private String library() throws IOException {
        return Files.readString(folder.resolve("spice/channels.lib"));
    }

    private List<String> elements() throws IOException {
        return library().lines().filter(line -> line.matches("\\w.*")).toList();
    }
}
