package tymbal.mesh.hex.generate;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.Volume;
import tymbal.model.Case;
import tymbal.model.Outline;
import tymbal.model.Point;

/** Tiles whose elements follow the membrane's rim. */
public final class BuiltInTiles {
    /** The radius of a round membrane's core, as a share of its own. It sets the shape of the elements, not their size. */
    private static final double CORE = 0.55;

    /** In pitches: the largest half-width that leaves a band of elements between two membranes. */
    private static final double WIDEST = 0.499;

    private final TileLattice lattice;
    private final double size;
    /** Divides half a side of the cell. */
    private final double[] halfSide;

    private BuiltInTiles(TileLattice lattice, double size) {
        this.lattice = lattice;
        this.size = size;
        halfSide = fractions(lattice.pitch() / (lattice.hexagonal() ? 2 * Math.sqrt(3) : 2));
    }

    /**
     * Builds the two tiles of a case.
     *
     * @param size the longest edge that an element should have
     * @param levels descending from z = 0
     * @param layers the volume of each layer between them
     */
    public static Tiles of(Case theCase, double size, double[] levels, List<Volume> layers) {
        TileLattice lattice = TileLattice.of(theCase);
        Outline outline = theCase.membrane().outline();
        if (Math.max(outline.halfX(), outline.halfY()) > WIDEST * lattice.pitch()
                || (lattice.hexagonal() && outline instanceof Outline.Rectangle)) {
            throw theCase.source()
                    .error(
                            "mesh.tiles",
                            "the built-in tiles need a gap between the membranes, and round ones in a hexagonal layout",
                            "give your own tiles as files, or remove mesh.tiles");
        }
        BuiltInTiles maker = new BuiltInTiles(lattice, size);
        FloorPlan membrane =
                outline instanceof Outline.Circle circle ? maker.round(circle.radius()) : maker.squared(outline);
        FloorPlan blank = outline instanceof Outline.Circle ? maker.blank() : membrane;
        return new Tiles(lattice, extrude(membrane, levels, layers), extrude(blank, levels, layers), "mesh.tiles");
    }

    private static HexMesh extrude(FloorPlan plan, double[] levels, List<Volume> layers) {
        return plan.extrude(levels, layers, _ -> true, FaceKind.PLAIN, FaceKind.PLAIN);
    }

    /** Towards each corner of the cell: a kite in the core, then bands out to the rim and on to the cell's sides. */
    private FloorPlan round(double radius) {
        FloorPlan plan = new FloorPlan(lattice.pitch());
        int sides = lattice.hexagonal() ? 6 : 4;
        double half = Math.PI / sides;
        double apothem = lattice.pitch() / 2;
        double core = CORE * radius;
        for (int corner = 0; corner < sides; corner++) {
            double angle = (2 * corner + 1) * half;
            Point tip = polar(core / Math.sqrt(Math.cos(half)), angle);
            plan.add(halfSide, halfSide, bilinear(polar(core, angle - half), polar(core, angle + half), tip));
            for (double towards : new double[] {-half, half}) {
                DoubleFunction<Point> rim = s -> polar(radius, angle + s * towards);
                DoubleFunction<Point> side =
                        line(polar(apothem / Math.cos(half), angle), polar(apothem, angle + towards));
                plan.addBand(halfSide, line(tip, polar(core, angle + towards)), rim, fractions(radius - core));
                plan.addBand(halfSide, rim, side, fractions(apothem / Math.cos(half) - radius));
            }
        }
        return plan;
    }

    private FloorPlan squared(Outline outline) {
        FloorPlan plan = new FloorPlan(lattice.pitch());
        plan.add(breaks(outline.halfX()), breaks(outline.halfY()), (x, y) -> new Point(x, y, 0));
        return plan;
    }

    /** Four quarters, so that the box's sides can cut the cell through its centre. */
    private FloorPlan blank() {
        FloorPlan plan = new FloorPlan(lattice.pitch());
        double[] alongX = lattice.hexagonal() ? Breaks.even(0, 1, 2 * (halfSide.length - 1)) : halfSide;
        for (int quarter = 0; quarter < 4; quarter++) {
            double x = (2 * (quarter & 1) - 1) * lattice.reach(0);
            double y = ((quarter & 2) - 1) * lattice.reach(1);
            Point far = new Point(x, lattice.hexagonal() ? y / 2 : y, 0);
            plan.add(alongX, halfSide, bilinear(new Point(x, 0, 0), new Point(0, y, 0), far));
        }
        return plan;
    }

    private double[] breaks(double half) {
        return Breaks.graded(-lattice.reach(0), lattice.reach(0), DoubleStream.of(-half, 0, half), _ -> size);
    }

    private double[] fractions(double length) {
        return Breaks.even(0, 1, (int) Math.ceil(length / size - 1e-6));
    }

    /** The quadrilateral with corners at the origin, at two neighbours of it and at the far point. */
    private static FloorPlan.Surface bilinear(Point alongS, Point alongT, Point far) {
        return (s, t) ->
                Vectors.plus(Vectors.plus(Vectors.times(s * (1 - t), alongS), t * (1 - s), alongT), s * t, far);
    }

    private static DoubleFunction<Point> line(Point from, Point to) {
        return s -> Vectors.plus(from, s, Vectors.minus(to, from));
    }

    private static Point polar(double radius, double angle) {
        return new Point(radius * Math.cos(angle), radius * Math.sin(angle), 0);
    }
}
