package tymbal.runtime.record;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.meshfree.layers.Layers;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.lines.Synthesis;
import tymbal.meshfree.projection.Directivities;
import tymbal.meshfree.projection.PointPressures;
import tymbal.model.Case;
import tymbal.model.Directivity;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.SummaryKeys;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.ProbeBand;
import tymbal.runtime.plan.ProjectionPlan;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;
import tymbal.simd.state.State;
import tymbal.solver.Workers;

/** Records the membranes' motion, and at the end works out the projected probes, beam maps and directivities. */
public final class Projection implements Recorder {
    /** Of the peak acceleration. */
    private static final double NOTABLE_AT_END = 0.05;

    private static final String WIDE_STATE = "projection/wide_acceleration";

    private static final String WIDE_BAND = "projection/wide_band";

    /** In a checkpoint that does not state its wide band, that band has at most so many periods in {@link #span}. */
    private static final double UNSTATED_PERIODS = 200;

    private final Case theCase;
    private final ReducedMembrane membrane;

    private final Communicator ranks;
    private final SeriesRecorder series;
    private final Layers layers;
    private final Precision precision;
    private final SurfaceMotion motion;
    private final Field wideBand;
    private ProjectionPlan plan;

    /** For the probes, where their band is wider than the mesh's. */
    private Optional<SurfaceMotion> wideMotion;

    /** The projected probes go to the given series. */
    public Projection(Scheme scheme, RankMembranes own, FieldArena arena, SeriesRecorder series) {
        this.series = series;
        theCase = scheme.theCase();
        membrane = scheme.membrane();

        ranks = own.ranks();
        layers = Layers.of(theCase);

        precision = scheme.precision();
        double top = theCase.maxFrequency();
        double probeBand = ProbeBand.of(theCase, membrane, scheme.step().seconds());
        plan = new ProjectionPlan(theCase, membrane, probeBand, precision, ranks.size());
        wideBand = arena.allocate(1, Precision.DOUBLE);
        wideBand.set(0, probeBand);
        motion = new SurfaceMotion(scheme, own, arena, top);
        wideMotion = probeBand > top ? Optional.of(new SurfaceMotion(scheme, own, arena, probeBand)) : Optional.empty();
    }

    @Override
    public void observe(long level) {
        motion.observe(level);
        if (wideMotion.isPresent()) {
            wideMotion.get().observe(level);
        }
    }

    @Override
    public void expose(State state) {
        motion.expose(state, "projection/acceleration");
        if (wideMotion.isPresent()) {
            wideMotion.get().expose(state, WIDE_STATE);
            state.rows(WIDE_BAND, new int[] {0}, 1, wideBand);
            state.mayLack(WIDE_STATE, this::endProbesAtBand);
            state.mayLack(WIDE_BAND, () -> {
                if (wideBand.get(0) * span() > UNSTATED_PERIODS) {
                    endProbesAtBand();
                }
            });
        }
    }

    private void endProbesAtBand() {
        wideMotion = Optional.empty();
        plan = new ProjectionPlan(theCase, membrane, theCase.maxFrequency(), precision, ranks.size());
    }

    /** The time that the slowest wave takes across the array, and on as far as any sound or any probe gets. */
    private double span() {
        Aperture aperture = Aperture.of(theCase, membrane);
        double farthest = plan.probes().stream()
                .mapToDouble(probe -> aperture.distanceTo(probe.at()))
                .max()
                .orElse(0);
        double across = Math.hypot(
                aperture.high().x() - aperture.low().x(),
                aperture.high().y() - aperture.low().y());
        return (Math.max(theCase.time().end() * theCase.fastestSpeed(), farthest) + across) / theCase.slowestSpeed();
    }

    public ProjectionPlan plan() {
        return plan;
    }

    /** Collective, once, after the last step. Throws {@link Workers.Stopped}. */
    public void project(ResultsWriter results, Workers workers) throws IOException {
        long start = System.nanoTime();
        double left = motion.leftAtEnd(theCase.frequency());
        if (left > NOTABLE_AT_END && !theCase.directivities().isEmpty()) {
            results.warn(String.format(
                    Locale.ROOT,
                    "the membranes still move at %.0f %% of their peak when the run ends, which blurs the directivity; raise time.end",
                    100 * left));
        }
        plan.arrivals().warning(plan.probes(), theCase.time().end()).ifPresent(results::warn);
        motion.fadeOut(theCase.frequency());
        wideMotion.ifPresent(wide -> wide.fadeOut(theCase.frequency()));
        if (plan.probes().stream().anyMatch(probe -> plan.firstRow(probe) < theCase.outputRows())) {
            projectProbes(workers);
        }
        if (!theCase.beamMaps().isEmpty()) {
            projectMaps(workers, results);
        }
        projectDirectivities(workers, results);
        results.summarise(SummaryKeys.PROJECTION_TIME, (System.nanoTime() - start) * 1e-9);
    }

    /** Only the root gets their series. */
    private void projectProbes(Workers workers) {
        FrequencyLines lines = plan.probeLines();
        List<Point> points = plan.probes().stream().map(Probe::at).toList();
        int lanes = precision.lanes();
        int batches = lines.batches(lanes);
        long size = motion.batchSize(precision);
        try (FieldArena arena = new FieldArena(precision)) {
            PointPressures pressures =
                    PointPressures.of(theCase, membrane, layers, points, plan.topOmega(), plan.error(), arena);
            Field spectra = arena.allocate(2L * points.size() * lines.count(), Precision.DOUBLE);
            Field amplitudes = arena.allocate(size * Math.min(batches, plan.batchesInRound()));
            for (int done = 0; done < batches; done += plan.batchesInRound()) {
                int first = done;
                List<Complex> variables = transformRound(wideMotion.orElse(motion), lines, first, workers, amplitudes);
                workers.forEach(Math.ceilDiv(variables.size(), lanes), plan.probeBatchSeconds(), precision, own -> {
                    PointPressures.Evaluator evaluator = pressures.newEvaluator(own);
                    return task -> store(
                            evaluator.at(
                                    variables.subList(task * lanes, Math.min(variables.size(), (task + 1) * lanes)),
                                    amplitudes.slice(task * size, size),
                                    workers::isStopping),
                            (first + task) * lanes,
                            spectra);
                });
            }
            ranks.reduceToRoot(spectra.segment(), Reduction.SUM);
            if (ranks.isRoot()) {
                addSeries(spectra);
            }
        }
    }

    /** Collective. Sets the amplitudes of a round that begins with a batch, and returns its lines. */
    private List<Complex> transformRound(
            SurfaceMotion from, FrequencyLines lines, int batch, Workers workers, Field out) {
        int lanes = precision.lanes();
        List<Complex> variables = IntStream.range(
                        batch * lanes, Math.min(lines.count(), (batch + plan.batchesInRound()) * lanes))
                .mapToObj(lines::variable)
                .toList();
        from.transform(variables, plan.transformSeconds(variables.size(), lines.top()), workers, out);
        return variables;
    }

    /** The spectra come by probe and line, as pairs. */
    private void store(Complex[][] pressures, int firstLine, Field spectra) {
        for (int point = 0; point < pressures.length; point++) {
            long at = 2 * ((long) point * plan.probeLines().count() + firstLine);
            for (Complex pressure : pressures[point]) {
                spectra.set(at++, pressure.getReal());
                spectra.set(at++, pressure.getImaginary());
            }
        }
    }

    private void addSeries(Field spectra) {
        FrequencyLines lines = plan.probeLines();
        double interval = theCase.output().interval();
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            int rows = theCase.outputRows();
            int longest =
                    rows - plan.probes().stream().mapToInt(plan::firstRow).min().orElseThrow();
            Synthesis synthesis = new Synthesis(lines, interval, longest, arena);
            Complex[] values = new Complex[lines.count()];
            long point = 0;
            for (int column = 0; column < theCase.probes().size(); column++) {
                Probe probe = theCase.probes().get(column);
                if (probe.projected()) {
                    Field own = spectra.slice(2 * point++ * values.length, 2L * values.length);
                    int first = plan.firstRow(probe);
                    Arrays.setAll(
                            values,
                            line -> new Complex(own.get(2L * line), own.get(2L * line + 1))
                                    .multiply(lines.variable(line)
                                            .multiply(first * interval)
                                            .exp()));
                    double[] pressures = new double[rows];
                    System.arraycopy(synthesis.series(values), 0, pressures, first, rows - first);
                    series.add(column, pressures);
                }
            }
        }
    }

    private void projectMaps(Workers workers, ResultsWriter results) {
        int batches = plan.mapLines().batches(precision.lanes());
        long size = motion.batchSize(precision);
        try (FieldArena arena = new FieldArena(precision)) {
            Field all = arena.allocate(batches * size);
            for (int first = 0; first < batches; first += plan.batchesInRound()) {
                transformRound(
                        motion, plan.mapLines(), first, workers, all.slice(first * size, (batches - first) * size));
            }
            plan.maps().write(batch -> all.slice(batch * size, size), workers, results);
        }
    }

    private void projectDirectivities(Workers workers, ResultsWriter results) throws IOException {
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            List<IntFunction<Complex>> amplitudes = new ArrayList<>();
            for (Directivity request : theCase.directivities()) {
                Strip batch = Strip.packed(arena.allocate(motion.batchSize(Precision.DOUBLE)));
                amplitudes.add(mode -> batch.get(mode, 0));
                motion.transform(
                        List.of(Directivities.variable(request)),
                        plan.transformSeconds(1, theCase.maxFrequency()),
                        workers,
                        batch.field());
            }
            Directivities.write(theCase, membrane, theCase.directivities(), amplitudes, workers, results);
        }
    }
}
