package tymbal.elements.brick;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.RelaxationKernel;
import tymbal.simd.Runs;
import tymbal.simd.state.State;

/**
 * The terms that act on each node alone and are implicit in the new level. Each adds its part to the δ of
 * (1 + δ) p⁺ = 2p − (1 − δ) p⁻ + …, and the sum is divided out once. The parts are those of the assembled node, the
 * same in every brick that shares it, so that the losses commute with the seams' mean.
 */
final class Losses {
    private final RankResources resources;
    private final RelaxationKernel kernel;
    private final List<String> names;
    private final Field memories;

    /** 1 − δ and 1 / (1 + δ) by runs, for a brick without memories: few of its nodes have any loss. */
    private Runs[] keeps = {};

    private Runs[] gains = {};

    /** The same by whole vectors, for a brick with memories; see {@link RelaxationKernel}. */
    private int[] vectors = {};

    private Field table;

    /** The dampings are terms rate · ṗ, as runs weighted by their rate. No two of them share a node. */
    Losses(List<Runs> dampings, List<RelaxationTerm> terms, int storage, RankResources resources) {
        this.resources = resources;
        kernel = RelaxationKernel.of(resources.precision());
        names = terms.stream().map(RelaxationTerm::name).toList();
        memories = resources.arena().allocate((long) terms.size() * storage);
        table = memories;
        if (terms.isEmpty()) {
            keeps = factors(dampings, delta -> 1 - delta);
            gains = factors(dampings, delta -> 1 / (1 + delta));
        } else {
            tabulate(byNode(dampings, storage), terms);
        }
    }

    private Runs[] factors(List<Runs> dampings, DoubleUnaryOperator ofDelta) {
        return dampings.stream()
                .map(rates -> rates.withWeights(Arrays.stream(rates.weights())
                        .map(resources.step()::damping)
                        .map(ofDelta)
                        .toArray()))
                .toArray(Runs[]::new);
    }

    /** The dampings' δ, rounded as in a brick without memories, which may share the node. */
    private double[] byNode(List<Runs> dampings, int storage) {
        double[] deltas = new double[storage];
        for (Runs keep : factors(dampings, delta -> 1 - delta)) {
            for (int run = 0; run < keep.count(); run++) {
                double kept = resources.precision() == Precision.SINGLE ? (float) keep.weight(run) : keep.weight(run);
                Arrays.fill(deltas, keep.starts()[run], keep.starts()[run] + keep.length(), 1 - kept);
            }
        }
        return deltas;
    }

    private void tabulate(double[] deltas, List<RelaxationTerm> terms) {
        int lanes = resources.precision().lanes();
        Map<List<Double>, Integer> rows = new HashMap<>();
        IntStream.Builder listed = IntStream.builder();
        double[] previous = {};
        int previousAt = 0;
        for (int first = 0; first < deltas.length; first += lanes) {
            double[] row = row(deltas, terms, first, lanes);
            if (Arrays.stream(row, 0, lanes).anyMatch(keep -> keep != 1)) {
                if (!Arrays.equals(row, previous)) {
                    previous = row;
                    previousAt =
                            rows.computeIfAbsent(Arrays.stream(row).boxed().toList(), _ -> rows.size() * row.length);
                }
                listed.add(first).add(previousAt);
            }
        }
        vectors = listed.build().toArray();
        table = resources.arena().allocate((long) rows.size() * previous.length);
        rows.forEach((row, at) -> IntStream.range(0, row.size()).forEach(n -> table.set((long) at + n, row.get(n))));
    }

    private static double[] row(double[] deltas, List<RelaxationTerm> terms, int first, int lanes) {
        double[] row = new double[(2 + 2 * terms.size()) * lanes];
        for (int lane = 0; lane < lanes; lane++) {
            double delta = deltas[first + lane];
            for (int l = 0; l < terms.size(); l++) {
                RelaxationTerm term = terms.get(l);
                double part = term.shares()[first + lane] * term.weight();
                delta += part;
                row[(2 + 2 * l) * lanes + lane] = 1 - 2 * term.follows();
                row[(3 + 2 * l) * lanes + lane] = 2 * part * term.follows();
            }
            row[lane] = 1 - delta;
            row[lanes + lane] = 1 / (1 + delta);
        }
        return row;
    }

    /** Before the step, while next still holds the previous level. */
    void before(Field now, Field next) {
        for (Runs keep : keeps) {
            resources.kernels().scale(next, keep);
        }
        if (vectors.length > 0) {
            kernel.before(now, next, vectors, table, memories);
        }
    }

    /** After all forces are in. */
    void after(Field next) {
        for (Runs gain : gains) {
            resources.kernels().scale(next, gain);
        }
        if (vectors.length > 0) {
            kernel.after(next, vectors, table);
        }
    }

    void expose(State state, Interior interior) {
        for (int l = 0; l < names.size(); l++) {
            long storage = memories.size() / names.size();
            interior.expose(state, names.get(l), memories.slice(l * storage, storage));
        }
    }
}
