package tymbal.mesh.hex.brick;

import java.util.SortedMap;
import java.util.TreeMap;
import tymbal.mesh.hex.HexMesh;
import tymbal.model.ArrayLayout.Site;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.GllBasis;

/** B_mi = ∫ W_m φ_i over the part of a membrane that lies on one brick. The faces need not follow its rim. */
public final class MembraneWeights {
    private final TopFaces top;
    private final GllNumbering numbering;
    private final ReducedMembrane membrane;

    /**
     * The weights of one membrane.
     *
     * @param nodes that it touches, ascending
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Weights(int[] nodes, double[][] byNode) {
        /** The weight of a mode at the i-th of those nodes. */
        public double weight(int mode, int i) {
            return byNode[i][mode];
        }
    }

    public MembraneWeights(HexMesh mesh, GllNumbering numbering, ReducedMembrane membrane) {
        top = new TopFaces(mesh);
        this.numbering = numbering;
        this.membrane = membrane;
    }

    public Weights of(Site site) {
        GllBasis basis = GllBasis.of(numbering.degree());
        int n = numbering.degree() + 1;
        int modes = membrane.modes().size();
        SortedMap<Integer, double[][]> byFace = new TreeMap<>();
        top.integrate(site, membrane.outline(), (face, u, v, offset, area) -> {
            double[][] sums = byFace.computeIfAbsent(face, _ -> new double[modes][n * n]);
            double[] alongU = basis.values(u);
            double[] alongV = basis.values(v);
            for (int mode = 0; mode < modes; mode++) {
                double share = area * membrane.modes().get(mode).shape().at(offset.x(), offset.y());
                for (int j = 0; j < n; j++) {
                    for (int i = 0; i < n; i++) {
                        sums[mode][i + n * j] += share * alongU[i] * alongV[j];
                    }
                }
            }
        });
        SortedMap<Integer, double[]> byNode = new TreeMap<>();
        byFace.forEach((face, sums) -> {
            for (int i = 0; i < n * n; i++) {
                double[] weights = byNode.computeIfAbsent(
                        numbering.node(face / 6, HexMesh.placeOnSide(face % 6, i % n, i / n, n - 1)),
                        _ -> new double[modes]);
                for (int mode = 0; mode < modes; mode++) {
                    weights[mode] += sums[mode][i];
                }
            }
        });
        return new Weights(
                byNode.keySet().stream().mapToInt(Integer::intValue).toArray(),
                byNode.values().toArray(double[][]::new));
    }
}
