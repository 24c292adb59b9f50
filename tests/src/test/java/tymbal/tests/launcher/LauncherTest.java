package tymbal.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.bindings.ChildProcess;

/** The script and the processes that it starts, as a user meets them. */
class LauncherTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("tymbal.checkout"));
    private static final Path LAUNCHER = CHECKOUT.resolve("tymbal");

    @TempDir
    Path folder;

    private Path tinyCase;

    /** Few nodes and one low degree, since each JVM started here compiles its kernels anew. */
    @BeforeEach
    void writeTinyCase() throws IOException {
        String example = Files.readString(CHECKOUT.resolve("examples/single-water.toml"));
        String text = example.substring(0, example.lastIndexOf("[[probe]]\nname = \"axis\""))
                .replaceFirst(
                        "size = .*",
                        "size = [\"400 um\", \"400 um\", \"300 um\"]\nsides = \"rigid\"\nbottom = \"absorbing\"");
        tinyCase = Files.writeString(
                folder.resolve("tiny.toml"),
                text + "[mesh]\ntolerance = \"10 %\"\ninner.degree = 3\nouter.degree = 3\n");
    }

    @Test
    void worksThroughALinkFromAFolderWithAccentsInAnAsciiLocale() throws Exception {
        Files.createSymbolicLink(folder.resolve("link"), LAUNCHER);
        // The shell spells the name, since this JVM may itself run in an ASCII locale.
        String script =
                "d=$'mes d\\303\\251fis'; mkdir \"$d\"; ./link init \"$d/a.toml\" && ./link check \"$d/a.toml\"; s=$?; rm -r link \"$d\"; exit $s";
        try (ChildProcess shell = ChildProcess.in(
                folder,
                Map.of("LC_ALL", "C", "JAVA_HOME", "/absent", "PATH", pathWithThisJdk()),
                "bash",
                "-c",
                script)) {
            assertThat(shell.status()).as(shell.output()).isZero();
            assertThat(shell.output())
                    .contains("wrote mes défis/a.toml", "step")
                    .doesNotContain("WARNING");
        }
    }

    @Test
    void printsItsVersionAndNothingElse() throws Exception {
        try (ChildProcess version = ChildProcess.in(folder, Map.of(), LAUNCHER, "--version")) {
            assertThat(version.status()).isZero();
            assertThat(version.output()).matches("(tymbal: building.*\n)?tymbal \\d+\\.\\d+\\.\\d+\n");
        }
    }

    @Test
    void withoutMpiACaseRunsOnOneRankAndSaysSo() throws Exception {
        try (ChildProcess run = ChildProcess.in(
                folder,
                Map.of("TYMBAL_MPI_LIBRARY", "/absent"),
                LAUNCHER,
                "run",
                tinyCase,
                "--ranks",
                2,
                "--set",
                "time.end=0.2 us")) {
            assertThat(run.status()).as(run.output()).isZero();
            assertThat(run.output()).contains("warning: running on 1 rank instead of 2", "libopenmpi-dev");
        }
        assertThat(Results.in(folder.resolve("out")).times()).hasSize(21);
    }

    @Test
    @Tag("slow")
    void theApiStartsRanksThatGiveTheAnswerOfOne() {
        Simulation simulation = Simulation.load(tinyCase).with("time.end", "0.6 us");
        double[] alone = simulation.withRanks(1).run(folder.resolve("one")).pressure("centre");
        double peak = DoubleStream.of(alone).map(Math::abs).max().orElseThrow();
        assertThat(peak).isPositive();
        assertThat(simulation.withRanks(2).run(folder.resolve("two")).pressure("centre"))
                .containsExactly(alone, within(1e-10 * peak));
    }

    @Test
    @Tag("slow")
    void sigtermReachesTheRanksAndLeavesOneMessageAndNoProcess() throws Exception {
        try (ChildProcess run =
                ChildProcess.in(folder, Map.of(), LAUNCHER, "run", tinyCase, "--ranks", 2, "--set", "time.end=50 ms")) {
            run.awaitOutput(" %");
            List<ProcessHandle> running = run.process()
                    .descendants()
                    .filter(process -> !ChildProcess.hasEnded(process))
                    .toList();
            assertThat(running).as("mpirun and two ranks, and no filter").hasSize(3);
            run.process().destroy();
            assertThat(run.status()).isEqualTo(143);
            assertThat(run.output()).containsOnlyOnce("error: stopped").doesNotContain("MPI_ABORT");
            assertThat(running).allMatch(ChildProcess::hasEnded);
        }
    }

    private static String pathWithThisJdk() {
        return System.getenv("PATH") + ":" + Path.of(System.getProperty("java.home"), "bin");
    }
}
