package tymbal.report.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Fits a circuit to an admittance: adds the branch that helps most and tunes all values, until the errors are small. */
final class CircuitFit {
    private static final int MOST_BRANCHES = 24;

    /** The search ends when this many branches in a row have not helped. */
    private static final int PATIENCE = 4;

    private static final int BROAD_WIDTHS = 5;
    private static final int WORST_POINTS = 6;

    private CircuitFit() {}

    /** Channels of one array are much alike, so the circuits of the others are tried first. */
    static EquivalentCircuit of(FitTarget target, List<EquivalentCircuit> others) {
        Optional<EquivalentCircuit> nearest = others.stream().min(Comparator.comparingDouble(target::cost));
        if (nearest.isPresent()) {
            if (target.errors(nearest.get()).overAim() <= 1) {
                return nearest.get();
            }
            EquivalentCircuit tuned = CircuitTuning.tune(target, nearest.get());
            if (target.errors(tuned).overAim() <= 1) {
                return tuned;
            }
        }
        return grow(target, new EquivalentCircuit(target.blocked(), List.of()));
    }

    private static EquivalentCircuit grow(FitTarget target, EquivalentCircuit start) {
        EquivalentCircuit circuit = start;
        EquivalentCircuit best = start;
        double bestError = target.errors(start).overAim();
        int idle = 0;
        while (bestError > 1 && circuit.branches().size() < MOST_BRANCHES && idle < PATIENCE) {
            double before = target.cost(circuit);
            circuit = CircuitTuning.tune(target, withBestBranch(target, circuit));
            idle = target.cost(circuit) < 0.95 * before ? 0 : idle + 1;
            double error = target.errors(circuit).overAim();
            if (error < bestError) {
                best = circuit;
                bestError = error;
            }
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
