package tymbal.meshfree.hankel;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.layers.Layers;

/** The weights of a rule's nodes for the layers at one s, in ∫ f(k) G(k, s, depth) exp(s · advance) k dk / 2π. */
final class NodeWeights {
    private final Layers layers;
    private final Complex s;
    private final double advance;
    private final double error;
    private final Layers.Waves waves;

    NodeWeights(Layers layers, Complex s, double advance, double error) {
        this.layers = layers;
        this.s = s;
        this.advance = advance;
        this.error = error;
        waves = layers.at(s, advance);
    }

    /**
     * Sets those of the first nodes, as pairs.
     *
     * @param farthest the greatest distance to the side at which the result is wanted
     * @param kept multiplies each by its value at the node
     */
    void set(WavenumberRule rule, int nodes, double depth, double farthest, DoubleUnaryOperator kept, double[] out) {
        // What a source makes at this distance in open fluid, or less if the layers let little through.
        double[] straight = new double[2];
        waves.pressure(0, 0, depth, straight);
        double open = layers.lowestDensity() * s.norm() * Math.exp(s.getReal() * (advance - layers.travelTime(depth)));
        double typical = s.norm()
                * Math.min(open, Math.hypot(straight[0], straight[1]) / layers.fastestSpeed())
                / (depth + farthest);
        rule.weigh(waves, depth, Math.max(Double.MIN_NORMAL, error * typical), !layers.hasBackwardWaves(), nodes, out);
        for (int node = 0; node < nodes; node++) {
            double factor = kept.applyAsDouble(rule.wavenumber(node));
            out[2 * node] *= factor;
            out[2 * node + 1] *= factor;
        }
    }
}
