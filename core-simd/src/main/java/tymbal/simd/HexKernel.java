package tymbal.simd;

/** The derivative D of one degree, along the three axes of a cube. */
public interface HexKernel {
    /** From the first cube into the first three: g_q = Σ_a D_qa u_a on each line. */
    void gradient(Field work);

    /** From three cubes into the first of them: the sum over the axes of Σ_q D_qa g_q on each line. */
    void divergence(Field work, int at);
}
