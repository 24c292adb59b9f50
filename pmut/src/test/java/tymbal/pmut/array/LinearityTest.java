package tymbal.pmut.array;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import tymbal.model.CaseReader;
import tymbal.model.Outline;
import tymbal.pmut.shape.ClampedDisc;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;

class LinearityTest {
    private static List<String> warnings(String media) {
        return Linearity.warnings(
                CaseReader.read(
                        Path.of(System.getProperty("tymbal.checkout"), "examples", "single-water.toml"),
                        List.of("medium=[" + media + "]")),
                new ReducedMembrane(
                        new Outline.Circle(65e-6),
                        1e-12,
                        List.of(new Mode(ClampedDisc.shape(1, 65e-6), 4e6, 1e-10, 1e-4, 0))),
                new double[] {100e-6});
    }

    @Test
    void aFilmOfSteelOnTheArrayDoesNotSteepenTheWaveInTheWater() {
        assertThat(warnings("{name=steel, thickness=10 nm}, {name=water}"))
                .hasSize(1)
                .isEqualTo(warnings("{name=water}"));
    }
}
