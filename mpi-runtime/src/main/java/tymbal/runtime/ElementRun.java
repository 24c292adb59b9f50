package tymbal.runtime;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.elements.brick.Phases.Phase;
import tymbal.model.input.Quantity;
import tymbal.results.Series;
import tymbal.results.SummaryKeys;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.plan.StoredScheme;
import tymbal.runtime.record.BandWatch;
import tymbal.runtime.record.EnergyBalance;
import tymbal.runtime.record.PeakDeflections;
import tymbal.runtime.record.Projection;
import tymbal.runtime.record.Recorder;
import tymbal.runtime.record.SeriesRecorder;
import tymbal.runtime.record.Streams;
import tymbal.runtime.step.CoupledSystem;
import tymbal.runtime.step.RankMembranes;
import tymbal.runtime.step.TimeLoop;
import tymbal.simd.FieldArena;
import tymbal.simd.state.Stateful;
import tymbal.solver.Run;

/** Steps a rank's system from rest or from a checkpoint to the end, and records it. */
final class ElementRun {
    /** The ranks agree on whether to stop after about this many updates each, so that no step needs to. */
    private static final double UPDATES_BETWEEN_PAUSES = 1e8;

    private final CoupledSystem system;
    private final Plan plan;
    private final Scheme scheme;
    private final Run run;
    private final Communicator ranks;
    private final ResultsWriter results;
    private final Optional<Streams> streams;
    private final SeriesRecorder series;
    private final Optional<Projecting> projecting;
    private final List<Recorder> recorders = new ArrayList<>();

    ElementRun(CoupledSystem system, Run run, ResultsWriter results) {
        this.system = system;
        this.run = run;
        this.results = results;
        plan = system.plan();
        scheme = plan.scheme();
        ranks = run.ranks();
        if (ranks.isRoot()) {
            scheme.warnings().forEach(results::warn);
        }
        RankMembranes own = system.rankMembranes();
        FieldArena arena = system.arena();
        streams = results.file().map(file -> new Streams(scheme, own, system.pressure(), arena, file));
        series = new SeriesRecorder(scheme, own, system.pressure(), arena);
        recorders.addAll(List.of(
                series,
                new BandWatch(scheme, own, arena),
                new PeakDeflections(scheme, own, arena),
                new EnergyBalance(scheme, own, arena)));
        Optional<Projection> projection =
                plan.theCase().projects() ? Optional.of(new Projection(scheme, own, arena, series)) : Optional.empty();
        projection.ifPresent(recorders::add);
        projecting = projection.map(present -> new Projecting(present, run, plan.estimatedSeconds()));
        streams.ifPresent(present -> recorders.addAll(present.recorders()));
    }

    /** Collective. */
    Series complete() throws IOException {
        run.checkpoints().origin().ifPresent(file -> {
            file.restore(parts());
            system.continueFrom(file.level());
            streams.ifPresent(present -> present.flush(file.level()));
            results.summarise(SummaryKeys.RESUMED_AT, system.level());
        });
        ranks.barrier();
        long start = System.nanoTime();
        step();
        summarise((start - run.listener().startedAt()) * 1e-9, (System.nanoTime() - start) * 1e-9);
        for (Recorder recorder : recorders) {
            recorder.finish(results);
        }
        Series collected = series.collect(system.level());
        requireFinite(collected);
        if (projecting.isPresent()) {
            projecting.get().run(collected, plan.theCase().probes(), results);
            requireFinite(collected);
        }
        return collected;
    }

    private void step() {
        long steps = scheme.steps();
        long stride = Math.clamp(
                (long) (UPDATES_BETWEEN_PAUSES * ranks.size() / plan.layout().nodes()), 8, 200);
        double share = projecting.map(Projecting::shareOfSteps).orElse(1.0);
        long beforeProjection = projecting.filter(Projecting::isLong).isPresent() ? steps : Long.MAX_VALUE;
        TimeLoop loop = new TimeLoop(system, List.copyOf(recorders));
        while (system.level() < steps) {
            long due = streams.isPresent() ? Math.min(beforeProjection, nextCheckpoint()) : Long.MAX_VALUE;
            loop.runTo(Math.min(due, Math.min(steps, system.level() + stride)));
            run.listener().progress(share * system.level() / steps);
            boolean stop = ranks.allReduce(run.listener().stopRequested() ? 1 : 0, Reduction.MAX) > 0;
            if (streams.isPresent() && (stop || system.level() == due)) {
                streams.get().flush(system.level());
                run.checkpoints().write(StoredScheme.header(scheme), system.level(), system.time(), parts());
                system.phases().charge(Phase.OUTPUT);
            }
            if (stop) {
                throw run.ended("stopped at " + Quantity.format(system.time(), "s"), true);
            }
        }
    }

    /** The first level after the current one that reaches a multiple of the case's interval. */
    private long nextCheckpoint() {
        double every = plan.theCase().output().checkpointEvery().orElse(Double.POSITIVE_INFINITY);
        double stepsBetween = every / scheme.step().seconds();
        double level = (double) system.level();
        return (long) Math.max(
                level + 1, Math.ceil((Math.floor(level / stepsBetween + 1e-9) + 1) * stepsBetween - 1e-6));
    }

    private void requireFinite(Series collected) {
        if (ranks.isRoot() && !collected.isFinite()) {
            throw TimeLoop.notFinite(system);
        }
    }

    /** The times of the phases are means over the ranks and their threads. */
    private void summarise(double setupSeconds, double loopSeconds) {
        Map<String, Double> phases = new LinkedHashMap<>();
        for (Phase phase : Phase.values()) {
            double sum = ranks.allReduce(system.fluid().seconds(phase), Reduction.SUM);
            phases.put(phase.name().toLowerCase(Locale.ROOT), sum / ranks.size());
        }
        results.summarise(SummaryKeys.NODES, plan.layout().nodes());
        results.summarise(SummaryKeys.STEPS, scheme.steps());
        results.summarise(SummaryKeys.TIME_STEP, scheme.step().seconds());
        results.summarise(SummaryKeys.SETUP_TIME, setupSeconds);
        results.summarise(SummaryKeys.LOOP_TIME, loopSeconds);
        results.summarise(
                SummaryKeys.UPDATE_RATE,
                ranks.allReduce((double) system.fluid().updates(), Reduction.SUM) / loopSeconds);
        results.summarise(SummaryKeys.PHASES, phases);
        if (ranks.isRoot()) {
            results.summarise(SummaryKeys.MESH, plan.summary());
        }
    }

    private List<Stateful> parts() {
        return Stream.<Stateful>concat(Stream.of(system), recorders.stream()).toList();
    }
}
