package tymbal.mesh.hex.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.Volume;
import tymbal.model.Point;

/** A conforming mesh of curved quadrilaterals in the plane z = 0, to be extruded downwards. */
final class FloorPlan {
    /** Which of a quadrilateral's nine points is in the middle of each side. */
    private static final int[] SIDE_MIDDLES = {3, 5, 1, 7};

    private final PointSet points;
    private final List<int[]> quadrilaterals = new ArrayList<>();

    interface Surface {
        Point at(double s, double t);
    }

    /** @param extent roughly, of the whole plan */
    FloorPlan(double extent) {
        this(new PointSet(1e-10 * extent));
    }

    private FloorPlan(PointSet points) {
        this.points = points;
    }

    int size() {
        return quadrilaterals.size();
    }

    /** How many quadrilaterals have a centre that passes a test. */
    long count(Predicate<Point> test) {
        return quadrilaterals.stream()
                .filter(quadrilateral -> test.test(points.get(quadrilateral[4])))
                .count();
    }

    /** A plan of the narrowest quadrilaterals. */
    FloorPlan narrowest(int count) {
        double[] widths = quadrilaterals.stream().mapToDouble(this::width).toArray();
        FloorPlan few = new FloorPlan(points);
        IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> widths[n]))
                .limit(count)
                .forEach(n -> few.quadrilaterals.add(quadrilaterals.get(n)));
        return few;
    }

    /** Its area over its diagonal, from the lines between the middles of its sides. */
    private double width(int[] quadrilateral) {
        Point alongS = Vectors.minus(points.get(quadrilateral[5]), points.get(quadrilateral[3]));
        Point alongT = Vectors.minus(points.get(quadrilateral[7]), points.get(quadrilateral[1]));
        return Vectors.cross(alongS, alongT).z() / Math.hypot(Vectors.length(alongS), Vectors.length(alongT));
    }

    /** Adds the image of each cell between the breaks. */
    void add(double[] breaksS, double[] breaksT, Surface surface) {
        for (int j = 0; j + 1 < breaksT.length; j++) {
            for (int i = 0; i + 1 < breaksS.length; i++) {
                add(breaksS[i], breaksS[i + 1], breaksT[j], breaksT[j + 1], surface);
            }
        }
    }

    void add(double lowS, double highS, double lowT, double highT, Surface surface) {
        Point[] nine = new Point[9];
        Arrays.setAll(
                nine,
                i -> surface.at(lowS + (highS - lowS) * (i % 3) / 2, lowT + (highT - lowT) * Math.floorDiv(i, 3) / 2));
        boolean anticlockwise = Vectors.cross(Vectors.minus(nine[5], nine[3]), Vectors.minus(nine[7], nine[1]))
                        .z()
                > 0;
        int[] quadrilateral = new int[9];
        Arrays.setAll(quadrilateral, i -> points.add(nine[anticlockwise ? i : i / 3 + 3 * (i % 3)]));
        quadrilaterals.add(quadrilateral);
    }

    /** Fills the band between two curves with straight lines from one to the other, which are cut at the fractions. */
    void addBand(double[] breaks, DoubleFunction<Point> inner, DoubleFunction<Point> outer, double[] fractions) {
        add(
                breaks,
                fractions,
                (s, t) -> Vectors.plus(inner.apply(s), t, Vectors.minus(outer.apply(s), inner.apply(s))));
    }

    /**
     * The layers between levels, as 27-point elements. All faces are rigid but those on the outside.
     *
     * @param levels descending from z = 0
     * @param layers the volume of each layer
     * @param fluid whether to keep the element with a given centre
     */
    HexMesh extrude(double[] levels, List<Volume> layers, Predicate<Point> fluid, FaceKind sides, FaceKind bottom) {
        List<Volume> volumes = layers.stream().distinct().toList();
        HexMesh.Builder builder = HexMesh.builder(2, volumes);
        int[] uses = new int[points.size()];
        quadrilaterals.forEach(quadrilateral -> Arrays.stream(quadrilateral).forEach(point -> uses[point]++));
        int[][] planes = {newPlane(), newPlane(), newPlane()};
        int[] element = new int[27];
        long label = 0;
        for (int layer = 0; layer + 1 < levels.length; layer++) {
            planes = new int[][] {newPlane(), newPlane(), planes[0]};
            double[] heights = {levels[layer + 1], (levels[layer] + levels[layer + 1]) / 2, levels[layer]};
            int volume = volumes.indexOf(layers.get(layer));
            for (int[] quadrilateral : quadrilaterals) {
                if (!fluid.test(lifted(quadrilateral[4], heights[1]))) {
                    continue;
                }
                for (int i = 0; i < 27; i++) {
                    int point = quadrilateral[i % 9];
                    if (planes[i / 9][point] < 0) {
                        planes[i / 9][point] = builder.addPoint(lifted(point, heights[i / 9]));
                    }
                    element[i] = planes[i / 9][point];
                }
                int faces = 6 * builder.addElement(++label, volume, element);
                for (int side = 0; side < 4; side++) {
                    builder.setFaceKind(
                            faces + side, uses[quadrilateral[SIDE_MIDDLES[side]]] == 1 ? sides : FaceKind.RIGID);
                }
                builder.setFaceKind(faces + 4, layer + 2 == levels.length ? bottom : FaceKind.RIGID);
                builder.setFaceKind(faces + 5, FaceKind.RIGID);
            }
        }
        return builder.build();
    }

    private int[] newPlane() {
        int[] plane = new int[points.size()];
        Arrays.fill(plane, -1);
        return plane;
    }

    private Point lifted(int point, double z) {
        return new Point(points.get(point).x(), points.get(point).y(), z);
    }
}
