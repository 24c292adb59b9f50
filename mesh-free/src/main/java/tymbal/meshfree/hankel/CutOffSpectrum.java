package tymbal.meshfree.hankel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.layers.Layers;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.RowKernels;
import tymbal.simd.RowKernels.Product;
import tymbal.simd.lanes.FieldKernels;
import tymbal.simd.lanes.Strip;

/**
 * The spectrum of a point source's field on a level plane, after that field has been faded out beyond some distance. It
 * is smooth, so even steps in wavenumber may sample it, and the copies of the source that they make are not heard. It is
 * Σ M(κ, k) · weight(k) over a rule's nodes, where M = 2π ∫ window(r) J0(κr) J0(kr) r dr vanishes unless κ is near k.
 */
public final class CutOffSpectrum {
    private static final int ROWS_AT_ONCE = 32;

    /** The table's row of κ = 0. */
    private static final int ORIGIN = CutOff.TAPS / 2 - 1;

    /** The last weights are dropped while they add up to less than this times the error, of all. */
    private static final double NEGLIGIBLE = 0.03;

    /** Some rows of M, at the nodes where they do not vanish. */
    private record Block(int firstNode, int nodes, Field values) {}

    private final Layers layers;
    private final CutOff cut;
    private final WavenumberRule rule;
    private final List<Block> blocks = new ArrayList<>();

    public CutOffSpectrum(Layers layers, CutOff cut, FieldArena arena) {
        this.layers = layers;
        this.cut = cut;
        rule = cut.wavenumbers();
        WavenumberRule radii = cut.radii();
        try (FieldArena brief = new FieldArena(arena.precision())) {
            Field atNodes = brief.allocate((long) radii.nodes() * rule.nodes());
            for (int radius = 0; radius < radii.nodes(); radius++) {
                tabulateNodes(radii.wavenumber(radius), atNodes.slice((long) radius * rule.nodes(), rule.nodes()));
            }
            Field atRows = brief.allocate((long) ROWS_AT_ONCE * radii.nodes());
            for (int first = 0; first < cut.rows(); first += ROWS_AT_ONCE) {
                tabulateRows(first, radii, atRows);
                blocks.add(block(first, radii.nodes(), atRows, atNodes, arena));
            }
        }
    }

    private double wavenumber(int row) {
        return (row - ORIGIN) * cut.spacing();
    }

    private void tabulateNodes(double r, Field out) {
        for (int node = 0; node < rule.nodes(); node++) {
            out.set(node, Bessel.j0(rule.wavenumber(node) * r));
        }
    }

    private void tabulateRows(int first, WavenumberRule radii, Field out) {
        Taper window = cut.window();
        double[] wavenumbers = IntStream.range(first, first + ROWS_AT_ONCE)
                .mapToDouble(this::wavenumber)
                .toArray();
        for (int radius = 0; radius < radii.nodes(); radius++) {
            double r = radii.wavenumber(radius);
            double weight = 2 * Math.PI * r * radii.weight(radius) * window.at(r);
            for (int row = 0; row < ROWS_AT_ONCE; row++) {
                out.set((long) row * radii.nodes() + radius, weight * Bessel.j0(wavenumbers[row] * r));
            }
        }
    }

    private Block block(int first, int radii, Field atRows, Field atNodes, FieldArena arena) {
        double band = cut.window().reach();
        int from = Math.max(0, rule.nodesUpTo(Math.max(0, wavenumber(first) - band)) - WavenumberRule.POINTS);
        int nodes = rule.nodesUpTo(wavenumber(first + ROWS_AT_ONCE) + band) - from;
        Field values = arena.allocate((long) ROWS_AT_ONCE * nodes);
        Matrices.multiply(
                new Product(ROWS_AT_ONCE, nodes, radii, radii, rule.nodes(), nodes),
                atRows,
                0,
                atNodes.slice(from, atNodes.size() - from),
                values);
        // With exact zeros beyond the band, no lane's result depends on how far another's goes.
        for (int n = 0; n < values.size(); n++) {
            if (Math.abs(Math.abs(wavenumber(first + n / nodes)) - rule.wavenumber(from + n % nodes)) > band) {
                values.set(n, 0);
            }
        }
        return new Block(from, nodes, values);
    }

    /** Of a table at these wavenumbers. */
    public FieldKernels.Readings readings(double[] wavenumbers) {
        var readings = new FieldKernels.Readings(CutOff.TAPS, wavenumbers.length);
        double[] taps = new double[CutOff.TAPS];
        for (int n = 0; n < wavenumbers.length; n++) {
            double place = Math.min(wavenumbers[n], cut.highest() + cut.spread()) / cut.spacing();
            readings.rows()[n] = (int) place;
            Lagrange.weigh(place - (int) place + ORIGIN, taps);
            System.arraycopy(taps, 0, readings.weights(), n * taps.length, taps.length);
        }
        return readings;
    }

    /** At one depth and a batch of frequencies. It belongs to one thread. */
    public final class Table {
        private final Strip weights;
        private final Strip values;
        private final double[] ofLane = new double[2 * rule.nodes()];

        public Table(FieldArena arena) {
            weights = Strip.allocate(rule.nodes(), arena);
            values = Strip.allocate((long) blocks.size() * ROWS_AT_ONCE, arena);
        }

        public Field values() {
            return values.field();
        }

        /**
         * Returns the wavenumber beyond which all readings are 0.
         *
         * @param advance the values are multiplied by exp(s · advance)
         * @param highest for each ω, the last wavenumber that counts
         * @param kept a filter on the wavenumbers
         */
        public double fill(
                List<Complex> variables,
                double depth,
                double advance,
                DoubleUnaryOperator highest,
                DoubleUnaryOperator kept) {
            weights.clear(rule.nodes());
            int used = 1;
            for (int lane = 0; lane < variables.size(); lane++) {
                double last = highest.applyAsDouble(variables.get(lane).getImaginary());
                int nodes = rule.nodesUpTo(last);
                new NodeWeights(layers, variables.get(lane), advance, cut.error())
                        .set(rule, nodes, depth, cut.reach(), k -> k > last ? 0 : kept.applyAsDouble(k), ofLane);
                used = Math.max(used, copyWhatMatters(nodes, lane));
            }
            double band = rule.wavenumber(used - 1) + cut.spread();
            values.clear((long) blocks.size() * ROWS_AT_ONCE);
            int width = (int) values.step();
            RowKernels kernels = RowKernels.of(values().precision());
            for (int n = 0; n < blocks.size() && wavenumber(n * ROWS_AT_ONCE) < band; n++) {
                Block block = blocks.get(n);
                kernels.multiply(
                        new Product(ROWS_AT_ONCE, width, block.nodes(), block.nodes(), width, width),
                        block.values(),
                        0,
                        weights.field(),
                        (long) block.firstNode() * width,
                        values(),
                        (long) n * ROWS_AT_ONCE * width,
                        false);
            }
            return band;
        }

        /** Waves that are trapped in a coating, for one, do not reach a plane far below it. */
        private int copyWhatMatters(int nodes, int lane) {
            double spare = 0;
            for (int n = 0; n < 2 * nodes; n++) {
                spare += NEGLIGIBLE * cut.error() * Math.abs(ofLane[n]);
            }
            int used = nodes;
            for (; used > 0; used--) {
                spare -= Math.abs(ofLane[2 * used - 2]) + Math.abs(ofLane[2 * used - 1]);
                if (spare < 0) {
                    break;
                }
            }
            for (int node = 0; node < used; node++) {
                weights.set(node, lane, ofLane[2 * node], ofLane[2 * node + 1]);
            }
            return used;
        }
    }
}
