package tymbal.simd;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** A Gauss–Legendre rule on [−1, 1]: n points integrate degree 2n − 1 exactly. */
public final class Quadrature {
    private static final Map<Integer, Quadrature> RULES = new ConcurrentHashMap<>();

    private final GaussIntegrator rule;

    private Quadrature(int points) {
        // GaussIntegratorFactory would first work out π and e to many digits, which delays every start.
        rule = new GaussIntegrator(new LegendreRuleFactory().getRule(points));
    }

    public static Quadrature gauss(int points) {
        return RULES.computeIfAbsent(points, Quadrature::new);
    }

    public int size() {
        return rule.getNumberOfPoints();
    }

    public double point(int i) {
        return rule.getPoint(i);
    }

    public double weight(int i) {
        return rule.getWeight(i);
    }

    /** Point i of the rule moved to [from, to]. */
    public double point(int i, double from, double to) {
        return from + (to - from) * (point(i) + 1) / 2;
    }

    /** Weight i of the rule moved to [from, to]. */
    public double weight(int i, double from, double to) {
        return weight(i) * (to - from) / 2;
    }
}
