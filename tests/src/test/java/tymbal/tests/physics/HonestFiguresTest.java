package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.api.Results;

/** One output changes no other, and a run says where it has left its model or its band. */
class HonestFiguresTest {
    private static final String FLUID = Bench.WATER + Bench.domain(500, 500, 500);
    private static final String DRIVE = "[drive]\namplitude = \"1 V\"\n";
    private static final String SMOOTH = Bench.MEMBRANE + FLUID + DRIVE + Bench.BURST;
    private static final String STACK = """
[membrane]
radius = "65 um"
mode_count = 2
layers = [{ material = "Si", thickness = "5 um" }, { material = "PZT", thickness = "2 um", radius = "48 um" }]
""";
    private static final String COARSE = "[mesh]\ntolerance = \"5 %\"\n";

    @TempDir
    Path folder;

    /** The mesh is fixed, so that only the probe's filter differs. The run ends amid the burst. */
    @Test
    void aProbeNearTheArrayChangesNoOtherOutput() throws IOException {
        String base = SMOOTH + Bench.until(0.45) + "step = \"2 ns\"\n" + """
[mesh]
inner = { size = "50 um", depth = "150 um" }
outer = { size = "400 um" }
pml = { thickness = "400 um", reflection = 1e-4 }
""" + Bench.probe("axis", 0, 0, -400);
        Results without = Bench.run(folder, base);
        Results with = Bench.run(folder, base + Bench.probe("near", 0, 0, -20));
        JsonObject plain = Bench.summary(without);
        JsonObject filtered = Bench.summary(with);

        assertThat(filtered.get("steps").getAsLong())
                .isGreaterThan(plain.get("steps").getAsLong());
        assertThat(filtered.get("energy_J")).isEqualTo(plain.get("energy_J"));
        assertThat(with.pressure("axis")).isEqualTo(without.pressure("axis"));
        assertThat(with.motionalCharge(0)).isEqualTo(without.motionalCharge(0));
        assertThat(peakDeflection(with)).isPositive().isEqualTo(peakDeflection(without));
    }

    private static double peakDeflection(Results results) {
        return StoredMaps.value(results, "membranes/peak_deflection", 0);
    }

    @Test
    void aDeflectionOverAThirdOfTheStackIsNamed() throws IOException {
        assertThat(warnings(STACK + FLUID + DRIVE + Bench.BURST + Bench.until(1) + COARSE))
                .isEmpty();
        assertThat(warnings(STACK + FLUID + DRIVE.replace("1 V", "1 kV") + Bench.BURST + Bench.until(1) + COARSE))
                .anyMatch(text -> text.contains("over a third of its stack's thickness of 7 um"));
    }

    /** A plane wave shocks after ρc³ / (βωp), which in water is 1 mm at 59 MPa. */
    @ParameterizedTest
    @CsvSource({"30, false", "50, true"})
    void aPathOverAThirdOfTheShockDistanceIsNamed(int megapascals, boolean warns) throws IOException {
        List<String> warnings = warnings(Bench.MEMBRANE + FLUID + "[plane_wave]\namplitude = \"" + megapascals
                + " MPa\"\n" + Bench.BURST + Bench.until(0.3) + COARSE);
        assertThat(warnings.stream().anyMatch(text -> text.contains("shock distance")))
                .isEqualTo(warns);
    }

    @Test
    void theBandIsNamedOnlyWhereAnOutputHearsIt() throws IOException {
        String abrupt = Bench.MEMBRANE.replace("\"4 MHz\"", "\"8 MHz\"").replace("0.3", "0.02") + FLUID + DRIVE
                + "frequency = \"2.5 MHz\"\nduration = \"0.4 us\"\nwindow = \"rectangular\"\n" + Bench.until(1.5)
                + COARSE;
        String heard = abrupt + Bench.probe("axis", 0, 0, -490);

        assertThat(warnings(abrupt)).isEmpty();
        String warning = warnings(heard).getFirst();
        assertThat(warning).startsWith("the probe \"axis\" may be off").contains("times the cost");
        String advice = warning.replaceAll(".*set (mesh.max_frequency = \"[^\"]*\").*", "$1");
        String wider = warnings(heard.replace("[mesh]", "[mesh]\n" + advice.replace("mesh.", "")))
                .getFirst();
        assertThat(percentage("up to", wider))
                .isCloseTo(percentage("leave about", warning), within(2))
                .isLessThan(percentage("up to", warning) / 2);
    }

    private static int percentage(String after, String warning) {
        return Integer.parseInt(warning.replaceFirst(".*?" + after + " (\\d+) %.*", "$1"));
    }

    private List<String> warnings(String toml) throws IOException {
        return Bench.summary(Bench.run(folder, toml)).getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
