package tymbal.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;

/** Two ranks that exchange a number, and write one small file together, as a run would. */
public final class Trial {
    private static final int RANKS = 2;
    private static final String WRITING = "they start and exchange messages, but cannot write a file together: ";

    private Trial() {}

    /** Says what happened. The file is in the current folder while the trial lasts. */
    public static String describe() {
        if (MpirunSearch.find().isEmpty()) {
            return "not tried, for want of mpirun";
        }
        Path file = Path.of(".tymbal-doctor-" + ProcessHandle.current().pid() + ".h5")
                .toAbsolutePath();
        List<String> remarks = new ArrayList<>();
        try {
            try {
                Mpirun.start(RANKS, Trial.class, file, new Events(_ -> {}, remarks::add));
            } finally {
                Files.deleteIfExists(file);
            }
            remarks.addFirst("started, exchanged messages, and wrote a parallel HDF5 file in this folder");
            return String.join("\n", remarks);
        } catch (Failure | IOException e) {
            String cause = String.valueOf(e.getMessage());
            return "FAILED: " + (cause.startsWith(WRITING) ? "" : "they do not start: ") + cause;
        }
    }

    public static void main(String[] arguments) {
        try (Communicator world = Communicator.world()) {
            String stage = "";
            try {
                if (world.allReduce(1, Reduction.SUM) != RANKS) {
                    throw new Failure("each rank is alone; mpirun belongs to another MPI library", false);
                }
                stage = WRITING;
                writeAndRead(Path.of(arguments[0]), world);
            } catch (RuntimeException e) {
                Rank.tell(new Failure(stage + Failure.of(e).text(), false));
                world.abort(1);
            }
        } catch (RuntimeException e) {
            Rank.tell(Failure.of(e));
            System.exit(1);
        }
    }

    private static void writeAndRead(Path path, Communicator world) {
        Hdf5File.create(path, world)
                .closeAfter(file -> file.createDataset("ranks", NumberType.LONG, RANKS)
                        .writeCollectively(
                                Hyperslab.range(world.rank(), 1), Values.of(new long[] {world.rank() + 1L})));
        world.barrier();
        long[] read = new long[RANKS];
        try (Hdf5File file = Hdf5File.openToRead(path, Communicator.single())) {
            file.dataset("ranks").read(Hyperslab.whole(RANKS), Values.of(read));
        }
        if (!Arrays.equals(read, new long[] {1, 2})) {
            throw new Failure("what one rank wrote is not in " + path + "; use another file system", false);
        }
    }
}
