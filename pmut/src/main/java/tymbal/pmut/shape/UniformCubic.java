package tymbal.pmut.shape;

/** The cubic through the four nearest of a row of equally spaced samples. It needs no search and no set-up. */
public final class UniformCubic {
    private UniformCubic() {}

    /** The first of the four samples around a position, which is counted in samples. */
    public static int first(double position, int count) {
        return Math.clamp((long) position - 1, 0, count - 4);
    }

    /** The cubic through samples[from … from + 3], t samples after the first. */
    public static double through(double[] samples, int from, double t) {
        return through(samples[from], samples[from + 1], samples[from + 2], samples[from + 3], t);
    }

    /** The weights of four samples, s samples after the second; for many rows that share a position. */
    public static void weigh(double s, double[] weights) {
        weights[0] = -s * (s - 1) * (s - 2) / 6;
        weights[1] = (s + 1) * (s - 1) * (s - 2) / 2;
        weights[2] = -(s + 1) * s * (s - 2) / 2;
        weights[3] = (s + 1) * s * (s - 1) / 6;
    }

    /** By Newton's forward differences, t samples after the first. */
    public static double through(double a, double b, double c, double d, double t) {
        return a + t * (b - a + (t - 1) / 2 * (c - 2 * b + a + (t - 2) / 3 * (d - 3 * (c - b) - a)));
    }
}
