package tymbal.runtime.plan;

import tymbal.model.Case;
import tymbal.model.Probe;
import tymbal.pmut.shape.ReducedMembrane;

/**
 * The top of the band in which probes are projected. The filter that ends a band rings before and after a pulse, and
 * the ends of the series cut that ringing, which spreads it into the band. So the filter must lie where little is left:
 * beyond a short burst's spectrum, and beyond the resonance, below which the acceleration rises as ω².
 */
public final class ProbeBand {
    private static final double OVER_RESONANCE = 1.25;

    /** The width of a burst's spectrum above its frequency, times its duration. */
    private static final double BURST_WIDTH = 3;

    /** A smaller gain is not worth a second record of the motion. */
    private static final double LEAST_GAIN = 1.25;

    /** The steps must sample the top of a widened band this often in each period. */
    private static final double STEPS_PER_PERIOD = 12;

    private ProbeBand() {}

    /** The part of a frequency's amplitude that the filter at the end of a band takes, roughly. */
    public static double lost(double frequency, double band) {
        return Math.clamp((frequency / band - 1) / ProjectionPlan.FADE, 0, 1);
    }

    /** With this time step. */
    public static double of(Case theCase, ReducedMembrane membrane, double step) {
        double resonance = membrane.modes().stream()
                .mapToDouble(mode -> mode.frequency())
                .min()
                .orElseThrow();
        double burst = theCase.drive()
                .map(drive -> drive.signal().frequency()
                        + BURST_WIDTH / drive.signal().duration())
                .orElse(0.0);
        double band = Math.max(OVER_RESONANCE * resonance, burst);
        double top = theCase.maxFrequency();
        boolean widened = band > LEAST_GAIN * top && theCase.probes().stream().anyMatch(Probe::projected);
        return widened ? Math.max(top, Math.min(band, 1 / (STEPS_PER_PERIOD * step))) : top;
    }
}
