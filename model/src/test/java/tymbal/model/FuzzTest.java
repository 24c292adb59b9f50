package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.model.input.BadInputException;
import tymbal.model.input.Dimension;
import tymbal.model.input.Document;
import tymbal.model.input.Quantity;
import tymbal.model.input.Value;

/** Damaged input is read or refused with a message; nothing else may come of it. */
class FuzzTest {
    private static final int RUNS = Integer.getInteger("tymbal.fuzz.runs", 1000);
    private static final List<String> SPLINTERS = List.of(
            "\"",
            "'",
            "[",
            "]",
            "{",
            "}",
            ",",
            ";",
            "=",
            ".",
            "\n",
            "\t",
            " ",
            "#",
            "%",
            "\\",
            "-",
            "0",
            "999",
            "e99",
            "e-99",
            "µ",
            "^",
            "/",
            "(",
            ")",
            "nan",
            "inf",
            "true",
            "1979-05-27",
            "\"\"\"",
            "\u0000",
            "\ud83d",
            "[[",
            "a.b",
            "\\u12");

    private static void survives(String clean, Consumer<String> reader) {
        reader.accept(clean);
        Random random = new Random(1);
        int refused = 0;
        for (int run = 0; run < RUNS; run++) {
            StringBuilder text = new StringBuilder(clean);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        at + random.nextInt(4),
                        random.nextInt(4) == 0 ? "" : SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
            try {
                reader.accept(text.toString());
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("\n  fix: ");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void caseFiles() {
        survives(ManualTest.everyTable(), text -> CaseReader.parse(Path.of("case.toml"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"probe[0]={name = a, at = [0 um, 0 um, -1 mm]}", "medium[0].attenuation=0.5 dB/(cm MHz^1.5)"})
    @Tag("slow")
    void overrides(String clean) {
        String text = Examples.text("single-water");
        survives(clean, override -> CaseReader.read(new Document(Path.of("case.toml"), text, List.of(override))));
    }

    @Test
    void quantities() {
        survives(
                "-1.5e3 kg/m^3",
                text -> Quantity.parse(
                        text, Dimension.DENSITY, (problem, fix) -> new BadInputException("key", problem, fix)));
    }

    @Test
    @Tag("slow")
    void tables(@TempDir Path folder) {
        survives(
                "% Length unit: um\nx;y [mm];w\n0,5;0;2\n3;0,04;5e-3\n",
                text -> ShapeTable.read(fileKey(folder, text), new Outline.Circle(50e-6)));
        survives(
                "id x (um) y (um)\nA1 0 0\nA2 150 0\n",
                text -> SiteTable.read(fileKey(folder, text), new Outline.Circle(50e-6)));
        survives(
                "X,CH1,Increment\nSequence,Volt,1e-8\n0,5m\n1,2\n",
                text -> Tables.withWaveform(Tables.write(folder, text.replace('\ud83d', '?'))));
    }

    /** Half of a surrogate pair cannot be written to a file. */
    private static Value fileKey(Path folder, String text) {
        Tables.write(folder, text.replace('\ud83d', '?'));
        return new Document(folder.resolve("case.toml"), "file = 't.csv'", List.of())
                .root()
                .table("file")
                .get("file");
    }
}
