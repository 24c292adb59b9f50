package tymbal.bindings.hdf5;

import java.lang.foreign.MemorySegment;

/** Numbers in memory that are written from or read into. Off-heap ones are used in place; arrays are copied. */
public record Values(MemorySegment memory, NumberType type) {
    public static Values of(MemorySegment memory, NumberType type) {
        return new Values(memory, type);
    }

    public static Values of(double[] values) {
        return of(MemorySegment.ofArray(values), NumberType.DOUBLE);
    }

    public static Values of(float[] values) {
        return of(MemorySegment.ofArray(values), NumberType.FLOAT);
    }

    public static Values of(long[] values) {
        return of(MemorySegment.ofArray(values), NumberType.LONG);
    }

    long size() {
        return memory.byteSize() / type.bytes();
    }

    MemorySegment offHeap(Operation operation) {
        return memory.isNative() && memory.byteSize() > 0
                ? memory
                : operation.arena().allocate(memory.byteSize(), Long.BYTES).copyFrom(memory);
    }
}
