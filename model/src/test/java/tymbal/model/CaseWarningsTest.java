package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseWarningsTest {
    private static List<String> warnings(String example, String... overrides) {
        Case theCase = Examples.read(example, overrides);
        return Stream.concat(theCase.source().warnings().stream(), CaseWarnings.of(theCase).stream())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "air-array",
                "array-64",
                "coated-array",
                "focused-beam",
                "layer-stack",
                "obstacle",
                "pml-channel",
                "pulse-echo",
                "single-water"
            })
    void theExamplesHaveNone(String example) {
        assertThat(warnings(example)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "layer-stack; medium=[{name = air}]; membrane.damping_ratio; has no damping",
                "single-water; drive.delays=[1 ms]; drive.delays; would start after time.end",
                "single-water; drive.weights=[0]; drive; no channel gets a voltage",
                "single-water; drive.receive_from=1 s; drive.receive_from; the run ends before",
                "pulse-echo; drive.delays=[2 us]; drive.receive_from; channel 0 would start after it",
                "single-water; drive.focus=[0 mm, 0 mm, -1 mm]; drive.focus; single channel",
                "single-water; drive.apodization=hann; drive.apodization; single channel",
                "array-64; drive.steer=[0 deg, 10 deg]; drive.steer; towards y has no effect",
                "single-water; circuit.load_resistance=50 ohm; circuit.load_resistance; none does",
                "single-water; output.checkpoint_every=1 s; output.checkpoint_every; the run ends before",
                "layer-stack; material.Poly={density = 2300 kg/m^3, young = 160 GPa, poisson = 0.22}; material.Poly; no layer is of this material"
            })
    void whatHasNoEffectOrLeavesTheModelIsNamed(String example, String override, String key, String reason) {
        assertThat(warnings(example, override)).singleElement().asString().contains(key + ":", reason);
    }
}
