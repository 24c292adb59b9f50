package tymbal.mesh.hex.mortar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.mesh.hex.FaceMap;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.model.Point;
import tymbal.simd.Quadrature;

/** A plane of faces of a tensor grid, against which hexahedra lie. Its axes u and v are the two after its normal's. */
public final class GridFace {
    /** In a face's diagonals. Tiles may miss their cell by some millionths of the pitch, and have far smaller faces. */
    private static final double IN_PLANE = 1e-4;

    private final int side;
    private final double position;
    private final double[] breaksU;
    private final double[] breaksV;
    private final int degree;

    /**
     * What a face of a hexahedron has in common with one of the grid's.
     *
     * @param cellU the grid's element lies between this break along u and the next
     * @param points with the hexahedron first, and the grid's element as the other
     */
    public record Intersection(int face, int cellU, int cellV, List<MortarPoint> points) {}

    /**
     * Describes the grid at one side of a hexahedral mesh.
     *
     * @param side of the hexahedral mesh: 2 · axis where the grid lies below it along that axis, 2 · axis + 1 above
     * @param breaksU the edges of the grid's elements, ascending
     * @param degree the highest of the grid's elements here
     */
    public GridFace(int side, double position, double[] breaksU, double[] breaksV, int degree) {
        this.side = side;
        this.position = position;
        this.breaksU = breaksU.clone();
        this.breaksV = breaksV.clone();
        this.degree = degree;
    }

    /** The faces of a mesh that lie in this plane and look towards the grid. */
    public IntStream faces(HexMesh mesh) {
        return IntStream.range(0, 6 * mesh.elementCount())
                .filter(face ->
                        isInPlane(mesh, face) && Vectors.dot(mesh.faceMap(face).areaNormal(0, 0), normal()) > 0);
    }

    /** The exact intersections of those faces with the grid's. */
    public List<Intersection> patches(HexMesh mesh) {
        List<Intersection> patches = new ArrayList<>();
        faces(mesh).forEach(face -> {
            Quadrature rule = Quadrature.gauss(Math.max(degree, mesh.degree(face / 6)) + 1);
            intersect(face, mesh.faceMap(face), rule, patches);
        });
        return patches;
    }

    private boolean isInPlane(HexMesh mesh, int face) {
        int last = mesh.order();
        double diagonal = Vectors.distance(
                mesh.position(mesh.facePoint(face, 0, 0)), mesh.position(mesh.facePoint(face, last, last)));
        for (int corner = 0; corner < 4; corner++) {
            Point point = mesh.position(mesh.facePoint(face, corner % 2 * last, corner / 2 * last));
            if (Math.abs(point.along(side / 2) - position) > IN_PLANE * diagonal) {
                return false;
            }
        }
        return true;
    }

    private void intersect(int face, FaceMap map, Quadrature rule, List<Intersection> patches) {
        int axis = side / 2;
        Plane plane = new Plane(
                Vectors.cyclic(axis, position, 0, 0), Vectors.cyclic(axis, 0, 1, 0), Vectors.cyclic(axis, 0, 0, 1));
        Polygon outline = plane.outline(map);
        Point low = map.bounds().low();
        Point high = map.bounds().high();
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        for (int j = cell(breaksV, low.along(v)); j <= cell(breaksV, high.along(v)); j++) {
            for (int i = cell(breaksU, low.along(u)); i <= cell(breaksU, high.along(u)); i++) {
                Polygon common =
                        outline.within(Polygon.rectangle(breaksU[i], breaksU[i + 1], breaksV[j], breaksV[j + 1]));
                if (common.area() > Overlaps.NEGLIGIBLE * outline.area()) {
                    Intersection patch = new Intersection(face, i, j, new ArrayList<>());
                    common.integrate(rule, (a, b, weight) -> {
                        Point x = plane.position(a, b);
                        Point inGrid = Vectors.cyclic(
                                axis,
                                1 - 2 * (side % 2),
                                reference(breaksU, patch.cellU(), a),
                                reference(breaksV, patch.cellV(), b));
                        patch.points().add(new MortarPoint(x, weight, normal(), map.reference(map.project(x)), inGrid));
                    });
                    patches.add(patch);
                }
            }
        }
    }

    private Point normal() {
        return Vectors.cyclic(side / 2, 2 * (side % 2) - 1, 0, 0);
    }

    private static int cell(double[] breaks, double x) {
        int found = Arrays.binarySearch(breaks, x);
        return Math.clamp(found >= 0 ? found : -found - 2, 0, breaks.length - 2);
    }

    private static double reference(double[] breaks, int cell, double x) {
        return 2 * (x - breaks[cell]) / (breaks[cell + 1] - breaks[cell]) - 1;
    }
}
