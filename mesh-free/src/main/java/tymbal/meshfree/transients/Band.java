package tymbal.meshfree.transients;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.lines.Synthesis;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Drive;
import tymbal.model.Medium;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.ShapeIntegrals;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.LaneFft;

/**
 * How far up the frequencies must go. The tolerance holds up to the case's highest frequency, but a record that is cut off
 * at its ends spreads what lies above that into the band. So the band is widened until that no longer shows.
 */
final class Band {
    /** Each band's top over that of the one before. */
    static final double WIDENING = 1.3;

    /** In highest frequencies of the case. */
    static final double WIDEST = 30;

    /** The slowest error falls as 1 / top, and is then three times the last change. */
    static final double SHARE_OF_TOLERANCE = 1.0 / 3;

    /** A resonance that is sharper could lie unnoticed beyond a band that seems wide enough. It suits a tolerance of 1 %. */
    private static final double SHARP_Q = 8;

    /** A signal this much weaker than the strongest of its kind is held to that size, not to its own. */
    private static final double WEAKEST = 1e-3;

    private static final int SAMPLES_PER_PERIOD = 3;

    private Band() {}

    /** The top to begin with: one widening above the case's highest frequency, and above each mode that rings where a
     * signal is cut off: at the end, at the switch, or at the start for a point on a membrane.
     *
     * @param nearest of the points that listen, from the array; and the farthest
     */
    static double firstTop(Case theCase, ReducedMembrane membrane, double end, double nearest, double farthest) {
        Medium fluid = theCase.media().getFirst();
        double quiet = end - farthest / theCase.slowestSpeed() - lastExcitation(theCase, end);
        if (nearest < fluid.speed() / theCase.maxFrequency()
                || SwitchedCircuits.switchTime(theCase, end).isPresent()) {
            quiet = 0;
        }
        // In a large array the membranes' ringing does not add up, and each frequency costs much.
        double sharp = SHARP_Q
                * (Accuracy.isLarge(theCase, membrane)
                        ? 1
                        : Math.min(1, theCase.mesh().tolerance() / 0.01));
        List<ShapeIntegrals> shapes = ShapeIntegrals.of(membrane);
        double top = theCase.maxFrequency();
        for (int n = 0; n < shapes.size(); n++) {
            Mode mode = membrane.modes().get(n);
            double omega = mode.angularFrequency();
            // A shape that is finer than the wave in the fluid hardly radiates.
            double efficiency =
                    Math.min(1, Math.pow(omega / fluid.speed() / shapes.get(n).wavenumber(), 4));
            double decay = mode.dampingRatio() * omega
                    + efficiency
                            * fluid.density()
                            * fluid.speed()
                            * shapes.get(n).square()
                            / (2 * mode.mass());
            boolean rings = omega / (2 * decay) > sharp
                    && Math.exp(-decay * quiet) > theCase.mesh().tolerance();
            if (rings && mode.frequency() * WIDENING < WIDEST * theCase.maxFrequency()) {
                top = Math.max(top, mode.frequency());
            }
        }
        return WIDENING * top;
    }

    private static double lastExcitation(Case theCase, double end) {
        if (theCase.drive().isEmpty()
                || theCase.signals().size() > 1
                || theCase.domain().bottom() == Domain.Boundary.RIGID) {
            return end;
        }
        Drive drive = theCase.drive().get();
        return Collections.max(drive.delays()) + drive.signal().duration();
    }

    /**
     * The largest relative change that the last widening made to some signals of one kind, over the case's own band.
     *
     * @param signals each by line
     * @param from when they begin to count
     */
    static double lastChange(FrequencyLines lines, List<Complex[]> signals, double from, double to, double highest) {
        int perPeriod = LaneFft.goodSize(SAMPLES_PER_PERIOD * lines.count());
        double interval = lines.period() / perPeriod;
        int first = (int) Math.ceil(from / interval);
        int rows = (int) (to / interval) + 1;
        if (rows <= first || signals.isEmpty()) {
            return 0;
        }
        double[] sizes = new double[signals.size()];
        double[] changes = new double[signals.size()];
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            FrequencyLines narrower = Accuracy.withTop(lines, lines.top() / WIDENING);
            Synthesis wide = new Synthesis(lines, interval, rows, arena);
            Synthesis narrow = new Synthesis(narrower, interval, rows, arena);
            for (int n = 0; n < sizes.length; n++) {
                double[] series = wide.series(signals.get(n));
                double[] change = narrow.series(Arrays.copyOf(signals.get(n), narrower.count()));
                Arrays.setAll(change, row -> series[row] - change[row]);
                sizes[n] = norm(series, first, highest * interval);
                changes[n] = norm(change, first, highest * interval);
            }
        }
        double least = WEAKEST * Arrays.stream(sizes).max().orElseThrow();
        return least == 0
                ? 0
                : IntStream.range(0, sizes.length)
                        .mapToDouble(n -> changes[n] / Math.max(least, sizes[n]))
                        .max()
                        .orElseThrow();
    }

    /** Of a series from a row on, up to a frequency in cycles per row. Its ends count half, as in an integral. */
    private static double norm(double[] series, int first, double highest) {
        double[][] parts = new double[2][2 * Integer.highestOneBit(2 * (series.length - first))];
        System.arraycopy(series, first, parts[0], 0, series.length - first);
        parts[0][0] /= 2;
        parts[0][series.length - first - 1] /= 2;
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        double sum = 0;
        for (int bin = 0; bin <= highest * parts[0].length; bin++) {
            sum += parts[0][bin] * parts[0][bin] + parts[1][bin] * parts[1][bin];
        }
        return Math.sqrt(sum);
    }
}
