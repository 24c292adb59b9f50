package tymbal.elements.hex;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.brick.GllNumbering;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.brick.MeshSignature;
import tymbal.mesh.hex.brick.Neighbourhood;
import tymbal.mesh.hex.brick.SharedNodes;
import tymbal.model.Medium;
import tymbal.model.Point;
import tymbal.simd.hex.Geometry;
import tymbal.simd.hex.HexStep;
import tymbal.simd.hex.Stretching;

/**
 * What the planner keeps of a brick of hexahedra, from looking at its elements once.
 *
 * @param distinctNodes those that no brick before it has
 * @param seams the sets of bricks with which it shares nodes; a set's place in this list is the subject of its slot
 * @param reals that its elements keep
 * @param stretchedTerms the PML's directions, summed over its elements
 * @param shortestEdge of its elements, as is the longest
 * @param signature its part of the {@link MeshSignature}
 */
record BrickStatistics(
        int nodes,
        int distinctNodes,
        List<Sharers> seams,
        long reals,
        int stretchedTerms,
        Set<Medium> media,
        double shortestEdge,
        double longestEdge,
        double signature)
        implements Serializable {
    record Sharers(List<Integer> bricks, int nodes) implements Serializable {}

    static BrickStatistics of(HexBricks bricks, int brick, Stretching stretching) {
        Neighbourhood around = new Neighbourhood(bricks, brick);
        HexMesh mesh = around.mesh();
        GllNumbering numbering = around.numbering();
        List<Sharers> seams = SharedNodes.of(around).stream()
                .map(shared ->
                        new Sharers(Arrays.stream(shared.bricks()).boxed().toList(), shared.nodes().length))
                .toList();
        int copies = seams.stream()
                .filter(seam -> seam.bricks().getFirst() < brick)
                .mapToInt(Sharers::nodes)
                .sum();
        long reals = 0;
        int terms = 0;
        BitSet volumes = new BitSet();
        DoubleSummaryStatistics edges = new DoubleSummaryStatistics();
        for (int element = 0; element < mesh.elementCount(); element++) {
            Geometry corners = mesh.geometry(element, 1);
            int directions = Integer.bitCount(stretching.axes(corners));
            reals += HexStep.reals(corners.form(), numbering.degree(), directions);
            terms += directions;
            volumes.set(mesh.volumeIndex(element));
            measureEdges(mesh, element, edges);
        }
        Set<Medium> media = volumes.stream()
                .mapToObj(volume -> mesh.volumes().get(volume).medium())
                .collect(Collectors.toSet());
        return new BrickStatistics(
                numbering.nodeCount(),
                numbering.nodeCount() - copies,
                seams,
                reals,
                terms,
                media,
                edges.getMin(),
                edges.getMax(),
                MeshSignature.of(bricks, brick));
    }

    private static void measureEdges(HexMesh mesh, int element, DoubleSummaryStatistics edges) {
        for (int corner = 0; corner < 8; corner++) {
            Point from = mesh.position(mesh.corner(element, corner));
            for (int axis = 1; axis < 8; axis *= 2) {
                if ((corner & axis) == 0) {
                    edges.accept(Vectors.distance(from, mesh.position(mesh.corner(element, corner | axis))));
                }
            }
        }
    }

    int subject(int[] sharers) {
        List<Integer> wanted = Arrays.stream(sharers).boxed().toList();
        return IntStream.range(0, seams.size())
                .filter(seam -> seams.get(seam).bricks().equals(wanted))
                .findFirst()
                .orElseThrow();
    }

    long seamNodes() {
        return seams.stream().mapToLong(Sharers::nodes).sum();
    }
}
