package tymbal.elements.hex;

import java.util.List;
import java.util.stream.IntStream;
import tymbal.elements.brick.Seam;
import tymbal.mesh.hex.generate.MeshEstimate;
import tymbal.simd.Precision;
import tymbal.simd.hex.Geometry.Form;
import tymbal.simd.hex.HexStep;

/** What a mesh of hexahedra is likely to cost, from its forecast. It counts as {@link BrickedHexes} does. */
public record HexCost(MeshEstimate mesh) {
    /** The share of a brick's nodes that lie on seams, each of which about two bricks hold. */
    private static final double ON_SEAMS = 0.3;

    /** An element of the PML is stretched along two or three axes at the edges and corners. */
    private static final double PML_AXES = 1.2;

    /** A node of the outer grid, with a rough allowance for its PML and seams. */
    private static final double GRID_NODE_WORK = 2;

    /** In updates of a plain grid node, for each step. */
    public double work() {
        double elements =
                BrickedHexes.NODE_WORK * mesh.elements() + BrickedHexes.STRETCHED_WORK * PML_AXES * mesh.inPml();
        return nodesPerElement() * elements
                + ON_SEAMS * hexahedralNodes()
                + GRID_NODE_WORK * mesh.gridNodes()
                + 2 * mortars().workOfOneSide();
    }

    public double bytes(Precision precision) {
        double seams = ON_SEAMS * hexahedralNodes();
        double nodes = hexahedralNodes() + seams / 2;
        double plain = IntStream.range(0, mesh.sample().elementCount())
                .map(element -> HexStep.reals(mesh.sample().geometry(element, 1).form(), mesh.degree(), 0))
                .average()
                .orElseThrow();
        double stretched = PML_AXES * HexStep.reals(Form.AFFINE, mesh.degree(), 1);
        double reals = 3 * (nodes + mesh.gridNodes())
                + seams
                + (mesh.elements() - mesh.inPml()) * plain
                + mesh.inPml() * stretched;
        double indices = Seam.RUN_BYTES * seams
                + mesh.elements() * (Integer.BYTES * nodesPerElement() + BrickedHexes.ELEMENT_BYTES);
        return reals * precision.bytes()
                + Double.BYTES * nodes
                + indices
                + mortars().bytes(precision);
    }

    /** Of the sample's elements alone; membranes and interfaces may shorten it. */
    public double stableStep() {
        ElementBound bound = new ElementBound();
        for (int element = 0; element < mesh.sample().elementCount(); element++) {
            bound.include(mesh.sample(), element, List.of());
        }
        return bound.stableStep();
    }

    private MortarSize mortars() {
        return MortarSize.onGrid(mesh.facesOnGrid(), mesh.degree(), mesh.gridDegree());
    }

    private double hexahedralNodes() {
        return mesh.nodes() - mesh.gridNodes();
    }

    private double nodesPerElement() {
        return Math.pow(mesh.degree() + 1, 3);
    }
}
