package tymbal.meshfree.projection;

import tymbal.model.Case;
import tymbal.model.Probe;
import tymbal.pmut.array.Aperture;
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

    /** The work grows with the cube of the periods in a run, and the band is widened only up to this many. */
    private static final double MOST_PERIODS = 200;

    /** A smaller gain is not worth a second record of the motion. */
    private static final double LEAST_GAIN = 1.25;

    private ProbeBand() {}

    /** The part of a frequency's amplitude that the filter at the end of a band takes, roughly. */
    public static double lost(double frequency, double band) {
        return Math.clamp((frequency / band - 1) / (Sampling.FILTER_END - 1), 0, 1);
    }

    public static double of(Case theCase, ReducedMembrane membrane) {
        Aperture aperture = Aperture.of(theCase, membrane);
        double farthest = theCase.probes().stream()
                .filter(Probe::projected)
                .mapToDouble(probe -> aperture.distanceTo(probe.at()))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double across = Math.hypot(
                aperture.high().x() - aperture.low().x(),
                aperture.high().y() - aperture.low().y());
        double span =
                (Math.max(theCase.time().end() * theCase.fastestSpeed(), farthest) + across) / theCase.slowestSpeed();
        double resonance = membrane.modes().stream()
                .mapToDouble(mode -> mode.frequency())
                .min()
                .orElseThrow();
        double burst = theCase.drive()
                .map(drive -> drive.signal().frequency()
                        + BURST_WIDTH / drive.signal().duration())
                .orElse(0.0);
        double band = Math.min(Math.max(OVER_RESONANCE * resonance, burst), MOST_PERIODS / span);
        return band > LEAST_GAIN * theCase.maxFrequency() ? band : theCase.maxFrequency();
    }
}
