package tymbal.simd.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A box of an array whose last axis runs fastest. Its own values are numbered in the same order, from 0. */
public final class Region {
    /** Takes some values that follow one another in both of two regions. */
    @FunctionalInterface
    public interface Rows {
        void accept(long here, long there, long count);
    }

    /** What is split holds no more values than this, which bounds all buffers. */
    public static final long PORTION = 1 << 20;

    private final long[] start;
    private final long[] count;

    public Region(long[] start, long[] count) {
        this.start = start.clone();
        this.count = count.clone();
    }

    public static Region whole(long... shape) {
        return new Region(new long[shape.length], shape);
    }

    public int axes() {
        return start.length;
    }

    public long start(int axis) {
        return start[axis];
    }

    public long count(int axis) {
        return count[axis];
    }

    public long size() {
        long size = 1;
        for (long extent : count) {
            size *= extent;
        }
        return size;
    }

    public long[] starts() {
        return start.clone();
    }

    public long[] counts() {
        return count.clone();
    }

    /** The same box at one index of a new first axis. */
    public Region at(long index) {
        return new Region(prepend(index, start), prepend(1, count));
    }

    /** Cut along its first axes into parts that fit a buffer, in order. */
    public List<Region> portions() {
        if (size() <= PORTION) {
            return size() == 0 ? List.of() : List.of(this);
        }
        int axis = IntStream.range(0, axes()).filter(a -> count[a] > 1).min().orElseThrow();
        long each = Math.max(1, PORTION / (size() / count[axis]));
        List<Region> portions = new ArrayList<>();
        for (long done = 0; done < count[axis]; done += each) {
            Region part = new Region(start, count);
            part.start[axis] += done;
            part.count[axis] = Math.min(each, count[axis] - done);
            portions.addAll(part.portions());
        }
        return portions;
    }

    /** How many values it shares with another. */
    public long overlap(Region other) {
        long size = 1;
        for (int axis = 0; axis < axes() && size > 0; axis++) {
            size *= shared(other, axis);
        }
        return size;
    }

    /** Visits the values that it shares with another. */
    public void forEachSharedRow(Region other, Rows rows) {
        visit(other, 0, 0, 0, rows);
    }

    private void visit(Region other, int axis, long here, long there, Rows rows) {
        long from = Math.max(start[axis], other.start[axis]);
        long nextHere = here * count[axis] + from - start[axis];
        long nextThere = there * other.count[axis] + from - other.start[axis];
        if (axis == axes() - 1) {
            rows.accept(nextHere, nextThere, shared(other, axis));
        } else {
            for (long n = 0; n < shared(other, axis); n++) {
                visit(other, axis + 1, nextHere + n, nextThere + n, rows);
            }
        }
    }

    private long shared(Region other, int axis) {
        long to = Math.min(start[axis] + count[axis], other.start[axis] + other.count[axis]);
        return Math.max(0, to - Math.max(start[axis], other.start[axis]));
    }

    private static long[] prepend(long first, long[] rest) {
        long[] all = new long[rest.length + 1];
        all[0] = first;
        System.arraycopy(rest, 0, all, 1, rest.length);
        return all;
    }

    @Override
    public String toString() {
        return Arrays.toString(count) + " at " + Arrays.toString(start);
    }
}
