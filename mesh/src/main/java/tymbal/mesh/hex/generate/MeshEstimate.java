package tymbal.mesh.hex.generate;

import tymbal.mesh.hex.HexMesh;

/**
 * The size of a mesh of hexahedra, known long before it is made.
 *
 * @param inPml how many of the elements lie in the PML
 * @param gridNodes of the grid around them
 * @param facesOnGrid of the hexahedra, which meet cells of that degree
 * @param sample a few elements, among them those that are likely to set the time step
 */
public record MeshEstimate(
        double elements, double inPml, double gridNodes, long facesOnGrid, int gridDegree, HexMesh sample) {
    public int degree() {
        return sample.degree(0);
    }

    public double nodes() {
        return elements * Math.pow(degree(), 3) + gridNodes;
    }
}
