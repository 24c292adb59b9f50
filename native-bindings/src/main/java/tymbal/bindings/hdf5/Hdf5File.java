package tymbal.bindings.hdf5;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import tymbal.bindings.hdf5.generated.hdf5_h;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.OpenMpi;

/**
 * An HDF5 file, which is also its root group. With several ranks it goes through MPI-IO, and opening, flushing and
 * closing are collective. With one rank it needs no MPI.
 *
 * <p>A rank that fails alone must not wait in a collective close. After a failed HDF5 call, closing throws instead. Work
 * that may fail in other ways goes through {@link #closeAfter}, not try-with-resources.
 */
public final class Hdf5File extends Group {
    // The H5F_ACC macros contain function calls, so jextract skips them.
    private static final int READ_ONLY = 0;
    private static final int TRUNCATE = 2;

    private Hdf5File(Path path, Communicator ranks, long id) {
        super(new Storage(path, ranks), "/", id);
    }

    /** An empty file, in place of any that is there. */
    public static Hdf5File create(Path path, Communicator ranks) {
        Hdf5.requireFor(ranks.size());
        if (ranks.size() > 1) {
            FileLocks.adaptTo(path, ranks);
        }
        try (Operation operation = new Operation(path, "create the file")) {
            long access = access(ranks, operation);
            long id = hdf5_h.H5Fcreate(operation.text(path.toString()), TRUNCATE, Operation.DEFAULTS, access);
            return new Hdf5File(path, ranks, operation.check(id));
        }
    }

    public static Hdf5File openToRead(Path path, Communicator ranks) {
        Hdf5.requireFor(ranks.size());
        try (Operation operation = new Operation(path, "open the file")) {
            long id = hdf5_h.H5Fopen(operation.text(path.toString()), READ_ONLY, access(ranks, operation));
            return new Hdf5File(path, ranks, operation.check(id));
        }
    }

    private static long access(Communicator ranks, Operation operation) {
        long access = operation.properties(hdf5_h.H5P_CLS_FILE_ACCESS_ID_g());
        if (ranks.size() > 1) {
            operation.check(hdf5_h.H5Pset_fapl_mpio(access, OpenMpi.worldHandle(), OpenMpi.noInfoHandle()));
        }
        return access;
    }

    /** Does the work and closes the file. If the work fails, a file that ranks share is left open for the abort. */
    public void closeAfter(Consumer<Hdf5File> work) {
        if (storage.ranks.size() == 1) {
            try (Hdf5File file = this) {
                work.accept(file);
            }
        } else {
            work.accept(this);
            close();
        }
    }

    /** Hands all that was written to the file system; with several ranks, each also syncs its share. */
    public void flush() {
        try (Operation operation = begin("write the file")) {
            storage.noteFlush();
            operation.check(hdf5_h.H5Fflush(id, hdf5_h.H5F_SCOPE_LOCAL()));
        }
    }

    @Override
    int release() {
        List.copyOf(storage.openObjects).forEach(Hdf5Object::close);
        return hdf5_h.H5Fclose(id);
    }
}
