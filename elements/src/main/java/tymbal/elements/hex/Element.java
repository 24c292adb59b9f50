package tymbal.elements.hex;

import java.util.Arrays;
import java.util.List;
import tymbal.mesh.hex.HexMesh;
import tymbal.model.Medium;
import tymbal.simd.grid.Interval;
import tymbal.simd.hex.Geometry;

/** A hexahedron of a mesh, or a cell of a grid, before it is given any nodes of a brick. */
record Element(Geometry geometry, Fill fill) {
    /**
     * The fluid in it.
     *
     * @param compliance 1/κ
     * @param mobility 1/ρ
     */
    record Fill(double compliance, double mobility) {
        static Fill of(Medium medium) {
            return new Fill(1 / medium.bulkModulus(), 1 / medium.density());
        }
    }

    static Element of(HexMesh mesh, int element) {
        return new Element(
                mesh.geometry(element, mesh.degree(element)),
                Fill.of(mesh.volume(element).medium()));
    }

    /** The cell that three intervals span; the one along z knows the fluid. */
    static Element of(List<Interval> intervals) {
        double[] points = new double[3 * 8];
        Arrays.setAll(
                points, n -> (((n / 3) >> (n % 3)) & 1) * intervals.get(n % 3).size());
        Interval vertical = intervals.getLast();
        return new Element(
                new Geometry(
                        points, intervals.stream().mapToInt(Interval::degree).toArray()),
                new Fill(vertical.compliance(), vertical.mobility()));
    }

    double mass(int node) {
        return geometry.weight(node) * fill.compliance();
    }
}
