package tymbal.meshfree.layers;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.model.Medium;
import tymbal.model.Relaxation;

/**
 * A plane wave exp(st − γd) on its way through flat layers, with all that they reflect. Its amplitude is 1 where the
 * first layer begins. The last layer is endless, or ends at a rigid wall. Every exponential decays, so none overflows.
 */
public final class LayeredWave {
    private final List<Medium> layers;
    private final Complex[] vertical;
    private final Complex[] forward;
    private final Complex[] reflection;
    private final Complex admittance;

    /** The layers come in the wave's order; γ² = s²/c² + k², with the given square of the lateral wavenumber. */
    public LayeredWave(List<Medium> layers, Complex lateralSquared, Complex s) {
        this.layers = layers;
        vertical = new Complex[layers.size()];
        forward = new Complex[layers.size()];
        reflection = new Complex[layers.size()];
        Complex[] crossing = new Complex[layers.size()];
        Complex[] echo = new Complex[layers.size()];
        Complex beyond = Complex.ZERO;
        for (int j = layers.size() - 1; j >= 0; j--) {
            Medium layer = layers.get(j);
            vertical[j] = s.square()
                    .multiply(slownessSquared(layer, s))
                    .add(lateralSquared)
                    .sqrt();
            Complex own = vertical[j].divide(layer.density());
            reflection[j] = own.subtract(beyond).divide(own.add(beyond));
            crossing[j] = decay(j, layer.thickness());
            echo[j] = reflection[j].multiply(crossing[j].square());
            beyond = own.multiply(Complex.ONE.subtract(echo[j])).divide(echo[j].add(1));
        }
        admittance = beyond;
        forward[0] = Complex.ONE;
        for (int j = 1; j < layers.size(); j++) {
            forward[j] = forward[j - 1]
                    .multiply(crossing[j - 1])
                    .multiply(reflection[j - 1].add(1))
                    .divide(echo[j].add(1));
        }
    }

    /** The thickness of all layers but the last. */
    public static double beforeLast(List<Medium> layers) {
        return layers.stream()
                .limit(layers.size() - 1L)
                .mapToDouble(Medium::thickness)
                .sum();
    }

    private static Complex slownessSquared(Medium medium, Complex s) {
        Complex compliance = Complex.ONE;
        for (Relaxation.Term term : medium.relaxation().terms()) {
            compliance =
                    compliance.add(s.multiply(term.time()).add(1).reciprocal().multiply(term.strength()));
        }
        return compliance.divide(medium.unrelaxedSpeed() * medium.unrelaxedSpeed());
    }

    /** At a distance from where the first layer begins. */
    public Complex pressure(double distance) {
        int j = 0;
        double into = distance;
        while (j < layers.size() - 1 && into > layers.get(j).thickness()) {
            into -= layers.get(j++).thickness();
        }
        Complex back = reflection[j].multiply(decay(j, 2 * layers.get(j).thickness() - into));
        return forward[j].multiply(decay(j, into).add(back));
    }

    /** The acceleration of the plane where the first layer begins: −∂p/∂d / ρ. */
    public Complex acceleration() {
        return admittance.multiply(pressure(0));
    }

    /** That acceleration per pressure there. */
    public Complex admittance() {
        return admittance;
    }

    /** γ in the last layer. */
    public Complex lastVertical() {
        return vertical[vertical.length - 1];
    }

    private Complex decay(int layer, double distance) {
        return Double.isInfinite(distance)
                ? Complex.ZERO
                : vertical[layer].multiply(-distance).exp();
    }
}
