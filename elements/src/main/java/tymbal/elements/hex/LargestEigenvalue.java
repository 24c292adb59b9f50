package tymbal.elements.hex;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/**
 * The largest λ of a small problem K x = λ M x, with K symmetric and M diagonal, by the three-term recurrence of
 * Lanczos, J. Res. Natl. Bur. Stand. 45 (1950) 255–282. It needs no eigenvector, so it keeps no basis.
 */
final class LargestEigenvalue {
    private static final int BETWEEN_CHECKS = 6;
    private static final int MOST_STEPS = 120;
    private static final int HALVINGS = 24;

    /** The estimate rises towards λ. It stops once it rises by less than this, and ten times as much is added. */
    private static final double SETTLED = 1e-4;

    private LargestEigenvalue() {}

    /** The operator adds K x to its second argument. */
    static double of(double[] mass, BiConsumer<double[], double[]> operator) {
        double[] scales = Arrays.stream(mass).map(m -> 1 / Math.sqrt(m)).toArray();
        double[] diagonal = new double[MOST_STEPS];
        double[] beside = new double[MOST_STEPS];
        double[] before = new double[mass.length];
        double[] now = new SplittableRandom(1).doubles(mass.length, -1, 1).toArray();
        double[] x = new double[mass.length];
        double[] y = new double[mass.length];
        double norm = Math.sqrt(dot(now, now));
        double estimate = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            for (int i = 0; i < x.length; i++) {
                now[i] /= norm;
                x[i] = scales[i] * now[i];
                y[i] = 0;
            }
            operator.accept(x, y);
            diagonal[step] = dot(x, y);
            for (int i = 0; i < x.length; i++) {
                before[i] = scales[i] * y[i] - diagonal[step] * now[i] - norm * before[i];
            }
            double[] next = before;
            before = now;
            now = next;
            norm = Math.sqrt(dot(now, now));
            beside[step] = norm;
            boolean exhausted = norm <= 1e-9 * Math.abs(diagonal[step]);
            if (exhausted || (step + 1) % BETWEEN_CHECKS == 0) {
                double earlier = estimate;
                estimate = largestOfTridiagonal(diagonal, beside, step + 1);
                if (exhausted || estimate - earlier < SETTLED * estimate) {
                    break;
                }
            }
        }
        return estimate * (1 + 10 * SETTLED);
    }

    /** By bisection: λ is above all eigenvalues if the pivots of λ − T are positive. */
    private static double largestOfTridiagonal(double[] diagonal, double[] beside, int size) {
        double low = 0;
        double high = 0;
        for (int i = 0; i < size; i++) {
            high = Math.max(high, diagonal[i] + beside[i] + (i > 0 ? beside[i - 1] : 0));
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            double pivot = middle - diagonal[0];
            for (int i = 1; i < size && pivot > 0; i++) {
                pivot = middle - diagonal[i] - beside[i - 1] * beside[i - 1] / pivot;
            }
            low = pivot > 0 ? low : middle;
            high = pivot > 0 ? middle : high;
        }
        return high;
    }

    private static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }
}
