package tymbal.runtime.record;

import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.Content;
import tymbal.simd.state.Region;
import tymbal.simd.state.State;

/** A part of what has been streamed into the results file. A checkpoint takes a copy, and so needs no other file. */
record StreamedRows(Dataset dataset, Region region) implements Content {
    /** The first rows of a dataset of floats, shared out among the ranks. */
    static void expose(State state, String name, Dataset dataset, long rows, Communicator ranks) {
        long[] shape = dataset.shape();
        shape[0] = rows;
        int turn = 0;
        for (Region portion : Region.whole(shape).portions()) {
            if (turn++ % ranks.size() == ranks.rank()) {
                state.add(name, portion, new StreamedRows(dataset, portion));
            }
        }
    }

    static Hyperslab slab(Region region) {
        return Hyperslab.of(region.starts(), region.counts());
    }

    @Override
    public Precision precision() {
        return Precision.SINGLE;
    }

    @Override
    public void copyTo(Field dense) {
        dataset.read(slab(region), Values.of(dense.segment(), NumberType.FLOAT));
    }

    @Override
    public void copyFrom(Field dense) {
        dataset.write(slab(region), Values.of(dense.segment(), NumberType.FLOAT));
    }
}
