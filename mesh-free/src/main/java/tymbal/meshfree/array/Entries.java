package tymbal.meshfree.array;

import java.util.Arrays;
import tymbal.simd.lanes.Blocks;

/** Numbers the stored entries of a square block, of which a symmetric one has only a triangle. */
record Entries(int size, boolean isSymmetric) {
    int count() {
        return isSymmetric ? size * (size + 1) / 2 : size * size;
    }

    int of(int row, int column) {
        int larger = Math.max(row, column);
        return isSymmetric ? larger * (larger + 1) / 2 + Math.min(row, column) : row * size + column;
    }

    boolean isStored(int row, int column) {
        return !isSymmetric || column <= row;
    }

    /** With these distances between the entries, and between the values that a block takes or gives. */
    Blocks.Shape shape(long entryPitch, long valuePitch) {
        long[] places = new long[size * size];
        Arrays.setAll(places, n -> of(n / size, n % size) * entryPitch);
        return new Blocks.Shape(places, size, valuePitch);
    }
}
