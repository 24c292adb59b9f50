package tymbal.bindings.hdf5;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tymbal.bindings.hdf5.generated.H5E_error2_t;
import tymbal.bindings.hdf5.generated.H5E_walk2_t;
import tymbal.bindings.hdf5.generated.hdf5_h;
import tymbal.bindings.libc.CString;

/** Turns the stack of messages that HDF5 leaves after a failed call into one cause. */
final class ErrorStack {
    private static final Pattern SYSTEM_ERROR = Pattern.compile("error message = '([^']*)'");

    private ErrorStack() {}

    static String cause() {
        List<String> innermostFirst = new ArrayList<>();
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment collect = H5E_walk2_t.allocate(
                    (_, error, _) -> {
                        innermostFirst.add(CString.read(H5E_error2_t.desc(error)));
                        return 0;
                    },
                    arena);
            hdf5_h.H5Ewalk2(hdf5_h.H5E_DEFAULT(), hdf5_h.H5E_WALK_UPWARD(), collect, MemorySegment.NULL);
        }
        String all = String.join("\n", innermostFirst);
        if (all.contains("errno = 28,") || all.contains("MPI_ERR_NO_SPACE")) {
            return "the disk is full";
        }
        if (all.contains("file signature not found")) {
            return "it is not an HDF5 file";
        }
        if (all.contains("truncated file")) {
            return "the file is truncated";
        }

        Matcher system = SYSTEM_ERROR.matcher(all);
        if (system.find()) {
            return system.group(1);
        }
        return innermostFirst.isEmpty() ? "HDF5 gave no reason" : innermostFirst.getFirst();
    }
}
