package tymbal.simd;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Hands out zeroed, cache-line-aligned fields from large slabs, and frees them all when closed. */
public final class FieldArena implements AutoCloseable {
    private static final long SLAB_BYTES = 64L << 20;
    private static final long CACHE_LINE = 64;

    private final Arena arena;
    private final Precision precision;
    private final Map<DoubleBuffer, Field> constants = new HashMap<>();
    private MemorySegment slab = MemorySegment.NULL;
    private long used;
    private long allocatedBytes;

    public FieldArena(Precision precision) {
        this(precision, Arena.ofShared());
    }

    private FieldArena(Precision precision, Arena arena) {
        this.precision = precision;
        this.arena = arena;
    }

    /** One that is never closed: the garbage collector frees it with its last field. */
    public static FieldArena collected(Precision precision) {
        return new FieldArena(precision, Arena.ofAuto());
    }

    public Precision precision() {
        return precision;
    }

    public Field allocate(long count) {
        return allocate(count, precision);
    }

    public Field allocate(long count, Precision type) {
        long bytes = Math.ceilDiv(count * type.bytes(), CACHE_LINE) * CACHE_LINE;
        allocatedBytes += bytes;
        if (slab.byteSize() == 0 || used + bytes > slab.byteSize()) {
            slab = HugePages.allocate(Math.max(bytes, SLAB_BYTES), arena);
            used = 0;
        }
        MemorySegment segment = slab.asSlice(used, count * type.bytes());
        used += bytes;
        return new Field(segment, type);
    }

    /** A field that nobody writes to. Equal ones are one, which keeps the coefficients of many bricks in the cache. */
    public Field constant(double[] values) {
        double[] stored = Arrays.stream(values)
                .map(value -> precision == Precision.SINGLE ? (float) value : value)
                .toArray();
        return constants.computeIfAbsent(DoubleBuffer.wrap(stored), _ -> {
            Field field = allocate(stored.length);
            for (int n = 0; n < stored.length; n++) {
                field.set(n, stored[n]);
            }
            return field;
        });
    }

    public long allocatedBytes() {
        return allocatedBytes;
    }

    @Override
    public void close() {
        arena.close();
    }
}
