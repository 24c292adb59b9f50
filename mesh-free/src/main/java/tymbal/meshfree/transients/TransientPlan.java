package tymbal.meshfree.transients;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tymbal.meshfree.array.ArraySystem;
import tymbal.meshfree.incident.IncidentLimits;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.projection.Arrivals;
import tymbal.meshfree.projection.Directivities;
import tymbal.meshfree.projection.FieldCost;
import tymbal.meshfree.projection.Maps;
import tymbal.meshfree.projection.PointPressures;
import tymbal.model.Case;
import tymbal.model.CaseWarnings;
import tymbal.model.Domain;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.model.input.Quantity;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.FieldArena;
import tymbal.solver.Forecast;
import tymbal.solver.Memory;
import tymbal.solver.Run;

/** What the mesh-free solver chooses for a run before it solves anything, and what that will take. */
public final class TransientPlan {
    /** The FFT of a period must fit an array. */
    private static final double MOST_SAMPLES = 2e8;

    // Seconds on one core of a recent server.
    private static final double START = 1.5;
    private static final double AMPLITUDE_SAMPLE = 12e-9;

    private final Problem problem;
    private final Case theCase;
    private final Arrivals arrivals;
    private final double window;
    private final List<Point> points;
    private final FrequencyLines lines;
    private final Optional<FrequencyLines> untilSwitch;

    /** Refuses what it cannot solve. */
    public TransientPlan(Case theCase, ReducedMembrane membrane) {
        this.theCase = theCase;
        problem = Problem.of(theCase, membrane);
        Aperture aperture = Aperture.of(theCase, membrane);
        arrivals = new Arrivals(problem.layers(), aperture);
        if (theCase.planeWave().isPresent() && theCase.domain().bottom() == Domain.Boundary.RIGID) {
            throw theCase.source()
                    .error(
                            "plane_wave",
                            "it cannot come in through a rigid bottom",
                            "change domain.bottom, or use a [[point_source]]");
        }
        IncidentLimits.require(theCase);
        Directivities.require(theCase);
        double end = theCase.time().end();
        window = Maps.longestWindow(theCase);
        points = Stream.concat(
                        theCase.probes().stream().map(Probe::at),
                        theCase.snapshots().stream()
                                .map(snapshot -> snapshot.grid().centre()))
                .toList();
        if (window * Band.WIDEST * theCase.maxFrequency() > MOST_SAMPLES) {
            throw theCase.source()
                    .error(
                            "time.end",
                            String.format(
                                    Locale.ROOT,
                                    "the run lasts %,.0f periods of its band",
                                    window * theCase.maxFrequency()),
                            "check the unit, or shorten the run; a steady state needs none");
        }
        if (problem.accuracy().leastPeriod(window, theCase.maxFrequency())
                        / theCase.output().interval()
                > MOST_SAMPLES) {
            throw theCase.source()
                    .error(
                            "output.interval",
                            "it is too short beside the signal's period for the mesh-free solver",
                            "check the unit, or leave the key out");
        }
        double across = Math.hypot(
                aperture.high().x() - aperture.low().x(),
                aperture.high().y() - aperture.low().y());
        DoubleSummaryStatistics distances = points.stream()
                .filter(point -> arrivals.earliest(point) < end)
                .mapToDouble(aperture::distanceTo)
                .summaryStatistics();
        lines = lines(
                window,
                Band.firstTop(theCase, membrane, end, distances.getMin(), Math.max(0, distances.getMax()) + across),
                theCase.output().interval());
        untilSwitch = SwitchedCircuits.switchTime(theCase, window).stream()
                .mapToObj(time ->
                        lines(time, Band.firstTop(theCase, membrane, time, 0, 0), 1 / (8 * theCase.maxFrequency())))
                .findFirst();
    }

    private FrequencyLines lines(double span, double top, double interval) {
        return Accuracy.withTop(problem.accuracy().lines(span, top / Band.WIDENING, interval), top);
    }

    /** Collective. */
    public void solve(Run run) {
        try (FieldArena arena = new FieldArena(problem.accuracy().precision())) {
            run.write(problem.membrane(), results -> new TransientRun(this, run, results, arena).complete());
        }
    }

    /** Refuses a run that would not fit the memory. */
    public Forecast forecast(int ranks, int threads) {
        double bytes = bytes(lines, threads);
        if (!fits(lines, ranks, threads)) {
            throw theCase.source()
                    .error(
                            "time.end",
                            String.format(
                                    Locale.ROOT,
                                    "%,d frequencies of this array need about %s of memory on each rank, which this machine lacks",
                                    lines.count(),
                                    Memory.format(bytes)),
                            "check the units, shorten the run, or take fewer ranks and threads");
        }
        var cost = cost(lines);
        Forecast forecast = new Forecast(theCase, problem.membrane());
        forecast.add(
                "frequencies",
                "%,d up to %s, or more if the signals need them; %s precision",
                lineCount(),
                Quantity.format(lines.top() + lines.fade(), "Hz"),
                problem.accuracy().precision().name().toLowerCase(Locale.ROOT));
        forecast.add("product", "%s", cost.product());
        double amplitudes = AMPLITUDE_SAMPLE * theCase.outputRows() * problem.valuesPerLine() / 2;
        forecast.addResources(
                bytes,
                START
                        + (lineCount() * cost.secondsPerLine() / ranks + amplitudes) / threads
                        + probes(lines).then(maps(lines).cost()).secondsOn(ranks * threads)
                        + Directivities.seconds(theCase),
                ranks,
                threads);
        warnings().forEach(warning -> forecast.add("warning", "%s", warning));
        return forecast;
    }

    boolean fits(FrequencyLines band, int ranks, int threads) {
        return Memory.fits(bytes(band, threads), ranks);
    }

    private double bytes(FrequencyLines band, int threads) {
        var cost = cost(band);
        double amplitudes = (double) problem.valuesPerLine()
                * problem.accuracy().precision().bytes()
                * (band.count() + untilSwitch.map(FrequencyLines::count).orElse(0) + 2.0 * threads * problem.lanes());
        double levels = (double) theCase.outputRows() * Signals.levelsPerRow(theCase, band);
        double series = theCase.outputRows()
                        * (theCase.probes().size() + 6.0 * theCase.array().channels())
                + levels
                        * (theCase.array().channels()
                                + 8.0
                                        * problem.lanes()
                                        * band.period()
                                        / theCase.time().end());
        FieldCost field = new FieldCost(0, 0, cost.sharedBytes(), cost.bytesPerThread())
                .plus(probes(band))
                .then(maps(band).cost());
        double working = field.sharedBytes() + threads * field.bytesPerThread();
        return Memory.PROCESS_BYTES + amplitudes + Double.BYTES * series + working;
    }

    private ArraySystem.Cost cost(FrequencyLines band) {
        return ArraySystem.cost(
                theCase,
                problem.membrane(),
                band.variable(band.count()).getImaginary(),
                problem.accuracy().precision());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(theCase.source().warnings());
        warnings.addAll(CaseWarnings.of(theCase));
        IncidentLimits.warning(theCase).ifPresent(warnings::add);
        if (theCase.signals().size() == 1 && theCase.drive().isPresent()) {
            arrivals.warning(theCase.probes(), theCase.time().end()).ifPresent(warnings::add);
        }
        return warnings;
    }

    Arrivals arrivals() {
        return arrivals;
    }

    /** Refuses those that cannot be made. */
    Maps maps(FrequencyLines band) {
        return new Maps(
                theCase,
                problem.membrane(),
                theCase.snapshots(),
                band,
                problem.accuracy().precision(),
                problem.accuracy().error());
    }

    /** Of one core. */
    double secondsPerLine() {
        return cost(lines).secondsPerLine() + probes(lines).seconds() / lines.count();
    }

    /** Refuses a probe that is out of reach. */
    private FieldCost probes(FrequencyLines band) {
        return PointPressures.cost(
                theCase,
                problem.membrane(),
                theCase.probes(),
                band.variable(band.count()).getImaginary(),
                problem.accuracy().error(),
                problem.accuracy().precision(),
                band.batches(problem.lanes()));
    }

    Problem problem() {
        return problem;
    }

    /** The time for which the motion must be known. */
    double window() {
        return window;
    }

    /** The probes, and then the points that stand for the snapshots when the band is chosen. */
    List<Point> points() {
        return points;
    }

    FrequencyLines lines() {
        return lines;
    }

    /** For the solution with all channels driven, if they open. */
    Optional<FrequencyLines> untilSwitch() {
        return untilSwitch;
    }

    int lineCount() {
        return lines.count() + untilSwitch.map(FrequencyLines::count).orElse(0);
    }
}
