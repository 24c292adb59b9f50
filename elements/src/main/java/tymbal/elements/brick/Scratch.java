package tymbal.elements.brick;

import java.util.Arrays;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;

/** Working space that all bricks share which one thread steps, so that it stays in the cache. */
public final class Scratch {
    private final FieldArena arena;
    private final Field[] fields;

    Scratch(FieldArena arena, int threads) {
        this.arena = arena;
        fields = new Field[threads];
        Arrays.setAll(fields, _ -> arena.allocate(3L * arena.precision().lanes()));
    }

    /** During assembly: makes it at least this large. */
    public void reserve(long size) {
        if (size > fields[0].size()) {
            Arrays.setAll(fields, thread -> arena.allocate(Math.max(size, 2 * fields[thread].size())));
        }
    }

    /** The calling thread's own. */
    public Field field() {
        return fields[SteppingThread.number()];
    }
}
