package tymbal.report.figures;

import java.util.Arrays;
import java.util.Locale;
import tymbal.model.input.Quantity;
import tymbal.results.setup.Setup.Timing;

/** A recorded signal, and what can be said of its course in time. */
final class Trace {
    private static final int MIN_ROWS_PER_PERIOD = 8;
    /** A tail that is cut off at this share of the peak changes the spectrum by about as much. */
    private static final double DIED_AWAY = 0.01;

    private static final double STILL_GROWING = 1.05;
    private static final double FALL_STARTS = 0.5;
    private static final double FALL_ENDS = 0.05;

    private final Timing sampling;
    private final SignalSpectrum spectrum;

    Trace(double[] samples, Timing sampling) {
        this.sampling = sampling;
        spectrum = new SignalSpectrum(samples, sampling);
    }

    /** The largest magnitude of a series, found between its samples. */
    static double peak(double[] samples, Timing sampling) throws UnsupportedFigure {
        requireEnoughRows(sampling);
        return new Profile(Arrays.stream(samples).map(Math::abs).toArray(), 0, sampling.interval()).peak();
    }

    /** The peak, unless a longer run would have found a higher one. */
    static double settledPeak(double[] samples, Timing sampling) throws UnsupportedFigure {
        int tail = Math.max(0, samples.length - sampling.rowsPerPeriod());
        double peak = peak(samples, sampling);
        if (peak == 0 || largest(samples, tail, samples.length) > STILL_GROWING * largest(samples, 0, tail)) {
            throw new UnsupportedFigure("the signal has not reached its peak when the run ends; raise time.end");
        }
        return peak;
    }

    static void requireEnoughRows(Timing sampling) throws UnsupportedFigure {
        if (sampling.rowsPerPeriod() < MIN_ROWS_PER_PERIOD) {
            throw new UnsupportedFigure(
                    "a period has fewer than " + MIN_ROWS_PER_PERIOD + " rows; set output.interval below "
                            + Quantity.format(1 / (MIN_ROWS_PER_PERIOD * sampling.frequency()), "s"));
        }
    }

    SignalSpectrum spectrum() {
        return spectrum;
    }

    /** The spectrum, if the run holds all of the signal. Ringing above the resolved band does not count. */
    SignalSpectrum wholeSpectrum() throws UnsupportedFigure {
        requireEnoughRows(sampling);
        double[] inBand = spectrum.analyticSignal()[0];
        double tail = largest(inBand, Math.max(0, inBand.length - sampling.rowsPerPeriod()), inBand.length);
        double level = tail / largest(inBand, 0, inBand.length);
        if (Double.isNaN(level)) {
            throw new UnsupportedFigure("the signal is zero throughout; raise time.end");
        }
        if (level > DIED_AWAY) {
            throw new UnsupportedFigure(
                    "the signal has not died away to " + decibels(DIED_AWAY) + " when the run ends; raise time.end");
        }
        return spectrum;
    }

    /** How long the envelope of the largest pulse takes from −6 dB to −26 dB. The pulse is over after a quiet period. */
    double fallTime() throws UnsupportedFigure {
        double[][] analytic = spectrum.analyticSignal();
        double[] envelope = new double[sampling.rows()];
        Arrays.setAll(envelope, row -> Math.hypot(analytic[0][row], analytic[1][row]));
        Profile profile = new Profile(envelope, 0, sampling.interval());
        int lastLoud = profile.peakIndex();
        int lastAudible = lastLoud;
        double peak = envelope[lastLoud];
        for (int row = lastLoud; row < envelope.length; row++) {
            lastLoud = envelope[row] >= FALL_STARTS * peak ? row : lastLoud;
            lastAudible = envelope[row] >= FALL_ENDS * peak ? row : lastAudible;
            if (row - lastAudible >= sampling.rowsPerPeriod()) {
                return profile.crossing(lastAudible, 1, FALL_ENDS * peak)
                        - profile.crossing(lastLoud, 1, FALL_STARTS * peak);
            }
        }
        throw new UnsupportedFigure(
                "the signal has not fallen to " + decibels(FALL_ENDS) + " when the run ends; raise time.end");
    }

    private static String decibels(double ratio) {
        return String.format(Locale.ROOT, "−%.0f dB", -20 * Math.log10(ratio));
    }

    private static double largest(double[] values, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Math.abs(values[i]));
        }
        return largest;
    }
}
