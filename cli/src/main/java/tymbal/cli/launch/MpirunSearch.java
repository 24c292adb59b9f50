package tymbal.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tymbal.bindings.mpi.OpenMpi;

/** Finds the mpirun that belongs to the Open MPI library in use. Under any other, the ranks would not find each other. */
public final class MpirunSearch {
    private static final List<String> NAMES = List.of("mpirun.openmpi", "mpirun");

    /** From the library's folder, which is lib or, as in Debian, a folder within it. */
    private static final List<String> BESIDE = List.of("../bin", "../../bin");

    private static final class Once {
        static final Optional<Path> FOUND = search();
    }

    private MpirunSearch() {}

    public static Optional<Path> find() {
        return Once.FOUND;
    }

    /** Why there is none. */
    public static String fault() {
        return OpenMpi.LIBRARY.status().available()
                ? "no mpirun of Open MPI " + OpenMpi.version()
                        + " is beside its library or on the PATH; install it (Debian: openmpi-bin), or load its module"
                : "Open MPI: " + OpenMpi.LIBRARY.status().detail();
    }

    private static Optional<Path> search() {
        if (!OpenMpi.LIBRARY.status().available()) {
            return Optional.empty();
        }
        Pattern own = Pattern.compile("\\((Open MPI|OpenRTE)\\) " + Pattern.quote(OpenMpi.version()) + "\\b");
        Path library = OpenMpi.LIBRARY.path();
        Stream<Path> beside = Stream.of(library, real(library))
                .flatMap(file -> BESIDE.stream()
                        .map(folder -> file.resolveSibling(folder).normalize()))
                .flatMap(folder -> NAMES.stream().map(folder::resolve))
                .filter(Files::isExecutable);
        return Stream.concat(beside, NAMES.stream().flatMap(Program::onPath))
                .distinct()
                .filter(mpirun -> Program.output(List.of(mpirun.toString(), "--version"))
                        .filter(own.asPredicate())
                        .isPresent())
                .findFirst();
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file;
        }
    }
}
