package tymbal.simd.hex;

import tymbal.simd.Field;
import tymbal.simd.Precision;

/**
 * The kernels that treat each node of a batch alone. The gradient g = ∂p/∂ξ is in the first three cubes of the work
 * field, and the metric kernels turn it into the flux g ← G g, with G_kl = ∇ξ_k · ∇ξ_l times the node's weight over ρ.
 */
public interface NodeKernels {
    static NodeKernels of(Precision precision, int degree) {
        return precision == Precision.SINGLE ? new FloatNodeKernels(degree) : new DoubleNodeKernels(degree);
    }

    /** Sets the work field's sums to zero, and reads u in order, which brings it into the cache faster than gathering. */
    void begin(Field u, Field work, int sums);

    /** The first cube = the batch's nodes of u. Lanes without an element get other nodes' values. */
    void gather(LaneRuns runs, Field u, Field work);

    /** Adds a cube to the batch's nodes of the sums. */
    void scatter(LaneRuns runs, Field work, int cube, int sums);

    /** The metric holds G₀₀, G₀₁, G₀₂, G₁₁, G₁₂ and G₂₂ without the reference weights. */
    void affine(Field metric, Field work);

    /** The metric holds the six entries of G at each node. */
    void curved(Field metric, Field work);

    /** cube = Σ_k e_k g_k, with the three e_k of each node. */
    void project(Field direction, Field work, int cube);

    /** The k-th of three cubes = e_k times the first of them. */
    void spread(Field direction, Field work, int cubes);

    /** Passes a cube through {@link tymbal.simd.LayerFilter}s. Each node has a decay, a gain and two memories. */
    void filter(Field filters, int memory, Field work, int cube);

    /** v_i = 2 u_i − v_i + factors_i sums_i. */
    void leap(Field u, Field v, Field factors, Field work, int sums);
}
