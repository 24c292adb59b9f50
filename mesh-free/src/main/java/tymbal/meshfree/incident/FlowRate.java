package tymbal.meshfree.incident;

import org.hipparchus.complex.Complex;
import tymbal.model.PointSource;

/**
 * The transform of a point source's Q̇, faded out above a cutoff so that a jump in Q cannot fold into the band. The
 * fading shifts no phase, so histories begin before t = 0.
 */
final class FlowRate {
    /** Both per period of the highest frequency. */
    private static final int SAMPLES_PER_PERIOD = 64;

    private static final int LEAD_PERIODS = 4;

    /** Over the transform's period, which is twice the run: what wraps around is weakened to 1e-4. */
    private static final double NEPERS = 9;

    /** The gain is exp(−(f / cutoff)^ORDER), which is below 1e-6 at {@link #REACH} times the cutoff. */
    private static final int ORDER = 12;

    private static final double REACH = 1.25;

    private final DampedSignal flow;
    private final double lead;
    private final Complex[] lines;

    /** The cutoff counts in highest frequencies, and is at most 8. */
    FlowRate(PointSource source, double until, double maxFrequency, double cutoff) {
        lead = lead(maxFrequency);
        double span = until + 2 * lead;
        int period = 2 * Integer.highestOneBit((int) (2 * span * SAMPLES_PER_PERIOD * maxFrequency));
        double interval = 2 * span / period;
        flow = new DampedSignal(
                time -> source.signal().at(time - lead - source.delay()),
                interval,
                period / 2,
                period,
                NEPERS / (2 * span));
        lines = new Complex[(int) (REACH * cutoff * maxFrequency * 2 * span)];
        for (int n = 0; n < lines.length; n++) {
            Complex s = flow.s(n);
            Complex fading = s.divide(2 * Math.PI * cutoff * maxFrequency)
                    .pow(ORDER)
                    .negate()
                    .exp();
            // The samples are means over an interval, which this undoes.
            Complex half = s.multiply(interval / 2);
            lines[n] = flow.line(n).multiply(s).multiply(fading).multiply(half.divide(half.sinh()));
        }
    }

    /** How long before t = 0 a history begins. */
    static double lead(double maxFrequency) {
        return LEAD_PERIODS / maxFrequency;
    }

    int lines() {
        return lines.length;
    }

    Complex s(int n) {
        return flow.s(n);
    }

    /** Q̇ after a transfer function, given by its real and imaginary parts at each line. */
    History through(double[] real, double[] imaginary) {
        // At least 8 samples per period of the cutoff.
        int length = Math.min(flow.period(), 2 * Integer.highestOneBit((int) (8 * lines.length / REACH)));
        double[][] parts = new double[2][length];
        for (int n = 0; n < lines.length; n++) {
            parts[0][n] = real[n] * lines[n].getReal() - imaginary[n] * lines[n].getImaginary();
            parts[1][n] = real[n] * lines[n].getImaginary() + imaginary[n] * lines[n].getReal();
        }
        return flow.history(parts, -lead);
    }
}
