package tymbal.meshfree.array;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.simd.lanes.LaneFft;

/**
 * Points in rows: point n lies at along[n] · step + across[n] · rise, from any origin. A convolution among them is the
 * same as a periodic one whose periods exceed the spread of their offsets, row by row, so a skew cell costs nothing.
 */
final class Lattice {
    private final Offset step;
    private final Offset rise;
    private final int[] along;
    private final int[] across;
    private final int lowestRow;

    /** By how many rows two points are apart: the least and the most steps between them, or an empty range. */
    private final int[] least;

    private final int[] most;

    Lattice(Offset step, Offset rise, int[] along, int[] across) {
        this.step = step;
        this.rise = rise;
        this.along = along;
        this.across = across;
        IntSummaryStatistics range = IntStream.of(across).summaryStatistics();
        lowestRow = range.getMin();
        int rows = range.getMax() - lowestRow + 1;
        int[] first = filled(rows, Integer.MAX_VALUE);
        int[] last = filled(rows, Integer.MIN_VALUE);
        for (int n = 0; n < along.length; n++) {
            first[row(n)] = Math.min(first[row(n)], along[n]);
            last[row(n)] = Math.max(last[row(n)], along[n]);
        }
        least = filled(rows, Integer.MAX_VALUE);
        most = filled(rows, Integer.MIN_VALUE);
        int[] used =
                IntStream.range(0, rows).filter(row -> first[row] <= last[row]).toArray();
        for (int upper : used) {
            for (int n = 0; n < used.length && used[n] <= upper; n++) {
                int apart = upper - used[n];
                least[apart] = Math.min(least[apart], first[upper] - last[used[n]]);
                most[apart] = Math.max(most[apart], last[upper] - first[used[n]]);
            }
        }
    }

    /** All nodes of a square grid, row after row. */
    static Lattice grid(double spacing, int columns, int rows) {
        return new Lattice(
                new Offset(spacing, 0),
                new Offset(0, spacing),
                IntStream.range(0, columns * rows).map(n -> n % columns).toArray(),
                IntStream.range(0, columns * rows).map(n -> n / columns).toArray());
    }

    private static int[] filled(int count, int value) {
        int[] values = new int[count];
        Arrays.fill(values, value);
        return values;
    }

    /** The same points, with rows in that direction of the cell which needs the shortest periods. */
    Lattice packed() {
        if (rows() == 1) {
            return this;
        }
        Stream<Lattice> others = IntStream.rangeClosed(-1, 1)
                .mapToObj(skew -> new Lattice(
                        rise.plus(skew, step),
                        step,
                        across,
                        IntStream.range(0, size())
                                .map(n -> along[n] - skew * across[n])
                                .toArray()));
        return Stream.concat(Stream.of(this), others)
                .min(Comparator.comparingLong(lattice -> (long) lattice.periodAlong() * lattice.periodAcross()))
                .orElseThrow();
    }

    int size() {
        return along.length;
    }

    int rows() {
        return least.length;
    }

    /** From 0. */
    int row(int point) {
        return across[point] - lowestRow;
    }

    int along(int point) {
        return along[point];
    }

    int leastSteps(int rowsApart) {
        return least[rowsApart];
    }

    int mostSteps(int rowsApart) {
        return most[rowsApart];
    }

    Offset offset(int steps, int rowsApart) {
        return step.times(steps).plus(rowsApart, rise);
    }

    int periodAlong() {
        return LaneFft.goodSize(IntStream.range(0, rows())
                .filter(apart -> least[apart] <= most[apart])
                .map(apart -> most[apart] - least[apart] + 1)
                .max()
                .orElseThrow());
    }

    int periodAcross() {
        return LaneFft.goodSize(2 * rows() - 1);
    }

    /** The lengths of all offsets that a convolution reads. */
    DoubleStream distances() {
        return IntStream.range(0, rows())
                .boxed()
                .flatMapToDouble(apart -> IntStream.rangeClosed(least[apart], most[apart])
                        .mapToDouble(steps -> offset(steps, apart).length()));
    }
}
