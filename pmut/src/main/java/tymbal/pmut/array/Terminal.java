package tymbal.pmut.array;

import org.hipparchus.complex.Complex;
import tymbal.model.Circuit;

/**
 * One circuit at a value s of the Laplace variable: V = gain · V_source − elastance · Σ η q. It serves a channel, or
 * with separate wiring one membrane, and has their blocked capacitance.
 */
public record Terminal(Complex gain, Complex elastance) {
    /** R s (C V + Σ η q) = V_source − V. */
    public static Terminal driven(Circuit circuit, double blocked, Complex s) {
        Complex resistance = s.multiply(circuit.sourceResistance());
        Complex gain = resistance.multiply(blocked).add(1).reciprocal();
        return new Terminal(gain, gain.multiply(resistance));
    }

    /** (C + C′ + 1 / sR) V + Σ η q = 0. */
    public static Terminal open(Circuit circuit, double blocked, Complex s) {
        Complex leak = s.reciprocal().divide(circuit.loadResistance());
        return new Terminal(
                Complex.ZERO, leak.add(blocked + circuit.cableCapacitance()).reciprocal());
    }
}
