package tymbal.meshfree.hankel;

/** Rough seconds of the inner loops, on one core of a recent server. */
public final class Effort {
    /** Of whole vectors, in a product of matrices. */
    public static final double MULTIPLY_ADD = 0.45e-9;

    static final double BESSEL = 45e-9;

    /** Of a node in one lane. */
    static final double WEIGHT = 130e-9;

    /** Of a mode's spectrum at one wavenumber. */
    public static final double SHAPE = 100e-9;

    /** Of finding the rows and weights of a table's reading. */
    static final double STENCIL = 20e-9;

    /** Of adding one complex value of a table to a reading. */
    public static final double TAP = 1.3e-9;

    private Effort() {}
}
