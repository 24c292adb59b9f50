package tymbal.elements.hex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tymbal.mesh.grid.Box;
import tymbal.mesh.grid.GridBlock;
import tymbal.mesh.grid.GridMesh;
import tymbal.mesh.grid.Side;
import tymbal.mesh.grid.StableStep;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceMap;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.brick.MeshSignature;
import tymbal.mesh.hex.mortar.GridFace;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Interval;

/**
 * The outer grid around a hexahedral mesh that fills its hole. A cell is one of its elements.
 *
 * @param sides of the hole
 * @param joined the faces that look into the hole. Cells that are alike share one, so that the bound on the step solves
 *     each shape once
 */
@SuppressWarnings("serial") // It passes only between the ranks of one run.
record OuterGrid(GridBlock block, Box hole, List<Side> sides, Map<Shape, InterfaceFace> joined)
        implements Serializable {
    record Shape(Side side, List<Interval> intervals) implements Serializable {}

    static Optional<OuterGrid> of(GridMesh mesh) {
        return mesh.outer()
                .map(block ->
                        new OuterGrid(block, block.hole().orElseThrow(), mesh.joinedSides(), new LinkedHashMap<>()));
    }

    /** The grid's part of the {@link MeshSignature}. */
    double signature() {
        double[] edges = block.axes().stream()
                .flatMapToDouble(axis -> Arrays.stream(axis.edges()))
                .toArray();
        return MeshSignature.of(-edges.length - 1L, edges);
    }

    /** The faces of a mesh that lie against the grid. */
    Map<Integer, Side> faces(HexMesh mesh) {
        Map<Integer, Side> faces = new TreeMap<>();
        for (Side side : sides) {
            plane(side).faces(mesh).forEach(face -> faces.put(face, side));
        }
        return faces;
    }

    /** Whether a box reaches one side of the hole. */
    boolean reaches(Bounds bounds, Side side) {
        double edge = (side.upper() ? bounds.high() : bounds.low()).along(side.direction());
        return (side.upper() ? position(side) - edge : edge - position(side)) < 1e-6 * bounds.diagonal();
    }

    /** The cells across one side of the hole that a box may touch. */
    Box facing(Bounds bounds, Side side) {
        int[] ends = new int[6];
        for (int axis = 0; axis < 3; axis++) {
            int low = block.axis(axis).elementAt(bounds.low().along(axis));
            int high = block.axis(axis).elementAt(bounds.high().along(axis));
            ends[2 * axis] = Math.max(hole.from(axis), low);
            ends[2 * axis + 1] = Math.min(hole.to(axis), high + 1);
        }
        ends[2 * side.direction()] = across(side);
        ends[2 * side.direction() + 1] = across(side) + 1;
        return new Box(ends[0], ends[1], ends[2], ends[3], ends[4], ends[5]);
    }

    /** Lets a hexahedron's face and the cells across from it know of each other. */
    void meet(InterfaceFace face, Side side, FaceMap map) {
        Bounds bounds = map.bounds();
        Box cells = facing(bounds.widened(Vectors.times(-1e-9, bounds.size())), side);
        for (int z = cells.fromZ(); z < cells.toZ(); z++) {
            for (int y = cells.fromY(); y < cells.toY(); y++) {
                for (int x = cells.fromX(); x < cells.toX(); x++) {
                    InterfaceFace other = face(side, Box.single(x, y, z));
                    face.meet(other);
                    other.meet(face);
                }
            }
        }
    }

    /** The face of a cell that looks into the hole. */
    InterfaceFace face(Side side, Box cell) {
        int own = number(side.opposite());
        return joined.computeIfAbsent(
                new Shape(side, intervals(cell)),
                shape -> new InterfaceFace(Element.of(shape.intervals()), own, List.of(own), 1, (_, _) -> 0));
    }

    Element element(Box cell) {
        return Element.of(intervals(cell));
    }

    /** The exact intersections of a mesh's faces with one side of the hole. */
    List<GridFace.Intersection> patches(HexMesh mesh, Side side) {
        return plane(side).patches(mesh);
    }

    Box cell(Side side, GridFace.Intersection patch) {
        int[] at = new int[3];
        at[side.direction()] = across(side);
        at[(side.direction() + 1) % 3] = patch.cellU();
        at[(side.direction() + 2) % 3] = patch.cellV();
        return Box.single(at[0], at[1], at[2]);
    }

    /** The size of a brick's mortars with the grid. */
    MortarSize estimate(HexBricks.Overview brick) {
        return MortarSize.onGrid(
                brick.interfaceFaces(), brick.degree(), block.axis(0).highestDegree());
    }

    /** Includes all the grid's cells, once the hexahedra have met them. */
    void bound(ElementBound bound) {
        bound.include(StableStep.eigenvalue(block));
        joined.forEach((shape, face) -> bound.include(Element.of(shape.intervals()), List.of(face.bound())));
    }

    /** Moved to the origin, with sizes that are equal if they differ by rounding. */
    private List<Interval> intervals(Box cell) {
        List<Interval> intervals = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Interval given = block.axis(axis).element(cell.from(axis));
            double size = Double.longBitsToDouble((Double.doubleToLongBits(given.size()) + 512) & -1024);
            intervals.add(new Interval(0, size, given.degree(), given.compliance(), given.mobility(), List.of()));
        }
        return intervals;
    }

    private GridFace plane(Side side) {
        Axis u = block.axis((side.direction() + 1) % 3);
        Axis v = block.axis((side.direction() + 2) % 3);
        int degree = Math.max(u.highestDegree(), v.highestDegree());
        return new GridFace(number(side), position(side), u.edges(), v.edges(), degree);
    }

    /** The layer of cells that lies against a side of the hole. */
    private int across(Side side) {
        return hole.edge(side) - (side.upper() ? 0 : 1);
    }

    private double position(Side side) {
        return block.axis(side.direction()).edge(hole.edge(side));
    }

    private static int number(Side side) {
        return 2 * side.direction() + (side.upper() ? 1 : 0);
    }
}
