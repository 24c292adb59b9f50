package tymbal.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.bindings.hdf5.Hdf5;
import tymbal.bindings.metis.Metis;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.OpenMpi;

class NativeLibraryTest {
    private static final LibrarySearch SEARCH =
            new LibrarySearch("Sample", "SAMPLE", "libsample-dev", "sample", List.of("libsample.so.2", "libsample.so"));

    @TempDir
    Path folder;

    @Test
    void installedLibrariesReportVersionAndFile() {
        assertThat(OpenMpi.LIBRARY.status().detail()).matches("\\d\\.\\S+ \\(/.*libmpi.*\\)");
        assertThat(Metis.LIBRARY.status().detail()).matches("5, 32-bit indices, 32-bit reals \\(/.*libmetis.*\\)");
        assertThat(Hdf5.LIBRARY.status().detail()).matches("1\\.\\S+, parallel \\(/.*libhdf5.*\\)");
    }

    @Test
    void libraryPathComesBeforeTheSystemAndTheSettingReplacesBoth() throws IOException {
        String file = Files.createFile(folder.resolve("libsample.so")).toString();

        assertThat(SEARCH.candidates(Map.of("LD_LIBRARY_PATH", "/absent::" + folder)))
                .containsExactly(file, "libsample.so.2", "libsample.so");
        assertThat(SEARCH.candidates(Map.of("SAMPLE", folder.toString()))).containsExactly(file);
        assertThat(SEARCH.candidates(Map.of("SAMPLE", "/x.so", "LD_LIBRARY_PATH", folder.toString())))
                .containsExactly("/x.so");
    }

    @Test
    void aDamagedLibraryIsNotReportedAsMissing() throws IOException {
        Files.writeString(folder.resolve("libsample.so"), "damaged");

        assertThatThrownBy(() -> SEARCH.open(Map.of("LD_LIBRARY_PATH", folder.toString())))
                .hasMessageContaining("libsample.so: file too short");
        assertThatThrownBy(() -> SEARCH.open(Map.of())).hasMessage("not found");
    }

    @Test
    void wrongAndMissingLibrariesAreExplainedAndOneProcessNeedsNone() throws Exception {
        var settings = Map.of(
                "TYMBAL_MPI_LIBRARY", "libm.so.6",
                "TYMBAL_METIS_LIBRARY", "/absent/libmetis.so",
                "TYMBAL_HDF5_LIBRARY", folder.toString());

        assertThat(FreshJvm.alone(folder, settings, WithoutLibraries.class).succeed())
                .contains("libm.so.6 is not Open MPI")
                .contains("METIS: not found at TYMBAL_METIS_LIBRARY=/absent/libmetis.so. Install libmetis-dev")
                .contains("Install libhdf5-openmpi-dev")
                .contains("ranks: 1");
    }

    static final class WithoutLibraries {
        public static void main(String[] arguments) {
            for (Runnable use : List.<Runnable>of(Communicator::world, Metis.LIBRARY::require, Hdf5.LIBRARY::require)) {
                try {
                    use.run();
                } catch (LibraryUnavailableException e) {
                    System.out.println(e.getMessage());
                }
            }
            System.out.println("ranks: " + Communicator.single().size());
        }
    }
}
