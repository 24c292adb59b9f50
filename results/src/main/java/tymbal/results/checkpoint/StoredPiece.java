package tymbal.results.checkpoint;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Values;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.Region;

/**
 * A row of an array's table of pieces: the region's start and count along each axis, then the offset.
 *
 * @param offset where its values begin among those of the array
 */
record StoredPiece(Region region, long offset) {
    static int columns(int axes) {
        return 2 * axes + 1;
    }

    static StoredPiece ofRow(long[] table, int row, int axes) {
        int at = row * columns(axes);
        Region region = new Region(
                Arrays.copyOfRange(table, at, at + axes), Arrays.copyOfRange(table, at + axes, at + 2 * axes));
        return new StoredPiece(region, table[at + 2 * axes]);
    }

    void putRow(long[] table, int row) {
        int axes = region.axes();
        int at = row * columns(axes);
        for (int axis = 0; axis < axes; axis++) {
            table[at + axis] = region.start(axis);
            table[at + axes + axis] = region.count(axis);
        }
        table[at + 2 * axes] = offset;
    }

    static NumberType typeOf(Precision precision) {
        return precision == Precision.SINGLE ? NumberType.FLOAT : NumberType.DOUBLE;
    }

    static Values valuesOf(Field field) {
        return Values.of(field.segment(), typeOf(field.precision()));
    }

    static Field view(MemorySegment buffer, long count, Precision precision) {
        return new Field(buffer.asSlice(0, count * precision.bytes()), precision);
    }
}
