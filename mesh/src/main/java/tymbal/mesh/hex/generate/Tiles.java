package tymbal.mesh.hex.generate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceTopology;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.Volume;
import tymbal.model.Point;
import tymbal.model.input.BadInputException;

/**
 * The two elementary blocks of a tiled mesh, one under a membrane and one without, each centred on the z axis. Points
 * that a shift of the lattice takes into each other form a class. A class and a cell name a point of the whole mesh,
 * so tiles merge without anybody seeing them all.
 */
public final class Tiles {
    private final TileLattice lattice;
    private final String place;
    private final double tolerance;
    private final PointSet classes;
    private final List<Volume> volumes;
    private final Tile membrane;
    private final Tile blank;

    /** A point of a tile is the point of that class in the cell that is shifted by (a, b). */
    private record Origin(int pointClass, int a, int b) {}

    /** One of the two blocks. */
    final class Tile {
        final HexMesh mesh;
        final int bottomFaces;
        private final Origin[] origins;
        private final int[] volumeIndices;

        Tile(HexMesh mesh) {
            this.mesh = mesh;
            double bottom = mesh.bounds().low().z() + tolerance;
            bottomFaces = (int) IntStream.range(0, 6 * mesh.elementCount())
                    .filter(face -> mesh.faceMap(face).position(0, 0).z() < bottom)
                    .count();
            volumeIndices = mesh.volumes().stream().mapToInt(volumes::indexOf).toArray();
            origins = new Origin[mesh.pointCount()];
            Arrays.setAll(origins, point -> origin(mesh.position(point)));
        }

        /** The id of a point when the tile lies in the cell (a, b); a + 2¹⁹ and b + 2¹⁹ must fit in 20 bits. */
        long pointId(int point, int a, int b) {
            Origin origin = origins[point];
            long cell = ((b + origin.b() + (1L << 19)) << 20) + a + origin.a() + (1L << 19);
            return cell * classes.size() + origin.pointClass();
        }

        int volume(int element) {
            return volumeIndices[mesh.volumeIndex(element)];
        }
    }

    /**
     * Finds the classes of the points.
     *
     * @throws BadInputException unless the tiles fill their cells and conform where they meet
     */
    public Tiles(TileLattice lattice, HexMesh membrane, HexMesh blank, String place) {
        this.lattice = lattice;
        this.place = place;
        tolerance = 1e-6 * lattice.pitch();
        classes = new PointSet(tolerance);
        volumes = Stream.concat(membrane.volumes().stream(), blank.volumes().stream())
                .distinct()
                .toList();
        this.membrane = new Tile(membrane);
        this.blank = new Tile(blank);
        if (membrane.order() != blank.order()) {
            throw new BadInputException(place, "one tile is curved and the other is not", "give both the same order");
        }
        for (Tile tile : List.of(this.membrane, this.blank)) {
            requireCell(tile.mesh);
            requireConforming(tile, this.membrane);
            requireConforming(tile, this.blank);
        }
        requireQuarters();
    }

    public TileLattice lattice() {
        return lattice;
    }

    public double depth() {
        return -membrane.mesh.bounds().low().z();
    }

    List<Volume> volumes() {
        return volumes;
    }

    Tile tile(boolean underMembrane) {
        return underMembrane ? membrane : blank;
    }

    private Origin origin(Point position) {
        for (int shift = 0; shift < 9; shift++) {
            int a = shift % 3 - 1;
            int b = shift / 3 - 1;
            int found = classes.find(Vectors.minus(position, lattice.shift(a, b)));
            if (found >= 0) {
                return new Origin(found, a, b);
            }
        }
        return new Origin(classes.add(position), 0, 0);
    }

    private void requireCell(HexMesh mesh) {
        Point high = new Point(lattice.reach(0), lattice.reach(1), 0);
        Point low = new Point(-high.x(), -high.y(), -depth());
        Bounds bounds = mesh.bounds();
        if (Vectors.distance(bounds.low(), low) + Vectors.distance(bounds.high(), high) > 4 * tolerance) {
            throw new BadInputException(
                    place,
                    "a tile spans " + Vectors.describe(bounds.low()) + " to " + Vectors.describe(bounds.high())
                            + ", and its cell " + Vectors.describe(low) + " to " + Vectors.describe(high),
                    "make both tiles fill the cell of one membrane, to the same depth");
        }
    }

    /** Surrounds a tile with others, and looks for a face of it that is left without a twin. */
    private void requireConforming(Tile centre, Tile around) {
        HexMesh.Builder builder = HexMesh.builder(centre.mesh.order(), volumes);
        int[] points = new int[HexMesh.pointsPerElement(centre.mesh.order())];
        for (int shift = 0; shift < 9; shift++) {
            int a = (shift + 1) % 3 - 1;
            int b = (shift / 3 + 1) % 3 - 1;
            Tile tile = shift == 0 ? centre : around;
            for (int element = 0; element < tile.mesh.elementCount(); element++) {
                for (int i = 0; i < points.length; i++) {
                    int point = tile.mesh.point(element, i);
                    Point position = Vectors.plus(tile.mesh.position(point), 1, lattice.shift(a, b));
                    points[i] = builder.sharedPoint(tile.pointId(point, a, b), position);
                }
                builder.addElement(tile.mesh.label(element), tile.volume(element), points);
            }
        }
        FaceTopology topology = new FaceTopology(builder.build(), place);
        double depth = depth();
        for (int face = 0; face < 6 * centre.mesh.elementCount(); face++) {
            Point middle = centre.mesh.faceMap(face).position(0, 0);
            if (topology.twin(face) < 0 && middle.z() < -tolerance && middle.z() > tolerance - depth) {
                throw new BadInputException(
                        place,
                        "the tiles do not conform: no face meets that of element " + centre.mesh.label(face / 6)
                                + " at " + Vectors.describe(middle),
                        "give both tiles the same nodes on each side and on the side opposite");
            }
        }
    }

    private void requireQuarters() {
        for (int element = 0; lattice.hexagonal() && element < blank.mesh.elementCount(); element++) {
            Bounds inner = blank.mesh.map(element).bounds().widened(-tolerance);
            if (inner.low().x() * inner.high().x() < 0
                    || inner.low().y() * inner.high().y() < 0) {
                throw new BadInputException(
                        place,
                        "in the blank tile, " + blank.mesh.describe(element) + " crosses x = 0 or y = 0",
                        "give that tile faces on both planes: the sides of the tiled box cut it there");
            }
        }
    }
}
