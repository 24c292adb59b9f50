package tymbal.meshfree.projection;

import java.util.function.DoubleUnaryOperator;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.lines.Synthesis;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.LaneFft;
import tymbal.simd.lanes.Strip;

/** The peak or the RMS of the pressure over a window. One sample lies at the window's end, and one after it. */
final class Intensity implements Readout {
    /** The phase between samples at the top of the band, at most. */
    private static final double WIDEST_PHASE = Math.PI / 4;

    /** A parabola through samples a phase φ apart misses a crest by up to this times φ⁴. */
    private static final double MISS = 3.0 / 128;

    /** Of a sample of the period in all lanes, and of one in the window in one lane. */
    private static final double TRANSFORMED_SECONDS = 20e-9;

    private static final double SEARCHED_SECONDS = 4e-9;

    private final FrequencyLines lines;
    private final boolean peak;
    private final double window;
    private final DoubleUnaryOperator opening;
    private final int length;
    private final double interval;
    private final int last;

    /** The opening tells when the window begins, for each depth. */
    Intensity(FrequencyLines lines, boolean peak, double window, DoubleUnaryOperator opening, double tolerance) {
        this.lines = lines;
        this.peak = peak;
        this.window = window;
        this.opening = opening;
        double phase = Math.min(WIDEST_PHASE, Math.pow(tolerance / 2 / MISS, 0.25));
        length = LaneFft.goodSize((int) Math.min(1 << 30, 2 * Math.PI / phase * lines.top() * lines.period() + 1));
        interval = lines.period() / length;
        last = (int) Math.ceil(window / interval);
    }

    @Override
    public double start(double depth) {
        return opening.applyAsDouble(depth) + window - last * interval;
    }

    @Override
    public int values() {
        return 1;
    }

    @Override
    public int samples() {
        return last + 2;
    }

    @Override
    public double seconds(Precision precision) {
        return TRANSFORMED_SECONDS * length / precision.lanes() + SEARCHED_SECONDS * samples();
    }

    @Override
    public double bytesPerThread() {
        return 2.0 * Precision.VECTOR_BYTES * (4.0 * length + 2.0 * lines.count());
    }

    @Override
    public Reader newReader(FieldArena arena) {
        Synthesis synthesis = new Synthesis(lines, interval, samples(), arena);
        double[] pressures = new double[samples()];
        return (spectra, points, incident, values) -> {
            Strip series = synthesis.series(spectra);
            for (int lane = 0; lane < points; lane++) {
                take(series, lane, incident, pressures);
                values[lane][0] = peak ? peak(pressures) : rms(pressures);
            }
        };
    }

    private void take(Strip series, int lane, Incident incident, double[] pressures) {
        for (int n = 0; n < pressures.length; n++) {
            pressures[n] =
                    series.field().get(n * series.step() + lane) + incident.at(lane, window + (n - last) * interval);
        }
    }

    private double peak(double[] pressures) {
        double greatest = 0;
        for (int n = 1; n <= last; n++) {
            double here = pressures[n];
            // A crest is less than a tenth above its nearest sample.
            if (Math.abs(here) > 0.9 * greatest) {
                double before = pressures[n - 1];
                double after = pressures[n + 1];
                boolean turns = (here - before) * (here - after) > 0 && (n < last || (before - after) * here > 0);
                double crest =
                        turns ? here + (after - before) * (after - before) / (8 * (2 * here - before - after)) : here;
                greatest = Math.max(greatest, Math.abs(crest));
            }
        }
        return greatest;
    }

    /** By the trapezoidal rule. */
    private double rms(double[] pressures) {
        double sum = -pressures[last] * pressures[last] / 2;
        for (int n = 1; n <= last; n++) {
            sum += pressures[n] * pressures[n];
        }
        return Math.sqrt(sum * interval / window);
    }
}
