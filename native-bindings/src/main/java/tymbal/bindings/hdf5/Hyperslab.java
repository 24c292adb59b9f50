package tymbal.bindings.hdf5;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import tymbal.bindings.hdf5.generated.hdf5_h;

/** A regular selection from an array whose last axis runs fastest: start + i * stride, i below count, on each axis. */
public final class Hyperslab {
    private static final Hyperslab NONE = of(new long[] {0}, new long[] {0});

    private final long[] start;
    private final long[] count;
    private final long[] stride;

    private Hyperslab(long[] start, long[] count, long[] stride) {
        if (count.length != start.length || stride.length != start.length) {
            throw new IllegalArgumentException("start, count and stride need one entry for each axis");
        }
        for (int axis = 0; axis < start.length; axis++) {
            if (start[axis] < 0 || count[axis] < 0 || stride[axis] < 1) {
                throw new IllegalArgumentException("start and count must not be negative, and stride is at least 1");
            }
        }
        this.start = start.clone();
        this.count = count.clone();
        this.stride = stride.clone();
    }

    public static Hyperslab of(long[] start, long[] count) {
        long[] ones = new long[start.length];
        Arrays.fill(ones, 1);
        return new Hyperslab(start, count, ones);
    }

    /** A run of a one-dimensional array. */
    public static Hyperslab range(long start, long count) {
        return of(new long[] {start}, new long[] {count});
    }

    /** All of an array of this shape. */
    public static Hyperslab whole(long... shape) {
        return of(new long[shape.length], shape);
    }

    /** Nothing, of any array: the share of a rank that only joins in a collective call. */
    public static Hyperslab none() {
        return NONE;
    }

    public Hyperslab withStride(long... stride) {
        return new Hyperslab(start, count, stride);
    }

    public long size() {
        return Arrays.stream(count).reduce(1, Math::multiplyExact);
    }

    /** A temporary dataspace for its values in memory. HDF5 copies whole rows only between selections of one shape. */
    long packed(Operation operation) {
        return size() > 0 ? operation.space(count) : NONE.selectIn(NONE.count, operation);
    }

    /** A temporary dataspace of the given shape with this selected. */
    long selectIn(long[] shape, Operation operation) {
        return selectAll(List.of(this), shape, operation);
    }

    /** The same for several slabs that do not overlap. */
    static long selectAll(List<Hyperslab> slabs, long[] shape, Operation operation) {
        long space = operation.space(shape);
        int how = hdf5_h.H5S_SELECT_SET();
        if (slabs.stream().allMatch(slab -> slab.size() == 0)) {
            operation.check(hdf5_h.H5Sselect_none(space));
        }
        for (Hyperslab slab : slabs) {
            if (slab.size() > 0) {
                slab.select(space, how, shape, operation);
                how = hdf5_h.H5S_SELECT_OR();
            }
        }
        return space;
    }

    private void select(long space, int how, long[] shape, Operation operation) {
        boolean inside = shape.length == start.length;
        for (int axis = 0; inside && axis < shape.length; axis++) {
            inside = start[axis] + (count[axis] - 1) * stride[axis] < shape[axis];
        }
        if (!inside) {
            throw operation.failure(this + " does not lie within " + Arrays.toString(shape));
        }
        if (shape.length > 0) {
            operation.check(hdf5_h.H5Sselect_hyperslab(
                    space,
                    how,
                    operation.longs(start),
                    operation.longs(stride),
                    operation.longs(count),
                    MemorySegment.NULL));
        }
    }

    @Override
    public String toString() {
        return "start " + Arrays.toString(start) + ", count " + Arrays.toString(count) + ", stride "
                + Arrays.toString(stride);
    }
}
