package tymbal.meshfree.array;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Blocks;
import tymbal.simd.lanes.LaneFft;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/**
 * Convolves values on a lattice with a kernel of small blocks, by FFTs along the rows and then across them. Only rows
 * that hold points are transformed or stored. Each column is padded, transformed, multiplied and transformed back while
 * it is in the cache. A kernel obeys K(−r) = K(r)ᵀ, so half of its symbol serves a column and its mirror image.
 */
final class Convolution {
    private final Lattice lattice;
    private final Entries entries;
    private final int parts;
    private final int rows;
    private final LaneKernels kernels;
    private final LaneFft along;
    private final LaneFft across;
    private final int[] inOrder;

    /** By row: its points, where they go before the transform along it, and where they are after the one back. */
    private final int[][] points;

    private final int[][] entrances;
    private final int[][] exits;
    private final int[] unscrambled;
    private final int[] mirrored;
    private final int[] rowExits;
    private final Blocks straight;
    private final Blocks mirror;

    /** By row, part and scrambled term. Its odd pitch spreads a column over the sets of the cache. */
    private final Strip plane;

    private final int pitch;
    private final Strip line;
    private final Strip taken;
    private final Strip given;

    Convolution(Lattice lattice, Entries entries, FieldArena arena) {
        this.lattice = lattice;
        this.entries = entries;
        parts = entries.size();
        rows = lattice.rows();
        kernels = LaneKernels.of(arena.precision());
        along = new LaneFft(lattice.periodAlong(), arena);
        across = new LaneFft(lattice.periodAcross(), arena);
        int height = across.length();
        inOrder = IntStream.range(0, Math.max(along.length(), height)).toArray();
        points = byRow(lattice);
        entrances = map(points, point -> Math.floorMod(lattice.along(point), along.length()));
        exits = map(points, point -> along.place(-lattice.along(point)));
        unscrambled = IntStream.range(0, along.length()).map(along::place).toArray();
        mirrored = IntStream.range(0, along.length()).map(k -> along.place(-k)).toArray();
        rowExits = IntStream.range(0, rows).map(row -> across.place(-row)).toArray();
        int[] terms = new int[height];
        IntStream.range(0, height).forEach(k -> terms[across.place(k)] = k);
        long width = Strip.width(arena.precision());
        Blocks.Shape shape = entries.shape((height | 1) * width, (height | 1) * width);
        straight = new Blocks(terms, inOrder, shape);
        mirror = new Blocks(
                IntStream.of(terms).map(k -> Math.floorMod(-k, height)).toArray(),
                IntStream.of(terms).map(k -> across.place(-k)).toArray(),
                shape.transposed());
        pitch = along.length() | 1;
        plane = Strip.allocate((long) parts * rows * pitch, arena);
        line = Strip.allocate(along.length(), arena);
        taken = Strip.allocate((long) parts * (height | 1), arena);
        given = Strip.allocate((long) parts * (height | 1), arena);
    }

    private static int[][] byRow(Lattice lattice) {
        int[] counts = new int[lattice.rows()];
        IntStream.range(0, lattice.size()).forEach(point -> counts[lattice.row(point)]++);
        int[][] points = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int point = lattice.size() - 1; point >= 0; point--) {
            points[lattice.row(point)][--counts[lattice.row(point)]] = point;
        }
        return points;
    }

    private static int[][] map(int[][] lists, IntUnaryOperator function) {
        return Stream.of(lists)
                .map(list -> IntStream.of(list).map(function).toArray())
                .toArray(int[][]::new);
    }

    /** The columns of a symbol. */
    int columns() {
        return along.length() / 2 + 1;
    }

    /** The terms in a column. */
    int height() {
        return across.length();
    }

    /** The transforms there and back multiply by this. */
    double gain() {
        return (double) along.length() * across.length();
    }

    Strip newSymbol(FieldArena arena) {
        return Strip.allocate((long) columns() * entries.count() * (height() | 1), arena);
    }

    /** One entry of a symbol's blocks, down a column. */
    Strip column(Strip symbol, int column, int entry) {
        return symbol.from(((long) column * entries.count() + entry) * (height() | 1));
    }

    /**
     * Puts a row of a kernel, and its mirror image, into a symbol that began as zero.
     *
     * @param blocks packed, from the row's least steps to its most
     * @param weights multiply them
     */
    void setRow(Strip symbol, int rowsApart, Strip blocks, Strip weights) {
        int least = lattice.leastSteps(rowsApart);
        int count = lattice.mostSteps(rowsApart) - least + 1;
        int start = Math.floorMod(least, along.length());
        int before = Math.min(count, along.length() - start);
        long columnPitch = (long) entries.count() * (height() | 1);
        for (int n = 0; n < parts * parts; n++) {
            if (entries.isStored(n / parts, n % parts)) {
                int entry = entries.of(n / parts, n % parts);
                Strip values = blocks.from(entry).every(entries.count());
                line.clear(along.length());
                kernels.multiplyAdd(before, weights, values, line.from(start), line.from(start));
                kernels.multiplyAdd(count - before, weights.from(before), values.from(before), line, line);
                along.scramble(line);
                Strip upper = column(symbol, 0, entry).from(rowsApart);
                kernels.copy(columns(), line, unscrambled, upper.every(columnPitch), inOrder);
                if (rowsApart > 0) {
                    Strip lower =
                            column(symbol, 0, entries.of(n % parts, n / parts)).from(height() - rowsApart);
                    kernels.copy(columns(), line, mirrored, lower.every(columnPitch), inOrder);
                }
            }
        }
    }

    /** Completes a column of a symbol whose rows are all set. */
    void finish(Strip symbol, int column) {
        for (int entry = 0; entry < entries.count(); entry++) {
            across.scramble(column(symbol, column, entry));
        }
    }

    /** The values are packed by point and part. The two may be the same. */
    void apply(Strip symbol, Strip from, Strip to) {
        for (int row = 0; row < rows; row++) {
            for (int part = 0; part < parts; part++) {
                Strip values = plane.from(((long) part * rows + row) * pitch);
                values.clear(along.length());
                kernels.copy(points[row].length, from.from(part).every(parts), points[row], values, entrances[row]);
                along.scramble(values);
            }
        }
        for (int column = 0; column < columns(); column++) {
            multiply(column(symbol, column, 0), straight, unscrambled[column]);
            if (mirrored[column] != unscrambled[column]) {
                multiply(column(symbol, column, 0), mirror, mirrored[column]);
            }
        }
        for (int row = 0; row < rows; row++) {
            for (int part = 0; part < parts; part++) {
                kernels.copy(
                        along.length(), plane.from(((long) part * rows + row) * pitch), unscrambled, line, inOrder);
                along.scramble(line);
                kernels.copy(points[row].length, line, exits[row], to.from(part).every(parts), points[row]);
            }
        }
    }

    private void multiply(Strip symbol, Blocks blocks, int place) {
        for (int part = 0; part < parts; part++) {
            Strip values = taken.from((long) part * (height() | 1));
            kernels.copy(rows, plane.from((long) part * rows * pitch + place).every(pitch), inOrder, values, inOrder);
            values.from(rows).clear(height() - rows);
            across.scramble(values);
        }
        given.clear((long) parts * (height() | 1));
        kernels.addBlocks(blocks, 0, height(), symbol, taken, given);
        for (int part = 0; part < parts; part++) {
            Strip values = given.from((long) part * (height() | 1));
            across.scramble(values);
            kernels.copy(
                    rows,
                    values,
                    rowExits,
                    plane.from((long) part * rows * pitch + place).every(pitch),
                    inOrder);
        }
    }
}
