package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.bindings.ChildProcess;
import tymbal.model.CaseReader;
import tymbal.runtime.plan.Plan;

/** The answer does not depend on the number of ranks, even if that changes on the way. */
class RanksTest {
    private static final double AGREEMENT = 1e-10;
    private static final String CHECKPOINTS = "output.checkpoint_every=" + Lopsided.LATE;

    @TempDir
    static Path alone;

    @TempDir
    Path folder;

    @BeforeAll
    static void runOnOneRank() {
        Lopsided.here().with("output.checkpoint_every", Lopsided.LATE).run(alone);
    }

    @Test
    void twoRanksOfTheUsersMpirunAgreeAndResumeToTheSameBits() throws Exception {
        Path out = folder.resolve("out");
        try (ChildProcess run = ChildProcess.in(
                folder,
                Map.of(),
                "mpirun",
                "--allow-run-as-root",
                "--oversubscribe",
                "--mca",
                "btl",
                "self,vader",
                "-np",
                2,
                Lopsided.LAUNCHER,
                "run",
                Lopsided.CASE,
                "--out",
                out,
                "--set",
                CHECKPOINTS)) {
            assertThat(run.status()).as(run.output()).isZero();
            assertThat(run.output()).containsOnlyOnce("results in");
        }
        mustAgree(out, 2);
        Path resumed = Lopsided.withCheckpointOf(out, folder.resolve("resumed"));
        Lopsided.launch(resumed, 2, "--resume").succeed();
        Numbers.in(resumed).mustMatch(Numbers.in(out), 0);
    }

    @Test
    @Tag("slow")
    void threeRanksAgreeFromTheCheckpointOfOne() throws Exception {
        Path out = Lopsided.withCheckpointOf(alone, folder.resolve("out"));
        Lopsided.launch(out, 3, "--resume").succeed();
        mustAgree(out, 3);
        assertThat(out.resolve("summary.json")).content().contains("resumed_at_step");
    }

    @Test
    @Tag("slow")
    void fiveRanksAgree() throws Exception {
        Path out = folder.resolve("out");
        Lopsided.launch(out, 5).succeed();
        mustAgree(out, 5);
    }

    @Test
    @Tag("slow")
    void sevenRanksAgreeAndSoDoesOneFromTheirCheckpoint() throws Exception {
        Path out = folder.resolve("out");
        Lopsided.launch(out, 7, "--set", CHECKPOINTS).succeed();
        mustAgree(out, 7);
        Path resumed = Lopsided.withCheckpointOf(out, folder.resolve("resumed"));
        Lopsided.here().resume(resumed);
        mustAgree(resumed, 1);
    }

    @Test
    void anOpenChannelOfTheCaseSpansRanks() {
        Plan plan = Plan.of(CaseReader.read(Lopsided.CASE, List.of()), 7);
        Set<Integer> owners = plan.placements().stream()
                .filter(placement -> placement.site().channel() == 0)
                .map(plan::ownerOf)
                .collect(Collectors.toSet());
        assertThat(owners).hasSizeGreaterThan(1);
    }

    private static void mustAgree(Path out, int ranks) throws Exception {
        assertThat(Files.readString(out.resolve("summary.json"))).contains("\"ranks\": " + ranks + ",");
        Numbers.in(out).mustMatch(Numbers.in(alone), AGREEMENT);
    }
}
