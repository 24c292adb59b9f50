package tymbal.meshfree.array;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.simd.lanes.LaneFft;

/**
 * A lattice repeated with two periods, and the offsets at which a kernel is given on it.
 *
 * @param least by how many rows two points are apart, the least steps between them
 * @param most below the least, where no points are so many rows apart
 */
@SuppressWarnings("ArrayRecordComponent")
record Embedding(Lattice lattice, int periodAlong, int periodAcross, int[] least, int[] most, Window window) {
    /** What multiplies the kernel. */
    interface Window {
        double at(int steps, int rowsApart);
    }

    /**
     * No two offsets between points fall on one node, so the periodic convolution is the true one. That need only hold
     * row by row, so a skew cell costs nothing.
     */
    static Embedding exact(Lattice lattice) {
        int[][] points = lattice.byRow();
        int[] used = IntStream.range(0, points.length)
                .filter(row -> points[row].length > 0)
                .toArray();
        int[] first = IntStream.of(used)
                .map(row -> steps(lattice, points[row]).min().orElseThrow())
                .toArray();
        int[] last = IntStream.of(used)
                .map(row -> steps(lattice, points[row]).max().orElseThrow())
                .toArray();
        int[] least = new int[points.length];
        int[] most = new int[points.length];
        Arrays.fill(least, Integer.MAX_VALUE / 2);
        Arrays.fill(most, Integer.MIN_VALUE / 2);
        int widest = 1;
        for (int upper = 0; upper < used.length; upper++) {
            for (int lower = 0; lower <= upper; lower++) {
                int apart = used[upper] - used[lower];
                least[apart] = Math.min(least[apart], first[upper] - last[lower]);
                most[apart] = Math.max(most[apart], last[upper] - first[lower]);
                widest = Math.max(widest, most[apart] - least[apart] + 1);
            }
        }
        return new Embedding(
                lattice, LaneFft.goodSize(widest), LaneFft.goodSize(2 * points.length - 1), least, most, (_, _) -> 1);
    }

    private static IntStream steps(Lattice lattice, int[] points) {
        return IntStream.of(points).map(point -> lattice.along()[point]);
    }

    /** With periods of twice the array's size. The kernel fades away within half a period. */
    static Embedding faded(Lattice lattice) {
        int along = LaneFft.goodSize((int) (2 * lattice.width() + 1.5));
        int across = LaneFft.goodSize(2 * lattice.height() - 1);
        double skew = lattice.skew();
        double half = (along - 1) / 2.0;
        int rows = (across + 1) / 2;
        int[] least = IntStream.range(0, rows)
                .map(apart -> (int) Math.ceil(-half - skew * apart))
                .toArray();
        int[] most = IntStream.range(0, rows)
                .map(apart -> (int) Math.floor(half - skew * apart))
                .toArray();
        return new Embedding(
                lattice,
                along,
                across,
                least,
                most,
                (steps, apart) -> fade(Math.abs(steps + skew * apart) / (half + 0.5)) * fade((double) apart / rows));
    }

    /** Bohman's window. Its transform is nowhere negative, so a passive kernel stays passive. */
    private static double fade(double x) {
        return (1 - x) * Math.cos(Math.PI * x) + Math.sin(Math.PI * x) / Math.PI;
    }

    long nodes() {
        return (long) periodAlong * periodAcross;
    }

    /** The lengths of all the kernel's offsets. */
    DoubleStream distances() {
        return IntStream.range(0, least.length)
                .boxed()
                .flatMapToDouble(apart -> IntStream.rangeClosed(least[apart], most[apart])
                        .mapToDouble(steps -> lattice.offset(steps, apart).length()));
    }
}
