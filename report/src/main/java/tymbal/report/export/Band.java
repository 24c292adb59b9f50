package tymbal.report.export;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The solved frequencies, and the way from a response at them to an impulse response. */
final class Band {
    static final int LEAST_POINTS = 8;

    /** The share of the band at each end over which a raised cosine takes the response to zero. */
    private static final double TAPER = 0.1;

    private static final int SAMPLES_IN_SHORTEST_PERIOD = 16;
    private static final int LEAST_BINS = 512;
    private static final int MOST_SAMPLES = 1 << 20;

    /** The share of an impulse response's energy that is cut off at each end. */
    private static final double CUT_ENERGY = 1e-6;

    private final double[] frequencies;
    private final double low;
    private final double high;

    Band(double[] frequencies) {
        this.frequencies = frequencies;
        low = frequencies[0];
        high = frequencies[frequencies.length - 1];
    }

    /** Samples of h(t), where the output is ∫ h(t − t′) input(t′) dt′. The first is at the time start. */
    @SuppressWarnings("ArrayRecordComponent")
    record Impulse(double start, double[] samples) {}

    double flatFrom() {
        return low + TAPER * (high - low);
    }

    double flatTo() {
        return high - TAPER * (high - low);
    }

    /** A round number: 1, 2 or 5 times a power of ten. */
    double samplingFrequency() {
        double least = SAMPLES_IN_SHORTEST_PERIOD * high;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    }

    /** The taper shifts no phase, so it spreads the response to before t = 0. That part is kept. */
    Impulse impulse(Complex[] response) {
        double rate = samplingFrequency();
        int size = (int) Math.min(MOST_SAMPLES, 2 * Long.highestOneBit((long) (rate / finestSpacing())));
        DoubleFunction<Complex> curve = spline(frequencies, response);
        double[][] parts = new double[2][size];
        double step = rate / size;
        for (int bin = (int) (low / step) + 1; bin * step < high; bin++) {
            double f = Math.max(low, bin * step);
            Complex value = curve.apply(f).multiply(2 * rate * taper(f));
            parts[0][bin] = value.getReal();
            parts[1][bin] = value.getImaginary();
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        int early = size / 4;
        double[] samples = new double[size];
        Arrays.setAll(samples, n -> parts[0][(n + size - early) % size]);
        double cut = CUT_ENERGY * Arrays.stream(samples).map(h -> h * h).sum();
        int first = 0;
        for (double sum = 0; first < early && (sum += samples[first] * samples[first]) <= cut; ) {
            first++;
        }
        int last = size - 1;
        for (double sum = 0; last > early && (sum += samples[last] * samples[last]) <= cut; ) {
            last--;
        }
        return new Impulse((first - early) / rate, Arrays.copyOfRange(samples, first, last + 1));
    }

    private double finestSpacing() {
        double finest = (high - low) / LEAST_BINS;
        for (int i = 1; i < frequencies.length; i++) {
            finest = Math.min(finest, frequencies[i] - frequencies[i - 1]);
        }
        return finest;
    }

    private double taper(double f) {
        double inside = Math.min(f - low, high - f) / (TAPER * (high - low));
        return inside >= 1 ? 1 : (1 - Math.cos(Math.PI * inside)) / 2;
    }

    /** The largest magnitude under the tapers, over the largest of all. */
    double levelAtEnds(Complex[] response) {
        double ends = 0;
        double peak = Double.MIN_NORMAL;
        for (int i = 0; i < frequencies.length; i++) {
            peak = Math.max(peak, response[i].norm());
            if (taper(frequencies[i]) < 1) {
                ends = Math.max(ends, response[i].norm());
            }
        }
        return ends / peak;
    }

    /**
     * How far a spline through every second frequency misses the others, as a relative root mean square. It is large
     * if the response rings for longer than the spacing can hold.
     */
    double missAtHalfThePoints(Complex[] response) {
        int last = frequencies.length - 1;
        double missed = 0;
        double total = Double.MIN_NORMAL;
        for (int parity = 0; parity < 2; parity++) {
            int skipped = parity;
            int[] kept = IntStream.rangeClosed(0, last)
                    .filter(i -> i % 2 != skipped || i == 0 || i == last)
                    .toArray();
            DoubleFunction<Complex> coarse = spline(
                    IntStream.of(kept).mapToDouble(i -> frequencies[i]).toArray(),
                    IntStream.of(kept).mapToObj(i -> response[i]).toArray(Complex[]::new));
            for (int i = 2 - skipped; i < last; i += 2) {
                double weight = (frequencies[i + 1] - frequencies[i - 1]) * Math.pow(taper(frequencies[i]), 2);
                missed += weight
                        * Math.pow(
                                coarse.apply(frequencies[i])
                                        .subtract(response[i])
                                        .norm(),
                                2);
                total += weight * Math.pow(response[i].norm(), 2);
            }
        }
        return Math.sqrt(missed / total);
    }

    /** Whether the longest impulse response that is written can hold this one. */
    boolean holds(Impulse impulse) {
        return impulse.samples().length < MOST_SAMPLES * 3 / 4;
    }

    private static DoubleFunction<Complex> spline(double[] at, Complex[] values) {
        var splines = new SplineInterpolator();
        PolynomialSplineFunction real = splines.interpolate(
                at, Arrays.stream(values).mapToDouble(Complex::getReal).toArray());
        PolynomialSplineFunction imaginary = splines.interpolate(
                at, Arrays.stream(values).mapToDouble(Complex::getImaginary).toArray());
        return f -> new Complex(real.value(f), imaginary.value(f));
    }
}
