package tymbal.mesh.hex.io;

import java.util.List;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.io.MeshFile.Cell;
import tymbal.model.Point;

/** The order in which a file lists a hexahedron's nodes. */
final class NodeOrder {
    private static final int[] STRAIGHT = {0, 1, 3, 2, 4, 5, 7, 6};

    private static final int[] CURVED = {
        0, 8, 1, 9, 20, 11, 3, 13, 2, 10, 21, 12, 22, 26, 23, 15, 24, 14, 4, 16, 5, 17, 25, 18, 7, 19, 6
    };

    private NodeOrder() {}

    /** The file's number of each point of an element. */
    static int[] of(Cell cell) {
        return cell.nodes().length == 8 ? STRAIGHT : CURVED;
    }

    /** Whether the edges at its first corner are left-handed. */
    static boolean isMirrored(Cell cell, List<Point> nodes) {
        Point corner = nodes.get(cell.nodes()[0]);
        Point first = Vectors.minus(nodes.get(cell.nodes()[1]), corner);
        Point second = Vectors.minus(nodes.get(cell.nodes()[3]), corner);
        return Vectors.dot(Vectors.cross(first, second), Vectors.minus(nodes.get(cell.nodes()[4]), corner)) < 0;
    }

    /** Reverses the element's first axis. */
    static void mirror(Cell cell) {
        int[] order = of(cell);
        int[] before = cell.nodes().clone();
        int last = order.length == 8 ? 1 : 2;
        for (int row = 0; row < order.length; row += last + 1) {
            cell.nodes()[order[row]] = before[order[row + last]];
            cell.nodes()[order[row + last]] = before[order[row]];
        }
    }
}
