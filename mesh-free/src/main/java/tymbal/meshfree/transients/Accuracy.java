package tymbal.meshfree.transients;

import tymbal.meshfree.lines.FrequencyLines;
import tymbal.model.Case;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;
import tymbal.simd.lanes.LaneFft;

/**
 * How a tolerance is spent. What wraps around the period is weakened by the damping; but undamping then amplifies
 * every other error, the more so the shorter the period.
 *
 * @param nepers the damping over one period
 * @param stretch the least period over the time that is wanted
 */
public record Accuracy(Precision precision, double tolerance, double nepers, double stretch) {
    /** The band's filter falls over this part of its top. */
    private static final double FADE = 0.3;

    /** Smaller arrays take little time in double precision, with its wider margins. */
    private static final int MODES_WORTH_SINGLE = 1000;

    private static final double LEAST_TOLERANCE_IN_SINGLE = 0.005;

    public static Accuracy of(Case theCase, ReducedMembrane membrane) {
        double tolerance = theCase.mesh().tolerance();

        boolean single =
                switch (theCase.mesh().precision()) {
                    case SINGLE -> true;
                    case DOUBLE -> false;
                    case AUTO -> isLarge(theCase, membrane) && tolerance >= LEAST_TOLERANCE_IN_SINGLE;
                };
        if (single) {
            return new Accuracy(
                    Precision.SINGLE, tolerance, Math.log(10 / Math.max(tolerance, LEAST_TOLERANCE_IN_SINGLE)), 1.35);
        }
        // Below 0.01 %, a longer period keeps the amplified rounding of doubles in bounds.
        return new Accuracy(Precision.DOUBLE, tolerance, Math.log(100 / tolerance), tolerance < 1e-4 ? 3 : 1.6);
    }

    static boolean isLarge(Case theCase, ReducedMembrane membrane) {
        return theCase.array().sites().size() * membrane.modes().size() >= MODES_WORTH_SINGLE;
    }

    /** Of the equations at each frequency. */
    double residual() {
        return Math.max(precision == Precision.SINGLE ? 1e-5 : 1e-11, tolerance / 2 * Math.exp(-nepers / stretch));
    }

    /** Of the integrals over the wavenumber. */
    public double error() {
        return Math.clamp(tolerance / 1000, 1e-9, 1e-4);
    }

    /**
     * For signals that are wanted over a window.
     *
     * @param interval the period is a number of these that suits the FFT
     */
    FrequencyLines lines(double window, double narrowestTop, double interval) {
        double least = leastPeriod(window, narrowestTop);
        double period = interval * LaneFft.goodSize(Math.toIntExact((long) Math.ceil(least / interval)));
        return new FrequencyLines(period, nepers / period, narrowestTop, FADE * narrowestTop);
    }

    /** The filter's ringing must fit into what the window leaves of it. */
    double leastPeriod(double window, double narrowestTop) {
        return Math.max(stretch * window, window + FrequencyLines.ringing(FADE * narrowestTop, nepers));
    }

    static FrequencyLines withTop(FrequencyLines lines, double top) {
        return new FrequencyLines(lines.period(), lines.damping(), top, FADE * top);
    }
}
