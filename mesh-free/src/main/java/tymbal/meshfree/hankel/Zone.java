package tymbal.meshfree.hankel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.RowKernels;

/** The Bessel functions and the sources' spectra on a {@link ZoneGrid}, and the sums over them. */
final class Zone {
    private static final int TAPS = ZoneGrid.TAPS;

    private final Harmonics sources;
    private final ZoneGrid grid;
    private final double error;

    private final WavenumberRule rule;
    private final double[] radii;

    /** 0 where the radii are just those asked for. */
    private final double spacing;

    /** By node, as {@link Harmonics#terms}. */
    private final double[][] terms;

    /** The terms that matter: 2L for cos Lθ, and 2L + 1 for sin Lθ. */
    private final int[] blocks;

    /** By order: J_L(kr), by radius and node. */
    private final Map<Integer, Field> bessel = new HashMap<>();

    Zone(Harmonics sources, ZoneGrid grid, double error, FieldArena arena) {
        this.sources = sources;
        this.grid = grid;
        this.error = error;
        rule = grid.rule();
        spacing = grid.spacing();
        radii = grid.radii();
        terms = IntStream.range(0, rule.nodes())
                .mapToObj(node -> sources.terms().apply(rule.wavenumber(node)))
                .toArray(double[][]::new);
        blocks = blocksThatMatter();
        tabulateBessel(arena);
    }

    private int[] blocksThatMatter() {
        int columns = sources.columns();
        double[] largest = new double[terms[terms.length - 1].length / columns];
        for (int node = 0; node < terms.length; node++) {
            int heard = 2 * (Harmonics.highestOrder(rule.wavenumber(node) * grid.farthest()) + 1) * columns;
            for (int n = 0; n < Math.min(heard, terms[node].length); n++) {
                largest[n / columns] = Math.max(largest[n / columns], Math.abs(terms[node][n]));
            }
        }
        double least = error * Arrays.stream(largest).max().orElseThrow();
        return IntStream.range(0, largest.length)
                .filter(block -> block == 0 || largest[block] > least)
                .toArray();
    }

    private void tabulateBessel(FieldArena arena) {
        int[] orders = IntStream.of(blocks).map(block -> block / 2).distinct().toArray();
        Field[] tables = new Field[orders.length];
        for (int n = 0; n < orders.length; n++) {
            tables[n] = arena.allocate((long) radii.length * rule.nodes());
            bessel.put(orders[n], tables[n]);
        }
        double[] values = new double[orders[orders.length - 1] + 1];
        for (int radius = 0; radius < radii.length; radius++) {
            tabulateRow(radius, orders, tables, values);
        }
    }

    private void tabulateRow(int radius, int[] orders, Field[] tables, double[] values) {
        for (int node = 0; node < rule.nodes(); node++) {
            Bessel.orders(rule.wavenumber(node) * radii[radius], values);
            for (int n = 0; n < orders.length; n++) {
                // Numbers too small for single precision would slow the products.
                tables[n].set(
                        (long) radius * rule.nodes() + node,
                        Math.abs(values[orders[n]]) < 1e-12 ? 0 : values[orders[n]]);
            }
        }
    }

    ZoneGrid grid() {
        return grid;
    }

    /** How many values it has for each column. */
    long rows() {
        return (long) radii.length * blocks.length;
    }

    /**
     * Sums over the first nodes, for the distances from one to another. The values come by radius, block, column, real or imaginary part, and lane.
     *
     * @param weights by lane, as pairs
     * @param scratch holds one block's factors at all nodes
     */
    void sum(double[][] weights, int nodes, double from, double to, Field scratch, Field values) {
        int first = Math.max(0, radiiBelow(from) - TAPS);
        int count = Math.min(radii.length, radiiBelow(to) + TAPS) - first;
        int width = 2 * weights.length * sources.columns();
        for (int n = 0; n < blocks.length; n++) {
            for (int node = 0; node < nodes; node++) {
                spread(weights, node, blocks[n], scratch);
            }
            var product =
                    new RowKernels.Product(count, width, nodes, rule.nodes(), width, (long) blocks.length * width);
            long at = ((long) first * blocks.length + n) * width;
            Matrices.multiply(
                    product,
                    Objects.requireNonNull(bessel.get(blocks[n] / 2)),
                    (long) first * rule.nodes(),
                    scratch,
                    values.slice(at, values.size() - at));
        }
    }

    private int radiiBelow(double distance) {
        int found = Arrays.binarySearch(radii, distance);
        return found < 0 ? -found - 1 : found;
    }

    private void spread(double[][] weights, int node, int block, Field scratch) {
        int columns = sources.columns();
        long at = 2L * node * columns * weights.length;
        for (int column = block * columns; column < (block + 1) * columns; column++) {
            double term = column < terms[node].length ? terms[node][column] : 0;
            for (int part = 0; part < 2; part++) {
                for (double[] lane : weights) {
                    double value = term * lane[2 * node + part];
                    scratch.set(at++, Math.abs(value) < 1e-25 ? 0 : value);
                }
            }
        }
    }

    /** How many rows an offset's value is a sum of. They follow one another. */
    int stencilSize() {
        return (spacing == 0 ? 1 : TAPS) * blocks.length;
    }

    /** Sets their weights, and returns the first of them. The taps are working space. */
    int stencil(double dx, double dy, double[] taps, double[] weights, int at) {
        double r = Math.sqrt(dx * dx + dy * dy);
        int first;
        if (spacing == 0) {
            first = Math.min(radii.length - 1, radiiBelow(r - 2 * Distances.SAME));
            taps[0] = 1;
        } else {
            double place = (r - radii[0]) / spacing;
            first = (int) place - TAPS / 2 + 1;
            Lagrange.weigh(place - first, taps);
        }
        double cosine = 1;
        double sine = 0;
        int order = 0;
        for (int n = 0; n < blocks.length; n++) {
            for (; order < blocks[n] / 2 && r > 0; order++) {
                double next = (cosine * dx - sine * dy) / r;
                sine = (cosine * dy + sine * dx) / r;
                cosine = next;
            }
            for (int tap = 0; tap < (spacing == 0 ? 1 : TAPS); tap++) {
                weights[at + tap * blocks.length + n] = taps[tap] * (blocks[n] % 2 == 0 ? cosine : sine);
            }
        }
        return first * blocks.length;
    }
}
