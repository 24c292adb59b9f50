package tymbal.meshfree.lines;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Taper;

/**
 * The values s = σ + 2πi n / period at which a transient is worked out. Even steps in frequency repeat time, so all is
 * damped by exp(−σt) and undamped at the end. A filter that shifts no phase ends the band.
 *
 * @param top the highest frequency that passes unchanged
 * @param fade the filter falls to nothing over this many hertz above it
 */
public record FrequencyLines(double period, double damping, double top, double fade) {
    /** The filter is ½ erfc, from minus to plus this argument. */
    private static final double STEEPNESS = 2.5;

    /** Of ω in the steady state. It chooses the waves that leave the array, and is too small to damp them. */
    private static final double STEADY_DAMPING = 1e-7;

    /** The Laplace variable of the steady state at a frequency. */
    public static Complex steady(double frequency) {
        return new Complex(STEADY_DAMPING, 1).multiply(2 * Math.PI * frequency);
    }

    public int count() {
        return (int) ((top + fade) * period) + 1;
    }

    public Complex variable(int line) {
        return new Complex(damping, 2 * Math.PI * line / period);
    }

    /** Lines are worked on in batches, one in each lane of a vector. */
    public int batches(int lanes) {
        return Math.ceilDiv(count(), lanes);
    }

    /** The last batch is filled up with lines beyond the band. */
    public List<Complex> batch(int number, int lanes) {
        return IntStream.range(number * lanes, (number + 1) * lanes)
                .mapToObj(this::variable)
                .toList();
    }

    /** A signal is exp(σt) Re Σ weight · X(s) · exp(2πi n t / period). */
    public double weight(int line) {
        return (line == 0 ? 1 : 2) / period * new Taper(top, top + fade, STEEPNESS).at(line / period);
    }

    /** How long a filter with this fade rings before and after a pulse, until it has fallen by so many nepers. */
    public static double ringing(double fade, double nepers) {
        return 2 * STEEPNESS * Math.sqrt(nepers) / (Math.PI * fade);
    }
}
