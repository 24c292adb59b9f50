package tymbal.meshfree.hankel;

/** Bessel functions of the first kind, to 1e-10. The library's are slow, and end at an argument of 10,000. */
public final class Bessel {
    private static final double ASYMPTOTIC_FROM = 13;

    private Bessel() {}

    public static double j0(double x) {
        return low(0, Math.abs(x));
    }

    /** Orders 0 and up. Their recurrence is stable upward below the argument, and as ratios downward above it. */
    static void orders(double argument, double[] j) {
        double x = Math.abs(argument);
        int last = j.length - 1;
        int upward = (int) Math.min(last, x);
        j[0] = low(0, x);
        for (int n = 1; n <= upward; n++) {
            j[n] = n == 1 ? low(1, x) : 2 * (n - 1) / x * j[n - 1] - j[n - 2];
        }
        double ratio = 0;
        for (int n = last + 10 + (int) Math.sqrt(40.0 * last); upward < last && n > upward; n--) {
            ratio = x / (2 * n - x * ratio);
            j[Math.min(n, last)] = ratio;
        }
        for (int n = upward + 1; n <= last; n++) {
            j[n] *= j[n - 1];
        }
        for (int n = 1; n <= last && argument < 0; n += 2) {
            j[n] = -j[n];
        }
    }

    /** Order 0 or 1, by the power series or by Hankel's expansion. */
    private static double low(int order, double x) {
        if (x < ASYMPTOTIC_FROM) {
            double term = order == 0 ? 1 : x / 2;
            double sum = term;
            for (int k = 1; Math.abs(term) > 1e-14; k++) {
                term *= -x * x / (4.0 * k * (k + order));
                sum += term;
            }
            return sum;
        }
        double even = 1;
        double odd = 0;
        double term = 1;
        for (int k = 1; k < 24 && Math.abs(term) > 1e-11; k += 2) {
            term *= (4 * order - (2.0 * k - 1) * (2 * k - 1)) / (8 * k * x);
            odd += term;
            term *= -(4 * order - (2.0 * k + 1) * (2 * k + 1)) / (8 * (k + 1) * x);
            even += term;
        }
        double phase = x - (order + 0.5) * Math.PI / 2;
        return Math.sqrt(2 / (Math.PI * x)) * (even * Math.cos(phase) - odd * Math.sin(phase));
    }
}
