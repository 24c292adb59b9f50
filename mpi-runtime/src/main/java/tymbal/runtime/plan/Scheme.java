package tymbal.runtime.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tymbal.elements.brick.MeshedFluid;
import tymbal.mesh.resolution.KnownSources;
import tymbal.mesh.resolution.Resolution;
import tymbal.meshfree.projection.Directivities;
import tymbal.model.Case;
import tymbal.model.CaseWarnings;
import tymbal.model.Medium;
import tymbal.model.Probe;
import tymbal.model.input.Quantity;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.array.SurfaceLoad;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;
import tymbal.simd.TimeStep;

/**
 * A case made discrete: its mesh, time step and precision. None of it depends on the rank count.
 *
 * @param stableStep rounded down to the digits that messages give
 * @param steps enough to pass the end, so that the last output row can be filtered and interpolated
 * @param probeStride of the probes' {@link LowPass}
 * @param sourcesKnown whether the point sources' own field is added to the mesh's, rather than carried by it
 */
public record Scheme(
        Case theCase,
        ReducedMembrane membrane,
        Resolution resolution,
        MeshedFluid mesh,
        double stableStep,
        TimeStep step,
        long steps,
        int probeStride,
        Precision precision,
        boolean sourcesKnown) {
    private static final double STEP_MARGIN = 0.98;
    private static final double MOST_STEPS = 2e9;

    /** The relative error that each step in single precision adds to a signal, at most. */
    private static final double SINGLE_ERROR_PER_STEP = 3e-8;

    /** At the top of the band, which the filter then changes by about 1e-4 at most, however coarse the mesh. */
    private static final double FEWEST_STRIDES_PER_PERIOD = 10;

    private static final int LONGEST_STRIDE = 1000;

    /** Meshes a case that is to run on this many ranks, which only bounds its size. */
    public static Scheme of(Case theCase, ReducedMembrane membrane, int ranks) {
        return of(theCase, membrane, meshing(theCase, membrane, ranks));
    }

    /** Refuses what can be refused without the mesh, and lays it out. */
    public static Meshing meshing(Case theCase, ReducedMembrane membrane, int ranks) {
        OpenFluid.require(theCase);
        Directivities.require(theCase);
        return Meshing.of(theCase, membrane, Optional.empty(), ranks);
    }

    public static Scheme of(Case theCase, ReducedMembrane membrane, Meshing meshing) {
        return of(theCase, membrane, meshing.resolution(), meshing.make());
    }

    public static Scheme of(Case theCase, ReducedMembrane membrane, Resolution resolution, MeshedFluid mesh) {
        double stable = mesh.stableStep(SurfaceLoad.of(membrane, theCase.array()));
        double seconds = stepFor(theCase, resolution, stable);
        if (seconds > stable) {
            String limit = Quantity.format(roundedDown(stable), "s");
            throw theCase.source()
                    .error(
                            "time.step",
                            Quantity.format(seconds, "s") + " is unstable; the limit on this mesh is " + limit,
                            "use at most \"" + limit + "\", or leave the key out");
        }
        int stride = probeStride(theCase, membrane, resolution, seconds);
        double toEnd = stepsToEnd(theCase, seconds);
        double steps = toEnd + LowPass.reach(stride);
        if (steps > MOST_STEPS) {
            throw theCase.source()
                    .error(
                            "time.end",
                            "it takes more than two billion steps of " + Quantity.format(seconds, "s"),
                            "check the unit, or shorten the run");
        }
        TimeStep step = new TimeStep(seconds, Math.min(resolution.fittedOmega(), 1 / seconds));
        return new Scheme(
                theCase,
                membrane,
                resolution,
                mesh,
                roundedDown(stable),
                step,
                (long) steps,
                stride,
                precision(theCase, membrane, toEnd),
                KnownSources.suit(theCase));
    }

    Scheme on(MeshedFluid part) {
        return new Scheme(
                theCase, membrane, resolution, part, stableStep, step, steps, probeStride, precision, sourcesKnown);
    }

    static double stepFor(Case theCase, Resolution resolution, double stable) {
        return theCase.time().step().orElse(Math.min(STEP_MARGIN * stable, resolution.step()));
    }

    /** So that a user who copies the limit from a message is not refused. */
    private static double roundedDown(double step) {
        return new BigDecimal(step, new MathContext(Quantity.DIGITS, RoundingMode.DOWN)).doubleValue();
    }

    private static double stepsToEnd(Case theCase, double step) {
        return Math.floor(theCase.time().end() / step + 1e-6) + 2;
    }

    /** The levels that interpolation at the end needs. Any later ones serve the probes' filter, and nothing else may see them. */
    public long stepsToEnd() {
        return (long) stepsToEnd(theCase, step.seconds());
    }

    /** The time level of the end, which need not be whole. */
    public double endLevel() {
        return theCase.time().end() / step.seconds();
    }

    /** Which probes pass the {@link LowPass}. */
    public Predicate<Probe> filtered() {
        return inInnerBlock(theCase, membrane, resolution);
    }

    private static Predicate<Probe> inInnerBlock(Case theCase, ReducedMembrane membrane, Resolution resolution) {
        Aperture aperture = Aperture.of(theCase, membrane);
        return probe -> !probe.projected()
                && aperture.distanceTo(probe.at()) < resolution.inner().depth();
    }

    /**
     * A jump in voltage sets the inner block ringing up to its own limit. What the outer one has no nodes for stays
     * there, and the output rows would fold it into the band.
     */
    private static int probeStride(Case theCase, ReducedMembrane membrane, Resolution resolution, double step) {
        double betweenNodes = resolution.outer().transit() / resolution.outer().degree();
        double span = Math.min(betweenNodes, 1 / (FEWEST_STRIDES_PER_PERIOD * theCase.maxFrequency()));
        boolean inInnerBlock = theCase.probes().stream().anyMatch(inInnerBlock(theCase, membrane, resolution));
        return inInnerBlock ? Math.clamp(Math.round(span / step), 1, LONGEST_STRIDE) : 1;
    }

    static Precision precision(Case theCase, ReducedMembrane membrane, double steps) {
        double pressure = typicalPressure(theCase, membrane);
        boolean singleSuffices =
                steps * SINGLE_ERROR_PER_STEP < theCase.mesh().tolerance() / 20 && pressure > 1e-12 && pressure < 1e20;
        return switch (theCase.mesh().precision()) {
            case SINGLE -> Precision.SINGLE;
            case DOUBLE -> Precision.DOUBLE;
            case AUTO -> singleSuffices ? Precision.SINGLE : Precision.DOUBLE;
        };
    }

    /** What is doubtful about the case before it has run. */
    public List<String> warnings() {
        Optional<String> nearSource =
                sourcesKnown ? Optional.empty() : CarriedSources.warning(theCase, mesh::elementSizeAt);
        return Stream.of(
                        theCase.source().warnings(),
                        CaseWarnings.of(theCase),
                        mesh.warnings(),
                        nearSource.stream().toList())
                .flatMap(List::stream)
                .toList();
    }

    /** A pressure far below the rounding of the field that the sources make. */
    public double floor() {
        return Math.max(1e-37, typicalPressure(theCase, membrane) * (precision == Precision.SINGLE ? 1e-10 : 1e-18));
    }

    /** The weakest source's order of magnitude; for a point source, ρ ω Q / 4πr across the domain. */
    private static double typicalPressure(Case theCase, ReducedMembrane membrane) {
        double perFlow =
                theCase.media().stream().mapToDouble(Medium::density).min().orElseThrow()
                        / (2 * theCase.domain().size().z());
        DoubleStream points = theCase.pointSources().stream()
                .mapToDouble(source ->
                        perFlow * source.signal().frequency() * source.signal().amplitude());
        double plane =
                theCase.planeWave().map(wave -> wave.signal().amplitude()).orElse(0.0);
        return DoubleStream.concat(DoubleStream.of(drivenPressure(theCase, membrane), plane), points)
                .map(Math::abs)
                .filter(pressure -> pressure > 0)
                .min()
                .orElse(0);
    }

    /** ρ a ω² q, with the static deflection q. */
    private static double drivenPressure(Case theCase, ReducedMembrane membrane) {
        Medium top = theCase.media().getFirst();
        double omega = 2 * Math.PI * theCase.frequency();
        double perVolt = 0;
        for (Mode mode : membrane.modes()) {
            double force = Math.abs(mode.coupling())
                    * top.density()
                    * membrane.outline().halfX()
                    * omega
                    * omega;
            perVolt += force / (mode.stiffness() + mode.mass() * omega * omega);
        }
        double volts = theCase.drive()
                .map(drive -> Math.abs(drive.signal().amplitude())
                        * drive.weights().stream().mapToDouble(Math::abs).max().orElse(0))
                .orElse(0.0);
        return volts * perVolt;
    }
}
