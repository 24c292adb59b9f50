package tymbal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.Quantity;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads {@code [domain]} and {@code [[obstacle]]}, and points that must lie in the fluid. */
final class DomainReader {
    static final String[] KEYS = {"size", "shape", "sides", "bottom"};

    /** Wider and deeper than any case. */
    static final Domain ENDLESS =
            new Domain(new Point(1e4, 1e4, 1e4), Domain.Shape.BOX, Domain.Boundary.PML, Domain.Boundary.PML);

    private enum ObstacleShape {
        DISC,
        BOX
    }

    private DomainReader() {}

    static Domain read(Table root, boolean meshFile) {
        Table table = root.table("domain", KEYS);
        if (meshFile) {
            table.refuse("with a mesh file", "shape");
            root.refuse("with a mesh file", "obstacle");
        }
        Point size = extent(table.get("size"));
        Domain.Shape shape = table.choice("shape", Domain.Shape.BOX);
        if (shape == Domain.Shape.CYLINDER && size.x() != size.y()) {
            throw table.error("size", "x and y differ, and the domain is a cylinder", "give the diameter for both");
        }
        return new Domain(
                size, shape, table.choice("sides", Domain.Boundary.PML), table.choice("bottom", Domain.Boundary.PML));
    }

    /** Without a mesh, the fluid ends only at a rigid bottom. */
    static Domain withoutOpenWalls(Domain domain) {
        Point size = ENDLESS.size();
        double depth = domain.bottom() == Domain.Boundary.RIGID ? domain.size().z() : size.z();
        return new Domain(new Point(size.x(), size.y(), depth), Domain.Shape.BOX, domain.sides(), domain.bottom());
    }

    /** For a case that gives none: the box that holds the array, the layers and some points, with a margin. */
    static Domain around(ArrayLayout array, Outline outline, List<Medium> media, Stream<Point> points, double margin) {
        double[] half = {
            0,
            0,
            media.stream()
                    .mapToDouble(Medium::thickness)
                    .filter(Double::isFinite)
                    .sum()
        };
        Stream<Point> corners = array.sites().stream()
                .map(site -> new Point(Math.abs(site.x()) + outline.halfX(), Math.abs(site.y()) + outline.halfY(), 0));
        Stream.concat(corners, points)
                .forEach(point -> Arrays.setAll(half, axis -> Math.max(half[axis], Math.abs(point.along(axis)))));
        return new Domain(
                new Point(2 * (half[0] + margin), 2 * (half[1] + margin), half[2] + margin),
                ENDLESS.shape(),
                ENDLESS.sides(),
                ENDLESS.bottom());
    }

    static List<Obstacle> obstacles(Table root, Domain domain) {
        return root.list("obstacle", Limits.OBSTACLES).stream()
                .map(value -> obstacle(value, domain))
                .toList();
    }

    /** A point in the domain and outside all obstacles; the alternative is added to the fix. */
    static Point pointInFluid(Value value, Domain domain, List<Obstacle> obstacles, String alternative) {
        Point point = Point.read(value);
        if (!domain.contains(point)) {
            throw value.error(
                    "the point lies outside the domain, " + span(domain),
                    point.z() > 0
                            ? "give a negative z: the fluid is below the array"
                            : "move it or enlarge domain.size" + alternative);
        }
        for (int i = 0; i < obstacles.size(); i++) {
            if (encloses(obstacles.get(i), point)) {
                throw value.error("the point lies inside obstacle[" + i + "]", "move it into the fluid");
            }
        }
        return point;
    }

    static String span(Domain domain) {
        String halfX = Quantity.format(domain.size().x() / 2, "m");
        String lateral = domain.shape() == Domain.Shape.CYLINDER
                ? "radius <= " + halfX
                : "|x| <= " + halfX + ", |y| <= "
                        + Quantity.format(domain.size().y() / 2, "m");
        return "which has " + lateral + " and z from 0 to "
                + Quantity.format(-domain.size().z(), "m");
    }

    /** Whether the domain holds an outline that is centred on a point. */
    static boolean holds(Domain domain, Outline outline, Point centre) {
        boolean roundInRound = outline instanceof Outline.Circle && domain.shape() == Domain.Shape.CYLINDER;
        return domain.contains(
                roundInRound
                        ? new Point(Math.hypot(centre.x(), centre.y()) + outline.halfX(), 0, centre.z())
                        : new Point(
                                Math.abs(centre.x()) + outline.halfX(),
                                Math.abs(centre.y()) + outline.halfY(),
                                centre.z()));
    }

    private static Obstacle obstacle(Value value, Domain domain) {
        Table table = value.table("shape", "at", "radius", "thickness", "size");
        Point at = Point.read(table.get("at"));
        Obstacle obstacle;
        if (table.get("shape").choice(ObstacleShape.class) == ObstacleShape.DISC) {
            table.refuse("for a disc", "size");
            obstacle = new Obstacle.Disc(
                    at,
                    table.get("radius").positive(Dimension.LENGTH),
                    table.get("thickness").positive(Dimension.LENGTH));
        } else {
            table.refuse("for a box", "radius", "thickness");
            obstacle = new Obstacle.Box(at, extent(table.get("size")));
        }
        Point size = obstacle.size();
        Outline outline = obstacle instanceof Obstacle.Disc disc
                ? new Outline.Circle(disc.radius())
                : new Outline.Rectangle(size.x() / 2, size.y() / 2);
        if (at.z() + size.z() / 2 >= 0) {
            throw table.error(
                    "at", "the obstacle reaches the array's plane", "lower its centre: the fluid has z below 0");
        }
        if (!holds(domain, outline, new Point(at.x(), at.y(), at.z() - size.z() / 2))) {
            throw table.error(
                    "at", "the obstacle reaches outside the domain, " + span(domain), "move it or enlarge domain.size");
        }
        return obstacle;
    }

    private static boolean encloses(Obstacle obstacle, Point point) {
        double x = (point.x() - obstacle.centre().x()) / obstacle.size().x();
        double y = (point.y() - obstacle.centre().y()) / obstacle.size().y();
        double z = (point.z() - obstacle.centre().z()) / obstacle.size().z();
        double lateral = obstacle instanceof Obstacle.Disc ? Math.hypot(x, y) : Math.max(Math.abs(x), Math.abs(y));
        return Math.max(lateral, Math.abs(z)) < 0.5 - 1e-9;
    }

    private static Point extent(Value value) {
        value.list(3, "x, y and z").forEach(side -> side.positive(Dimension.LENGTH));
        return Point.read(value);
    }
}
