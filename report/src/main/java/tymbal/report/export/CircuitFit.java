package tymbal.report.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Fits a circuit to an admittance: adds the branch that helps most and tunes all values, until the errors are small. */
final class CircuitFit {
    /** The search ends at this many branches. */
    private static final int USUAL_BRANCHES = 20;

    /** The search ends when this many branches in a row have not helped. */
    private static final int PATIENCE = 4;

    private static final int LEVELLING_ROUNDS = 4;
    private static final int BROAD_WIDTHS = 5;
    private static final int WORST_POINTS = 6;

    /** An earlier channel's circuit serves if it is as good here as it was there, within this ratio. */
    private static final double AS_GOOD = 1.2;

    /** Where the aim is out of reach, errors within this share of their limits are not worth more work. */
    private static final double FAIR = 0.8;

    private final List<Fit> earlier = new ArrayList<>();

    private record Fit(EquivalentCircuit circuit, FitTarget.Errors errors) {
        Fit(FitTarget target, EquivalentCircuit circuit) {
            this(circuit, target.errors(circuit));
        }

        Fit orBetter(Fit other) {
            return other.errors.overAim() < errors.overAim() ? other : this;
        }

        boolean isAsGoodAs(Fit other) {
            boolean equallyPoor = Math.abs(errors.overLimit() / other.errors.overLimit() - 1) < 1e-3;
            boolean neitherIsPoor = errors.overLimit() <= 1 && other.errors.overLimit() <= 1;
            return neitherIsPoor ? errors.within(AS_GOOD, other.errors) : equallyPoor || errors.overAim() <= 1;
        }
    }

    /** Channels of one array are much alike, so the nearest earlier circuit is tried first, as it is and tuned. */
    EquivalentCircuit fit(FitTarget target) {
        Optional<Fit> nearest = earlier.stream().min(Comparator.comparingDouble(fit -> target.cost(fit.circuit())));
        if (nearest.isPresent()) {
            EquivalentCircuit known = nearest.get().circuit();
            if (new Fit(target, known).isAsGoodAs(nearest.get())) {
                return known;
            }
            var tuned = new Fit(target, CircuitTuning.tune(target, known));
            if (!tuned.isAsGoodAs(nearest.get())) {
                tuned = levelled(target, tuned);
            }
            boolean aimIsOutOfReach = nearest.get().errors().overAim() > 1;
            if (tuned.isAsGoodAs(nearest.get())
                    || (aimIsOutOfReach && tuned.errors().overLimit() <= FAIR)) {
                // The earlier errors stay the measure, or they could creep up from channel to channel.
                earlier.add(new Fit(tuned.circuit(), nearest.get().errors()));
                return tuned.circuit();
            }
        }
        Fit fit = grown(target, new Fit(target, new EquivalentCircuit(target.blocked(), List.of())), 1);
        if (fit.errors().overLimit() > 1 && !target.isActive()) {
            fit = grown(target, fit, 2);
        }
        earlier.add(fit);
        return fit.circuit();
    }

    /** With more effort it takes more branches and has more patience, but ends as soon as the fit is fair. */
    private static Fit grown(FitTarget target, Fit start, int effort) {
        EquivalentCircuit circuit = start.circuit();
        Fit best = start;
        int idle = 0;
        while ((effort == 1 ? best.errors().overAim() > 1 : best.errors().overLimit() > FAIR)
                && circuit.branches().size() < effort * USUAL_BRANCHES
                && idle < effort * PATIENCE) {
            double before = target.cost(circuit);
            circuit = CircuitTuning.tune(target, withBestBranch(target, circuit));
            idle = target.cost(circuit) < 0.95 * before ? 0 : idle + 1;
            best = best.orBetter(new Fit(target, circuit));
        }
        return levelled(target, best);
    }

    /** Trades the mean error for the largest one. */
    private static Fit levelled(FitTarget target, Fit start) {
        Fit best = start;
        EquivalentCircuit circuit = start.circuit();
        FitTarget stressed = target;
        for (int round = 0; round < LEVELLING_ROUNDS && best.errors().overAim() > 1; round++) {
            stressed = stressed.stressing(target.misses(circuit));
            circuit = CircuitTuning.tune(stressed, circuit);
            best = best.orBetter(new Fit(target, circuit));
        }
        return best;
    }

    /** Adds the candidate that takes most from the squared misses, at its best capacitance. */
    private static EquivalentCircuit withBestBranch(FitTarget target, EquivalentCircuit circuit) {
        double[] omegas = target.omegas();
        double[] weights = target.weights();
        double[] misses = target.misses(circuit);
        double[] effect = new double[misses.length];
        EquivalentCircuit best = circuit;
        double mostGain = 0;
        for (Branch candidate : candidates(omegas, misses)) {
            for (int i = 0; i < omegas.length; i++) {
                Complex y = candidate.admittance(omegas[i]);
                effect[2 * i] = weights[2 * i] * y.getReal();
                effect[2 * i + 1] = weights[2 * i + 1] * y.getImaginary();
            }
            double overlap = CircuitTuning.dot(effect, misses);
            double capacitance = overlap / CircuitTuning.dot(effect, effect);
            if (capacitance > 0 && capacitance * overlap > mostGain) {
                mostGain = capacitance * overlap;
                best = circuit.with(
                        new Branch(capacitance, candidate.omega(), candidate.quality(), candidate.radiating()));
            }
        }
        return best;
    }

    /** Branches of 1 F: broad ones all over the band and a little beyond, and narrow ones where the misses peak. */
    private static List<Branch> candidates(double[] omegas, double[] misses) {
        int last = omegas.length - 1;
        List<Branch> candidates = new ArrayList<>();
        double width = Math.max(omegas[last] - omegas[0], 1e-6 * omegas[last]);
        for (int level = 0; level < BROAD_WIDTHS; level++, width /= 2) {
            for (int k = -2; k <= (2 << level) + 2; k++) {
                double centre = omegas[0] + k * width / 2;
                if (centre > 0) {
                    candidates.add(candidate(centre, width));
                }
            }
        }
        int[] worst = IntStream.rangeClosed(0, last)
                .filter(i ->
                        misses[2 * i] >= Math.max(misses[2 * Math.max(i - 1, 0)], misses[2 * Math.min(i + 1, last)]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -misses[2 * i]))
                .limit(WORST_POINTS)
                .mapToInt(i -> i)
                .toArray();
        for (int i : worst) {
            double spacing = (omegas[Math.min(i + 1, last)] - omegas[Math.max(i - 1, 0)]) / 2;
            for (double narrow = spacing; narrow > 0 && narrow <= width; narrow *= 2) {
                candidates.add(candidate(omegas[i], narrow));
            }
        }
        return candidates;
    }

    private static Branch candidate(double centre, double width) {
        return new Branch(1, centre, Math.max(centre / width, CircuitTuning.LEAST_QUALITY), 1);
    }
}
