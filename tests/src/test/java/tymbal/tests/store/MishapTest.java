package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.bindings.ChildProcess;

/** Signals, failing disks and failing ranks, through the launcher. */
class MishapTest {
    private static final String EACH_STEP = "output.checkpoint_every=1 ns";

    @TempDir
    static Path whole;

    @TempDir
    Path folder;

    @BeforeAll
    static void runWithoutMishap() {
        Lopsided.here().with("output.checkpoint_every", Lopsided.LATE).run(whole);
    }

    @Test
    @Tag("slow")
    void aRunKilledAtSeededMomentsResumesToTheSameBits() throws Exception {
        Path out = folder.resolve("out");
        Path draft = out.resolve(".tymbal/drafts/checkpoint.h5");
        Random random = new Random(3);
        boolean killedWhileWriting = false;
        for (int kill = 0; kill < 3 || (!killedWhileWriting && kill < 10); kill++) {
            try (ChildProcess run = Lopsided.launch(out, 1, "--set", EACH_STEP, kill == 0 ? "--quiet" : "--resume")) {
                for (int n = random.nextInt(2, 6); n > 0; n--) {
                    run.awaitFile(draft, false);
                    run.awaitFile(draft, true);
                }
                Thread.sleep(kill % 2 == 0 ? 0 : random.nextInt(100));
                run.process().destroyForcibly();
                assertThat(run.status()).isEqualTo(137);
            }
            killedWhileWriting |= Files.exists(draft);
        }
        assertThat(killedWhileWriting).isTrue();
        Lopsided.here().resume(out);
        assertThat(out.resolve("summary.json")).content().contains("resumed_at_step");
        Numbers.in(out).mustMatch(Numbers.in(whole), 0);
    }

    @Test
    @Tag("slow")
    void aRunKilledBeforeItsFirstCheckpointResumesFromTheStart() throws Exception {
        Path out = folder.resolve("out");
        try (ChildProcess run = Lopsided.launch(out, 1)) {
            run.awaitFile(out.resolve(".tymbal/staging/results.h5"), true);
            run.process().destroyForcibly().waitFor();
        }
        List<String> warnings = new ArrayList<>();
        Lopsided.here().withListener(Lopsided.collecting(warnings)).resume(out);
        assertThat(warnings).anyMatch(text -> text.contains("starting from time 0"));
        Numbers.in(out).mustMatch(Numbers.in(whole), 0);
    }

    @Test
    void sigtermLeavesACheckpointUnasked() throws Exception {
        Path out = folder.resolve("out");
        try (ChildProcess run = Lopsided.launch(out, 1)) {
            run.awaitFile(out.resolve(".tymbal/staging/results.h5"), true);
            run.process().destroy();
            assertThat(run.status()).isEqualTo(143);
            assertThat(run.output()).contains("stopped at", "--resume");
        }
        assertThat(out.resolve("probes.csv")).doesNotExist();
        Lopsided.here().resume(out);
        Numbers.in(out).mustMatch(Numbers.in(whole), 0);
    }

    @Test
    @Tag("slow")
    void sigtermAfterTheLastStepLetsTheRanksFinish() throws Exception {
        Path out = folder.resolve("out");
        try (ChildProcess run = Lopsided.launch(out, 2)) {
            run.awaitFile(out.resolve(".tymbal/staging/probes.csv"), true);
            run.process().destroy();
            assertThat(run.endWith(143)).contains("results in").doesNotContain("error");
        }
        Numbers.in(out).mustMatch(Numbers.in(whole), 1e-10);
    }

    @Test
    @Tag("slow")
    void oneRanksDeathEndsAllWithOneMessageAndTheRunResumes() throws Exception {
        Path out = folder.resolve("out");
        try (ChildProcess run = Lopsided.launch(out, 2, "--set", EACH_STEP)) {
            run.awaitFile(out.resolve("checkpoint.h5"), true);
            run.awaitFile(out.resolve(".tymbal/drafts/checkpoint.h5"), true);
            List<ProcessHandle> all = run.process().descendants().toList();
            List<ProcessHandle> ranks = all.stream()
                    .filter(process -> process.info().command().orElse("").endsWith("/java"))
                    .toList();
            assertThat(ranks).hasSize(2);
            ranks.getLast().destroyForcibly();
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.output()).containsOnlyOnce("error:").doesNotContain("\tat ");
            assertThat(ranks).allMatch(ChildProcess::hasEnded);
        }
        Lopsided.here().resume(out);
        Numbers.in(out).mustMatch(Numbers.in(whole), 1e-10);
    }

    /** A limit on the size of files stands in for a full disk, which only a privileged user can arrange. */
    @Test
    @Tag("slow")
    void aCheckpointThatDoesNotFitIsAnErrorAndKeepsTheEarlierOne() throws Exception {
        Path out = Lopsided.withCheckpointOf(whole, folder.resolve("out"));
        long kibibytes = Files.size(out.resolve("checkpoint.h5")) * 3 / 4 / 1024;
        try (ChildProcess run = ChildProcess.in(
                folder,
                Map.of(),
                "bash",
                "-c",
                "ulimit -f " + kibibytes + " && exec \"$@\"",
                "-",
                Lopsided.LAUNCHER,
                "run",
                Lopsided.CASE,
                "--out",
                out,
                "--ranks",
                1,
                "--resume",
                "--set",
                EACH_STEP)) {
            assertThat(run.status()).as(run.output()).isEqualTo(1);
            assertThat(run.output())
                    .containsOnlyOnce("error:")
                    .contains("checkpoint.h5", "File too large")
                    .doesNotContain("\tat ");
        }
        assertThat(out.resolve("checkpoint.h5")).hasSameBinaryContentAs(whole.resolve("checkpoint.h5"));
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedBeforeAnyWork() throws Exception {
        Path out = Files.writeString(folder.resolve("out"), "a file");
        try (ChildProcess run = Lopsided.launch(out, 1)) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.output()).contains("cannot write results here").doesNotContain("%");
        }
        assertThat(out).hasContent("a file");
    }

    @Test
    @Tag("slow")
    void aFieldThatOverflowsEndsAllRanksAndLeavesEarlierResultsWhole() throws Exception {
        Path out = folder.resolve("out");
        Lopsided.here().run(out);
        try (ChildProcess run =
                Lopsided.launch(out, 2, "--set", "drive.weights=[1e20, 1]", "--set", "drive.amplitude=1e20 V")) {
            assertThat(run.status()).as(run.output()).isEqualTo(1);
            assertThat(run.output()).containsOnlyOnce("error:").contains("no longer finite");
        }
        Numbers.in(out).mustMatch(Numbers.in(whole), 0);
    }

    @Test
    void withoutHdf5TheCsvFilesAreWrittenAndTheRestIsNamed() throws Exception {
        Map<String, String> nothing = Map.of(
                "TYMBAL_HDF5_LIBRARY", "/absent", "TYMBAL_MPI_LIBRARY", "/absent", "TYMBAL_METIS_LIBRARY", "/absent");
        try (ChildProcess run =
                ChildProcess.in(folder, nothing, Lopsided.LAUNCHER, "run", Lopsided.CASE, "--set", EACH_STEP)) {
            assertThat(run.status()).as(run.output()).isZero();
            assertThat(run.output())
                    .contains("leaving out checkpoints and results.h5", "snapshots", "libhdf5-openmpi-dev");
        }
        for (String name : List.of("probes.csv", "channels.csv")) {
            assertThat(folder.resolve("out").resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
        }
        assertThat(folder.resolve("out")).isDirectoryNotContaining("glob:**.{h5,xdmf}");
    }
}
