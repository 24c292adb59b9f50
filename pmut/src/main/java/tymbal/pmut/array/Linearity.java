package tymbal.pmut.array;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.LayeredMembrane;
import tymbal.model.Medium;
import tymbal.model.Point;
import tymbal.model.PointSource;
import tymbal.model.Probe;
import tymbal.model.Signal;
import tymbal.model.input.Quantity;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.ShapeIntegrals;

/** Tells where a run has left the linear model: a plate that stretches, or a wave that steepens toward a shock. */
public final class Linearity {
    /** Of the stack's thickness, and of the shock distance. */
    private static final double LINEAR_SHARE = 1.0 / 3;

    /** β = 1 + B/2A of air, and of water, which has the lowest of the usual liquids and stands for solids too. */
    private static final double BETA_OF_GAS = 1.2;

    private static final double BETA_OF_LIQUID = 3.5;
    private static final int PATH_POINTS = 4000;

    /** A wave's amplitude at each distance along a path, before any loss. */
    private record Wave(String key, double frequency, double path, DoubleUnaryOperator amplitude) {}

    private final Case theCase;

    private Linearity(Case theCase) {
        this.theCase = theCase;
    }

    /** Given the largest deflection of each membrane's centre. */
    public static List<String> warnings(Case theCase, ReducedMembrane membrane, double[] deflections) {
        Linearity limits = new Linearity(theCase);
        List<String> warnings = new ArrayList<>();
        limits.stretching(DoubleStream.of(deflections).max().orElseThrow()).ifPresent(warnings::add);
        List<Wave> waves = new ArrayList<>();
        theCase.drive().ifPresent(drive -> waves.add(limits.radiated(drive.signal(), membrane, deflections)));
        theCase.planeWave().ifPresent(wave -> waves.add(limits.plane(wave.signal())));
        theCase.pointSources().forEach(source -> waves.add(limits.spherical(source)));
        waves.stream()
                .flatMap(wave -> limits.steepening(wave).stream())
                .findFirst()
                .ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> stretching(double deflection) {
        if (!(theCase.membrane() instanceof LayeredMembrane stack) || deflection <= LINEAR_SHARE * stack.thickness()) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "a membrane deflects by %s, over a third of its stack's thickness of %s. A real one then stretches and"
                        + " stiffens, which this linear model leaves out; it holds up to %.2g times the amplitude",
                Quantity.format(deflection, "m"),
                Quantity.format(stack.thickness(), "m"),
                LINEAR_SHARE * stack.thickness() / deflection));
    }

    /** The path over the shock distance is σ = ∫ β ω p / (ρ c³) dr, through the layers from the top down. */
    private Optional<String> steepening(Wave wave) {
        double sigma = 0;
        double loss = 0;
        for (int n = 0; n < PATH_POINTS; n++) {
            // The points crowd toward the source, where the wave is strongest.
            double share = (n + 0.5) / PATH_POINTS;
            double distance = wave.path() * share * share;
            double length = 2 * wave.path() * share / PATH_POINTS;
            Medium medium = mediumAt(distance);
            loss += length
                    * medium.attenuation().map(law -> law.at(wave.frequency())).orElse(0.0);
            double pressure = Math.abs(wave.amplitude().applyAsDouble(distance)) * Math.exp(-loss);
            sigma += (medium.isGas() ? BETA_OF_GAS : BETA_OF_LIQUID)
                    * 2
                    * Math.PI
                    * wave.frequency()
                    * pressure
                    * length
                    / (medium.density() * Math.pow(medium.speed(), 3));
        }
        if (!(sigma > LINEAR_SHARE)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%s.amplitude: its wave travels %s, about %.2g times the shock distance. A real one then steepens and"
                        + " passes energy to its harmonics, which this linear model leaves out; it holds up to %.2g times the amplitude",
                wave.key(),
                Quantity.format(wave.path(), "m"),
                sigma,
                LINEAR_SHARE / sigma));
    }

    /** With a volume flow Q from an area A: ρ c Q / A, rising toward a focus, until spreading holds it to ρ f Q / r. */
    private Wave radiated(Signal signal, ReducedMembrane membrane, double[] deflections) {
        // A solid on the array passes the flow on, and its own far higher impedance says nothing of the wave.
        Medium top = theCase.media().stream()
                .filter(medium -> !medium.isSolid())
                .findFirst()
                .orElse(theCase.media().getLast());
        double centre = membrane.modes().getFirst().shape().at(0, 0);
        double volume = centre == 0 ? 0 : ShapeIntegrals.of(membrane).getFirst().volume() / centre;
        double flow = 2
                * Math.PI
                * signal.frequency()
                * Math.abs(volume)
                * DoubleStream.of(deflections).sum();
        DoubleSummaryStatistics x =
                theCase.array().sites().stream().mapToDouble(Site::x).summaryStatistics();
        DoubleSummaryStatistics y =
                theCase.array().sites().stream().mapToDouble(Site::y).summaryStatistics();
        double area = (x.getMax() - x.getMin() + 2 * membrane.outline().halfX())
                * (y.getMax() - y.getMin() + 2 * membrane.outline().halfY());
        Optional<Double> focus = theCase.drive().orElseThrow().focus().map(Linearity::distance);
        return new Wave(
                "drive",
                signal.frequency(),
                longestPath(),
                r -> top.density()
                        * flow
                        * Math.min(
                                top.speed()
                                        / area
                                        * focus.map(f -> f / Math.abs(f - r)).orElse(1.0),
                                signal.frequency() / r));
    }

    private Wave plane(Signal signal) {
        return new Wave(
                "plane_wave", signal.frequency(), theCase.domain().size().z(), _ -> signal.amplitude());
    }

    /** ρ f Q / 2r. Within a radian of the source the flow is not yet a wave. */
    private Wave spherical(PointSource source) {
        Medium medium = mediumAt(-source.at().z());
        double frequency = source.signal().frequency();
        double radian = medium.speed() / (2 * Math.PI * frequency);
        return new Wave(
                "point_source",
                frequency,
                longestPath(),
                r -> medium.density() * frequency * source.signal().amplitude() / (2 * Math.max(r, radian)));
    }

    /** Across the domain or to the farthest output, as far as sound gets by the end; beam maps have no end. */
    private double longestPath() {
        double toProbe = theCase.probes().stream()
                .map(Probe::at)
                .mapToDouble(Linearity::distance)
                .max()
                .orElse(0);
        double toMap = theCase.beamMaps().stream()
                .flatMap(map -> Stream.of(map.grid().from(), map.grid().to()))
                .mapToDouble(Linearity::distance)
                .max()
                .orElse(0);
        double reach = theCase.fastestSpeed() * theCase.time().end();
        return Math.max(
                toMap, Math.min(reach, Math.max(toProbe, theCase.domain().size().z())));
    }

    private Medium mediumAt(double depth) {
        double bottom = 0;
        for (Medium medium : theCase.media()) {
            bottom += medium.thickness();
            if (depth < bottom) {
                return medium;
            }
        }
        return theCase.media().getLast();
    }

    private static double distance(Point point) {
        return Math.hypot(Math.hypot(point.x(), point.y()), point.z());
    }
}
