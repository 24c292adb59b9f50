package tymbal.bindings.hdf5;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import java.util.List;
import tymbal.bindings.hdf5.generated.hdf5_h;

/**
 * An array of numbers in a file. Any rank may read or write alone. A collective write lets MPI-IO merge the ranks'
 * pieces; every rank must call it equally often, if need be with {@link Hyperslab#none} and no values.
 */
public final class Dataset extends Hdf5Object {
    Dataset(Storage storage, String name, long id) {
        super(storage, name, id);
    }

    public long[] shape() {
        try (Operation operation = begin("read the shape of " + name)) {
            MemorySegment extents = operation.arena().allocate(JAVA_LONG, hdf5_h.H5S_MAX_RANK());
            long space = operation.temporary(hdf5_h.H5Dget_space(id));
            long axes = operation.check(hdf5_h.H5Sget_simple_extent_dims(space, extents, MemorySegment.NULL));
            return extents.asSlice(0, axes * Long.BYTES).toArray(JAVA_LONG);
        }
    }

    /** Writes all of it. */
    public void write(Values values) {
        write(Hyperslab.whole(shape()), values);
    }

    public void write(Hyperslab slab, Values values) {
        transfer(Direction.WRITE, List.of(slab), values, false);
    }

    public void writeCollectively(Hyperslab slab, Values values) {
        writeCollectively(List.of(slab), values);
    }

    /** The slabs must not overlap. The values are in the order of the whole array, not slab by slab. */
    public void writeCollectively(List<Hyperslab> slabs, Values values) {
        transfer(Direction.WRITE, slabs, values, true);
    }

    public void read(Hyperslab slab, Values into) {
        transfer(Direction.READ, List.of(slab), into, false);
    }

    private void transfer(Direction direction, List<Hyperslab> slabs, Values values, boolean collective) {
        boolean reading = direction == Direction.READ;
        try (Operation operation = begin((reading ? "read " : "write ") + name)) {
            long size = slabs.stream().mapToLong(Hyperslab::size).sum();
            if (size != values.size()) {
                throw operation.failure(size + " numbers in the file do not match " + values.size() + " in memory");
            }
            long[] shape = shape();
            long inFile = Hyperslab.selectAll(slabs, shape, operation);
            long inMemory = (slabs.size() == 1 ? slabs.getFirst() : Hyperslab.range(0, size)).packed(operation);
            // An empty dataset has no address, which a collective transfer would ask for.
            if (Hyperslab.whole(shape).size() == 0) {
                return;
            }
            long mode = operation.properties(hdf5_h.H5P_CLS_DATASET_XFER_ID_g());
            if (collective && storage.ranks.size() > 1) {
                operation.check(hdf5_h.H5Pset_dxpl_mpio(mode, hdf5_h.H5FD_MPIO_COLLECTIVE()));
            }
            MemorySegment buffer = values.offHeap(operation);
            long type = values.type().id();
            operation.check(
                    reading
                            ? hdf5_h.H5Dread(id, type, inMemory, inFile, mode, buffer)
                            : hdf5_h.H5Dwrite(id, type, inMemory, inFile, mode, buffer));
            if (reading && !values.memory().isNative()) {
                values.memory().copyFrom(buffer);
            }
        }
    }

    private enum Direction {
        READ,
        WRITE
    }
}
