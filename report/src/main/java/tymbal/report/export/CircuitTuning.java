package tymbal.report.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/**
 * Tunes all values of a circuit by Levenberg–Marquardt steps, within bounds that keep each element positive. The
 * unknowns are ln C of the capacitor, and then ln C, ln ω, ln Q and m of each branch.
 */
final class CircuitTuning {
    static final double LEAST_QUALITY = 0.6;
    private static final double MOST_QUALITY = 1e5;
    private static final int PER_BRANCH = 4;

    /** Where the first branch has its ln Q. */
    private static final int QUALITY = 3;

    /** How far beyond the band a branch may resonate, as a ratio. */
    private static final double REACH = 10;

    private static final double WORTH_SHARPENING = 0.6;
    private static final int MOST_STEPS = 20;
    private static final double LEAST_GAIN = 0.02;
    private static final double LEAST_DAMPING = 1e-8;
    private static final double MOST_DAMPING = 1e6;

    private final FitTarget target;
    private final double[] lower;
    private final double[] upper;

    private CircuitTuning(FitTarget target, int branches) {
        this.target = target;
        double[] omegas = target.omegas();
        double blocked = target.blocked();
        lower = unknowns(alike(blocked, new Branch(1e-12 * blocked, omegas[0] / REACH, LEAST_QUALITY, 0), branches));
        upper = unknowns(alike(
                1e3 * blocked,
                new Branch(1e3 * blocked, omegas[omegas.length - 1] * REACH, MOST_QUALITY, 1),
                branches));
    }

    private static EquivalentCircuit alike(double capacitance, Branch branch, int count) {
        return new EquivalentCircuit(capacitance, Collections.nCopies(count, branch));
    }

    /**
     * A branch that is much narrower than the frequencies are apart can hide a false peak between them. So none grows that
     * sharp unless the fit gains much by it, as it does from a true resonance.
     */
    static EquivalentCircuit tune(FitTarget target, EquivalentCircuit start) {
        var resolved = new CircuitTuning(target, start.branches().size());
        int k = QUALITY;
        for (Branch branch : start.branches()) {
            double sharpest = Math.max(branch.quality(), target.resolvedQuality(branch.omega()));
            resolved.upper[k] = Math.min(resolved.upper[k], Math.log(sharpest));
            k += PER_BRANCH;
        }
        double[] x = resolved.descend(unknowns(start));
        EquivalentCircuit blunt = circuit(x);
        boolean held = IntStream.iterate(QUALITY, q -> q < x.length, q -> q + PER_BRANCH)
                .anyMatch(q -> x[q] == resolved.upper[q]);
        if (!held) {
            return blunt;
        }
        var sharp = circuit(new CircuitTuning(target, start.branches().size()).descend(x));
        return target.cost(sharp) < WORTH_SHARPENING * target.cost(blunt) ? sharp : blunt;
    }

    private double[] descend(double[] start) {
        double[] x = bounded(start);
        double[] misses = target.misses(circuit(x));
        double damping = 1e-3;
        int slowSteps = 0;
        for (int step = 0; step < MOST_STEPS && slowSteps < 2; step++) {
            Linearised problem = linearise(x, misses);
            double before = dot(misses, misses);
            for (; damping < MOST_DAMPING && problem.free.length > 0; damping *= 5) {
                double[] next = bounded(problem.step(x, damping));
                double[] nextMisses = target.misses(circuit(next));
                if (dot(nextMisses, nextMisses) < before) {
                    x = next;
                    misses = nextMisses;
                    damping = Math.max(damping / 5, LEAST_DAMPING);
                    break;
                }
            }
            slowSteps = dot(misses, misses) > (1 - LEAST_GAIN) * before ? slowSteps + 1 : 0;
        }
        return x;
    }

    /** The normal equations of the unknowns that no bound holds back. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Linearised(int[] free, double[][] matrix, double[] descent) {
        double[] step(double[] from, double damping) {
            var damped = new Array2DRowRealMatrix(matrix);
            for (int i = 0; i < free.length; i++) {
                // The 1 restrains an unknown that has next to no effect.
                damped.addToEntry(i, i, damping * (matrix[i][i] + 1));
            }
            double[] change = new CholeskyDecomposition(damped, 0, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(descent, false))
                    .toArray();
            double[] to = from.clone();
            for (int i = 0; i < free.length; i++) {
                to[free[i]] += Math.clamp(change[i], -1, 1);
            }
            return to;
        }
    }

    private Linearised linearise(double[] x, double[] misses) {
        double[][] slopes = slopes(circuit(x));
        double[] descent = new double[x.length];
        Arrays.setAll(descent, k -> dot(slopes[k], misses));
        int[] free = IntStream.range(0, x.length)
                .filter(k -> descent[k] > 0 ? x[k] < upper[k] : x[k] > lower[k])
                .toArray();
        double[][] matrix = new double[free.length][free.length];
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = dot(slopes[free[i]], slopes[free[j]]);
                matrix[j][i] = matrix[i][j];
            }
        }
        return new Linearised(
                free, matrix, IntStream.of(free).mapToDouble(k -> descent[k]).toArray());
    }

    /** The derivative of the weighted admittance by each unknown. */
    private double[][] slopes(EquivalentCircuit circuit) {
        double[] omegas = target.omegas();
        double[] weights = target.weights();
        double[][] slopes = new double[lower.length][weights.length];
        for (int i = 0; i < omegas.length; i++) {
            slopes[0][2 * i + 1] = weights[2 * i + 1] * omegas[i] * circuit.capacitance();
            int k = 1;
            for (Branch branch : circuit.branches()) {
                setSlopes(branch, i, slopes, k);
                k += PER_BRANCH;
            }
        }
        return slopes;
    }

    /** With x = ω / ω₀, g = x / Q, D = 1 − x² + i g and p = i ω C / D, the admittance is y = p (1 + i m g). */
    private void setSlopes(Branch branch, int i, double[][] slopes, int k) {
        double omega = target.omegas()[i];
        double x = omega / branch.omega();
        double g = x / branch.quality();
        double m = branch.radiating();
        double norm = 1 / ((1 - x * x) * (1 - x * x) + g * g);
        double inverseRe = (1 - x * x) * norm;
        double inverseIm = -g * norm;
        double pRe = -omega * branch.capacitance() * inverseIm;
        double pIm = omega * branch.capacitance() * inverseRe;
        double yRe = pRe - m * g * pIm;
        double yIm = pIm + m * g * pRe;
        double overRe = yRe * inverseRe - yIm * inverseIm;
        double overIm = yRe * inverseIm + yIm * inverseRe;
        // ∂y/∂ln Q = i g (y / D − m p), and ∂y/∂ln ω₀ = ∂y/∂ln Q − 2 x² y / D.
        double byQualityRe = -g * (overIm - m * pIm);
        double byQualityIm = g * (overRe - m * pRe);
        set(slopes[k], i, yRe, yIm);
        set(slopes[k + 1], i, byQualityRe - 2 * x * x * overRe, byQualityIm - 2 * x * x * overIm);
        set(slopes[k + 2], i, byQualityRe, byQualityIm);
        set(slopes[k + 3], i, -g * pIm, g * pRe);
    }

    private void set(double[] slope, int i, double real, double imaginary) {
        slope[2 * i] = target.weights()[2 * i] * real;
        slope[2 * i + 1] = target.weights()[2 * i + 1] * imaginary;
    }

    private double[] bounded(double[] x) {
        for (int k = 0; k < x.length; k++) {
            x[k] = Math.clamp(x[k], lower[k], upper[k]);
        }
        return x;
    }

    private static double[] unknowns(EquivalentCircuit circuit) {
        double[] x = new double[1 + PER_BRANCH * circuit.branches().size()];
        x[0] = Math.log(circuit.capacitance());
        int k = 1;
        for (Branch branch : circuit.branches()) {
            x[k++] = Math.log(branch.capacitance());
            x[k++] = Math.log(branch.omega());
            x[k++] = Math.log(branch.quality());
            x[k++] = branch.radiating();
        }
        return x;
    }

    private static EquivalentCircuit circuit(double[] x) {
        List<Branch> branches = new ArrayList<>();
        for (int k = 1; k < x.length; k += PER_BRANCH) {
            branches.add(new Branch(Math.exp(x[k]), Math.exp(x[k + 1]), Math.exp(x[k + 2]), x[k + 3]));
        }
        return new EquivalentCircuit(Math.exp(x[0]), branches);
    }

    static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }
}
