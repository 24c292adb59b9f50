package tymbal.bindings.hdf5;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Optional;
import tymbal.bindings.LibrarySearch;
import tymbal.bindings.LibraryUnavailableException;
import tymbal.bindings.NativeLibrary;
import tymbal.bindings.hdf5.generated.hdf5_h;
import tymbal.bindings.libc.ProcessEnvironment;
import tymbal.bindings.mpi.OpenMpi;

/** The HDF5 library. A serial build will do for one rank. */
public final class Hdf5 {

    public static final NativeLibrary LIBRARY = new NativeLibrary(LibrarySearch.HDF5, Hdf5::checkVersion);

    private Hdf5() {}

    /** Throws {@link LibraryUnavailableException} unless that many ranks can write one file together. */
    public static void requireFor(int ranks) {
        LIBRARY.require();
        if (ranks == 1) {
            return;
        }
        OpenMpi.LIBRARY.require();
        Optional<Long> itsMpi = LIBRARY.find("MPI_Init").map(MemorySegment::address);
        if (!isParallel() || !itsMpi.equals(OpenMpi.LIBRARY.find("MPI_Init").map(MemorySegment::address))) {
            throw new LibraryUnavailableException("HDF5: " + LIBRARY.status().detail() + " cannot serve " + ranks
                    + " ranks: it is not built on Open MPI "
                    + OpenMpi.LIBRARY.status().detail() + ". " + LibrarySearch.HDF5.fix());
        }
    }

    private static boolean isParallel() {
        return LIBRARY.find("H5Pset_fapl_mpio").isPresent();
    }

    private static String checkVersion() {
        // Its locks fail on some cluster file systems, and guard nothing here: a file is whole before it gets its name.
        ProcessEnvironment.set("HDF5_USE_FILE_LOCKING", "FALSE");
        // HDF5's clean-up at exit crashes on a file that it failed to close.
        hdf5_h.H5dont_atexit();
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment numbers = arena.allocate(JAVA_INT, 3);
            hdf5_h.H5get_libversion(numbers, numbers.asSlice(Integer.BYTES), numbers.asSlice(2L * Integer.BYTES));
            int[] version = numbers.toArray(JAVA_INT);
            return supportedVersion(version[0], version[1], version[2]) + (isParallel() ? ", parallel" : ", serial");
        }
    }

    /** Before 1.10 identifiers had 32 bits. From there to 2 the functions bound here are unchanged. */
    static String supportedVersion(int major, int minor, int release) {
        String version = major + "." + minor + "." + release;
        if (major != 2 && (major != 1 || minor < 10)) {
            throw new LibraryUnavailableException("found version " + version + ", but need 1.10 to 2");
        }
        return version;
    }
}
