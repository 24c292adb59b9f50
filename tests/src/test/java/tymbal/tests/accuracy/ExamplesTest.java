package tymbal.tests.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.api.Listener;
import tymbal.api.Simulation;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.tests.exact.BandError;
import tymbal.tests.exact.ExactSolution;
import tymbal.tests.exact.Signals;

/** The examples, on the mesh that the mesher chooses, against their exact solutions. */
class ExamplesTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path out;

    /** The short burst of the last makes the higher modes ring. */
    @ParameterizedTest
    @CsvSource({
        "single-water, 0.3, false",
        "coated-array, 1, false",
        "coated-array, 0.3, false",
        "pulse-echo, 1, true",
        "pulse-echo, 0.3, true"
    })
    @Tag("slow")
    void meetTheirToleranceInWater(String name, double percent, boolean leavesTheBand) {
        BandError error = BandError.of(run(name, percent), out, Signals.ofReference(name));
        assertThat(error.worst()).as("%s", error).isLessThan(percent / 100);
        assertThat(warnings.stream().anyMatch(text -> text.contains("also ring above")))
                .isEqualTo(leavesTheBand);
    }

    @Test
    void theSingleMembraneMeetsItsTolerance() {
        meetTheirToleranceInWater("single-water", 1, false);
    }

    /** Without their damping the membranes ring longest, which is the harder case. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.3})
    @Tag("slow")
    void meetTheirToleranceInAir(double percent) {
        Case theCase = run(
                "air-array",
                percent,
                IntStream.range(0, 3)
                        .mapToObj(mode -> "membrane.modes[" + mode + "].damping_ratio")
                        .toArray(String[]::new));
        BandError error = BandError.of(theCase, out, ExactSolution.of(theCase));
        assertThat(error.worst()).as("%s", error).isLessThan(percent / 100);
    }

    /** The echo meets the sides at 82° to their normal. */
    @Test
    @Tag("slow")
    void anEchoInANarrowDomainIsTheSameAsInAWideOne() {
        Simulation.load(example("pulse-echo"))
                .withRanks(1)
                .with("domain.size", "[500 um, 500 um, 2220 um]")
                .with("probe", "[]")
                .run(out);
        Signals exact = Signals.ofReference("pulse-echo");
        Signals voltage = new Signals(exact.times(), Map.of("ch0_V", exact.column("ch0_V")));
        assertThat(BandError.of(CaseReader.read(example("pulse-echo"), List.of()), out, voltage)
                        .worst())
                .isLessThan(0.01);
    }

    private static Path example(String name) {
        return Path.of(System.getProperty("tymbal.checkout"), "examples", name + ".toml");
    }

    private Case run(String name, double percent, String... zeroed) {
        Path file = example(name);
        Simulation simulation = Simulation.load(file).withRanks(1).withListener(new Listener() {
            @Override
            public void warning(String text) {
                warnings.add(text);
            }
        });
        for (String key : zeroed) {
            simulation = simulation.with(key, "0");
        }
        (percent == 1 ? simulation : simulation.with("mesh.tolerance", percent + " %")).run(out);
        return CaseReader.read(file, Stream.of(zeroed).map(key -> key + "=0").toList());
    }
}
