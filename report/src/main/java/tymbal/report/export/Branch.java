package tymbal.report.export;

import org.hipparchus.complex.Complex;

/**
 * One resonance of an equivalent circuit: a capacitor, a resistor and an inductor in series, with a second resistor
 * across the inductor. Its admittance is s C (1 + m s τ) / (1 + s τ + s² / ω²), with τ = 1 / (Q ω).
 *
 * @param radiating m, the share of the loss that lies in the second resistor. That share grows with the square of the
 *     frequency, as a small source's radiation resistance does. With 0 ≤ m ≤ 1 and Q > ½ no element is negative
 */
record Branch(double capacitance, double omega, double quality, double radiating) {
    Complex admittance(double atOmega) {
        double x = atOmega / omega;
        double loss = x / quality;
        double real = 1 - x * x;
        double scale = atOmega * capacitance / (real * real + loss * loss);
        return new Complex(scale * loss * (1 - radiating * real), scale * (real + radiating * loss * loss));
    }

    double seriesResistance() {
        return (1 - radiating) / (quality * omega * capacitance);
    }

    double inductance() {
        return (1 - radiating * (1 - radiating) / (quality * quality)) / (omega * omega * capacitance);
    }

    double shuntConductance() {
        return radiating / (quality * omega * inductance());
    }
}
