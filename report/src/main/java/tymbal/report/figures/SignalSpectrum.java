package tymbal.report.figures;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import tymbal.results.setup.Setup.Timing;

/** X(f) = ∫ x e^(−2πift) dt at f = bin · step, up to twice the top of the mesh's band. */
public final class SignalSpectrum {
    /** Shorter series are padded to this length, so that their spectra are smooth curves. */
    private static final int MIN_LENGTH = 4096;

    private final Timing sampling;
    private final int length;
    private final double[] re;
    private final double[] im;

    /** The series may be shorter than the run; it is zero after its end. */
    public SignalSpectrum(double[] samples, Timing sampling) {
        this.sampling = sampling;
        length = Math.max(MIN_LENGTH, 4 * Integer.highestOneBit(sampling.rows()));
        double[][] data = {Arrays.copyOf(samples, length), new double[length]};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        int bins = (int) Math.min(length / 2.0, 2 * sampling.maxFrequency() / step() + 1);
        re = Arrays.stream(data[0], 0, bins).map(x -> x * sampling.interval()).toArray();
        im = Arrays.stream(data[1], 0, bins).map(x -> x * sampling.interval()).toArray();
    }

    public double step() {
        return 1 / (length * sampling.interval());
    }

    /** How many bins the mesh resolves. */
    public int resolvedBins() {
        return (int) Math.min(re.length, sampling.maxFrequency() / step() + 1);
    }

    double re(int bin) {
        return re[bin];
    }

    double im(int bin) {
        return im[bin];
    }

    public double magnitude(int bin) {
        return Math.sqrt(re[bin] * re[bin] + im[bin] * im[bin]);
    }

    /** ∑ |X|² over the resolved band. */
    double resolvedEnergy() {
        double sum = 0;
        for (int bin = 0; bin < resolvedBins(); bin++) {
            sum += re[bin] * re[bin] + im[bin] * im[bin];
        }
        return sum;
    }

    /** The real and imaginary parts of the analytic signal, faded out over the octave above the resolved band. */
    double[][] analyticSignal() {
        double[][] data = new double[2][length];
        for (int bin = 0; bin < re.length; bin++) {
            double above = Math.max(0, bin * step() / sampling.maxFrequency() - 1);
            double weight = (bin == 0 ? 0.5 : 1) * (1 + Math.cos(Math.PI * above)) / sampling.interval();
            data[0][bin] = weight * re[bin];
            data[1][bin] = weight * im[bin];
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return new double[][] {Arrays.copyOf(data[0], sampling.rows()), Arrays.copyOf(data[1], sampling.rows())};
    }
}
