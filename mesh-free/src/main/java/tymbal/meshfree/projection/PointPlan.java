package tymbal.meshfree.projection;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.Sources;
import tymbal.meshfree.hankel.TableCost;
import tymbal.model.Point;

/** Which of some points share a table, which share Bessel functions, and which lie in the far field. */
final class PointPlan {
    /** Tables that reach less far, in radians of the shortest wave, are too small to be worth keeping apart. */
    private static final double SMALL = 100;

    /** Those that would reach farther keep only the low frequencies, at which the far field is not yet accurate. */
    private static final double LARGE = 2000;

    // Seconds of a far point on one line, and of each site there.
    private static final double FAR_POINT = 100e-6;
    private static final double FAR_SITE = 150e-9;

    /** Points that read one table, and the lateral distances at which they do. */
    record Level(double depth, double from, double to, List<Integer> points) {}

    /** Points at like distances to the side, from the top down. */
    record Group(Distances distances, HankelPlan.Demand demand, List<Level> levels) {}

    /** A point that is in the far field above a frequency. */
    record Far(FarPoint point, double fromOmega) {}

    /** What the points of a group have in common. */
    private record Kind(int octave, double topOmega) {}

    private final Radiator radiator;
    private final Sources sources;
    private final List<Point> points;
    private final double wavenumber;
    private final FarField farField;
    private final Map<Integer, Far> far = new TreeMap<>();
    private final List<Group> groups;

    PointPlan(Radiator radiator, List<Point> points) {
        this.radiator = radiator;
        this.points = List.copyOf(points);
        sources = radiator.sources();
        wavenumber = radiator.layers().highestWavenumber(radiator.topOmega(), Double.POSITIVE_INFINITY);
        List<Integer> wide = IntStream.range(0, points.size())
                .filter(n -> wavenumber * farthest(n) > LARGE)
                .boxed()
                .toList();
        farField = new FarField(radiator.membrane(), radiator.layers(), wide.isEmpty() ? 0 : wavenumber);
        wide.forEach(this::tryFarField);
        groups = IntStream.range(0, points.size()).boxed().collect(Collectors.groupingBy(this::kind)).values().stream()
                .map(this::group)
                .toList();
    }

    private void tryFarField(int n) {
        FarPoint point = new FarPoint(farField, radiator.theCase().array().sites(), sources, points.get(n));
        if (farField.reaches(depth(n), farthest(n))) {
            double top = radiator.topOmega();
            double from = point.validAbove(radiator.smoothError(), top * SMALL / (wavenumber * farthest(n)), top);
            if (from < top) {
                far.put(n, new Far(point, from));
            }
        }
    }

    private Kind kind(int point) {
        Far own = far.get(point);
        return new Kind(
                Math.getExponent(Math.max(1, wavenumber * farthest(point) / SMALL)),
                own == null ? radiator.topOmega() : own.fromOmega());
    }

    private Group group(List<Integer> members) {
        List<Level> levels = members.stream()
                .collect(Collectors.groupingBy(this::depth, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::level)
                .toList();
        Level all = level(members);
        return new Group(
                radiator.distances(members.size(), members.stream().map(points::get), all.from(), all.to()),
                new HankelPlan.Demand(
                        kind(members.getFirst()).topOmega(), levels.getFirst().depth(), radiator.error()),
                levels);
    }

    private Level level(List<Integer> members) {
        return new Level(
                depth(members.getFirst()),
                members.stream()
                        .mapToDouble(n -> sources.nearest(points.get(n), points.get(n)))
                        .min()
                        .orElseThrow(),
                members.stream().mapToDouble(this::farthest).max().orElseThrow(),
                members);
    }

    private double depth(int point) {
        return Math.abs(points.get(point).z());
    }

    private double farthest(int point) {
        return sources.farthest(points.get(point), points.get(point));
    }

    List<Point> points() {
        return points;
    }

    List<Group> groups() {
        return groups;
    }

    FarField farField() {
        return farField;
    }

    /** By their numbers. */
    Map<Integer, Far> far() {
        return far;
    }

    /** Of so many batches, spread evenly over the band. */
    FieldCost cost(int batches) {
        double lines = (double) batches * radiator.precision().lanes();
        FieldCost ofFar = new FieldCost(0, lines * far.size() * (FAR_POINT + FAR_SITE * sources.count()), 0, 0);
        return groups.stream().map(group -> cost(group, batches)).reduce(ofFar, FieldCost::plus);
    }

    private FieldCost cost(Group group, int batches) {
        TableCost table = new TableCost(
                radiator.layers(), radiator.modes(), group.distances(), group.demand(), radiator.precision());
        double share = group.demand().topOmega() / radiator.topOmega();
        double each = 0;
        for (Level level : group.levels()) {
            each += radiator.mean(omega -> table.fillSeconds(share * omega, level.depth(), level.from(), level.to()))
                    + table.readingSeconds() * sources.count() * level.points().size();
        }
        return new FieldCost(
                table.planSeconds(), Math.ceil(share * batches) * each, table.planBytes(), table.tableBytes());
    }

    /** Refuses what cannot be worked out, by the key of a point. */
    void require(IntFunction<String> key) {
        for (int n = 0; n < points.size(); n++) {
            radiator.requireAboveBottom(depth(n), key.apply(n));
        }
        IntStream.range(0, points.size())
                .boxed()
                .max(Comparator.comparingDouble(n -> farthest(n) * kind(n).topOmega()))
                .ifPresent(widest -> cost(1).requireFit(radiator.theCase(), key.apply(widest)));
    }
}
