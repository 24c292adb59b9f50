package tymbal.mesh.resolution;

import java.util.ArrayList;
import java.util.List;
import tymbal.model.Case;
import tymbal.model.Drive;
import tymbal.model.Point;
import tymbal.pmut.shape.Mode;

/**
 * A mode above the band that an abrupt burst sets ringing. Cutting a sine of amplitude a off at the end of the run
 * spreads a/ω over all lower frequencies, so an error in what still rings then is also an error in the band.
 *
 * @param leak the relative error in the band if what is left at the end were missing: the mode's own motion in a gas,
 *     or its sound between walls
 * @param release up to which angular frequency sound must be able to leave, lest it spoil a probe's signal; or 0
 */
record Ringing(double omega, double leak, double release) {
    /** Users did not ask for this mode, so it is resolved only where that takes no more nodes than these. */
    private static final double AFFORDABLE_NODES = 2e6;

    /** In nepers over the run. In a liquid every mode decays far faster. */
    private static final double MOST_DECAY = 4;

    /** Empirical: sound that cannot leave still spreads, so a probe gets at most this part of the mode's first ringing. */
    private static final double AT_PROBE = 0.35;

    /** Empirical: ringing at a probe that exceeds this share of the tolerance counts. {@code ResolverTest} holds its effect. */
    private static final double LOUD = 0.5;

    /** Empirical: over a channel that only listens the signal is weak, so what lies above the mode matters too: up to this factor. */
    private static final double OVER_LISTENERS = 2;

    /** Only to estimate what resolving a mode would cost. */
    private static final double NODES_PER_WAVELENGTH = 4;

    private static final int MOST_SAMPLES = 1 << 16;

    /** The gain is the volume acceleration per volt, as a mean over the band. */
    static List<Ringing> of(Case theCase, LoadedMembrane loaded, double gain) {
        List<Ringing> ringings = new ArrayList<>();
        double end = theCase.time().end();
        double top = 2 * Math.PI * theCase.maxFrequency();
        Point size = theCase.domain().size();
        for (int m = 0; m < loaded.shapes().size() && theCase.drive().isPresent(); m++) {
            Mode mode = loaded.membrane().modes().get(m);
            double mass = loaded.mass(m);
            double omega = Math.sqrt(mode.stiffness() / mass);
            double decay = loaded.friction(m, omega) / (2 * mass);
            double perMetre = NODES_PER_WAVELENGTH * omega / (2 * Math.PI * theCase.slowestSpeed());
            double affordable = Math.cbrt(AFFORDABLE_NODES / (size.x() * size.y() * size.z())) / perMetre;
            if (omega > top && affordable > 1) {
                Drive drive = theCase.drive().get();
                // A mode that moves no net volume still radiates to the side.
                double volume = Math.hypot(
                        loaded.shapes().get(m).volume(), loaded.shapes().get(m).square());
                double first = volume
                        * Math.abs(mode.coupling())
                        / mass
                        * excitation(drive, omega, end)
                        * Math.sqrt(top / Math.PI)
                        / gain;
                double after = end - burst(drive, end);
                boolean loud =
                        after > 0 && AT_PROBE * first > LOUD * theCase.mesh().tolerance();
                double moving = decay * end < MOST_DECAY ? Math.exp(-decay * after / 2) : 0;
                double echoing = loud && Echoes.last(theCase) ? AT_PROBE : 0;
                double beyond = drive.listenOnly().isEmpty() ? 1 : Math.min(OVER_LISTENERS, affordable);
                if (Double.isFinite(first)) {
                    ringings.add(new Ringing(omega, first * Math.max(moving, echoing), loud ? beyond * omega : 0));
                }
            }
        }
        return ringings;
    }

    /** Until it ends or is cut off. */
    private static double burst(Drive drive, double end) {
        return Math.min(
                drive.signal().duration(), Math.min(end, drive.receiveFrom().orElse(end)));
    }

    /** |∫ V e^(−iωt) dt| / √∫ V² dt. */
    private static double excitation(Drive drive, double omega, double end) {
        double length = burst(drive, end);
        int samples = Math.clamp((long) (8 * omega * length), 16, MOST_SAMPLES);
        double step = length / samples;
        double cosine = 0;
        double sine = 0;
        double energy = 0;
        for (int n = 0; n < samples; n++) {
            double t = (n + 0.5) * step;
            double volts = drive.signal().at(t);
            cosine += volts * Math.cos(omega * t) * step;
            sine += volts * Math.sin(omega * t) * step;
            energy += volts * volts * step;
        }
        return Math.hypot(cosine, sine) / Math.sqrt(energy);
    }
}
