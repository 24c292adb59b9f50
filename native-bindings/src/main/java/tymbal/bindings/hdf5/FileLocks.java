package tymbal.bindings.hdf5;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import tymbal.bindings.libc.ProcessEnvironment;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;

/** Keeps MPI-IO from taking locks on a file system that has none, where each of its writes would fail. */
final class FileLocks {
    private static final String NEVER_LOCK = "1";

    private FileLocks() {}

    /** Collective, before a file is created. Open MPI reads these settings when it opens its first file. */
    static void adaptTo(Path file, Communicator ranks) {
        if (ranks.allReduce(ranks.isRoot() && areRefused(file) ? 1 : 0, Reduction.MAX) > 0) {
            ProcessEnvironment.setIfAbsent("OMPI_MCA_fs_ufs_lock_algorithm", NEVER_LOCK);
            // Sieving writes back what lies between a rank's own pieces, which is safe only under a lock.
            ProcessEnvironment.setIfAbsent("OMPI_MCA_fbtl_posix_write_datasieving", "false");
        }
    }

    private static boolean areRefused(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            try (var _ = channel.tryLock()) {
                return false;
            } catch (IOException _) {
                return true;
            }
        } catch (IOException _) {
            // HDF5 fails on this file too, and says why.
            return false;
        }
    }
}
