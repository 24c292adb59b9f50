package tymbal.meshfree.hankel;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tymbal.meshfree.layers.Layers;
import tymbal.simd.Precision;

/** The time and the memory that a {@link HankelPlan} and its tables would take, without making them. */
public final class TableCost {
    /** A zone, and about how many terms in the angle it has. */
    private record Part(ZoneGrid grid, double blocks) {}

    private final List<Part> parts;
    private final HankelPlan.Demand demand;
    private final int columns;
    private final Precision precision;

    public TableCost(
            Layers layers, Harmonics sources, Distances distances, HankelPlan.Demand demand, Precision precision) {
        this.demand = demand;
        this.precision = precision;
        columns = sources.columns();
        parts = HankelPlan.grids(layers, sources, distances, demand).stream()
                .map(grid -> new Part(grid, blocks(sources, top(grid))))
                .toList();
    }

    private double blocks(Harmonics sources, double wavenumber) {
        double[] terms = sources.terms().apply(wavenumber);
        double least =
                demand.error() * Arrays.stream(terms).map(Math::abs).max().orElseThrow();
        return Math.max(
                1,
                IntStream.range(0, terms.length)
                        .filter(n -> Math.abs(terms[n]) > least)
                        .map(n -> n / columns)
                        .distinct()
                        .count());
    }

    private double top(ZoneGrid grid) {
        return grid.highest(demand.topOmega(), demand.shallowest());
    }

    private double total(ToDoubleFunction<Part> each) {
        return parts.stream().mapToDouble(each).sum();
    }

    public double planSeconds() {
        return total(part -> part.grid().rule().size()
                * (part.grid().count() * (Effort.BESSEL + part.blocks() * Effort.TAP)
                        + 4 * part.blocks() * columns * Effort.SHAPE));
    }

    public double planBytes() {
        return total(part -> part.grid().rule().size()
                * (Math.ceil(part.blocks() / 2) * part.grid().count() * precision.bytes()
                        + 4 * part.blocks() * columns * Double.BYTES));
    }

    public double tableBytes() {
        return total(part ->
                (part.grid().count() * part.blocks() + part.grid().rule().size())
                        * 2
                        * (columns + 2.0)
                        * Precision.VECTOR_BYTES);
    }

    /** Of a batch around a frequency, for the distances from one to another. */
    public double fillSeconds(double omega, double depth, double from, double to) {
        return total(part -> {
            ZoneGrid grid = part.grid();
            if (from > grid.farthest() || to < grid.nearest()) {
                return 0;
            }
            double span = Math.max(Distances.SAME, grid.farthest() - grid.nearest());
            double wanted = Math.min(to, grid.farthest()) - Math.max(from, grid.nearest());
            double radii = grid.count() * wanted / span + ZoneGrid.TAPS;
            double nodes = grid.rule().size() * Math.min(1, grid.highest(omega, depth) / top(grid));
            // The panels around the waves that graze take a few more of their own.
            return precision.lanes() * Effort.WEIGHT * (nodes + 8 * WavenumberRule.POINTS)
                    + nodes
                            * part.blocks()
                            * 2
                            * columns
                            * (radii * Effort.MULTIPLY_ADD + precision.lanes() * Effort.TAP);
        });
    }

    /** Of one site at one point, for a batch. Most sites lie in the last zone. */
    public double readingSeconds() {
        Part last = parts.getLast();
        return Effort.STENCIL
                + Effort.TAP * columns * (2 + last.blocks() * (last.grid().spacing() == 0 ? 1 : ZoneGrid.TAPS));
    }
}
