package tymbal.results.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.model.input.BadInputException;

class ResultsFolderTest {
    @TempDir
    Path folder;

    @Test
    void publishingReplacesTheEarlierRunAndSparesTheUsersFiles() throws IOException {
        Files.writeString(folder.resolve("figures.csv"), "mine");
        publish("first", "probes.csv", "results.h5", "touchstone/ch0.s1p");
        try (ResultsFolder results = ResultsFolder.open(folder)) {
            stage(results, "later", "report.html");
            results.publishAdditions();
        }
        assertThat(contents()).hasSize(5).containsEntry("report.html", "later");

        publish("second", "probes.csv");

        assertThat(contents()).isEqualTo(Map.of("figures.csv", "mine", "probes.csv", "second"));
        assertThat(folder.resolve("touchstone")).doesNotExist();
    }

    @Test
    void aFileThatWasNeverPublishedMakesWayAndIsKeptForGood() throws IOException {
        Files.writeString(folder.resolve("probes.csv"), "mine");
        Files.writeString(folder.resolve("probes-1.csv"), "mine too");
        Files.writeString(folder.resolve("summary.json"), "first");
        List<String> warnings = new ArrayList<>();
        try (ResultsFolder results = ResultsFolder.open(folder, warnings::add)) {
            stage(results, "first", "probes.csv", "summary.json");
            results.publish();
            Files.writeString(folder.resolve("report.html"), "my page");
            stage(results, "added", "report.html");
            results.publishAdditions();
        }
        publish("second", "probes.csv");

        assertThat(contents())
                .isEqualTo(Map.of(
                        "probes.csv",
                        "second",
                        "probes-1.csv",
                        "mine too",
                        "probes-2.csv",
                        "mine",
                        "report-1.html",
                        "my page"));
        assertThat(warnings).hasSize(2).first().asString().endsWith("it is kept as probes-2.csv");
    }

    @Test
    void aFailedRunChangesNothing() throws IOException {
        publish("first", "channels.csv");
        Files.createDirectory(folder.resolve("probes.csv"));

        try (ResultsFolder results = ResultsFolder.open(folder)) {
            stage(results, "second", "channels.csv", "probes.csv");
            assertThatThrownBy(results::publish).hasMessageEndingWith("probes.csv is in the way");
        }
        ResultsFolder.open(folder).close();

        assertThat(contents()).isEqualTo(Map.of("channels.csv", "first"));
        assertThat(ResultsFolder.stagingIn(folder)).doesNotExist();
    }

    @Test
    void aPublicationCutShortIsCompletedByTheNextRun() throws IOException {
        publish("first", "a.csv", "b.csv", "stale.csv");
        try (ResultsFolder results = ResultsFolder.open(folder)) {
            stage(results, "second", "a.csv", "b.csv");
            new Publication(folder, folder.resolve(".tymbal")).commit(results.staging(), Publication.Earlier.REMOVE);
            Files.delete(folder.resolve("a.csv"));
            Files.move(folder.resolve(".tymbal/committed/a.csv"), folder.resolve("a.csv"));
        }

        ResultsFolder.open(folder).close();

        assertThat(contents()).isEqualTo(Map.of("a.csv", "second", "b.csv", "second"));
    }

    @Test
    void aDraftTakesEffectOnlyWhenWholeAndOutlivesPublication() throws IOException {
        try (ResultsFolder results = ResultsFolder.open(folder)) {
            for (String version : new String[] {"1", "2"}) {
                Files.writeString(results.draft("checkpoint.h5"), version);
                results.replaceWithDraft("checkpoint.h5");
            }
            Files.writeString(results.draft("checkpoint.h5"), "half");
            results.publish();
        }

        assertThat(contents()).isEqualTo(Map.of("checkpoint.h5", "2"));
    }

    @Test
    void aFolderThatCannotBeMadeIsBadInput() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThatThrownBy(() -> ResultsFolder.open(file.resolve("out")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot write results here");
    }

    @Test
    void aSecondRunInThisProcessIsRefused() throws IOException {
        try (ResultsFolder results = ResultsFolder.open(folder)) {
            stage(results, "first", "probes.csv");
            assertThatThrownBy(() -> ResultsFolder.open(folder.resolve("."))).hasMessageContaining("another run");
            results.publish();
        }

        assertThat(contents()).containsOnlyKeys("probes.csv");
    }

    @Test
    void anotherProcessHoldsTheFolderUntilItIsKilled() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process other = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Holder.class.getName(), folder.toString())
                .start();
        try {
            assertThat(other.inputReader().readLine()).isEqualTo("holding");
            assertThatThrownBy(() -> ResultsFolder.open(folder)).hasMessageContaining("another run");
        } finally {
            other.destroyForcibly().waitFor();
        }

        publish("mine", "probes.csv");

        assertThat(contents()).isEqualTo(Map.of("probes.csv", "mine"));
    }

    static final class Holder {
        public static void main(String[] arguments) throws IOException {
            try (ResultsFolder results = ResultsFolder.open(Path.of(arguments[0]))) {
                Files.writeString(results.staging().resolve("half.csv"), "half");
                System.out.println("holding");
                System.in.read();
            }
        }
    }

    private void publish(String text, String... names) throws IOException {
        try (ResultsFolder results = ResultsFolder.open(folder)) {
            stage(results, text, names);
            results.publish();
        }
    }

    private static void stage(ResultsFolder results, String text, String... names) throws IOException {
        for (String name : names) {
            Path file = results.staging().resolve(name);
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : FileTree.files(folder)) {
            if (!name.startsWith(".tymbal/")) {
                contents.put(name, Files.readString(folder.resolve(name)));
            }
        }
        return contents;
    }
}
