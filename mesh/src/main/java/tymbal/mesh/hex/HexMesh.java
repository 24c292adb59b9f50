package tymbal.mesh.hex;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import tymbal.model.Point;
import tymbal.simd.hex.Geometry;

/** Hexahedra with 8 points each, or with 27 if they are curved. Immutable. Lengths are in metres. */
@SuppressWarnings("serial") // It passes only between the ranks of one run.
public final class HexMesh implements Serializable {
    private static final FaceKind[] KINDS = FaceKind.values();

    private final int order;
    private final List<Volume> volumes;
    private final double[] coordinates;
    private final long[] pointIds;
    private final int[] elementPoints;
    private final int[] elementVolumes;
    private final long[] labels;
    private final byte[] faceKinds;

    private HexMesh(Builder builder) {
        order = builder.order;
        volumes = builder.volumes;
        coordinates = Arrays.copyOf(builder.coordinates, 3 * builder.points);
        pointIds = Arrays.copyOf(builder.pointIds, builder.points);
        elementPoints = Arrays.copyOf(builder.elementPoints, pointsPerElement(order) * builder.elements);
        elementVolumes = Arrays.copyOf(builder.elementVolumes, builder.elements);
        labels = Arrays.copyOf(builder.labels, builder.elements);
        faceKinds = Arrays.copyOf(builder.faceKinds, 6 * builder.elements);
    }

    /** Starts a mesh whose geometry has the order 1 (8 points an element) or 2 (27). */
    public static Builder builder(int order, List<Volume> volumes) {
        return new Builder(order, volumes);
    }

    public static int pointsPerElement(int order) {
        return order == 1 ? 8 : 27;
    }

    /** The order of the geometry: 1 or 2. */
    public int order() {
        return order;
    }

    public int elementCount() {
        return labels.length;
    }

    public int pointCount() {
        return pointIds.length;
    }

    public Point position(int point) {
        return new Point(coordinates[3 * point], coordinates[3 * point + 1], coordinates[3 * point + 2]);
    }

    /** A number that this point has in every brick that holds it. */
    public long pointId(int point) {
        return pointIds[point];
    }

    /** One of an element's 8 or 27 points. */
    public int point(int element, int index) {
        return elementPoints[pointsPerElement(order) * element + index];
    }

    /** The point at an element's corner; bit a of {@code corner} is set where ξ_a = +1. */
    public int corner(int element, int corner) {
        return point(element, order == 1 ? corner : 2 * (corner & 1) + 6 * (corner >> 1 & 1) + 18 * (corner >> 2));
    }

    /** The points at an element's corners. */
    public int[] corners(int element) {
        int[] corners = new int[8];
        Arrays.setAll(corners, corner -> corner(element, corner));
        return corners;
    }

    /** x, y and z of each of an element's points. */
    public double[] coordinates(int element) {
        double[] own = new double[3 * pointsPerElement(order)];
        for (int i = 0; 3 * i < own.length; i++) {
            System.arraycopy(coordinates, 3 * point(element, i), own, 3 * i, 3);
        }
        return own;
    }

    /** The point i-th along u and j-th along v on a face, each from 0 to the order. */
    public int facePoint(int face, int i, int j) {
        return point(face / 6, placeOnSide(face % 6, i, j, order));
    }

    /** The place among an element's (last + 1)³ points or nodes of the one at (i, j) on a side. */
    public static int placeOnSide(int side, int i, int j, int last) {
        int n = last + 1;
        int across = side % 2 * last;
        return switch (side / 2) {
            case 0 -> across + n * (i + n * j);
            case 1 -> j + n * (across + n * i);
            default -> i + n * (j + n * across);
        };
    }

    public List<Volume> volumes() {
        return volumes;
    }

    /** The place of an element's volume in {@link #volumes()}. */
    public int volumeIndex(int element) {
        return elementVolumes[element];
    }

    public Volume volume(int element) {
        return volumes.get(elementVolumes[element]);
    }

    public int degree(int element) {
        return volume(element).degree();
    }

    /** The element's number in its file, or in its generated mesh. */
    public long label(int element) {
        return labels[element];
    }

    public FaceKind faceKind(int face) {
        return KINDS[faceKinds[face]];
    }

    public ElementMap map(int element) {
        return new ElementMap(this, element);
    }

    public Point centre(int element) {
        return map(element).position(Vectors.ORIGIN);
    }

    /** An element's map at the GLL nodes of a degree. */
    public Geometry geometry(int element, int degree) {
        return new Geometry(coordinates(element), degree, degree, degree);
    }

    public FaceMap faceMap(int face) {
        return new FaceMap(this, face);
    }

    /** The box around all points. */
    public Bounds bounds() {
        Bounds bounds = Bounds.EMPTY;
        for (int point = 0; point < pointCount(); point++) {
            bounds = bounds.including(position(point));
        }
        return bounds;
    }

    /** An element's number and position, for a message. */
    public String describe(int element) {
        return "element " + label(element) + " at " + Vectors.describe(centre(element));
    }

    /** The given elements as a mesh of their own, in that order. Points keep their ids. */
    public HexMesh subset(int[] elements) {
        Builder builder = builder(order, volumes);
        int[] points = new int[pointsPerElement(order)];
        for (int element : elements) {
            Arrays.setAll(points, i -> builder.sharedPoint(pointId(point(element, i)), position(point(element, i))));
            int copy = builder.addElement(label(element), volumeIndex(element), points);
            for (int side = 0; side < 6; side++) {
                builder.setFaceKind(6 * copy + side, faceKind(6 * element + side));
            }
        }
        return builder.build();
    }

    /** Collects points and elements. Use either {@link #addPoint} or {@link #sharedPoint} in one mesh. */
    public static final class Builder {
        private final int order;
        private final List<Volume> volumes;
        private final IdIndex pointsById = new IdIndex();
        private int points;
        private int elements;
        private double[] coordinates = new double[0];
        private long[] pointIds = new long[0];
        private int[] elementPoints = new int[0];
        private int[] elementVolumes = new int[0];
        private long[] labels = new long[0];
        private byte[] faceKinds = new byte[0];

        private Builder(int order, List<Volume> volumes) {
            this.order = order;
            this.volumes = List.copyOf(volumes);
        }

        /** Adds a point whose id is its index, and returns that. */
        public int addPoint(Point position) {
            return add(points, position);
        }

        /** The index of the point with this id, which is added if it is new. */
        public int sharedPoint(long id, Point position) {
            int index = pointsById.add(id);
            return index < points ? index : add(id, position);
        }

        /** Adds an element with plain faces, and returns its index. */
        public int addElement(long label, int volume, int[] itsPoints) {
            int each = pointsPerElement(order);
            if (elements == labels.length) {
                int room = grown(elements);
                elementPoints = Arrays.copyOf(elementPoints, Math.multiplyExact(each, room));
                elementVolumes = Arrays.copyOf(elementVolumes, room);
                labels = Arrays.copyOf(labels, room);
                faceKinds = Arrays.copyOf(faceKinds, 6 * room);
            }
            System.arraycopy(itsPoints, 0, elementPoints, each * elements, each);
            elementVolumes[elements] = volume;
            labels[elements] = label;
            return elements++;
        }

        public void setFaceKind(int face, FaceKind kind) {
            faceKinds[face] = (byte) Arrays.asList(KINDS).indexOf(kind);
        }

        public HexMesh build() {
            return new HexMesh(this);
        }

        private int add(long id, Point position) {
            if (points == pointIds.length) {
                pointIds = Arrays.copyOf(pointIds, grown(points));
                coordinates = Arrays.copyOf(coordinates, Math.multiplyExact(3, pointIds.length));
            }
            pointIds[points] = id;
            for (int axis = 0; axis < 3; axis++) {
                coordinates[3 * points + axis] = position.along(axis);
            }
            return points++;
        }

        private static int grown(int size) {
            return size + size / 2 + 64;
        }
    }
}
