package tymbal.meshfree.projection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.meshfree.hankel.Harmonics;
import tymbal.meshfree.hankel.Sources;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.solver.Workers;

/** The pressure that the membranes radiate to some points, as a sum over the sites. Threads share it. */
public final class PointPressures {
    /** Tables that reach less far, in radians of the shortest wave, are too small to be worth keeping apart. */
    private static final double SMALL = 100;

    /** With more pairs of a site and a point, a table has even radii. */
    private static final int MOST_LISTED = 100_000;

    /** Points that read one table, and the lateral distances at which they do. */
    private record Level(double depth, double from, double to, List<Integer> points) {}

    /** Points at like distances to the side, whose tables come from the same Bessel functions. */
    private record Group(HankelPlan plan, List<Level> levels) {}

    private final Layers layers;
    private final List<Point> points;
    private final Sources sources;
    private final List<Group> groups = new ArrayList<>();

    private PointPressures(
            Case theCase,
            ReducedMembrane membrane,
            Layers layers,
            List<Point> points,
            double topOmega,
            double error,
            FieldArena arena) {
        this.layers = layers;
        this.points = List.copyOf(points);
        sources = new Sources(theCase.array().sites(), Double.POSITIVE_INFINITY);
        double wavenumber = layers.highestWavenumber(topOmega, 0);
        Harmonics modes = Harmonics.ofModes(membrane, wavenumber, error);
        for (List<Integer> members : grouped(wavenumber)) {
            List<Level> levels = levels(members);
            var demand = new HankelPlan.Demand(topOmega, levels.getFirst().depth(), error);
            groups.add(new Group(new HankelPlan(layers, modes, distances(members), demand, arena), levels));
        }
    }

    /**
     * @param topOmega the highest imaginary part of any s
     * @param error of the tables, as in {@link HankelPlan.Demand}
     * @param arena has the amplitudes' precision
     */
    public static PointPressures of(
            Case theCase,
            ReducedMembrane membrane,
            Layers layers,
            List<Point> points,
            double topOmega,
            double error,
            FieldArena arena) {
        return new PointPressures(theCase, membrane, layers, points, topOmega, error, arena);
    }

    /** Within a group, the distances to the farthest site differ by less than a factor of two. */
    private Collection<List<Integer>> grouped(double wavenumber) {
        return IntStream.range(0, points.size())
                .boxed()
                .collect(Collectors.groupingBy(n -> Math.getExponent(Math.max(1, wavenumber * farthest(n) / SMALL))))
                .values();
    }

    /** From the top down. */
    private List<Level> levels(List<Integer> members) {
        Map<Double, List<Integer>> byDepth = members.stream()
                .collect(Collectors.groupingBy(n -> Math.abs(points.get(n).z()), TreeMap::new, Collectors.toList()));
        return byDepth.entrySet().stream()
                .map(level -> level(level.getKey(), level.getValue()))
                .toList();
    }

    private Level level(double depth, List<Integer> members) {
        return new Level(
                depth,
                members.stream()
                        .mapToDouble(n -> sources.nearest(points.get(n), points.get(n)))
                        .min()
                        .orElseThrow(),
                members.stream().mapToDouble(this::farthest).max().orElseThrow(),
                members);
    }

    private double farthest(int point) {
        return sources.farthest(points.get(point), points.get(point));
    }

    private Distances distances(List<Integer> members) {
        if ((long) members.size() * sources.count() > MOST_LISTED) {
            Level all = level(0, members);
            return Distances.between(all.from(), all.to());
        }
        return Distances.exactly(
                members.stream().map(points::get).flatMapToDouble(at -> sources.distances(at.x(), at.y())));
    }

    /** For one thread. */
    public Evaluator newEvaluator(FieldArena arena) {
        return new Evaluator(arena);
    }

    /** It belongs to one thread. */
    public final class Evaluator {
        private final List<HankelTable> tables;
        private final Sources.Choice chosen = sources.new Choice();
        private final Field sum;

        private Evaluator(FieldArena arena) {
            tables = groups.stream().map(group -> group.plan().newTable(arena)).toList();
            sum = arena.allocate(2L * arena.precision().lanes());
        }

        /** By point and lane, in Pa for amplitudes in m. These come by site, mode, real or imaginary part, and lane. */
        public Complex[][] at(List<Complex> variables, Field amplitudes) {
            return at(variables, amplitudes, () -> false);
        }

        /** The same, but it throws {@link Workers.Stopped} when asked. */
        public Complex[][] at(List<Complex> variables, Field amplitudes, BooleanSupplier stop) {
            Complex[][] pressures = new Complex[points.size()][];
            for (int n = 0; n < groups.size(); n++) {
                for (Level level : groups.get(n).levels()) {
                    if (stop.getAsBoolean()) {
                        throw new Workers.Stopped();
                    }
                    evaluate(tables.get(n), level, variables, amplitudes, pressures);
                }
            }
            return pressures;
        }

        private void evaluate(
                HankelTable table, Level level, List<Complex> variables, Field amplitudes, Complex[][] pressures) {
            double advance = layers.travelTime(level.depth());
            table.fill(variables, level.depth(), advance, level.from(), level.to());
            List<Complex> delays =
                    variables.stream().map(s -> s.multiply(-advance).exp()).toList();
            int lanes = sum.precision().lanes();
            for (int point : level.points()) {
                sum.segment().fill((byte) 0);
                table.addSum(
                        chosen.around(points.get(point).x(), points.get(point).y()), amplitudes, sum, 0);
                pressures[point] = IntStream.range(0, variables.size())
                        .mapToObj(lane -> new Complex(sum.get(lane), sum.get(lanes + lane)).multiply(delays.get(lane)))
                        .toArray(Complex[]::new);
            }
        }
    }
}
