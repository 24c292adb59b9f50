package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.bindings.ChildProcess;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.mpi.Communicator;

/** The job scripts under a real Slurm of two nodes. */
@Tag("slow")
class SlurmTest {
    private static final Path SCRIPTS = Lopsided.CHECKOUT.resolve("cluster");

    /** Without the optimising compiler, no machine finishes this in the time of two jobs. */
    private static final String LONG = "10 us";

    @TempDir
    static Path folder;

    private static TwoHosts hosts;

    @BeforeAll
    static void startSlurm() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/sbin/slurmctld")), "Slurm is not installed");
        hosts = new TwoHosts(folder);
        Files.writeString(
                folder.resolve("slurm.conf"),
                Files.readString(Lopsided.DATA.resolve("slurm.conf")).replace("FOLDER", folder.toString()));
        hosts.on(0, environment(), "/usr/sbin/slurmctld", "-D").awaitOutput("Running as primary");
        for (int host = 0; host < TwoHosts.NAMES.size(); host++) {
            hosts.on(host, environment(), "/usr/sbin/slurmd", "-D").awaitOutput("started");
        }
    }

    @AfterAll
    static void stopSlurm() {
        if (hosts != null) {
            hosts.close();
        }
    }

    @Test
    void aRunStopsBeforeTheTimeLimitWithEitherLauncherAndGoesOn() throws Exception {
        Path out = folder.resolve("long");
        List<Double> stops = new ArrayList<>();
        for (String launcher : List.of("srun", "mpirun")) {
            String slowly = "--export=ALL,TYMBAL_JAVA_OPTS=-XX:TieredStopAtLevel=1,TYMBAL_LAUNCHER=" + launcher;
            String output = batch(
                    false,
                    "--time=1",
                    slowly,
                    "--nodes=2",
                    SCRIPTS.resolve("run.sbatch"),
                    Lopsided.CASE,
                    out,
                    "--set",
                    "time.end=" + LONG,
                    "--set",
                    "output.checkpoint_every=50 ns");
            assertThat(output)
                    .containsOnlyOnce("the job is near its time limit: stopped at")
                    .doesNotContain("DUE TO TIME LIMIT");
            try (Hdf5File checkpoint = Hdf5File.openToRead(out.resolve("checkpoint.h5"), Communicator.single())) {
                stops.add(JsonParser.parseString(checkpoint.readText("header"))
                        .getAsJsonObject()
                        .get("level")
                        .getAsDouble());
            }
        }
        assertThat(stops.getLast()).isGreaterThan(stops.getFirst());

        batch(true, "--nodes=2", SCRIPTS.resolve("run.sbatch"), Lopsided.CASE, out, "--set", "time.end=" + LONG);
        assertThat(out.resolve("summary.json")).content().contains("resumed_at_step", "\"ranks\": 2,");
        Numbers.in(out)
                .mustMatch(
                        Numbers.in(Lopsided.here()
                                .with("time.end", LONG)
                                .run(folder.resolve("alone"))
                                .folder()),
                        1e-10);
    }

    @Test
    void aScalingStudyRunsOnOneNodeAndOnTwo() throws Exception {
        batch(true, "--nodes=2", SCRIPTS.resolve("scaling.sbatch"), "strong", Lopsided.CASE);
        assertThat(folder.resolve("scaling-strong/scaling.csv")).content().contains("\nmeasured,1,", "\nmeasured,2,");
    }

    @Test
    void oneTaskOfTwoCoresStartsTwoRanks() throws Exception {
        batch(
                true,
                "--ntasks=1",
                "--cpus-per-task=2",
                "--wrap",
                "'" + Lopsided.LAUNCHER + "' run '" + Lopsided.CASE + "' --ranks 2 --out own");
        assertThat(folder.resolve("own/summary.json")).content().contains("\"ranks\": 2,");
    }

    @Test
    void tasksThatCannotFindEachOtherAreToldSoOrRunAlone() throws Exception {
        String run = "[ $SLURM_PROCID = 1 ] || exec \"$0\" run \"$1\" --out task $2";
        assertThat(hosts.on(
                                0,
                                environment(),
                                "srun",
                                "-n2",
                                "--mpi=none",
                                "sh",
                                "-c",
                                run,
                                Lopsided.LAUNCHER,
                                Lopsided.CASE)
                        .endWith(1))
                .contains("--mpi=pmix", "--ranks 1");
        hosts.on(
                        0,
                        environment(),
                        "srun",
                        "-n2",
                        "--mpi=pmix",
                        "sh",
                        "-c",
                        run,
                        Lopsided.LAUNCHER,
                        Lopsided.CASE,
                        "--ranks=1")
                .succeed();
        assertThat(folder.resolve("task/summary.json")).content().contains("\"ranks\": 1,");
    }

    /** Returns what the job has printed. */
    private static String batch(boolean succeeds, Object... arguments) throws Exception {
        Path log = Files.createTempFile(folder, "job", ".txt");
        Stream<Object> fixed = Stream.of("sbatch", "--wait", "--output=" + log);
        try (ChildProcess job = hosts.on(
                0, environment(), Stream.concat(fixed, Stream.of(arguments)).toArray())) {
            assertThat(job.status() == 0)
                    .as("%s%s", job.output(), Files.readString(log))
                    .isEqualTo(succeeds);
        }
        return Files.readString(log);
    }

    private static Map<String, String> environment() {
        return Map.of(
                "SLURM_CONF",
                folder.resolve("slurm.conf").toString(),
                "TYMBAL_HOME",
                Lopsided.CHECKOUT.toString(),
                "TYMBAL_CORES_PER_NODE",
                "1",
                "OMPI_ALLOW_RUN_AS_ROOT",
                "1",
                "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM",
                "1",
                "OMPI_MCA_mpi_yield_when_idle",
                "1",
                "OMPI_MCA_hwloc_base_binding_policy",
                "none");
    }
}
