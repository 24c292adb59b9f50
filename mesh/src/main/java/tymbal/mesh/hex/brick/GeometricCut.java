package tymbal.mesh.hex.brick;

import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.MedianSplit;
import tymbal.model.Point;

/** Recursive coordinate bisection, for when METIS is missing. */
public final class GeometricCut implements ElementCut {
    @Override
    public int[] cut(HexMesh mesh, int[] elements, int parts) {
        double[] centres = new double[3 * elements.length];
        for (int i = 0; i < elements.length; i++) {
            Point centre = mesh.centre(elements[i]);
            for (int axis = 0; axis < 3; axis++) {
                centres[3 * i + axis] = centre.along(axis);
            }
        }
        int[] result = new int[elements.length];
        bisect(new MedianSplit(centres), 0, parts, parts, result);
        return result;
    }

    private static void bisect(MedianSplit order, int firstPart, int endPart, int parts, int[] result) {
        int from = (int) ((long) result.length * firstPart / parts);
        int to = (int) ((long) result.length * endPart / parts);
        if (endPart - firstPart == 1 || from == to) {
            for (int place = from; place < to; place++) {
                result[order.item(place)] = firstPart;
            }
            return;
        }
        int middlePart = (firstPart + endPart) / 2;
        order.split(from, (int) ((long) result.length * middlePart / parts), to);
        bisect(order, firstPart, middlePart, parts, result);
        bisect(order, middlePart, endPart, parts, result);
    }
}
