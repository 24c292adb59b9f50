package tymbal.elements.brick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tymbal.model.Medium;
import tymbal.model.Relaxation;
import tymbal.simd.Field;
import tymbal.simd.RelaxationKernel;
import tymbal.simd.state.State;

/**
 * The lossy media of a brick: p̈ + Σ a r̈ = κ∞ ∇·(∇p/ρ), with τ ṙ = p − r by the trapezoidal rule, which leaves the
 * stable step as it is. The rise w of each r over a step follows w⁺ = (1 − 2g) w + g (p⁺ − p⁻), so that
 * (1 + G + δ) p⁺ = 2p − (1 − G − δ) p⁻ + Σ 2ag w + …, with G = Σ ag. It takes in the δ of absorbing faces.
 */
public final class RelaxingNodes implements Loss {
    /** A term with its ag and its g, and its medium's part of each node's mass. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Term(String name, double weight, double follows, double[] shares) {}

    /** The work of one term at one node, in updates of a plain node. */
    private static final double TERM_WORK = 0.3;

    private final RelaxationKernel kernel;
    private final List<String> names;
    private final int[] vectors;
    private final Field table;
    private final Field memories;

    private RelaxingNodes(List<Term> terms, Field keptByFaces, RankResources resources) {
        int lanes = resources.precision().lanes();
        kernel = RelaxationKernel.of(resources.precision());
        names = terms.stream().map(Term::name).toList();
        memories = resources.arena().allocate(terms.size() * keptByFaces.size());
        Map<List<Double>, Integer> rows = new HashMap<>();
        IntStream.Builder listed = IntStream.builder();
        double[] previous = {};
        int previousAt = 0;
        for (int first = 0; first < keptByFaces.size(); first += lanes) {
            double[] row = row(terms, first, keptByFaces, lanes);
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

    /** Leaves a brick that holds no lossy medium as it is. */
    public static void addTo(Brick brick, Block block, List<Medium> media, RankResources resources) {
        List<Term> terms = new ArrayList<>();
        for (int n = 0; n < media.size(); n++) {
            List<Relaxation.Term> own = termsIn(block, brick.number(), media, n);
            double[] shares = own.isEmpty() ? new double[0] : block.massShares(brick.number(), media, n);
            for (int l = 0; l < own.size(); l++) {
                double half = resources.step().damping(1 / own.get(l).time());
                double follows = half / (1 + half);
                terms.add(new Term("relaxation_" + n + "_" + l, own.get(l).strength() * follows, follows, shares));
            }
        }
        if (!terms.isEmpty()) {
            brick.replaceLosses(keptByFaces -> new RelaxingNodes(terms, keptByFaces, resources));
        }
    }

    /** How many fields the memories add to a brick. */
    public static int fields(Block block, int brick, List<Medium> media) {
        return IntStream.range(0, media.size())
                .map(n -> termsIn(block, brick, media, n).size())
                .sum();
    }

    /** What they add to each of its nodes, in updates of a plain one. */
    public static double work(int fields) {
        return fields == 0 ? 0 : TERM_WORK * (fields + 1);
    }

    private static List<Relaxation.Term> termsIn(Block block, int brick, List<Medium> media, int medium) {
        List<Relaxation.Term> terms = media.get(medium).relaxation().terms();
        return !terms.isEmpty() && block.holds(brick, media, medium) ? terms : List.of();
    }

    private static double[] row(List<Term> terms, int first, Field keptByFaces, int lanes) {
        double[] row = new double[(2 + 2 * terms.size()) * lanes];
        for (int lane = 0; lane < lanes; lane++) {
            double implicit = 1 - keptByFaces.get((long) first + lane);
            for (int l = 0; l < terms.size(); l++) {
                Term term = terms.get(l);
                double weight = term.shares()[first + lane] * term.weight();
                implicit += weight;
                row[(2 + 2 * l) * lanes + lane] = 1 - 2 * term.follows();
                row[(3 + 2 * l) * lanes + lane] = 2 * weight * term.follows();
            }
            row[lane] = 1 - implicit;
            row[lanes + lane] = 1 / (1 + implicit);
        }
        return row;
    }

    @Override
    public void before(Field now, Field next) {
        kernel.before(now, next, vectors, table, memories);
    }

    @Override
    public void after(Field next) {
        kernel.after(next, vectors, table);
    }

    @Override
    public void expose(State state, Interior interior) {
        for (int l = 0; l < names.size(); l++) {
            interior.expose(state, names.get(l), memories.slice(l * interior.storage(), interior.storage()));
        }
    }
}
