package tymbal.elements.brick;

import tymbal.simd.Field;
import tymbal.simd.FieldArena;

/** Working space that all bricks of a rank share, so that it stays in the cache. */
public final class Scratch {
    private final FieldArena arena;
    private Field field;

    Scratch(FieldArena arena) {
        this.arena = arena;
        field = arena.allocate(3L * arena.precision().lanes());
    }

    /** During assembly: makes it at least this large. */
    public void reserve(long size) {
        if (size > field.size()) {
            field = arena.allocate(Math.max(size, 2 * field.size()));
        }
    }

    public Field field() {
        return field;
    }
}
