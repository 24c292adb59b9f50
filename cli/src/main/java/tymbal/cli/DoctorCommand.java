package tymbal.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import tymbal.bindings.LibraryStatus;
import tymbal.bindings.NativeLibrary;
import tymbal.bindings.hdf5.Hdf5;
import tymbal.bindings.metis.Metis;
import tymbal.bindings.mpi.OpenMpi;
import tymbal.cli.launch.MpirunSearch;
import tymbal.cli.launch.Trial;
import tymbal.results.FileNames;
import tymbal.simd.Precision;

@Command(
        name = "doctor",
        description = "Shows the JDK, the vector width and the native libraries found, and tries two ranks.",
        footer = "  tymbal doctor")
final class DoctorCommand implements Runnable {
    @Override
    public void run() {
        System.out.println(new Version().getVersion()[0]);
        show("Java", Runtime.version() + " (" + System.getProperty("java.home") + ")");
        show("cores", String.valueOf(Runtime.getRuntime().availableProcessors()));
        show("vectors", Precision.VECTOR_BYTES * Byte.SIZE + " bits, " + Precision.DOUBLE.lanes() + " doubles");
        show("mpirun", MpirunSearch.find().map(Path::toString).orElseGet(MpirunSearch::fault));
        show(OpenMpi.LIBRARY, "runs use one rank");
        show(Metis.LIBRARY, "runs use one rank");
        show(Hdf5.LIBRARY, "runs write no " + FileNames.RESULTS + " and no checkpoints");
        show("two ranks", Trial.describe());
    }

    private static void show(NativeLibrary library, String without) {
        LibraryStatus status = library.status();
        show(status.name(), status.available() ? status.detail() : status.detail() + " Until then, " + without + ".");
    }

    private static void show(String name, String finding) {
        System.out.printf("%-10s%s%n", name, finding.replace("\n", "\n" + " ".repeat(10)));
    }
}
