package tymbal.bindings.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tymbal.bindings.LibrarySearch;
import tymbal.bindings.LibraryUnavailableException;
import tymbal.bindings.NativeCallException;
import tymbal.bindings.NativeLibrary;
import tymbal.bindings.mpi.generated.mpi_h;

/** The Open MPI library. Other MPIs have other handle types, so these bindings do not fit them. */
public final class OpenMpi {
    public static final NativeLibrary LIBRARY = new NativeLibrary(LibrarySearch.OPEN_MPI, OpenMpi::version);

    private OpenMpi() {}

    /** Of a library that is available. */
    public static String version() {
        return supportedVersion(banner());
    }

    /** MPI_COMM_WORLD, for a library that makes MPI calls of its own. */
    public static MemorySegment worldHandle() {
        return handle("comm_world");
    }

    /** MPI_INFO_NULL. */
    public static MemorySegment noInfoHandle() {
        return handle("info_null");
    }

    /** Open MPI's predefined handles are macros for the addresses of its globals, which jextract skips. */
    static MemorySegment handle(String name) {
        return LIBRARY.findOrThrow("ompi_mpi_" + name);
    }

    static void check(int code, String function) {
        if (code != mpi_h.MPI_SUCCESS()) {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment text = arena.allocate(mpi_h.MPI_MAX_ERROR_STRING() + 1L);
                mpi_h.MPI_Error_string(code, text, arena.allocate(JAVA_INT));
                throw new NativeCallException(function + " failed: " + text.getString(0));
            }
        }
    }

    private static String banner() {
        if (LIBRARY.find("MPI_Get_library_version").isEmpty()) {
            return "a version before 1.8";
        }
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocate(mpi_h.MPI_MAX_LIBRARY_VERSION_STRING() + 1L);
            mpi_h.MPI_Get_library_version(text, arena.allocate(JAVA_INT));
            return text.getString(0);
        }
    }

    /** Versions 3 to 5 share the binary interface of libmpi.so.40. */
    static String supportedVersion(String banner) {
        Matcher version = Pattern.compile("Open MPI v([345]\\.[\\w.]+)").matcher(banner);
        if (!version.lookingAt()) {
            throw new LibraryUnavailableException(
                    "found " + banner.split("[,\n]", 2)[0] + ", but need Open MPI 3 to 5");
        }
        return version.group(1);
    }
}
