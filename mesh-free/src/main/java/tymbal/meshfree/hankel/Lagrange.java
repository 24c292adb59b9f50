package tymbal.meshfree.hankel;

/** Interpolation between evenly spaced values. */
public final class Lagrange {
    private Lagrange() {}

    /** Sets the weights of the values at 0, 1, 2 and so on, for a place among them. */
    public static void weigh(double place, double[] weights) {
        double product = 1;
        for (int n = 0; n < weights.length; n++) {
            weights[n] = product;
            product *= (place - n) / (n + 1);
        }
        product = 1;
        for (int n = weights.length - 1; n >= 0; n--) {
            weights[n] *= product;
            product *= (n - place) / (weights.length - n);
        }
    }
}
