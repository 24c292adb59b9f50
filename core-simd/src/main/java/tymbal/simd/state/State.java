package tymbal.simd.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tymbal.simd.Field;
import tymbal.simd.Precision;

/**
 * Where one rank keeps its part of a run's state. The state is a set of named arrays, whose names and coordinates are
 * part of the checkpoint's format and must not depend on bricks, ranks or vector widths.
 *
 * <p>No call is collective: a rank names only what it has. Several ranks or bricks may hold the same entry, if they
 * hold the same bits; an entry that none held comes back as 0. Names are made of letters, digits, underscores and slashes.
 */
public final class State {
    /** A region of an array, as this rank holds it. */
    public record Piece(Region region, Content content) {}

    private final long level;
    private final SortedMap<String, List<Piece>> arrays = new TreeMap<>();
    private final SortedMap<String, Field> sums = new TreeMap<>();

    private final Map<String, Runnable> optional = new TreeMap<>();

    public State(long level) {
        this.level = level;
    }

    /** The time level that is being saved or restored. */
    public long level() {
        return level;
    }

    /** A box of an array. Its rows run along the last axis, and {@code index(row, column)} finds them in the field. */
    public void box(String name, Region region, Field field, LongBinaryOperator index) {
        add(name, region, new Scattered(field, region.count(region.axes() - 1), index));
    }

    /**
     * Some rows of a table, such as one for each membrane or element.
     *
     * @param numbers of the rows in the whole table, in any order
     * @param index where in the field lies a column of the row that is at a given place in {@code numbers}
     */
    public void rows(String name, int[] numbers, int width, Field field, LongBinaryOperator index) {
        int[] places = IntStream.range(0, numbers.length)
                .boxed()
                .sorted(Comparator.comparingInt(place -> numbers[place]))
                .mapToInt(Integer::intValue)
                .toArray();
        int from = 0;
        for (int to = 1; to <= places.length; to++) {
            if (to == places.length || numbers[places[to]] != numbers[places[to - 1]] + 1) {
                int first = from;
                Region run = new Region(new long[] {numbers[places[first]], 0}, new long[] {to - first, width});
                box(name, run, field, (row, column) -> index.applyAsLong(places[first + (int) row], column));
                from = to;
            }
        }
    }

    /** Rows that follow one another in the field, in the order of their numbers. */
    public void rows(String name, int[] numbers, int width, Field field) {
        rows(name, numbers, width, field, (place, column) -> place * width + column);
    }

    /**
     * This rank's term of a sum over all ranks; every rank must name it, with the same size. Only the total is certain
     * to come back, and on any rank: so entries may be added to, but one that is not zero must not be overwritten.
     */
    public void sum(String name, Field doubles) {
        sums.put(name, doubles);
    }

    /** A region whose values are kept in some other way. */
    public void add(String name, Region region, Content content) {
        if (region.size() > 0) {
            arrays.computeIfAbsent(name, _ -> new ArrayList<>()).add(new Piece(region, content));
        }
    }

    /** Marks an array that a checkpoint may lack, with what is done then. Every rank must name it. */
    public void mayLack(String name, Runnable instead) {
        optional.put(name, instead);
    }

    /** Before a restore: gives up the optional arrays that the file does not hold. Returns what is to be done after it. */
    public List<Runnable> dropAbsent(Predicate<String> stored) {
        optional.keySet().removeIf(stored);
        arrays.keySet().removeAll(optional.keySet());
        return List.copyOf(optional.values());
    }

    public SortedMap<String, List<Piece>> arrays() {
        return arrays;
    }

    public SortedMap<String, Field> sums() {
        return sums;
    }

    private record Scattered(Field field, long width, LongBinaryOperator index) implements Content {
        @Override
        public Precision precision() {
            return field.precision();
        }

        @Override
        public void copyTo(Field dense) {
            for (long row = 0; row < dense.size() / width; row++) {
                for (long column = 0; column < width; column++) {
                    dense.set(row * width + column, field.get(index.applyAsLong(row, column)));
                }
            }
        }

        @Override
        public void copyFrom(Field dense) {
            for (long row = 0; row < dense.size() / width; row++) {
                for (long column = 0; column < width; column++) {
                    field.set(index.applyAsLong(row, column), dense.get(row * width + column));
                }
            }
        }
    }
}
