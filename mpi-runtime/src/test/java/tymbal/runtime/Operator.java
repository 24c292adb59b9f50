package tymbal.runtime;

import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import tymbal.elements.brick.Brick;
import tymbal.runtime.step.CoupledSystem;
import tymbal.simd.Field;

/** The coupled operator A of ÿ = −A y, seen through the step itself. */
public final class Operator {
    private Operator() {}

    /** The extreme eigenvalues converge first. Descending. */
    public static double[] eigenvalues(CoupledSystem simulation) {
        int size = 120;
        RealMatrix tridiagonal = MatrixUtils.createRealMatrix(size, size);
        double[] vector = randomState(simulation, 3);
        double[] last = new double[vector.length];
        double beta = 0;
        double norm = Math.sqrt(Rigs.dot(vector, vector));
        for (int n = 0; n < size; n++) {
            for (int i = 0; i < vector.length; i++) {
                vector[i] /= norm;
            }
            setState(simulation, vector);
            double[] next = apply(simulation);
            double alpha = Rigs.dot(next, vector);
            for (int i = 0; i < vector.length; i++) {
                next[i] -= alpha * vector[i] + beta * last[i];
            }
            tridiagonal.setEntry(n, n, alpha);
            if (n > 0) {
                tridiagonal.setEntry(n, n - 1, beta);
                tridiagonal.setEntry(n - 1, n, beta);
            }
            last = vector;
            vector = next;
            norm = Math.sqrt(Rigs.dot(next, next));
            beta = norm;
        }
        double tauSquared = simulation.plan().scheme().step().squared();
        return Arrays.stream(new EigenDecompositionSymmetric(tridiagonal).getEigenvalues())
                .map(value -> value / tauSquared)
                .toArray();
    }

    static double[] randomState(CoupledSystem simulation, int seed) {
        Rigs.setPressure(simulation, Rigs.noise(seed), _ -> 0);
        Field amplitude = simulation.membranes().amplitude();
        for (int n = 0; n < amplitude.size(); n++) {
            amplitude.set(n, 1e-12 * Math.sin(seed * (n + 1)));
        }
        return Rigs.state(simulation);
    }

    private static void setState(CoupledSystem simulation, double[] state) {
        int[] next = {0};
        for (Brick brick : simulation.fluid().bricks()) {
            brick.interior()
                    .forEachNode((index, _, mass) -> brick.pressure().set(index, state[next[0]++] / Math.sqrt(mass)));
        }
        var modes = simulation.plan().scheme().membrane().modes();
        Field amplitude = simulation.membranes().amplitude();
        for (int n = 0; n < amplitude.size(); n++) {
            amplitude.set(
                    n, state[next[0]++] / Math.sqrt(modes.get(n % modes.size()).stiffness()));
        }
    }

    /** τ² A y, from y⁺ = 2y − y⁻ − τ² A y with y⁻ = 2y. */
    static double[] apply(CoupledSystem simulation) {
        for (Brick brick : simulation.fluid().bricks()) {
            brick.interior()
                    .forEachNode((index, _, _) ->
                            brick.previous().set(index, 2 * brick.pressure().get(index)));
        }
        Field amplitude = simulation.membranes().amplitude();
        for (int n = 0; n < amplitude.size(); n++) {
            simulation.membranes().previous().set(n, 2 * amplitude.get(n));
        }
        simulation.continueFrom(0);
        simulation.advance();
        return Arrays.stream(Rigs.state(simulation)).map(value -> -value).toArray();
    }
}
