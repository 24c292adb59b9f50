package tymbal.pmut.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Thick elastic stacks against CalculiX. Its inputs and figures, and the script that made them, are in calculix/. */
class CalculixTest {

    @Test
    void steppedDisc() throws IOException {
        assertAgrees("stepped-disc", """
                radius = "50 um"
                layers = [
                  { material = "plain", thickness = "6 um", active = true },
                  { material = "cap", thickness = "4 um", radius = "30 um" },
                ]
                """);
    }

    @Test
    void steppedDiscUpsideDown() throws IOException {
        assertAgrees("stepped-disc", """
                radius = "50 um"
                layers = [
                  { material = "cap", thickness = "4 um", radius = "30 um" },
                  { material = "plain", thickness = "6 um", active = true },
                ]
                """);
    }

    @Test
    void layerDrapedOverAStep() throws IOException {
        // The third mode is half bending and half stretching, and must not be skipped.
        assertAgrees("draped-disc", """
                radius = "50 um"
                layers = [
                  { material = "plain", thickness = "6 um", active = true },
                  { material = "cap", thickness = "4 um", radius = "30 um" },
                  { material = "cap", thickness = "2 um" },
                ]
                """);
    }

    @Test
    @Tag("slow")
    void steppedRectangleOfSilicon() throws IOException {
        assertAgrees("stepped-rectangle", """
                size = ["100 um", "80 um"]
                layers = [
                  { material = "silicon", thickness = "6 um" },
                  { material = "cap", thickness = "4 um", size = ["60 um", "40 um"] },
                ]
                """);
    }

    private static void assertAgrees(String model, String keys) throws IOException {
        double[] expected;
        try (InputStream in = CalculixTest.class.getResourceAsStream("/calculix/" + model + ".dat")) {
            expected = new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> line.matches("\\s+\\d+\\s.*"))
                    .mapToDouble(line -> 1e6 * Double.parseDouble(line.strip().split("\\s+")[3]))
                    .toArray();
        }
        double[] frequencies = Stacks.frequencies(Stacks.parse(keys));
        for (int i = 0; i < 3; i++) {
            assertThat(frequencies[i]).isCloseTo(expected[i], withinPercentage(0.09));
        }
    }
}
