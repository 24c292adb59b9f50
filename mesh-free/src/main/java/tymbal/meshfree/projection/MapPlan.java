package tymbal.meshfree.projection;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.Harmonics;
import tymbal.meshfree.hankel.Sources;
import tymbal.meshfree.hankel.TableCost;
import tymbal.meshfree.hankel.Taper;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.model.Point;
import tymbal.model.SampleGrid;
import tymbal.simd.Precision;
import tymbal.simd.state.Region;

/**
 * One way to the field on a grid: a sum over the sites within a radius of each point, and plane waves for all else. With
 * an infinite radius there are no plane waves. The grid is cut into tiles, which depend on the case alone.
 */
final class MapPlan {
    /** The radii that are tried, in the shortest wavelengths. */
    private static final List<Double> RADII = List.of(Double.POSITIVE_INFINITY, 2.0, 3.0, 5.0, 8.0, 13.0, 21.0);

    /** The lines and the results of a tile's points take no more. */
    private static final double TILE_BYTES = 2e8;

    /** Within that, a tile's work is this many times what each tile must repeat. */
    private static final double OVER_REPEATED = 3;

    /** A plane is not cut into parts that take less, and planes are put together until they take that much. */
    private static final double SHORTEST_PART = 0.5;

    private static final double SHORTEST_TILE = 0.01;

    /** Of bringing a batch at one point into the order of the lines. */
    private static final double REORDER_SECONDS = 30e-9;

    /** The planes that stand for all in the cost. */
    private static final int COUNTED = 16;

    /** A table for the sum, of the sites within a radius. */
    record Summed(Harmonics modes, double radius, Distances distances, HankelPlan.Demand demand) {}

    private final Radiator radiator;
    private final SampleGrid grid;
    private final int batches;
    private final Optional<WavePlan> waves;
    private final Optional<Summed> summed;
    private final Optional<TableCost> table;
    private final int tileX;
    private final int tileY;
    private final int tileZ;
    private final FieldCost cost;

    /** The point's seconds are those that it takes once its lines are known. */
    MapPlan(
            Radiator radiator,
            SampleGrid grid,
            FrequencyLines lines,
            Readout readout,
            double pointSeconds,
            double radius) {
        this.radiator = radiator;
        this.grid = grid;
        batches = lines.batches(radiator.precision().lanes());
        waves = Double.isInfinite(radius) ? Optional.empty() : Optional.of(new WavePlan(radiator, grid, radius));
        summed = isSummed(shallowest()) ? Optional.of(summed(radius)) : Optional.empty();
        table = summed.map(its ->
                new TableCost(radiator.layers(), its.modes(), its.distances(), its.demand(), radiator.precision()));
        double eachPoint = pointSeconds + batches * REORDER_SECONDS + overPlanes(this::sumSeconds);
        double bytes = 2.0 * Precision.VECTOR_BYTES * (batches + 1) + Float.BYTES * readout.values();
        double repeated = spectrumSeconds(grid.countX(), grid.countY()) + planeSeconds(1, 1);
        double most = Math.min(TILE_BYTES / bytes, Math.max(OVER_REPEATED * repeated, SHORTEST_PART) / eachPoint);
        tileX = evenly(grid.countX(), most);
        tileY = evenly(grid.countY(), most / tileX);
        double eachTile = spectrumSeconds(tileX, tileY);
        double eachPlane = planeSeconds(tileX, tileY) + eachPoint * tileX * tileY;
        tileZ = evenly(
                grid.countZ(),
                Math.min(
                        TILE_BYTES / bytes / tileX / tileY,
                        Math.ceil(Math.max(OVER_REPEATED * eachTile, SHORTEST_TILE) / eachPlane)));
        double columns = (double) Math.ceilDiv(grid.countX(), tileX) * Math.ceilDiv(grid.countY(), tileY);
        double padded = tileZ * ((double) tileX * tileY + radiator.precision().lanes());
        cost = new FieldCost(
                        0,
                        tiles() * eachTile + columns * grid.countZ() * eachPlane,
                        0,
                        bytes * padded + readout.bytesPerThread())
                .plus(waves.map(WavePlan::setup).orElse(FieldCost.NONE))
                .plus(table.map(its -> new FieldCost(its.planSeconds(), 0, its.planBytes(), its.tableBytes()))
                        .orElse(FieldCost.NONE));
    }

    /** The quickest of those that fit the memory, if any does. */
    static MapPlan best(
            Radiator radiator, SampleGrid grid, FrequencyLines lines, Readout readout, double pointSeconds) {
        double wavelength =
                2 * Math.PI / radiator.layers().highestWavenumber(radiator.topOmega(), Double.POSITIVE_INFINITY);
        return RADII.stream()
                .map(radius -> new MapPlan(radiator, grid, lines, readout, pointSeconds, radius * wavelength))
                .min(Comparator.comparing((MapPlan plan) -> !plan.cost.fits())
                        .thenComparingDouble(plan -> plan.cost.secondsOn(1)))
                .orElseThrow();
    }

    private Summed summed(double radius) {
        var demand = new HankelPlan.Demand(radiator.topOmega(), shallowest(), radiator.error());
        if (waves.isPresent()) {
            Taper low = waves.get().low();
            Harmonics high = radiator.modes().filtered(k -> 1 - low.at(k), radius);
            return new Summed(high, high.reach(), Distances.between(0, high.reach()), demand);
        }
        long columns = (long) grid.countX() * grid.countY();
        Stream<Point> places = LongStream.range(0, columns)
                .mapToObj(n -> new Point(
                        grid.coordinate(0, (int) (n % grid.countX())),
                        grid.coordinate(1, (int) (n / grid.countX())),
                        0));
        Sources sources = radiator.sources();
        Distances distances = radiator.distances(
                columns, places, sources.nearest(grid.from(), grid.to()), sources.farthest(grid.from(), grid.to()));
        return new Summed(radiator.modes(), radius, distances, demand);
    }

    private double shallowest() {
        return depth(grid.countZ() - 1);
    }

    double depth(int plane) {
        return Math.abs(grid.coordinate(2, plane));
    }

    boolean isSummed(double depth) {
        return waves.isEmpty() || waves.get().isShallow(depth);
    }

    /** The size of equal parts, none larger than the most, unless that is below 1. */
    private static int evenly(int count, double most) {
        return Math.ceilDiv(count, Math.ceilDiv(count, (int) Math.clamp(most, 1, count)));
    }

    /** The mean of a function of the depth. The few shallow planes cost the most, so they are counted apart. */
    private double overPlanes(DoubleUnaryOperator function) {
        int deep = 0;
        while (deep < grid.countZ() && !isSummed(depth(deep))) {
            deep++;
        }
        return (sum(function, 0, deep) + sum(function, deep, grid.countZ())) / grid.countZ();
    }

    private double sum(DoubleUnaryOperator function, int from, int to) {
        int count = Math.min(COUNTED, to - from);
        return IntStream.range(0, count)
                .mapToDouble(n -> function.applyAsDouble(depth(from + (int) ((n + 0.5) / count * (to - from))))
                        * (to - from)
                        / count)
                .sum();
    }

    /** Of one point, on all lines. */
    private double sumSeconds(double depth) {
        if (!isSummed(depth)) {
            return 0;
        }
        Sources sources = radiator.sources();
        double radius = summed.orElseThrow().radius();
        double share = Math.min(
                        1, 2 * radius / (sources.high().x() - sources.low().x()))
                * Math.min(1, 2 * radius / (sources.high().y() - sources.low().y()));
        return batches * table.orElseThrow().readingSeconds() * (1 + share * sources.count());
    }

    /** Of one tile, on all lines. */
    private double spectrumSeconds(int countX, int countY) {
        double middle = depth(grid.countZ() / 2);
        return waves.map(its -> batches
                        * radiator.mean(omega -> its.spectrumSeconds(omega, middle, WavePlan.across(countX, countY))))
                .orElse(0.0);
    }

    /** Of a tile's part of one plane on all lines, without what each point adds. */
    private double planeSeconds(int countX, int countY) {
        return batches
                * overPlanes(depth ->
                        radiator.mean(omega -> waves.map(its -> its.planeSeconds(omega, depth, countX, countY))
                                        .orElse(0.0)
                                + (isSummed(depth)
                                        ? table.orElseThrow().fillSeconds(omega, depth, 0, Double.POSITIVE_INFINITY)
                                        : 0)));
    }

    Radiator radiator() {
        return radiator;
    }

    SampleGrid grid() {
        return grid;
    }

    Optional<WavePlan> waves() {
        return waves;
    }

    Optional<Summed> summed() {
        return summed;
    }

    FieldCost cost() {
        return cost;
    }

    long tiles() {
        return (long) Math.ceilDiv(grid.countX(), tileX)
                * Math.ceilDiv(grid.countY(), tileY)
                * Math.ceilDiv(grid.countZ(), tileZ);
    }

    /** Along z, y and x. None is larger than the first. */
    Region tile(long number) {
        long[] sizes = {tileZ, tileY, tileX};
        long[] starts = new long[3];
        long left = number;
        for (int axis = 2; axis >= 0; axis--) {
            long count = Math.ceilDiv(grid.count(2 - axis), sizes[axis]);
            starts[axis] = left % count * sizes[axis];
            sizes[axis] = Math.min(sizes[axis], grid.count(2 - axis) - starts[axis]);
            left /= count;
        }
        return new Region(starts, sizes);
    }
}
