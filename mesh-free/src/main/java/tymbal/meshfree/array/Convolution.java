package tymbal.meshfree.array;

import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.meshfree.hankel.HankelTable;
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
    /** Distances that differ by less than this share are one. */
    private static final double SAME = 1e-10;

    private final Embedding embedding;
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

    /** By column, entry and scrambled term. */
    private final Strip symbol;

    /** A row of the kernel, and its window. */
    private final Strip kernel;

    private final Strip[] windows;

    Convolution(Embedding embedding, Entries entries, FieldArena arena) {
        this.embedding = embedding;
        Lattice lattice = embedding.lattice();
        this.entries = entries;
        parts = entries.size();
        rows = lattice.height();
        kernels = LaneKernels.of(arena.precision());
        along = new LaneFft(embedding.periodAlong(), arena);
        across = new LaneFft(embedding.periodAcross(), arena);
        int height = across.length();
        inOrder = IntStream.range(0, Math.max(entries.count(), Math.max(along.length(), height)))
                .toArray();
        points = lattice.byRow();
        entrances = map(points, point -> Math.floorMod(lattice.along()[point], along.length()));
        exits = map(points, point -> along.place(-lattice.along()[point]));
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
        symbol = Strip.allocate((long) columns() * entries.count() * (height | 1), arena);
        kernel = Strip.allocate((long) along.length() * entries.count(), arena);
        windows = IntStream.range(0, embedding.least().length)
                .mapToObj(apart -> window(apart, arena))
                .toArray(Strip[]::new);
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

    private Strip window(int rowsApart, FieldArena arena) {
        int least = embedding.least()[rowsApart];
        double[] weights = IntStream.rangeClosed(least, embedding.most()[rowsApart])
                .mapToDouble(steps -> embedding.window().at(steps, rowsApart) / embedding.nodes())
                .toArray();
        boolean even = DoubleStream.of(weights).allMatch(weight -> weight == weights[0]);
        int count = even ? Math.min(1, weights.length) : weights.length;
        Strip window = Strip.allocate(count, arena);
        IntStream.range(0, count).forEach(n -> window.setAll(n, weights[n]));
        return even ? window.every(0) : window;
    }

    /** One entry of the symbol's blocks, down a column. It is divided by the embedding's nodes, as the FFTs are not. */
    Strip column(int column, int entry) {
        return symbol.from(((long) column * entries.count() + entry) * (height() | 1));
    }

    /** Where term (k, l) of a diagonal entry lies in the field of its columns, for any k and l. */
    long place(int k, int l, int entry) {
        int column = Math.floorMod(k, along.length());
        boolean stored = column < columns();
        long first = ((long) (stored ? column : along.length() - column) * entries.count() + entry) * (height() | 1);
        return (first + across.place(stored ? l : -l)) * symbol.step();
    }

    /** Makes a table the kernel. */
    void transform(HankelTable table) {
        symbol.field().segment().fill((byte) 0);
        for (int apart = 0; apart < windows.length; apart++) {
            if (embedding.least()[apart] <= embedding.most()[apart]) {
                read(table, apart);
                setRow(apart);
            }
        }
        for (int column = 0; column < columns(); column++) {
            for (int entry = 0; entry < entries.count(); entry++) {
                across.scramble(column(column, entry));
            }
        }
    }

    /** A kernel of round shapes depends on the distance alone, and most rows hold each distance twice. */
    private void read(HankelTable table, int rowsApart) {
        int least = embedding.least()[rowsApart];
        int last = embedding.most()[rowsApart] - least;
        Strip blocks = kernel.every(entries.count());
        for (int n = 0; n <= last; n++) {
            Offset offset = embedding.lattice().offset(least + n, rowsApart);
            double opposite =
                    embedding.lattice().offset(least + last - n, rowsApart).length();
            if (entries.isSymmetric() && 2 * n > last && Math.abs(offset.length() - opposite) < SAME * opposite) {
                kernels.copy(
                        entries.count(),
                        kernel.from((long) (last - n) * entries.count()),
                        inOrder,
                        kernel.from((long) n * entries.count()),
                        inOrder);
            } else {
                table.read(offset.x(), offset.y(), kernel.field(), n * blocks.step());
            }
        }
    }

    /** And its mirror image. */
    private void setRow(int rowsApart) {
        int least = embedding.least()[rowsApart];
        int count = embedding.most()[rowsApart] - least + 1;
        Strip weights = windows[rowsApart];
        int start = Math.floorMod(least, along.length());
        int before = Math.min(count, along.length() - start);
        long columnPitch = (long) entries.count() * (height() | 1);
        for (int n = 0; n < parts * parts; n++) {
            if (entries.isStored(n / parts, n % parts)) {
                int entry = entries.of(n / parts, n % parts);
                Strip values = kernel.from(entry).every(entries.count());
                line.clear(along.length());
                kernels.multiplyAdd(before, weights, values, line.from(start), line.from(start));
                kernels.multiplyAdd(count - before, weights.from(before), values.from(before), line, line);
                along.scramble(line);
                Strip upper = column(0, entry).from(rowsApart);
                kernels.copy(columns(), line, unscrambled, upper.every(columnPitch), inOrder);
                if (rowsApart > 0) {
                    Strip lower = column(0, entries.of(n % parts, n / parts)).from(height() - rowsApart);
                    kernels.copy(columns(), line, mirrored, lower.every(columnPitch), inOrder);
                }
            }
        }
    }

    /** The values are packed by point and part. The two may be the same. */
    void apply(Strip from, Strip to) {
        for (int row = 0; row < rows; row++) {
            for (int part = 0; part < parts; part++) {
                Strip values = plane.from(((long) part * rows + row) * pitch);
                values.clear(along.length());
                kernels.copy(points[row].length, from.from(part).every(parts), points[row], values, entrances[row]);
                along.scramble(values);
            }
        }
        for (int column = 0; column < columns(); column++) {
            multiply(column(column, 0), straight, unscrambled[column]);
            if (mirrored[column] != unscrambled[column]) {
                multiply(column(column, 0), mirror, mirrored[column]);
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

    private void multiply(Strip terms, Blocks blocks, int place) {
        for (int part = 0; part < parts; part++) {
            Strip values = taken.from((long) part * (height() | 1));
            kernels.copy(rows, plane.from((long) part * rows * pitch + place).every(pitch), inOrder, values, inOrder);
            values.from(rows).clear(height() - rows);
            across.scramble(values);
        }
        given.clear((long) parts * (height() | 1));
        kernels.addBlocks(blocks, 0, height(), terms, taken, given);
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
