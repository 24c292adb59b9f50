package tymbal.meshfree.transients;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.projection.Directivities;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.model.input.Quantity;
import tymbal.pmut.array.Linearity;
import tymbal.results.Series;
import tymbal.results.SummaryKeys;
import tymbal.results.checkpoint.Header;
import tymbal.results.write.ResultsWriter;
import tymbal.simd.FieldArena;
import tymbal.solver.Run;
import tymbal.solver.RunFailedException;
import tymbal.solver.Workers;

/** One rank's part in a run of the mesh-free solver. The ranks share the frequencies, and the root makes the series. */
final class TransientRun {
    /** Of each kind, the signals that decide the band. */
    private static final int MOST_WATCHED = 24;

    /** Of the whole run's progress. */
    private static final double SHARE_OF_SOLVING = 0.9;

    private final Problem problem;
    private final Case theCase;
    private final TransientPlan plan;
    private final Run run;
    private final ResultsWriter results;
    private final FieldArena arena;
    private final Workers workers;
    private final List<SolvedLines> solutions = new ArrayList<>();

    private final double secondsPerLine;

    /** The seconds of one core that the run should take. It grows with the band, and the progress then waits for it. */
    private double expected;

    private double progress;

    /** The arena has the plan's precision. */
    TransientRun(TransientPlan plan, Run run, ResultsWriter results, FieldArena arena) {
        this.plan = plan;
        this.run = run;
        this.results = results;
        this.arena = arena;
        problem = plan.problem();
        theCase = problem.theCase();
        secondsPerLine = plan.secondsPerLine();
        expected = plan.lineCount() * secondsPerLine
                + plan.maps(plan.lines()).cost().seconds();
        workers = new Workers(run.ranks(), run.threads(), this::report, run.listener()::stopRequested);
    }

    /** Collective. */
    Series complete() throws IOException {
        if (run.ranks().isRoot()) {
            plan.warnings().forEach(results::warn);
        }
        long start = System.nanoTime();
        results.summarise(SummaryKeys.SETUP_TIME, (start - run.listener().startedAt()) * 1e-9);
        run.listener().progress(0);
        try {
            SolvedLines solved = solve();
            results.summarise(SummaryKeys.SOLVE_TIME, (System.nanoTime() - start) * 1e-9);

            results.summarise(SummaryKeys.FREQUENCIES, solved.lines().count());
            results.summarise(SummaryKeys.BAND, solved.lines().top());
            results.summarise(SummaryKeys.ITERATIONS, solved.meanIterations());
            return write(solved);
        } catch (Workers.Stopped e) {
            int lines = solutions.stream().mapToInt(SolvedLines::solvedLines).sum();
            if (results.file().isPresent()) {
                Header header = new Header();
                solutions.forEach(solution -> solution.describeIn(header));
                run.checkpoints().write(header, 0, 0, run.ranks().isRoot() ? List.copyOf(solutions) : List.of());
            }
            throw run.ended("stopped after " + lines + " frequencies", true);
        }
    }

    private void report(double seconds) {
        progress = Math.max(progress, SHARE_OF_SOLVING * Math.min(1, seconds / expected));
        run.listener().progress(progress);
    }

    private SolvedLines solve() {
        Feed feed = new SteadyCircuits(theCase, problem.wiring(), plan.lines().period());
        if (plan.untilSwitch().isPresent()) {
            double opensAt = SwitchedCircuits.switchTime(theCase, plan.window()).orElseThrow();
            FrequencyLines lines = plan.untilSwitch().get();
            Feed driven = new SteadyCircuits(theCase, problem.wiring(), lines.period());
            feed = new SwitchedCircuits(theCase, problem.wiring(), solve("driven", driven, lines, List.of(), opensAt));
        }
        return solve("whole", feed, plan.lines(), plan.points(), theCase.time().end());
    }

    /** Widens the band until the signals up to a time no longer change. */
    private SolvedLines solve(String name, Feed feed, FrequencyLines first, List<Point> points, double until) {
        SolvedLines solved = new SolvedLines(name, problem, feed, first, points, arena);
        solutions.add(solved);
        run.checkpoints().origin().ifPresent(solved::restore);
        double tolerance = problem.accuracy().tolerance();
        for (double top = first.top(); ; top *= Band.WIDENING) {
            solved.solveUpTo(top, secondsPerLine, workers);
            double change =
                    run.ranks().allReduce(run.ranks().isRoot() ? lastChange(solved, points, until) : 0, Reduction.MAX);
            if (change <= Band.SHARE_OF_TOLERANCE * tolerance) {
                return solved;
            }
            if (top * Band.WIDENING > Band.WIDEST * theCase.maxFrequency()
                    || !plan.fits(
                            Accuracy.withTop(first, top * Band.WIDENING),
                            run.ranks().size(),
                            run.threads())) {
                results.warn(String.format(
                        Locale.ROOT,
                        "the signals may be off by %.2g %%, as they still change when the band is widened to %s; use a smoother burst, or a longer time.end",
                        100 * change / Band.SHARE_OF_TOLERANCE,
                        Quantity.format(top, "Hz")));
                return solved;
            }
            expected += (Band.WIDENING - 1) * solved.lines().count() * secondsPerLine;
        }
    }

    private double lastChange(SolvedLines solved, List<Point> points, double until) {
        FrequencyLines lines = solved.lines();
        double highest = theCase.maxFrequency();
        List<Complex[]> pressures = some(IntStream.range(0, points.size())
                        .filter(n -> plan.arrivals().earliest(points.get(n)) < until - 1 / theCase.frequency())
                        .boxed()
                        .toList())
                .stream()
                .map(solved::pressure)
                .toList();
        List<Complex[]> charges = some(List.of(solved.channelCharges()));
        double change = Math.max(
                Band.lastChange(lines, pressures, 0, until, highest),
                Band.lastChange(lines, charges, 0, until, highest));
        // An open channel's voltage follows the charge from the switch on.
        return Math.max(
                change,
                SwitchedCircuits.switchTime(theCase, until - 1 / theCase.frequency()).stream()
                        .map(from -> Band.lastChange(lines, charges, from, until, highest))
                        .sum());
    }

    private static <T> List<T> some(List<T> all) {
        int count = Math.min(all.size(), MOST_WATCHED);
        return IntStream.range(0, count)
                .mapToObj(n -> all.get(n * (all.size() - 1) / Math.max(1, count - 1)))
                .toList();
    }

    private Series write(SolvedLines solved) throws IOException {
        plan.maps(solved.lines()).write(solved::amplitudes, workers, results);
        List<IntFunction<Complex>> steady = theCase.directivities().stream()
                .map(request -> solved.solveAt(FrequencyLines.steady(request.frequency()), workers))
                .toList();
        Directivities.write(theCase, problem.membrane(), theCase.directivities(), steady, workers, results);
        Motion motion = new Motion(problem, solved);
        Optional<Dataset> amplitudes = results.file()
                .flatMap(file -> file.createAmplitudes(
                        theCase, problem.membrane().modes().size()));
        Series series = Signals.blank(theCase);
        if (run.ranks().isRoot()) {
            try (Communicator alone = Communicator.single()) {
                motion.follow(amplitudes, new Workers(alone, run.threads(), _ -> {}, () -> false));
            }
            results.summarise(SummaryKeys.ENERGY, motion.energies());
            Linearity.warnings(theCase, problem.membrane(), motion.peaks()).forEach(results::warn);
            series = Signals.of(problem, solved);
            if (!series.isFinite()) {
                throw new RunFailedException(
                        "the signals are not finite; check the sources' amplitudes and the membrane's constants");
            }
        }
        results.peakDeflections(motion.peaks());
        run.listener().progress(1);
        return series;
    }
}
