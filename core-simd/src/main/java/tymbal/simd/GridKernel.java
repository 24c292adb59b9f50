package tymbal.simd;

/**
 * The one-dimensional operators of one degree p, on whole vectors of neighbouring lines. With the reference element's
 * weights w and derivative D, L = w⁻¹ Dᵀ w D. Node a of a line is at {@code at + a · stride}.
 *
 * <p>No method has more than about thirty loads and stores. A larger one takes seconds to compile, and can defeat the
 * first-tier compiler so that it is never optimised at all.
 */
public interface GridKernel {
    /** v_a += scale · share_a · Σ_b L_ab u_b. With {@code leap}, v_a = 2 u_a − v_a comes first for each a > 0. */
    void sweep(Field u, Field v, long at, long stride, int lines, Shares shares, double scale, boolean leap);

    /** g_q = Σ_b D_qb u_b, with node q of g at {@code q · lines}. The first half of L. */
    void gradient(Field u, long at, long stride, int lines, Field g);

    /** g_a ← Σ_q w_q D_qa g_q / w_a, the second half. */
    void divergence(Field g, int lines);

    /**
     * Along x, where a vector holds neighbouring nodes: v_i += scale · Σ_d band_di g_(i+d), 0 ≤ d < p, on one vector of
     * each row.
     */
    void sweepColumn(Field g, long gAt, Field band, double scale, Field v, long at, int pitch, int rows);

    /** The factors of an element's first, inner and last nodes: its size, speed and part of each node's mass. */
    record Shares(double first, double inner, double last) {}
}
