package tymbal.meshfree.array;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.meshfree.hankel.Lagrange;
import tymbal.model.Outline;
import tymbal.pmut.shape.ModeShape;
import tymbal.pmut.shape.SurfacePoint;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.RowKernels;
import tymbal.simd.lanes.Stencils;

/**
 * Each site's mode shapes, convolved with a Gaussian and sampled on the grid. The stencils are worked out for a few places
 * within a cell, and interpolated to the sites.
 */
final class BlurredShapes {
    /** The places across a cell. The Gaussian is about a cell wide, so this many leave an error near 1e-7. */
    private static final int PLACES = 9;

    private static final int FEWEST_POINTS = 48;

    private final Split split;
    private final int side;

    private BlurredShapes(Split split) {
        this.split = split;
        side = split.side();
    }

    /** The weights sum to ∫ W times the mode's unit, over the given one. */
    static Stencils stencils(List<Offset> positions, Coupling coupling, Split split, double unit, FieldArena arena) {
        Bounds bounds = Bounds.of(positions);
        int pitch = split.nodes(bounds.width());
        List<Offset> cells = positions.stream()
                .map(at -> bounds.inCells(at, split.spacing()))
                .toList();
        int[] corners = cells.stream()
                .mapToInt(at -> ((int) at.y()) * pitch + ((int) at.x()))
                .toArray();
        int[] owners = IntStream.range(0, corners.length)
                .boxed()
                .sorted(Comparator.comparingInt(site -> corners[site]))
                .mapToInt(site -> site)
                .toArray();
        int size = coupling.modes() * split.side() * split.side();
        int padded = arena.precision().padded(size);
        Field weights = arena.allocate((long) owners.length * size);
        try (FieldArena scratch = new FieldArena(arena.precision())) {
            Field table = scratch.allocate((long) PLACES * PLACES * padded);
            for (int mode = 0; mode < coupling.modes(); mode++) {
                double[][] values = new BlurredShapes(split)
                        .sample(
                                coupling.membrane().modes().get(mode).shape(),
                                coupling.membrane().outline());
                store(values, coupling.unit(mode) / unit, table, (long) mode * split.side() * split.side(), padded);
            }
            Field shares = scratch.allocate(PLACES * PLACES);
            Field stencil = scratch.allocate(padded);
            var product = new RowKernels.Product(1, padded, PLACES * PLACES, 0, padded, 0);
            RowKernels kernels = RowKernels.of(arena.precision());
            for (int n = 0; n < owners.length; n++) {
                share(cells.get(owners[n]), shares);
                kernels.multiply(product, shares, 0, table, 0, stencil, 0, false);
                weights.slice((long) n * size, size)
                        .segment()
                        .copyFrom(stencil.slice(0, size).segment());
            }
        }
        int[] ordered = IntStream.of(owners).map(site -> corners[site]).toArray();
        return new Stencils(owners, ordered, coupling.modes(), split.side(), pitch, weights);
    }

    private static void share(Offset cell, Field shares) {
        double[] alongX = new double[PLACES];
        double[] alongY = new double[PLACES];
        Lagrange.weigh(cell.x() % 1 * (PLACES - 1), alongX);
        Lagrange.weigh(cell.y() % 1 * (PLACES - 1), alongY);
        for (int n = 0; n < PLACES * PLACES; n++) {
            shares.set(n, alongY[n / PLACES] * alongX[n % PLACES]);
        }
    }

    private static void store(double[][] values, double factor, Field table, long at, long pitch) {
        int side = values.length / PLACES;
        for (int y = 0; y < values.length; y++) {
            for (int x = 0; x < values.length; x++) {
                double value = factor * values[y][x];
                // Numbers too small for single precision would slow the products.
                table.set(
                        at + (y / side * PLACES + x / side) * pitch + (long) (y % side) * side + x % side,
                        Math.abs(value) < 1e-16 ? 0 : value);
            }
        }
    }

    /** Along y and along x, each by place and node. */
    private double[][] sample(ModeShape shape, Outline outline) {
        int count = FEWEST_POINTS + 2 * side;
        List<SurfacePoint> points = SurfacePoint.rule(outline, count, count);
        double[][] values = new double[PLACES * side][PLACES * side];
        for (int first = 0; first < points.size(); first += count) {
            double[] chord = new double[values.length];
            for (SurfacePoint point : points.subList(first, first + count)) {
                addGaussian(point.y(), point.weighted(shape), chord);
            }
            double[] across = new double[values.length];
            addGaussian(points.get(first).x(), 1, across);
            for (int y = 0; y < values.length; y++) {
                for (int x = 0; x < values.length; x++) {
                    values[y][x] += chord[y] * across[x];
                }
            }
        }
        return values;
    }

    /** Times the spacing, so that its samples sum to the weight. */
    private void addGaussian(double centre, double weight, double[] out) {
        double width = split.blur() / split.spacing();
        for (int n = 0; n < out.length; n++) {
            int place = n / side;
            double node = n % side + 1 - side / 2.0 - place / (PLACES - 1.0);
            double apart = (node - centre / split.spacing()) / width;
            out[n] += weight * Math.exp(-apart * apart / 2) / (width * Math.sqrt(2 * Math.PI));
        }
    }
}
