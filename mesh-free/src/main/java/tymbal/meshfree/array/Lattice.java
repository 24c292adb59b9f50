package tymbal.meshfree.array;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points in rows: point n lies at along[n] · step + rows[n] · rise, from any origin. The first row is 0. */
@SuppressWarnings("ArrayRecordComponent")
record Lattice(Offset step, Offset rise, int[] along, int[] rows) {
    /** A longer run of empty nodes or rows lies outside the array. */
    private static final int WIDEST_HOLE = 8;

    Lattice {
        int lowest = IntStream.of(rows).min().orElseThrow();
        rows = IntStream.of(rows).map(row -> row - lowest).toArray();
    }

    /** All nodes of a square grid, row after row. */
    static Lattice grid(double spacing, int columns, int rows) {
        return new Lattice(
                new Offset(spacing, 0),
                new Offset(0, spacing),
                IntStream.range(0, columns * rows).map(n -> n % columns).toArray(),
                IntStream.range(0, columns * rows).map(n -> n / columns).toArray());
    }

    /** The same points, with rows in that direction of the cell which needs the shortest periods. */
    Lattice packed() {
        if (height() == 1) {
            return this;
        }
        Stream<Lattice> others = IntStream.rangeClosed(-1, 1)
                .mapToObj(skew -> new Lattice(
                        rise.plus(skew, step),
                        step,
                        rows,
                        IntStream.range(0, size())
                                .map(n -> along[n] - skew * rows[n])
                                .toArray()));
        return Stream.concat(Stream.of(this), others)
                .map(Embedding::exact)
                .min(Comparator.comparingLong(Embedding::nodes))
                .orElseThrow()
                .lattice();
    }

    int size() {
        return along.length;
    }

    /** In rows. */
    int height() {
        return IntStream.of(rows).max().orElseThrow() + 1;
    }

    /** In steps, from end to end of the rectangle that holds the points. */
    double width() {
        double skew = skew();
        DoubleSummaryStatistics range = IntStream.range(0, size())
                .mapToDouble(n -> along[n] + skew * rows[n])
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** The steps by which each row is shifted. */
    double skew() {
        return rise.dot(step) / step.dot(step);
    }

    Offset offset(int steps, int rowsApart) {
        return step.times(steps).plus(rowsApart, rise);
    }

    /** The points of each row, in their own order. */
    int[][] byRow() {
        int[] counts = new int[height()];
        IntStream.of(rows).forEach(row -> counts[row]++);
        int[][] points = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int point = size() - 1; point >= 0; point--) {
            points[rows[point]][--counts[rows[point]]] = point;
        }
        return points;
    }

    /** The nodes inside the array: its points and its holes. */
    double nodesInside() {
        double inRows = Stream.of(byRow())
                .mapToInt(points -> withHoles(
                        IntStream.of(points).map(point -> along[point]).sorted().toArray()))
                .sum();
        int[] used = IntStream.of(rows).distinct().sorted().toArray();
        return inRows * withHoles(used) / used.length;
    }

    private static int withHoles(int[] sorted) {
        return sorted.length
                + IntStream.range(1, sorted.length)
                        .map(n -> sorted[n] - sorted[n - 1] - 1)
                        .filter(hole -> hole <= WIDEST_HOLE)
                        .sum();
    }
}
