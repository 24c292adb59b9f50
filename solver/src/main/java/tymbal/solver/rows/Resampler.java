package tymbal.solver.rows;

import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/**
 * Turns values at each time level into rows at given instants, by the cubic through the four nearest levels. All is
 * zero before level 0, and so is a column that a level does not set.
 */
public final class Resampler {
    /** Takes the rows in order, value by value. */
    @FunctionalInterface
    public interface Sink {
        void accept(int row, int column, double value);

        /** Follows a row's last value, also where there are no columns. */
        default void endRow(int row) {}
    }

    public static final int LEVELS = 4;

    private final int columns;
    private final Instants instants;
    private final Field recent;
    private final Field[] slots = new Field[LEVELS];
    private final double[] weights = new double[LEVELS];
    private final Sink sink;

    public Resampler(int columns, int rows, double stepsPerRow, FieldArena arena, Sink sink) {
        this(columns, Instants.regular(rows, stepsPerRow), arena, sink);
    }

    public Resampler(int columns, Instants instants, FieldArena arena, Sink sink) {
        this.columns = columns;
        this.instants = instants;
        this.sink = sink;
        recent = arena.allocate((long) LEVELS * columns, Precision.DOUBLE);
        for (int slot = 0; slot < LEVELS; slot++) {
            slots[slot] = recent.slice((long) slot * columns, columns);
        }
    }

    /** Whether any row depends on a level. One that none needs may be skipped, {@link #complete} included. */
    public boolean needs(long level) {
        return instants.need(level);
    }

    public void set(long level, int column, double value) {
        valuesAt(level).set(column, value);
    }

    /** The columns of one of the last four levels, to be read or set. */
    public Field valuesAt(long level) {
        return slots[Math.floorMod(level, LEVELS)];
    }

    /** Once all of a level is set: emits the rows from two levels before it up to one before it. */
    public void complete(long level) {
        Field first = valuesAt(level - 3);
        Field second = valuesAt(level - 2);
        Field third = valuesAt(level - 1);
        Field fourth = valuesAt(level);
        for (int row = rowsDone(level - 1), end = rowsDone(level); row < end; row++) {
            instants.weigh(row, level, weights);
            for (int column = 0; column < columns; column++) {
                double early = weights[0] * first.get(column) + weights[1] * second.get(column);
                double late = weights[2] * third.get(column) + weights[3] * fourth.get(column);
                sink.accept(row, column, early + late);
            }
            sink.endRow(row);
        }
        first.segment().fill((byte) 0);
    }

    /** How many rows are out once a level is complete. */
    public int rowsDone(long level) {
        return instants.done(level);
    }

    /** The last four levels, each at (level mod 4) · columns. */
    public Field recent() {
        return recent;
    }
}
