package tymbal.meshfree.steady;

import java.io.IOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import tymbal.bindings.mpi.Reduction;
import tymbal.meshfree.projection.Directivities;
import tymbal.model.Case;
import tymbal.model.Directivity;
import tymbal.results.ResonantMotion;
import tymbal.results.SummaryKeys;
import tymbal.results.write.ResultsWriter;
import tymbal.simd.FieldArena;
import tymbal.solver.Run;
import tymbal.solver.Workers;

/** Shares the frequencies of a steady state among threads and ranks, from none or from a checkpoint. Every rank has one. */
final class SteadyRun {
    private static final int RESONANCES_SHOWN = 3;

    /** Of the progress that is left: the share of all given frequencies, and that of each round of a refinement. */
    private static final double SHARE_OF_ALL = 0.9;

    private static final double SHARE_OF_ROUND = 0.25;

    /** Of the hardest frequency, to either side. */
    private static final double HARD_SPAN = 0.1;

    private final SteadyPlan plan;
    private final Case theCase;
    private final boolean network;
    private final Run run;
    private final ResultsWriter results;
    private final ChannelCircuits circuits;
    private final SteadyLines solved;
    private final Workers workers;

    /** The fewest lanes of any rank. */
    private final int lanes;

    /** 0 if no frequency is hard. */
    private final double hardest;

    private double progressLeft = 1;

    SteadyRun(SteadyPlan plan, boolean network, Run run, int threads, ResultsWriter results) {
        this.plan = plan;
        this.network = network;
        this.run = run;
        this.results = results;
        theCase = plan.fitted();
        circuits = new ChannelCircuits(theCase, plan.membrane());
        solved = new SteadyLines(theCase, network, run.ranks());
        workers = new Workers(run.ranks(), threads, run.listener()::progress, run.listener()::stopRequested);
        lanes = (int) -run.ranks().allReduce(-plan.precision().lanes(), Reduction.MAX);
        hardest = run.ranks()
                .allReduce(run.ranks().isRoot() ? plan.hardestFrequency().orElse(0) : 0, Reduction.MAX);
    }

    /** Collective. */
    SteadyState complete() throws IOException {
        run.checkpoints().origin().ifPresent(file -> {
            solved.restore(file);
            results.summarise(SummaryKeys.RESUMED_WITH, solved.count());
        });
        try (FieldArena arena = new FieldArena(plan.precision())) {
            LineSolver solver = new LineSolver(plan, circuits, arena);
            long start = System.nanoTime();
            results.summarise(SummaryKeys.SETUP_TIME, (start - run.listener().startedAt()) * 1e-9);
            SteadyState state = new SteadyState(theCase, circuits, lines(solver), network);
            addMotion(solver, state.resonances(RESONANCES_SHOWN));
            results.summarise(SummaryKeys.SOLVE_TIME, (System.nanoTime() - start) * 1e-9);
            results.summarise(SummaryKeys.TWO_WAY_CHANNEL, state.middleChannel());
            run.listener().progress(1);
            return state;
        } catch (Workers.Stopped e) {
            if (results.file().isPresent()) {
                solved.save(run.checkpoints());
            }
            throw run.ended("stopped with " + solved.count() + " frequencies solved", true);
        }
    }

    /** A resumed run goes through the same rounds, and so chooses the same frequencies. */
    private List<Line> lines(LineSolver solver) {
        SortedSet<Double> all = new TreeSet<>();
        List<Double> round = plan.frequencies();
        while (!round.isEmpty()) {
            solve(
                    solver,
                    round.stream().filter(frequency -> !solved.has(frequency)).toList());
            all.addAll(round);
            round = plan.refines()
                    ? RefinedBand.further(solved.at(all), theCase.mesh().tolerance())
                    : List.of();
        }
        if (plan.refines() && all.size() == RefinedBand.MOST_POINTS) {
            results.warn(
                    "response: " + all.size()
                            + " frequencies do not follow every peak within mesh.tolerance; to see them all, give from, to and points");
        }
        return solved.at(all);
    }

    private void solve(LineSolver solver, List<Double> frequencies) {
        List<List<Double>> batches = tasks(frequencies);
        if (batches.isEmpty()) {
            return;
        }
        double share = progressLeft * (plan.refines() ? SHARE_OF_ROUND : SHARE_OF_ALL);
        progressLeft -= share;
        try {
            workers.forEach(batches.size(), share / batches.size(), plan.precision(), arena -> {
                LineSolver.Batch batch = solver.new Batch(arena, workers::isStopping);
                return task -> {
                    List<Line> lines =
                            batches.get(task).stream().map(solved::blank).toList();
                    batch.fill(lines, network);
                    lines.forEach(solved::add);
                };
            });
        } catch (Workers.Stopped e) {
            solved.share(frequencies);
            throw e;
        }
        solved.share(frequencies);
    }

    /** The amplitudes are too many to keep for each line, so the root solves again where they are needed. */
    private void addMotion(LineSolver solver, List<Double> resonances) throws IOException {
        List<Directivity> requests = theCase.directivities().stream()
                .map(request -> request.frequency() > 0
                        ? request
                        : new Directivity(request.name(), resonances.getFirst(), request.azimuth()))
                .toList();
        List<Double> wanted = Stream.concat(
                        resonances.stream(), requests.stream().map(Directivity::frequency))
                .distinct()
                .toList();
        Map<Double, double[]> amplitudes = new ConcurrentHashMap<>();
        workers.forEach(1, 0, plan.precision(), arena -> _ -> {
            LineSolver.Batch batch = solver.new Batch(arena, workers::isStopping);
            for (List<Double> frequencies : batches(wanted, lanes)) {
                Iterator<double[]> found = batch.amplitudes(frequencies).iterator();
                frequencies.forEach(frequency -> amplitudes.put(frequency, found.next()));
            }
        });
        Function<Double, double[]> at = frequency -> amplitudes.getOrDefault(frequency, new double[0]);
        results.resonances(
                resonances.stream()
                        .map(frequency -> new ResonantMotion(frequency, at.apply(frequency)))
                        .toList(),
                plan.membrane().modes().size());
        List<IntFunction<Complex>> moving = requests.stream()
                .map(request -> at.apply(request.frequency()))
                .<IntFunction<Complex>>map(pairs -> mode -> new Complex(pairs[2 * mode], pairs[2 * mode + 1]))
                .toList();
        Directivities.write(theCase, plan.membrane(), requests, moving, workers, results);
    }

    /**
     * Neighbours share a batch, as they take about as many iterations. Hard ones fill only half of it, and so send and receive in one
     * solve. They come last, where the workers begin, lest one thread be left with them while the others are idle.
     */
    private List<List<Double>> tasks(List<Double> frequencies) {
        Map<Boolean, List<Double>> byHardness = frequencies.stream()
                .collect(Collectors.partitioningBy(f -> !network && Math.abs(f - hardest) < HARD_SPAN * hardest));
        return byHardness.entrySet().stream()
                .flatMap(part -> batches(part.getValue(), part.getKey() ? Math.max(1, lanes / 2) : lanes).stream())
                .sorted(Comparator.comparingDouble(
                        batch -> -Math.abs(batch.getFirst() + batch.getLast() - 2 * hardest)))
                .toList();
    }

    private static List<List<Double>> batches(List<Double> frequencies, int size) {
        return frequencies.stream().gather(Gatherers.windowFixed(size)).toList();
    }
}
