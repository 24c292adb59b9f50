package tymbal.mesh.resolution;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import tymbal.model.Case;
import tymbal.model.Signal;

/** How a signal's energy is spread over the frequencies from 0 to some top. */
final class Spectrum {
    private static final int BINS = 400;
    private static final int MOST_SAMPLES = 1 << 18;

    private final double topOmega;
    private final double[] energy;

    private Spectrum(double topOmega, double[] energy) {
        this.topOmega = topOmega;
        this.energy = energy;
    }

    /** Of the case's sources, as far as they are sent before the end. Each counts alike, whatever its amplitude. */
    static Spectrum ofSources(Case theCase, double top) {
        double interval = 1 / (16 * Math.max(top, theCase.frequency()));
        double[] energy = new double[BINS];
        for (Signal signal : theCase.signals()) {
            Signal unit = new Signal(1, signal.duration(), signal.waveform(), signal.window());
            double needed =
                    Math.max(2 * Math.min(signal.duration(), theCase.time().end()), BINS / top) / interval;
            double[] samples = new double[Integer.highestOneBit((int) Math.min(MOST_SAMPLES - 1, needed)) * 2];
            for (int n = 0; n < samples.length && n * interval <= theCase.time().end(); n++) {
                samples[n] = unit.at(n * interval);
            }
            Complex[] lines =
                    new FastFourierTransformer(DftNormalization.UNITARY).transform(samples, TransformType.FORWARD);
            double binsPerLine = BINS / (top * samples.length * interval);
            for (int k = 0; k * binsPerLine < BINS; k++) {
                energy[(int) (k * binsPerLine)] += Math.pow(lines[k].norm(), 2) + Double.MIN_NORMAL;
            }
        }
        return new Spectrum(2 * Math.PI * top, energy);
    }

    /** After a filter with this gain at each ω. */
    Spectrum through(DoubleUnaryOperator gain) {
        double[] filtered = new double[BINS];
        for (int bin = 0; bin < BINS; bin++) {
            filtered[bin] = energy[bin] * Math.pow(gain.applyAsDouble(omega(bin)), 2);
        }
        return new Spectrum(topOmega, filtered);
    }

    /** The root mean square of a function of ω, weighted by the energy; 0 if there is none. */
    double rms(DoubleUnaryOperator function) {
        double sum = 0;
        double total = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += energy[bin] * Math.pow(function.applyAsDouble(omega(bin)), 2);
            total += energy[bin];
        }
        return total == 0 ? 0 : Math.sqrt(sum / total);
    }

    private double omega(int bin) {
        return topOmega * (bin + 0.5) / BINS;
    }
}
