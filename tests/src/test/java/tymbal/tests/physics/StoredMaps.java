package tymbal.tests.physics;

import java.util.Arrays;
import tymbal.api.Results;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;

/** Reads the maps in a run's results.h5. */
public final class StoredMaps {
    private StoredMaps() {}

    static double value(Results run, String path, long... index) {
        long[] one = new long[index.length];
        Arrays.fill(one, 1);
        double[] value = new double[1];
        try (Hdf5File file = open(run)) {
            file.dataset(path).read(Hyperslab.of(index, one), Values.of(value));
        }
        return value[0];
    }

    static double[] values(Results run, String path) {
        try (Hdf5File file = open(run)) {
            return values(file.dataset(path));
        }
    }

    public static double[] values(Dataset dataset) {
        Hyperslab whole = Hyperslab.whole(dataset.shape());
        double[] values = new double[(int) whole.size()];
        dataset.read(whole, Values.of(values));
        return values;
    }

    private static Hdf5File open(Results run) {
        return Hdf5File.openToRead(run.folder().resolve("results.h5"), Communicator.single());
    }
}
