package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.api.Results;
import tymbal.bindings.ChildProcess;

/** Runs the commands of docs/tutorial.md as they stand, and checks the figures in its table. */
@Tag("slow")
class TutorialTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("tymbal.checkout"));
    private static final Pattern FIGURE =
            Pattern.compile("^\\| `(\\w+)\\.(\\w+)\\.(\\w+)` \\| (\\S+) \\| (\\S+) \\|$", Pattern.MULTILINE);

    @TempDir
    Path folder;

    @Test
    void itsCommandsGiveItsFigures() throws Exception {
        String tutorial = Files.readString(CHECKOUT.resolve("docs/tutorial.md"));
        List<String> commands = tutorial.lines()
                .filter(line -> line.startsWith("    ./tymbal "))
                .toList();
        assertThat(commands).hasSizeGreaterThan(3);
        Files.createSymbolicLink(folder.resolve("tymbal"), CHECKOUT.resolve("tymbal"));
        Files.copy(
                CHECKOUT.resolve("examples/focused-beam.toml"),
                Files.createDirectory(folder.resolve("examples")).resolve("focused-beam.toml"));
        for (String command : commands) {
            ChildProcess.in(folder, Map.of(), "bash", "-c", command).succeed();
        }
        assertThat(folder.resolve("beam/report.html")).isNotEmptyFile();
        assertThat(FIGURE.matcher(tutorial).results()).hasSizeGreaterThan(2);
        for (Matcher row = FIGURE.matcher(tutorial); row.find(); ) {
            assertThat(figure("beam", row))
                    .as(row.group())
                    .isCloseTo(Double.parseDouble(row.group(4)), withinPercentage(10));
            assertThat(figure("tapered", row))
                    .as(row.group())
                    .isCloseTo(Double.parseDouble(row.group(5)), withinPercentage(10));
        }
    }

    private double figure(String run, Matcher row) throws IOException {
        JsonObject figures = Bench.summary(Results.in(folder.resolve(run))).getAsJsonObject("figures");
        return figures.getAsJsonObject(row.group(1))
                .getAsJsonObject(row.group(2))
                .get(row.group(3))
                .getAsDouble();
    }
}
