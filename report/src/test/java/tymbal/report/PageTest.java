package tymbal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.results.FileNames;

class PageTest {
    private static final String MARKUP = "<b>a&b</script><!--";

    @TempDir
    Path folder;

    private static List<String> texts(JsonObject findings, String key) {
        return findings.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private static void assertSound(JsonObject findings) {
        for (String fault :
                List.of("errors", "blankPlots", "plotsThatDoNotZoom", "plotsThatDoNotReset", "foreignElements")) {
            assertThat(texts(findings, fault)).as(fault).isEmpty();
        }
        assertThat(findings.get("text").getAsString()).doesNotContain("NaN", "undefined", "null", "Infinity");
        assertThat(findings.get("overflows").getAsBoolean()).isFalse();
    }

    @Test
    void sixtyFourChannelsWithFieldsFitTenMegabytesAndEveryPlotWorks() throws IOException, InterruptedException {
        SyntheticRun run = new SyntheticRun(
                folder,
                "array.channels=64",
                "array.rows=92",
                "domain.size=[22 mm, 15 mm, 12 mm]",
                "time.end=15 us",
                "probe[0].name='" + MARKUP + "'",
                "medium[0].name='" + MARKUP + "'",
                "snapshot=[{name = '" + MARKUP
                        + "', from = ['-11 mm', '0 mm', '-12 mm'], to = ['11 mm', '0 mm', '0 mm'], every = '0.1 us'}]",
                "beam_map=[{name = '=1+1', from = ['-5 mm', '0 mm', '-8 mm'], to = ['5 mm', '0 mm', '-1 mm'], spacing = '20 um'}]");
        run.withFields().figures();
        Path page = folder.resolve(FileNames.REPORT);

        assertThat(Files.size(page)).isLessThan(10_000_000);
        assertThat(run.read(FileNames.REPORT))
                .contains("Permission is hereby granted")
                .doesNotContain("<b>", " src=", "<link");
        JsonObject findings = Chromium.use(page, folder);
        assertSound(findings);
        assertThat(texts(findings, "chapters"))
                .containsExactly(
                        "Warnings",
                        "Figures",
                        "Probes",
                        "Channels",
                        "Impedance",
                        "Beam",
                        "Slices",
                        "Array",
                        "Mesh",
                        "Cost",
                        "Case");
        assertThat(texts(findings, "plots"))
                .hasSize(15)
                .contains(MARKUP + ": pressure at y = 0 m", "=1+1: peak pressure at y = 0 m");
        assertThat(texts(findings, "animated")).containsExactly(MARKUP + ": pressure at y = 0 m");
        assertThat(texts(findings, "chosen")).contains("Motional charge");
        assertThat(findings.get("text").getAsString()).contains("a <i>warning</i>");
    }

    @Test
    void aSweepPlotsEachFigure() throws IOException, InterruptedException {
        SweepReport sweep = new SweepReport(MARKUP, List.of("drive.amplitude", "medium[0].name"));
        for (String amplitude : List.of("3 V", "1 V", "2 V")) {
            for (String name : List.of(MARKUP, "=1+1")) {
                SyntheticRun run =
                        new SyntheticRun(Files.createTempDirectory(folder, "run"), "drive.amplitude=" + amplitude);
                run.figures();
                sweep.add(List.of(amplitude, name), run.folder);
            }
        }
        sweep.write(folder);

        JsonObject findings = Chromium.use(folder.resolve(FileNames.SWEEP_PAGE), folder);
        assertSound(findings);
        assertThat(texts(findings, "plots")).contains("Peak pressure, axis", "Impedance, ch0");
        assertThat(findings.get("text").getAsString()).contains("medium[0].name = " + MARKUP);
        assertThat(folder.resolve(FileNames.SWEEP_TABLE)).content().contains("3 V,'=1+1,");
    }
}
