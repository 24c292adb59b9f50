package tymbal.report.export;

import java.util.Arrays;
import org.hipparchus.complex.Complex;

/** The admittance that a circuit is fitted to, and how a circuit's misses are measured. */
final class FitTarget {
    /** A real part below this share of the magnitude is held to that share, and not to itself. */
    private static final double LEAST_LOSS = 1e-3;

    private static final double IMPEDANCE_AIM = 0.005;
    private static final double RESISTANCE_AIM = 0.02;
    private static final double IMPEDANCE_LIMIT = 0.02;
    private static final double RESISTANCE_LIMIT = 0.1;

    private final double[] omegas;
    private final Complex[] admittance;
    private final double blocked;
    private final double[] weights;

    FitTarget(double[] frequencies, Complex[] admittance, double blocked) {
        omegas = Arrays.stream(frequencies).map(f -> 2 * Math.PI * f).toArray();
        this.admittance = admittance;
        this.blocked = blocked;
        weights = new double[2 * omegas.length];
        for (int i = 0; i < omegas.length; i++) {
            weights[2 * i + 1] = 1 / (IMPEDANCE_AIM * admittance[i].norm());
            weights[2 * i] = Math.max(weights[2 * i + 1], 1 / (RESISTANCE_AIM * loss(admittance[i])));
        }
    }

    private FitTarget(FitTarget other, double[] weights) {
        omegas = other.omegas;
        admittance = other.admittance;
        blocked = other.blocked;
        this.weights = weights;
    }

    /** Lawson's step from least squares toward the least largest error: more weight where these misses are large. */
    FitTarget stressing(double[] misses) {
        double mean = Math.sqrt(
                Arrays.stream(misses).map(miss -> miss * miss).average().orElseThrow());
        double[] stressed = new double[weights.length];
        Arrays.setAll(
                stressed, k -> weights[k] * Math.sqrt(0.3 + Math.hypot(misses[k & ~1], misses[k | 1]) / (2 * mean)));
        return new FitTarget(this, stressed);
    }

    /** The largest relative errors over the frequencies. */
    record Errors(double impedance, double resistance) {
        /** At most 1 if both errors meet their aims. */
        double overAim() {
            return Math.max(impedance / IMPEDANCE_AIM, resistance / RESISTANCE_AIM);
        }

        /** Whether each error meets its aim, or is at most this ratio times the other fit's. */
        boolean within(double ratio, Errors other) {
            return impedance <= Math.max(IMPEDANCE_AIM, ratio * other.impedance)
                    && resistance <= Math.max(RESISTANCE_AIM, ratio * other.resistance);
        }

        /** Above 1, the fit is poor. */
        double overLimit() {
            return Math.max(impedance / IMPEDANCE_LIMIT, resistance / RESISTANCE_LIMIT);
        }
    }

    double[] omegas() {
        return omegas;
    }

    double blocked() {
        return blocked;
    }

    /** The Q of a peak that is half as wide as the frequencies around it are apart. Beyond the band, any will do. */
    double resolvedQuality(double omega) {
        int found = Arrays.binarySearch(omegas, omega);
        int above = found < 0 ? -found - 1 : Math.max(found, 1);
        return above == 0 || above == omegas.length
                ? Double.POSITIVE_INFINITY
                : 2 * omega / (omegas[above] - omegas[above - 1]);
    }

    /** The sum of the squared misses. */
    double cost(EquivalentCircuit circuit) {
        double sum = 0;
        for (double miss : misses(circuit)) {
            sum += miss * miss;
        }
        return sum;
    }

    /** Of the real and the imaginary part at each frequency in turn. A weighted miss of 1 just meets the aim. */
    double[] weights() {
        return weights;
    }

    /** What the circuit lacks, weighted. */
    double[] misses(EquivalentCircuit circuit) {
        double[] misses = new double[weights.length];
        for (int i = 0; i < omegas.length; i++) {
            Complex y = circuit.admittance(omegas[i]);
            misses[2 * i] = weights[2 * i] * (admittance[i].getReal() - y.getReal());
            misses[2 * i + 1] = weights[2 * i + 1] * (admittance[i].getImaginary() - y.getImaginary());
        }
        return misses;
    }

    Errors errors(EquivalentCircuit circuit) {
        double impedance = 0;
        double resistance = 0;
        for (int i = 0; i < omegas.length; i++) {
            Complex z = admittance[i].reciprocal();
            Complex miss = circuit.admittance(omegas[i]).reciprocal().subtract(z);
            impedance = Math.max(impedance, miss.norm() / z.norm());
            resistance = Math.max(resistance, Math.abs(miss.getReal()) / loss(z));
        }
        return new Errors(impedance, resistance);
    }

    /** Whether the channel gives out power at some frequency, which no passive circuit can. */
    boolean isActive() {
        return Arrays.stream(admittance).anyMatch(y -> y.getReal() < 0);
    }

    private static double loss(Complex value) {
        return Math.max(Math.abs(value.getReal()), LEAST_LOSS * value.norm());
    }
}
