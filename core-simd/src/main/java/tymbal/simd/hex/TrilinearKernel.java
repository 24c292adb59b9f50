package tymbal.simd.hex;

import tymbal.simd.Field;
import tymbal.simd.Precision;

/**
 * g ← G g of {@link NodeKernels} on elements with straight edges, whose G is cheaper to compute than to read.
 *
 * <p>Of the tangents a, b, c, the first is constant on a line along ξ₀, and the others are linear there. Each of these,
 * t, is taken apart as t_a = −a·t / |a|², t_y = a_x t_y − a_y t_x and t_z + a_z t_a, which leaves a plane problem:
 *
 * <pre>
 * h₁ = g₁ + b_a g₀,  h₂ = g₂ + c_a g₀,  d = b_y c_z − b_z c_y,  y = c_y h₁ − b_y h₂,  z = |a|² (c_z h₁ − b_z h₂)
 * f₁ = w (c_y y + c_z z) / d,  f₂ = −w (b_y y + b_z z) / d,  f₀ = w d g₀ / (a_x² + a_y²) + b_a f₁ + c_a f₂
 * </pre>
 */
public interface TrilinearKernel {
    /** The seven terms of x(ξ) / ρ that are not constant, with three coordinates each. */
    int TERMS = 21;

    /** For each line: the parts of b's middle and rise and of c's, then |a|² and 1 / (a_x² + a_y²). */
    int FRAME = 14;

    static TrilinearKernel of(Precision precision, int degree) {
        return precision == Precision.SINGLE ? new FloatTrilinearKernel(degree) : new DoubleTrilinearKernel(degree);
    }

    /** Puts each line's frame after the third cube. The terms are turned so that a is never along z. */
    void frames(Field terms, Field work);

    /**
     * Applies them. The next batch's terms are read on the side, slowly and in order, so that they come from memory
     * while this one computes.
     */
    void fluxes(Field coming, Field work);
}
