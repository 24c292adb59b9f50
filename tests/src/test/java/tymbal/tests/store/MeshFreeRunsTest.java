package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.api.Simulation;
import tymbal.bindings.ChildProcess;

/** The mesh-free solver's answer depends on neither threads, ranks nor a stop. */
class MeshFreeRunsTest {
    private static final String METHOD = "solver.method=mesh-free";

    /** So many frequencies that a signal finds the run still at work. */
    private static final String LONG = "20 us";

    @TempDir
    static Path alone;

    @TempDir
    Path folder;

    @BeforeAll
    static void runOnOneThread() {
        Lopsided.here().with("solver.method", "mesh-free").run(alone);
    }

    @Test
    void allThreadsGiveTheSameBits() {
        Simulation.load(Lopsided.CASE)
                .withListener(Lopsided.collecting(new ArrayList<>()))
                .with("solver.method", "mesh-free")
                .run(folder);
        Numbers.in(folder).mustMatch(Numbers.in(alone), 0);
    }

    @Test
    @Tag("slow")
    void threeRanksOfTwoThreadsGiveTheSameBits() throws Exception {
        Path out = folder.resolve("out");
        Lopsided.launch(out, 3, "--threads", 2, "--set", METHOD).succeed();
        Numbers.in(out).mustMatch(Numbers.in(alone), 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    @Tag("slow")
    void sigtermStopsItAndItResumesToTheSameBits(int ranks) throws Exception {
        Path out = folder.resolve("out");
        try (ChildProcess run = Lopsided.launch(out, ranks, "--set", METHOD, "--set", "time.end=" + LONG)) {
            while (!run.output().matches("(?s).* [1-9]\\d % .*")) {
                assertThat(run.process().waitFor(Duration.ofMillis(5)))
                        .as("%s", run.output())
                        .isFalse();
            }
            run.process().destroy();
            assertThat(run.endWith(143)).containsPattern("stopped after [1-9]\\d* frequencies; add --resume");
        }
        assertThat(out.resolve("probes.csv")).doesNotExist();
        Simulation simulation =
                Lopsided.here().with("solver.method", "mesh-free").with("time.end", LONG);
        simulation.resume(out);
        simulation.run(folder.resolve("whole"));
        Numbers.in(out).mustMatch(Numbers.in(folder.resolve("whole")), 0);
    }
}
