package tymbal.elements.hex;

import java.util.Arrays;
import java.util.List;
import tymbal.mesh.hex.HexMesh;
import tymbal.model.Medium;
import tymbal.simd.grid.Interval;
import tymbal.simd.hex.Geometry;

/**
 * A hexahedron of a mesh, or a cell of a grid, before it is given any nodes of a brick.
 *
 * @param compliance 1/κ
 * @param mobility 1/ρ
 */
record Element(Geometry geometry, double compliance, double mobility) {

    static Element of(HexMesh mesh, int element) {
        Medium medium = mesh.volume(element).medium();
        return new Element(
                mesh.geometry(element, mesh.degree(element)), 1 / medium.bulkModulus(), 1 / medium.density());
    }

    /** The cell that three intervals span; the one along z knows the fluid. */
    static Element of(List<Interval> intervals) {
        double[] points = new double[3 * 8];
        Arrays.setAll(
                points, n -> (((n / 3) >> (n % 3)) & 1) * intervals.get(n % 3).size());
        Geometry geometry = new Geometry(
                points, intervals.stream().mapToInt(Interval::degree).toArray());
        return new Element(
                geometry, intervals.getLast().compliance(), intervals.getLast().mobility());
    }

    double mass(int node) {
        return geometry.weight(node) * compliance;
    }
}
