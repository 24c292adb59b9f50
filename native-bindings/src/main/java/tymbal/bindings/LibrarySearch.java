package tymbal.bindings;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import tymbal.bindings.libc.SharedObject;

/**
 * Where a library may be, and how to know it. The generated bindings look their symbols up here.
 *
 * @param setting the environment variable that names its file or folder
 * @param marker a symbol that only the right library has
 * @param fileNames its usual names, the preferred first
 */
public record LibrarySearch(String name, String setting, String debianPackage, String marker, List<String> fileNames)
        implements SymbolLookup {
    public static final LibrarySearch OPEN_MPI = new LibrarySearch(
            "Open MPI",
            "TYMBAL_MPI_LIBRARY",
            "libopenmpi-dev",
            "ompi_mpi_comm_world",
            List.of("libmpi.so.40", "libmpi.so", "libmpi.so.12"));

    public static final LibrarySearch METIS = new LibrarySearch(
            "METIS",
            "TYMBAL_METIS_LIBRARY",
            "libmetis-dev",
            "METIS_PartGraphRecursive",
            List.of("libmetis.so.5", "libmetis.so", "libmetis.so.0"));

    public static final LibrarySearch HDF5 = new LibrarySearch(
            "HDF5",
            "TYMBAL_HDF5_LIBRARY",
            "libhdf5-openmpi-dev",
            "H5get_libversion",
            List.of(
                    "libhdf5_openmpi.so",
                    "libhdf5_openmpi.so.320",
                    "libhdf5_openmpi.so.310",
                    "libhdf5_openmpi.so.200",
                    "libhdf5_openmpi.so.103",
                    "libhdf5.so",
                    "libhdf5.so.320",
                    "libhdf5.so.310",
                    "libhdf5.so.200",
                    "libhdf5.so.103",
                    "libhdf5_serial.so",
                    "libhdf5_serial.so.320",
                    "libhdf5_serial.so.310",
                    "libhdf5_serial.so.103"));

    /** RHEL keeps all that is built on Open MPI off the loader's path. */
    private static final String RHEL_FOLDER = "/usr/lib64/openmpi/lib";

    private static final Map<LibrarySearch, SharedObject> LOADED = new ConcurrentHashMap<>();

    @Override
    public Optional<MemorySegment> find(String symbol) {
        return file().find(symbol);
    }

    SharedObject file() {
        return LOADED.computeIfAbsent(this, _ -> open(System.getenv()));
    }

    SharedObject open(Map<String, String> environment) {
        Optional<String> firstFault = Optional.empty();
        for (String candidate : candidates(environment)) {
            String fault;
            try {
                SharedObject library = SharedObject.open(candidate);
                if (library.find(marker).isPresent()) {
                    return library;
                }
                fault = candidate + " is not " + name + ": it lacks " + marker;
            } catch (IllegalArgumentException e) {
                fault = String.valueOf(e.getMessage());
            }
            if (firstFault.isEmpty() && !fault.startsWith(candidate + ": cannot open")) {
                firstFault = Optional.of(fault);
            }
        }
        String chosen = environment.getOrDefault(setting, "");
        throw new LibraryUnavailableException(
                firstFault.orElse(chosen.isEmpty() ? "not found" : "not found at " + setting + "=" + chosen));
    }

    /** A cluster's module comes before the system's package, whatever their file names. */
    List<String> candidates(Map<String, String> environment) {
        String chosen = environment.getOrDefault(setting, "");
        if (!chosen.isEmpty()) {
            return Files.isDirectory(Path.of(chosen)) ? filesIn(chosen) : List.of(chosen);
        }
        List<String> candidates = new ArrayList<>();
        for (String folder : environment.getOrDefault("LD_LIBRARY_PATH", "").split(":", -1)) {
            if (!folder.isEmpty()) {
                candidates.addAll(filesIn(folder));
            }
        }
        candidates.addAll(filesIn(RHEL_FOLDER));
        candidates.addAll(fileNames);
        return candidates;
    }

    private List<String> filesIn(String folder) {
        return fileNames.stream()
                .map(file -> Path.of(folder, file).toAbsolutePath())
                .filter(Files::exists)
                .map(Path::toString)
                .toList();
    }

    public String fix() {
        return "Install " + debianPackage + " (Debian, Ubuntu), load the cluster's module, or set " + setting
                + " to the library's file.";
    }
}
