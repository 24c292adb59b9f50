package tymbal.mesh.resolution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import tymbal.model.Case;
import tymbal.model.Domain.Boundary;
import tymbal.model.Point;
import tymbal.model.Signal;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.ShapeIntegrals;

/**
 * Predicts the relative error of a case's signals from each choice of the mesher. Each is a mean over the band,
 * weighted by the expected spectrum, and the worst over a few guesses at that spectrum.
 */
final class ErrorModel {
    /** In highest frequencies: what lies beyond adds little to a cut, which weighs it by 1/ω. */
    private static final double ABOVE_BAND = 4;

    /** The laws of {@link LoadedMembrane} hold for this degree; another acts as this one does with another size. */
    private static final double LAW_DEGREE = 4;
    /** Empirical: the size that leaves the same error in the near field grows as this power of the degree. */
    private static final double SIZE_PER_DEGREE = 1.4;

    private final Case theCase;
    private final Spectrum sources;
    private final List<LoadedMembrane> loadings = new ArrayList<>();
    private final List<Spectrum> signals = new ArrayList<>();
    private final List<Ringing> ringings;
    private final Spectrum wholeSound;

    ErrorModel(Case theCase, ReducedMembrane membrane) {
        this.theCase = theCase;
        sources = Spectrum.ofSources(theCase, theCase.maxFrequency());
        List<ShapeIntegrals> shapes = ShapeIntegrals.of(membrane);
        double decay = 1 / theCase.time().end();
        loadings.add(new LoadedMembrane(membrane, shapes, theCase.media().getFirst(), Double.POSITIVE_INFINITY, decay));
        if (theCase.array().sites().size() > 1) {
            double cellArea = Aperture.of(theCase, membrane).area()
                    / theCase.array().sites().size();
            loadings.add(new LoadedMembrane(membrane, shapes, theCase.media().getFirst(), cellArea, decay));
        }
        loadings.forEach(loading -> signals.add(sources.through(loading::radiated)));
        signals.add(sources);
        wholeSound =
                Spectrum.ofSources(theCase, ABOVE_BAND * theCase.maxFrequency()).through(loadings.getFirst()::radiated);
        ringings = Ringing.of(theCase, loadings.getFirst(), sources.rms(loadings.getFirst()::radiated));
    }

    /** From elements of this degree and size, in a medium of this speed, over the longest way that a wave travels. */
    double propagation(int degree, double size, double speed) {
        Dispersion dispersion = Dispersion.of(degree);
        double elements = longestPath(speed) / size;
        return worst(omega -> dispersion.error(omega * size / speed, elements));
    }

    /**
     * From ending the run amid an echo, at the weakest of these points. The elements garble the sound above the band,
     * and cutting a sine of amplitude a off spreads a/ω over the band. This is the root mean square over all ends.
     */
    double cutEcho(int degree, double size, double speed, List<Point> points) {
        Dispersion dispersion = Dispersion.of(degree);
        double elements = longestPath(speed) / size;
        double top = 2 * Math.PI * theCase.maxFrequency();
        double garbled =
                wholeSound.rms(omega -> omega > top ? dispersion.error(omega * size / speed, elements) / omega : 0);
        double weakest = points.stream()
                .mapToDouble(point -> wholeSound.rms(omega -> omega > top ? 0 : standingWave(point, omega)))
                .min()
                .orElse(0);
        return weakest > 0 ? garbled * Math.sqrt(top / (Math.PI * longestAge())) / weakest : 0;
    }

    /** Over a rigid floor a wave and its echo cancel at a quarter wavelength. The mean square over all heights is 1. */
    private double standingWave(Point point, double omega) {
        double height = theCase.domain().size().z() + point.z();
        return theCase.domain().bottom() == Boundary.RIGID
                ? Math.sqrt(2)
                        * Math.cos(omega * height / theCase.media().getLast().speed())
                : 1;
    }

    /** From the flow around each membrane, with a probe at this distance from the array. */
    double nearField(int degree, double size, double probeDistance) {
        double equivalent = size * Math.pow(LAW_DEGREE / degree, SIZE_PER_DEGREE);
        double worst = 0;
        for (LoadedMembrane loading : loadings) {
            double radiated = ratio(omega -> loading.radiatedError(omega, equivalent), loading::radiated);
            double surface = ratio(omega -> loading.surfaceError(omega, equivalent, probeDistance), loading::surface);
            worst = Math.max(worst, radiated + surface);
        }
        return worst;
    }

    /** At a probe this far from a membrane's edge, where the pressure is not smooth and a higher degree gains little. */
    double besideRim(int degree, double size, double distance) {
        LoadedMembrane alone = loadings.getFirst();
        return ratio(omega -> alone.rimError(omega, size * LAW_DEGREE / degree, distance), alone::surface);
    }

    /** The highest frequency that must not be trapped in the inner block; or 0. */
    double highestToRelease() {
        return ringings.stream()
                .mapToDouble(ringing -> ringing.release() / (2 * Math.PI))
                .max()
                .orElse(0);
    }

    /** The frequency at which an exact time step leaves the least error: ω₀² = Σ E ω⁴ / Σ E ω². */
    double fittedOmega() {
        Spectrum spectrum = signals.stream()
                .filter(s -> s.rms(omega -> omega) > 0)
                .findFirst()
                .orElse(sources);
        return spectrum.rms(omega -> omega * omega) / spectrum.rms(omega -> omega);
    }

    /** From leapfrog's phase error ω t (ω² − ω₀²) Δt² / 24, for as long as a wave travels. */
    double timeStepping(double step, double fittedOmega) {
        double factor = longestAge() * step * step / 24;
        return worst(omega -> Math.min(2, factor * omega * Math.abs(omega * omega - fittedOmega * fittedOmega)));
    }

    /** From the middle of the shortest burst to the end. */
    private double longestAge() {
        double burst =
                theCase.signals().stream().mapToDouble(Signal::duration).min().orElseThrow();
        return theCase.time().end() - Math.min(burst, theCase.time().end()) / 2;
    }

    /** Walls keep a wave inside until the end; otherwise it crosses the domain once. */
    private double longestPath(double speed) {
        Point size = theCase.domain().size();
        double diagonal = Math.hypot(Math.hypot(size.x(), size.y()), size.z());
        return Math.min(speed * longestAge(), Echoes.last(theCase) ? Double.POSITIVE_INFINITY : diagonal);
    }

    private double worst(DoubleUnaryOperator error) {
        double inBand =
                signals.stream().mapToDouble(signal -> signal.rms(error)).max().orElseThrow();
        return inBand
                + ringings.stream()
                        .mapToDouble(ringing -> ringing.leak() * error.applyAsDouble(ringing.omega()))
                        .sum();
    }

    private double ratio(DoubleUnaryOperator error, DoubleUnaryOperator signal) {
        double scale = sources.rms(signal);
        return scale == 0 ? 0 : sources.rms(error) / scale;
    }
}
