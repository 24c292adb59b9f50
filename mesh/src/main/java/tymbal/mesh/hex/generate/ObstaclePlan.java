package tymbal.mesh.hex.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.Vectors;
import tymbal.model.Case;
import tymbal.model.Obstacle;
import tymbal.model.Point;
import tymbal.model.input.BadInputException;

/**
 * Obstacles seen from above, in a tensor grid. A box's sides become grid lines. Discs on one axis get a square of the
 * grid to themselves, which is filled with rings.
 */
final class ObstaclePlan {
    /** The room that discs would like around them, and the least they need, in radii. */
    static final double ROOM = 0.3;

    static final double LEAST_ROOM = 0.02;

    /** In margins: a side of a lone disc's square goes to a wall that is this near the disc, lest it leave a sliver. */
    private static final double SNAP = 1.5;

    private final Case theCase;
    private final List<Bounds> boxes = new ArrayList<>();
    private final List<Island> islands = new ArrayList<>();

    /** Discs on one axis, by ascending radius, and their square. */
    private record Island(List<Obstacle.Disc> discs, Bounds square) {}

    /** @param room the rectangle that the squares must keep within */
    ObstaclePlan(Case theCase, List<Obstacle> obstacles, Bounds room) {
        this.theCase = theCase;
        Map<Point, List<Obstacle.Disc>> byAxis = new LinkedHashMap<>();
        for (Obstacle obstacle : obstacles) {
            if (obstacle instanceof Obstacle.Disc disc) {
                Point axis = new Point(disc.centre().x() + 0.0, disc.centre().y() + 0.0, 0);
                byAxis.computeIfAbsent(axis, _ -> new ArrayList<>()).add(disc);
            } else {
                boxes.add(footprint(obstacle));
            }
        }
        for (List<Obstacle.Disc> discs : byAxis.values()) {
            discs.sort((a, b) -> Double.compare(a.radius(), b.radius()));
            List<Obstacle> others =
                    obstacles.stream().filter(other -> !discs.contains(other)).toList();
            islands.add(new Island(discs, square(discs.getLast(), others, room)));
        }
    }

    /** The rectangle around an obstacle, on z = 0. */
    static Bounds footprint(Obstacle obstacle) {
        Point centre = new Point(obstacle.centre().x(), obstacle.centre().y(), 0);
        return Bounds.of(centre)
                .widened(new Point(obstacle.size().x() / 2, obstacle.size().y() / 2, 0));
    }

    static BadInputException crowded(Case theCase, Obstacle obstacle, String problem) {
        return theCase.source()
                .error(
                        "obstacle[" + theCase.obstacles().indexOf(obstacle) + "].at",
                        "the built-in mesher cannot place this obstacle: " + problem,
                        "move it, or make the mesh with Gmsh and give it as mesh.file");
    }

    /** Where the grid needs a line across an axis. The one through a disc's centre keeps its arcs to 45°. */
    DoubleStream lines(int axis) {
        DoubleStream.Builder lines = DoubleStream.builder();
        boxes.forEach(box -> lines.add(box.low().along(axis)).add(box.high().along(axis)));
        for (Island island : islands) {
            Bounds square = island.square();
            lines.add(square.low().along(axis))
                    .add(square.centre().along(axis))
                    .add(square.high().along(axis));
        }
        return lines.build();
    }

    /** Adds the grid and the rings. */
    void fill(FloorPlan plan, double[] breaksX, double[] breaksY, double size) {
        for (int j = 0; j + 1 < breaksY.length; j++) {
            for (int i = 0; i + 1 < breaksX.length; i++) {
                Point middle = new Point((breaksX[i] + breaksX[i + 1]) / 2, (breaksY[j] + breaksY[j + 1]) / 2, 0);
                if (islands.stream().noneMatch(island -> island.square().contains(middle))) {
                    plan.add(breaksX[i], breaksX[i + 1], breaksY[j], breaksY[j + 1], (x, y) -> new Point(x, y, 0));
                }
            }
        }
        for (Island island : islands) {
            Bounds square = island.square();
            double[] s =
                    Breaks.normalised(breaksX, square.low().x(), square.high().x());
            double[] t =
                    Breaks.normalised(breaksY, square.low().y(), square.high().y());
            double[] radii = island.discs().stream()
                    .mapToDouble(Obstacle.Disc::radius)
                    .distinct()
                    .toArray();
            Rings rings = new Rings(plan, island.discs().getFirst().centre(), s, t);
            FloorPlan.Surface core = rings.core(Rings.CORE * radii[0], Rings.BULGE);
            plan.add(s, t, core);
            rings.fill(core, radii, _ -> size);
            double largest = Arrays.stream(radii).max().orElseThrow();
            int across = (int) Math.ceil((square.diagonal() / 2 - largest) / size);
            rings.join(rings.circle(largest), Rings.rectangle(square), Breaks.even(0, 1, across));
        }
    }

    private Bounds square(Obstacle.Disc disc, List<Obstacle> others, Bounds room) {
        Bounds own = footprint(disc);
        double margin = ROOM * disc.radius();
        for (Obstacle other : others) {
            double gap = gap(own, footprint(other));
            if (other instanceof Obstacle.Disc) {
                gap /= 2;
            } else if (footprint(other).contains(own)) {
                gap = clearance(own, footprint(other));
            }
            if (gap < LEAST_ROOM * disc.radius()) {
                throw crowded(
                        theCase,
                        disc,
                        "seen from above, the square around it meets the edge of obstacle["
                                + theCase.obstacles().indexOf(other) + "]");
            }
            margin = Math.min(margin, gap);
        }
        if (clearance(own, room) < LEAST_ROOM * disc.radius()) {
            throw crowded(theCase, disc, "it is too near the domain's side");
        }
        // A side of the square that would leave a sliver at the wall goes to the wall.
        Point low = own.low();
        Point high = own.high();
        double snap = others.isEmpty() ? SNAP * margin : margin;
        return new Bounds(
                new Point(
                        side(low.x(), room.low().x(), margin, snap),
                        side(low.y(), room.low().y(), margin, snap),
                        0),
                new Point(
                        side(high.x(), room.high().x(), margin, snap),
                        side(high.y(), room.high().y(), margin, snap),
                        0));
    }

    private static double side(double own, double wall, double margin, double snap) {
        return Math.abs(wall - own) < snap ? wall : own + Math.copySign(margin, wall - own);
    }

    /** How far apart two rectangles are along x or y; negative if they overlap. */
    private static double gap(Bounds a, Bounds b) {
        Point before = Vectors.minus(b.low(), a.high());
        Point after = Vectors.minus(a.low(), b.high());
        return Math.max(Math.max(before.x(), before.y()), Math.max(after.x(), after.y()));
    }

    private static double clearance(Bounds inner, Bounds outer) {
        Point before = Vectors.minus(inner.low(), outer.low());
        Point after = Vectors.minus(outer.high(), inner.high());
        return Math.min(Math.min(before.x(), before.y()), Math.min(after.x(), after.y()));
    }
}
