package tymbal.runtime.record;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import tymbal.mesh.grid.GridMesher;
import tymbal.mesh.resolution.Resolution;
import tymbal.mesh.resolution.Resolver;
import tymbal.model.Case;
import tymbal.model.Medium;
import tymbal.model.Point;
import tymbal.model.input.Quantity;
import tymbal.model.input.Spelling;
import tymbal.pmut.array.Aperture;
import tymbal.runtime.plan.ProbeBand;
import tymbal.runtime.plan.Scheme;

/**
 * Estimates how far each output is off for what rang above the band, and what a wider band would gain and cost. The
 * outputs themselves cannot tell, as they lack what the mesh has lost.
 */
final class BandWarning {
    /** The estimate is too rough to speak of less. */
    private static final double NOTABLE_ERROR = 0.05;
    /** Twice the band takes up to sixteen times the work; no more is advised. */
    private static final List<Double> WIDENINGS = List.of(1.25, 1.5, 2.0);

    private static final int BINS_PER_BAND = 32;

    /** An output: its gain from the volume acceleration at each frequency, and the time that sound takes to it. */
    private record Listener(String name, DoubleUnaryOperator gain, double seconds, Route route) {}

    private enum Route {
        CHANNEL,
        MESH,
        PROJECTED_PROBE,
        PROJECTED_MAP
    }

    /** What decides how much of a frequency is lost. */
    private record Fineness(double band, double probeBand, Resolution.Outer outer, double step, double cost) {}

    private final Scheme scheme;
    private final Case theCase;
    private final Aperture aperture;
    private final double[] power;
    private final double binWidth;

    /** Given the power of the volume acceleration in spectral lines this far apart. */
    BandWarning(Scheme scheme, double[] lines, double spacing) {
        this.scheme = scheme;
        theCase = scheme.theCase();
        aperture = Aperture.of(theCase, scheme.membrane());
        binWidth = theCase.maxFrequency() / BINS_PER_BAND;
        power = new double[(int) (lines.length * spacing / binWidth) + 1];
        for (int line = 0; line < lines.length; line++) {
            power[(int) (line * spacing / binWidth)] += lines[line];
        }
    }

    Optional<String> text() {
        Fineness present = new Fineness(
                theCase.maxFrequency(),
                ProbeBand.of(theCase, scheme.membrane(), scheme.step().seconds()),
                scheme.resolution().outer(),
                scheme.step().seconds(),
                1);
        double notable = Math.max(NOTABLE_ERROR, theCase.mesh().tolerance());
        Listener worst = listeners().stream()
                .max(Comparator.comparingDouble(listener -> error(listener, present)))
                .orElseThrow();
        double error = error(worst, present);
        if (!(error > notable)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%s may be off by up to %.0f %%, as the membranes also ring above %s, where the tolerance ends; %s",
                worst.name(),
                100 * error,
                Quantity.format(present.band(), "Hz"),
                advice(worst, error, notable)));
    }

    private String advice(Listener listener, double error, double notable) {
        for (double widening : WIDENINGS) {
            Fineness wider = widened(widening);
            double left = error(listener, wider);
            if (left <= notable || (widening == WIDENINGS.getLast() && left < error / 2)) {
                return String.format(
                        Locale.ROOT,
                        "set mesh.max_frequency = \"%s\" to leave about %.0f %%, at about %.1f times the cost, or use a longer or smoother burst",
                        Quantity.format(wider.band(), "Hz"),
                        Math.ceil(100 * left),
                        wider.cost());
            }
        }
        return "twice the band would not mend that, so use a longer or smoother burst, or read the signal only up to that frequency";
    }

    private Fineness widened(double widening) {
        double band = new BigDecimal(widening * theCase.maxFrequency(), new MathContext(2, RoundingMode.HALF_UP))
                .doubleValue();
        Case wide = theCase.withMaxFrequency(band);
        Resolution narrow = scheme.resolution();
        Resolution finer = Resolver.resolve(wide, scheme.membrane());
        double shrinkage = Math.min(
                1,
                finer.inner().size()
                        / finer.inner().degree()
                        / (narrow.inner().size() / narrow.inner().degree()));
        double step = theCase.time()
                .step()
                .orElse(Math.min(finer.step(), shrinkage * scheme.step().seconds()));
        double nodes =
                GridMesher.estimateNodes(wide, aperture, finer) / GridMesher.estimateNodes(theCase, aperture, narrow);
        return new Fineness(
                band,
                ProbeBand.of(wide, scheme.membrane(), step),
                finer.outer(),
                step,
                Math.max(1, nodes * scheme.step().seconds() / step));
    }

    /** Without a drive, pressures are mostly the incident wave's. */
    private List<Listener> listeners() {
        List<Listener> listeners = new ArrayList<>();
        // Charge and voltage follow the deflection.
        listeners.add(new Listener(
                "the channels' signals", f -> Math.pow(Math.max(f, theCase.frequency()), -2), 0, Route.CHANNEL));
        if (theCase.drive().isPresent()) {
            theCase.probes()
                    .forEach(probe -> listeners.add(at(
                            "the probe",
                            probe.name(),
                            probe.at(),
                            probe.projected() ? Route.PROJECTED_PROBE : Route.MESH)));
            theCase.snapshots()
                    .forEach(map -> listeners.add(
                            at("the snapshot", map.name(), map.grid().centre(), Route.MESH)));
            theCase.beamMaps()
                    .forEach(map -> listeners.add(
                            at("the beam map", map.name(), map.grid().centre(), Route.PROJECTED_MAP)));
        }
        return listeners;
    }

    /** Only the first Fresnel zone of the array adds up, a membrane beams ever more narrowly, and the media absorb. */
    private Listener at(String kind, String name, Point point, Route route) {
        double speed = theCase.media().getFirst().speed();
        double halfWidth = Math.min(
                scheme.membrane().outline().halfX(), scheme.membrane().outline().halfY());
        double distance = Math.max(halfWidth, aperture.distanceTo(point));
        double sine = Math.sqrt(Math.max(0, 1 - Math.pow(point.z() / distance, 2)));
        DoubleUnaryOperator gain = f -> {
            double zone = Math.sqrt(speed / f * distance);
            double coherent = shareOf(aperture.high().x() - aperture.low().x(), zone)
                    * shareOf(aperture.high().y() - aperture.low().y(), zone);
            // The leading term of a clamped plate's pattern is 1 − (ka sin θ)² / 16.
            double pattern = 1 / (1 + Math.pow(2 * Math.PI * f / speed * halfWidth * sine, 2) / 16);
            return coherent * pattern * Math.exp(-distance * attenuation(f, Math.max(halfWidth, -point.z())));
        };
        return new Listener(kind + " " + Spelling.quote(name), gain, distance / speed, route);
    }

    /** The mean down to a depth, per metre. */
    private double attenuation(double frequency, double depth) {
        double left = depth;
        double sum = 0;
        for (Medium medium : theCase.media()) {
            double through = medium.equals(theCase.media().getLast()) ? left : Math.min(left, medium.thickness());
            sum += through * medium.attenuation().map(law -> law.at(frequency)).orElse(0.0);
            left -= through;
        }
        return sum / depth;
    }

    private double error(Listener listener, Fineness fineness) {
        double all = 0;
        double wrong = 0;
        for (int bin = 0; bin < power.length; bin++) {
            double frequency = (bin + 0.5) * binWidth;
            double heard = power[bin] * Math.pow(listener.gain().applyAsDouble(frequency), 2);
            all += heard;
            wrong += frequency < fineness.band()
                    ? 0
                    : heard * Math.pow(Math.min(1, lost(listener, fineness, frequency)), 2);
        }
        return all == 0 ? 0 : Math.sqrt(wrong / all);
    }

    private double lost(Listener listener, Fineness fineness, double frequency) {
        double omega = 2 * Math.PI * frequency;
        double elements = fineness.outer().error(omega, listener.seconds());
        double leapfrog = listener.seconds() * Math.pow(omega, 3) * Math.pow(fineness.step(), 2) / 24;
        return switch (listener.route()) {
            // The load on a membrane is an energy, whose error is the square of the field's.
            case CHANNEL -> elements * elements * shareReturned(frequency);
            case MESH -> Math.hypot(elements, leapfrog);
            case PROJECTED_PROBE -> ProbeBand.lost(frequency, fineness.probeBand());
            case PROJECTED_MAP -> ProbeBand.lost(frequency, fineness.band());
        };
    }

    /** Of what the outer block sends back: the array's part of the first Fresnel zone. */
    private double shareReturned(double frequency) {
        double wavelength = theCase.media().getFirst().speed() / frequency;
        double zone = Math.sqrt(2 * wavelength * scheme.resolution().inner().depth());
        return shareOf(zone, aperture.high().x() - aperture.low().x())
                * shareOf(zone, aperture.high().y() - aperture.low().y());
    }

    private static double shareOf(double whole, double part) {
        return Math.min(1, part / whole);
    }
}
