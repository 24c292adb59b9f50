package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.bindings.ChildProcess;

/** Other libraries, launchers and file systems than this machine's own. */
class SystemsTest {
    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void openMpi5AndHdf5Of2RunAndResumeWithAnotherMpirunOnThePath() throws Exception {
        Path lib = CondaForge.install("open-mpi-5", "openmpi=5", "hdf5=2.*=mpi_openmpi*", "metis=5.2")
                .resolve("lib");
        Map<String, String> settings = Map.of(
                "TYMBAL_MPI_LIBRARY",
                lib.toString(),
                "TYMBAL_HDF5_LIBRARY",
                lib.toString(),
                "TYMBAL_METIS_LIBRARY",
                lib.toString());
        assertThat(tymbal(settings, "doctor").succeed())
                .containsPattern("Open MPI +5\\.")
                .containsPattern("HDF5 +2\\.")
                .contains("wrote a parallel HDF5 file");
        mustRunAndResume(settings, 2);
    }

    @ParameterizedTest
    @CsvSource({"37, 1", "524, 2"})
    @Tag("slow")
    void aFileSystemWithoutLocksWillDo(int errno, int ranks) throws Exception {
        mustRunAndResume(
                Map.of(
                        "LD_PRELOAD",
                        compile("no_locks.c", "-DLOCK_ERRNO=" + errno).toString()),
                ranks);
    }

    @ParameterizedTest
    @CsvSource({
        "int32_t, double, '32-bit indices, 64-bit reals'",
        "int64_t, float, '64-bit indices, 32-bit reals'",
        "int64_t, double, '64-bit indices, 64-bit reals'"
    })
    @Tag("slow")
    void everyWidthOfMetisGivesTheSamePartition(String index, String real, String widths) throws Exception {
        Map<String, String> wide = Map.of(
                "TYMBAL_METIS_LIBRARY",
                compile("wide_metis.c", "-DINDEX=" + index, "-DREAL=" + real).toString(),
                "TYMBAL_MPI_LIBRARY",
                "/absent");
        assertThat(tymbal(wide, "doctor").succeed()).contains(widths).doesNotContain("Error");
        assertThat(tymbal(wide, "check", Lopsided.CASE, "--ranks", 3).succeed())
                .contains(Lopsided.here().withRanks(3).check());
    }

    @Test
    @Tag("slow")
    void anotherMpisLauncherFirstOnThePathIsPassedOver() throws Exception {
        Path other = Files.writeString(folder.resolve("mpirun"), "#!/bin/sh\necho 'HYDRA build details:'\n");
        assertThat(other.toFile().setExecutable(true)).isTrue();
        assertThat(tymbal(Map.of("PATH", folder + ":" + System.getenv("PATH")), "doctor")
                        .succeed())
                .contains("wrote a parallel HDF5 file")
                .doesNotContain(other.toString());
        assertThat(folder).isDirectoryNotContaining("glob:**.h5*");
    }

    @Test
    void whenMpirunFailsItsReasonIsShown() throws Exception {
        Map<String, String> broken = Map.of("OMPI_MCA_plm", "absent");
        assertThat(tymbal(broken, "run", Lopsided.CASE, "--ranks", 2).endWith(1))
                .containsOnlyOnce("error:")
                .contains("absent");
        assertThat(tymbal(broken, "doctor").succeed()).contains("FAILED: they do not start", "absent");
    }

    private void mustRunAndResume(Map<String, String> environment, int ranks) throws Exception {
        Numbers expected =
                Numbers.in(Lopsided.here().run(folder.resolve("alone")).folder());
        String output = tymbal(
                        environment,
                        "run",
                        Lopsided.CASE,
                        "--ranks",
                        ranks,
                        "--set",
                        "output.checkpoint_every=" + Lopsided.LATE)
                .succeed();
        assertThat(output.lines().filter(line -> line.startsWith("warning")))
                .allMatch(line -> line.contains("mesh.max_frequency"));
        Numbers.in(folder.resolve("out")).mustMatch(expected, 1e-10);
        Path resumed = Lopsided.withCheckpointOf(folder.resolve("out"), folder.resolve("resumed"));
        tymbal(environment, "run", Lopsided.CASE, "--ranks", ranks, "--out", resumed, "--resume")
                .succeed();
        assertThat(resumed.resolve("summary.json")).content().contains("resumed_at_step", "\"ranks\": " + ranks + ",");
        Numbers.in(resumed).mustMatch(expected, 1e-10);
        tymbal(environment, "report", resumed).succeed();
    }

    private ChildProcess tymbal(Map<String, String> environment, Object... arguments) throws IOException {
        return ChildProcess.in(
                folder,
                environment,
                Stream.concat(Stream.of(Lopsided.LAUNCHER), Stream.of(arguments))
                        .toArray());
    }

    private Path compile(String source, String... definitions) throws Exception {
        Path library = folder.resolve("library.so");
        Stream<Object> command = Stream.of(
                "gcc", "-std=gnu17", "-shared", "-fPIC", "-D_GNU_SOURCE", "-o", library, Lopsided.DATA.resolve(source));
        ChildProcess.in(
                        folder,
                        Map.of(),
                        Stream.concat(command, Stream.of(definitions)).toArray())
                .succeed();
        return library;
    }
}
