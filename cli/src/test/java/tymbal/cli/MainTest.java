package tymbal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.api.Simulation;
import tymbal.model.CaseReader;

class MainTest {
    private static final String EXAMPLE = Path.of(
                    System.getProperty("tymbal.checkout"), "examples", "single-water.toml")
            .toString();

    private final StringWriter printed = new StringWriter();

    private int execute(String... arguments) {
        PrintWriter writer = new PrintWriter(printed, true);
        return Main.commandLine().setOut(writer).setErr(writer).execute(arguments);
    }

    @Test
    void eachCommandHasHelpWithAnExampleOfItsOwn() {
        for (String command : Main.commandLine().getSubcommands().keySet()) {
            printed.getBuffer().setLength(0);
            assertThat(execute(command, "--help")).isZero();
            assertThat(printed.toString()).containsPattern("Examples:\n.*tymbal " + command);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rnu CASE                           | Unmatched argument
            CASE                               | name a command first
            chek CASE                          | did you mean check
            run CASE --ranks 1 --output here   | did you mean --out
            run CASE --set time.end=5 us       | with spaces in quotes
            run --set time.end=5 us CASE       | with spaces in quotes
            run CASE --ranks two               | '--ranks'
            run CASE --ranks 0                 | give 1 to
            run CASE --set mesh.tolerance      | not KEY=VALUE
            run CASE --ranks 2 --set time.en=1 | did you mean "end"?
            check absent.toml                  | absent.toml: no such file
            """)
    void badInputExitsWithTwoAndNoTrace(String line, String message) {
        assertThat(execute(Stream.of(line.split(" "))
                        .map(word -> word.equals("CASE") ? EXAMPLE : word)
                        .toArray(String[]::new)))
                .isEqualTo(2);
        assertThat(printed.toString())
                .startsWith("error: ")
                .contains(message, "  fix: ")
                .doesNotContain("\tat ");
    }

    @Test
    @Tag("slow")
    void theCaseFromInitRunsWithoutAWarning(@TempDir Path folder) {
        Path file = folder.resolve("case.toml");
        assertThat(execute("init", file.toString())).isZero();
        Path out = Simulation.load(file).withRanks(1).run(folder.resolve("out")).folder();
        assertThat(out.resolve("summary.json")).content().containsPattern("\"warnings\": ?\\[]");
    }

    @Test
    void initWritesACaseThatHoldsWithAllItsSuggestionsAndOverwritesNothing(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("case.toml");
        assertThat(execute("init", file.toString())).isZero();
        assertThat(CaseReader.read(file, List.of()).array().sites()).hasSize(16);
        String suggested = Files.readString(file).replaceAll("(?m)^# (\\w+ = )", "$1");
        assertThat(CaseReader.parse(file, suggested).drive().orElseThrow().delays())
                .anyMatch(delay -> delay > 0);

        Files.writeString(file, "mine");
        assertThat(execute("init", file.toString())).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }

    @Test
    void theLimitThatARefusedStepNamesIsTheOneThatCheckPrintsAndIsAccepted() {
        String limit = String.join(
                        "\n", Simulation.load(Path.of(EXAMPLE)).withRanks(1).check())
                .replaceAll("(?s).*stable up to ([^)]*).*", "$1");

        assertThat(execute("check", EXAMPLE, "--ranks", "1", "--set", "time.step=1 us"))
                .isEqualTo(2);
        assertThat(printed.toString()).contains("use at most \"" + limit + "\"");
        assertThat(execute("check", EXAMPLE, "--ranks", "1", "--set", "time.step=" + limit))
                .isZero();
    }
}
