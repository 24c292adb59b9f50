package tymbal.report.figures;

import java.util.Arrays;

/** The highest peak of a curve over frequency, and the band around it. */
final class Lobe {
    private static final String WIDEN = "; widen the band with response.from and response.to";

    /** With fewer frequencies between its edges, a width is a guess. */
    private static final int FEWEST_POINTS = 3;

    private final double[] frequencies;
    private final Profile profile;

    Lobe(double[] frequencies, double[] amplitudes) {
        this.frequencies = frequencies;
        profile = new Profile(amplitudes, i -> frequencies[i]);
    }

    double peak() throws UnsupportedFigure {
        requirePeak();
        return profile.peak();
    }

    double peakFrequency() throws UnsupportedFigure {
        requirePeak();
        return profile.peakPosition();
    }

    double centre() throws UnsupportedFigure {
        return edge(-1, 0.5) + bandwidth() / 2;
    }

    /** At −6 dB. */
    double bandwidth() throws UnsupportedFigure {
        return width(0.5);
    }

    /** The peak's frequency over its width at half the power. */
    double qualityFactor() throws UnsupportedFigure {
        return peakFrequency() / width(Math.sqrt(0.5));
    }

    private void requirePeak() throws UnsupportedFigure {
        if (profile.peak() == 0) {
            throw new UnsupportedFigure("the response is zero throughout");
        }
        if (!profile.peaksInside()) {
            throw new UnsupportedFigure("the response is highest at an end of the band" + WIDEN);
        }
    }

    private double width(double share) throws UnsupportedFigure {
        double low = edge(-1, share);
        double high = edge(1, share);
        if (Arrays.stream(frequencies).filter(f -> f > low && f < high).count() < FEWEST_POINTS) {
            throw new UnsupportedFigure(
                    "the peak is too narrow for the frequencies; raise response.points, or leave it out");
        }
        return high - low;
    }

    private double edge(int direction, double share) throws UnsupportedFigure {
        requirePeak();
        return profile.edge(direction, share)
                .orElseThrow(() -> new UnsupportedFigure("the response does not fall by "
                        + Math.round(-SignalFigures.decibels(share)) + " dB on both sides of its peak" + WIDEN));
    }
}
