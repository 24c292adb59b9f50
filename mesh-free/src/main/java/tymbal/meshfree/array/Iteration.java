package tymbal.meshfree.array;

import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;
import tymbal.solver.Workers;

/**
 * Solves a complex symmetric system in each lane by preconditioned conjugate orthogonal conjugate residuals (COCR), which
 * keep no basis. It starts again where the true residual is too large. A lane that has converged stands still, so no lane
 * depends on another.
 */
final class Iteration {
    private static final int MOST_STEPS = 20_000;
    private static final int MOST_ROUNDS = 8;

    /** A residual of so many roundings of the solution is as small as the precision allows. */
    private static final double ROUNDINGS = 30;

    /** Both maps are symmetric, and overwrite their second argument. */
    interface Matrix {
        void multiply(Strip x, Strip y);

        void precondition(Strip r, Strip z);
    }

    private final Matrix matrix;
    private final Vectors vectors;
    private final double rounding;
    private final Strip residual;
    private final Strip direction;

    /** The matrix times the direction. */
    private final Strip image;

    /** The preconditioner times the residual. */
    private final Strip correction;

    private final Strip scratch;
    private final boolean[] active;
    private int steps;

    Iteration(Matrix matrix, Vectors vectors, FieldArena arena) {
        this.matrix = matrix;
        this.vectors = vectors;
        rounding = ROUNDINGS * (arena.precision() == Precision.SINGLE ? Math.ulp(1f) : Math.ulp(1.0));
        residual = Strip.allocate(vectors.length(), arena);
        direction = Strip.allocate(vectors.length(), arena);
        image = Strip.allocate(vectors.length(), arena);
        correction = Strip.allocate(vectors.length(), arena);
        scratch = Strip.allocate(vectors.length(), arena);
        active = new boolean[arena.precision().lanes()];
    }

    /** Of the last solve. */
    int steps() {
        return steps;
    }

    /** The true one, of the last solve. */
    Strip residual() {
        return residual;
    }

    /** Returns a lane that has not converged, if there is one. The goal is relative to the right side. */
    OptionalInt solve(Strip right, Strip solution, double goal, BooleanSupplier stop) {
        steps = 0;
        double[] goals = vectors.norm(right);
        for (int lane = 0; lane < active.length; lane++) {
            active[lane] = goals[lane] != 0;
            goals[lane] *= goal;
        }
        solution.clear(vectors.length());
        vectors.scale(_ -> Complex.ONE, right, residual);
        for (int round = 0; round < MOST_ROUNDS && firstOf(active).isPresent(); round++) {
            OptionalInt unfinished = iterate(solution, goals, stop);
            if (unfinished.isPresent()) {
                return unfinished;
            }
            matrix.multiply(solution, image);
            vectors.add(_ -> Complex.MINUS_ONE, image, right, residual);
            double[] left = vectors.norm(residual);
            double[] sizes = vectors.norm(solution);
            for (int lane = 0; lane < active.length; lane++) {
                active[lane] &= !(left[lane] <= goals[lane] + rounding * sizes[lane]);
            }
        }
        return firstOf(active);
    }

    private OptionalInt iterate(Strip solution, double[] goals, BooleanSupplier stop) {
        boolean[] moving = active.clone();
        matrix.precondition(residual, correction);
        double[] largest = vectors.norm(correction);
        direction.clear(vectors.length());
        image.clear(vectors.length());
        Complex[] last = null;
        for (int step = 0; step < MOST_STEPS && firstOf(moving).isPresent(); step++, steps++) {
            if (stop.getAsBoolean()) {
                throw new Workers.Stopped();
            }
            matrix.multiply(correction, scratch);
            Complex[] rho = vectors.dot(correction, scratch);
            Complex[] beta = ratios(rho, last == null ? rho : last, moving);
            last = rho;
            vectors.add(lane -> beta[lane], direction, correction, direction);
            vectors.add(lane -> beta[lane], image, scratch, image);
            matrix.precondition(image, scratch);
            Complex[] alpha = ratios(rho, vectors.dot(image, scratch), moving);
            vectors.add(lane -> alpha[lane], direction, solution, solution);
            vectors.add(lane -> alpha[lane].negate(), image, residual, residual);
            vectors.add(lane -> alpha[lane].negate(), scratch, correction, correction);
            double[] left = vectors.norm(residual);
            double[] sizes = vectors.norm(correction);
            for (int lane = 0; lane < moving.length; lane++) {
                // The correction has its own recurrence, and says nothing once it is down to that one's rounding.
                largest[lane] = Math.max(largest[lane], sizes[lane]);
                moving[lane] &= left[lane] > goals[lane] && sizes[lane] > rounding * largest[lane];
            }
        }
        return firstOf(moving);
    }

    /** A lane whose recurrence breaks down waits for the next round. */
    private static Complex[] ratios(Complex[] above, Complex[] below, boolean[] moving) {
        Complex[] ratios = new Complex[moving.length];
        for (int lane = 0; lane < moving.length; lane++) {
            Complex ratio = above[lane].divide(below[lane]);
            moving[lane] &= Double.isFinite(ratio.norm());
            ratios[lane] = moving[lane] ? ratio : Complex.ZERO;
        }
        return ratios;
    }

    private static OptionalInt firstOf(boolean[] lanes) {
        return IntStream.range(0, lanes.length).filter(lane -> lanes[lane]).findFirst();
    }
}
