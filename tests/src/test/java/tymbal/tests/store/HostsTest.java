package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.bindings.ChildProcess;
import tymbal.bindings.hdf5.Seal;
import tymbal.bindings.mpi.Communicator;

/** Open MPI's own launcher, with a rank on each of two hosts, over TCP. */
@Tag("slow")
class HostsTest {
    @TempDir
    Path folder;

    @Test
    void aLostHostEndsTheJobAndTheRunGoesOnFromItsCheckpoint() throws Exception {
        Path out = folder.resolve("out");
        try (TwoHosts hosts = new TwoHosts(folder)) {
            try (ChildProcess run = start(hosts, "--set", "output.checkpoint_every=1 ns")) {
                run.awaitFile(out.resolve("checkpoint.h5"), true);
                run.awaitFile(out.resolve(".tymbal/drafts/checkpoint.h5"), true);
                hosts.lose(1);
                assertThat(run.status()).as(run.output()).isNotZero();
                assertThat(run.output()).containsOnlyOnce("node2").doesNotContain("\tat ", "error:");
            }
            assertThat(hosts.processesOn(0)).allMatch(HostsTest::ends);
            assertThat(Seal.isIntact(out.resolve("checkpoint.h5"), Communicator.single()))
                    .isTrue();

            hosts.on(1, Map.of(), "ip", "link", "set", "cable", "up").succeed();
            Set<String> seen = new TreeSet<>();
            try (ChildProcess run = start(hosts, "--resume")) {
                while (!run.process().waitFor(Duration.ofMillis(10))) {
                    seen.addAll(List.of(Objects.requireNonNullElse(
                            out.resolve(".tymbal/staging").toFile().list(), new String[0])));
                }
                assertThat(run.succeed()).containsOnlyOnce("results in").doesNotContain("sharedfp");
            }
            assertThat(seen).contains("results.h5").noneMatch(name -> name.matches("results\\.h5.+"));
        }
        assertThat(out.resolve("summary.json")).content().contains("resumed_at_step", "\"ranks\": 2,");
        Numbers.in(out)
                .mustMatch(
                        Numbers.in(Lopsided.here().run(folder.resolve("alone")).folder()), 1e-10);
    }

    private static boolean ends(ProcessHandle process) {
        process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
        return ChildProcess.hasEnded(process);
    }

    private static ChildProcess start(TwoHosts hosts, Object... options) throws IOException {
        Stream<Object> command = Stream.of(
                "mpirun",
                "--allow-run-as-root",
                "--mca",
                "plm_rsh_agent",
                hosts.remoteShell(),
                "--bind-to",
                "none",
                "--host",
                String.join(",", TwoHosts.NAMES),
                Lopsided.LAUNCHER,
                "run",
                Lopsided.CASE);
        // Open MPI's own settings wait minutes for a silent host.
        Map<String, String> impatient = Map.of(
                "OMPI_MCA_oob_tcp_keepalive_time",
                "2",
                "OMPI_MCA_oob_tcp_keepalive_intvl",
                "1",
                "OMPI_MCA_oob_tcp_keepalive_probes",
                "3");
        return hosts.on(0, impatient, Stream.concat(command, Stream.of(options)).toArray());
    }
}
