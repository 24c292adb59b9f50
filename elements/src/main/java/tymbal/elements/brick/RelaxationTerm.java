package tymbal.elements.brick;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.model.Medium;
import tymbal.model.Relaxation;
import tymbal.simd.TimeStep;

/**
 * A term of a lossy medium: p̈ + Σ a r̈ = κ∞ ∇·(∇p/ρ), with τ ṙ = p − r by the trapezoidal rule, which leaves the
 * stable step as it is. The rise w of each r over a step follows w⁺ = (1 − 2g) w + g (p⁺ − p⁻), so that
 * each term adds ag to the δ of {@link Losses}, and 2ag w to the right-hand side. See Emmerich and Korn, Geophysics 52
 * (1987) 1252–1264.
 *
 * @param name of its memory in a checkpoint
 * @param weight ag
 * @param follows g
 * @param shares its medium's part of each node's mass
 */
@SuppressWarnings("ArrayRecordComponent")
public record RelaxationTerm(String name, double weight, double follows, double[] shares) {

    /** The work of one term at one node, in updates of a plain node. */
    private static final double TERM_WORK = 0.3;

    /** Those of all media in a brick. */
    static List<RelaxationTerm> in(Block block, int brick, List<Medium> media, TimeStep step) {
        List<RelaxationTerm> terms = new ArrayList<>();
        for (int n = 0; n < media.size(); n++) {
            List<Relaxation.Term> own = termsIn(block, brick, media, n);
            double[] shares = own.isEmpty() ? new double[0] : block.massShares(brick, media, n);
            for (int l = 0; l < own.size(); l++) {
                double half = step.damping(1 / own.get(l).time());
                double follows = half / (1 + half);
                terms.add(new RelaxationTerm(
                        "relaxation_" + n + "_" + l, own.get(l).strength() * follows, follows, shares));
            }
        }
        return terms;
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
}
