package tymbal.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tymbal.bindings.LibraryUnavailableException;
import tymbal.bindings.hdf5.Hdf5;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.Seal;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.model.Case;
import tymbal.model.input.Quantity;
import tymbal.runtime.checkpoint.Stateful;
import tymbal.runtime.fluid.Phases.Phase;
import tymbal.runtime.output.ResultsFile;
import tymbal.runtime.output.ResultsFolder;
import tymbal.runtime.output.SeriesCsv;
import tymbal.runtime.output.Streams;
import tymbal.runtime.projection.Projection;
import tymbal.runtime.record.BandWatch;
import tymbal.runtime.record.EnergyBalance;
import tymbal.runtime.record.PeakDeflections;
import tymbal.runtime.record.Recorder;
import tymbal.runtime.record.Series;
import tymbal.runtime.record.SeriesRecorder;

/** One run from a plan to its results folder. Every rank calls it. */
public final class Run {
    /** The ranks agree on whether to stop after about this many updates each, so that no step needs to. */
    private static final double UPDATES_BETWEEN_PAUSES = 1e8;

    private final Simulation simulation;
    private final Communicator ranks;
    private final RunListener listener;
    private final Checkpoints checkpoints;
    private final Optional<Streams> streams;
    private final Notes notes;
    private final @Nullable ResultsFolder folder;
    private final SeriesRecorder series;
    private final Optional<Projecting> projecting;
    private final List<Recorder> recorders = new ArrayList<>();

    /** Only the root has the folder. Without HDF5 there is no file. */
    private Run(
            Simulation simulation,
            RunListener listener,
            Checkpoints checkpoints,
            @Nullable ResultsFolder folder,
            Optional<ResultsFile> file) {
        this.folder = folder;
        this.simulation = simulation;
        this.listener = listener;
        this.checkpoints = checkpoints;
        ranks = simulation.ranks();
        notes = new Notes(listener, Optional.ofNullable(folder).map(ResultsFolder::staging), file);
        if (ranks.isRoot()) {
            simulation.plan().scheme().warnings().forEach(notes::warn);
        }
        streams = file.map(results -> new Streams(simulation, results));
        series = new SeriesRecorder(simulation);
        recorders.add(series);
        recorders.addAll(
                List.of(new BandWatch(simulation), new PeakDeflections(simulation), new EnergyBalance(simulation)));
        Optional<Projection> projection = simulation.plan().theCase().projects()
                ? Optional.of(new Projection(simulation, series))
                : Optional.empty();
        projection.ifPresent(recorders::add);
        projecting = projection.map(present -> new Projecting(simulation, present, listener));
        streams.ifPresent(present -> recorders.addAll(present.recorders()));
    }

    /** Only the root calls the planner. A rank that throws has not waited for the others, and must abort them. */
    public static void execute(
            Case theCase, Supplier<Plan> planner, Communicator ranks, Path out, boolean resume, RunListener listener) {
        Optional<Plan> fresh = ranks.isRoot() ? Optional.of(planner.get()) : Optional.empty();
        if (resume && ranks.isRoot()) {
            Checkpoints.requireSomethingToResume(out);
        }
        try (ResultsFolder folder = ranks.isRoot() ? ResultsFolder.open(out, listener::warning) : null) {
            // A barrier at which the others sleep while the root plans.
            ranks.scatter(_ -> new byte[0]);
            Checkpoints checkpoints = new Checkpoints(out, folder, resume, ranks, listener);
            Plan plan = fresh.map(checkpoints::plan)
                    .map(whole -> Handout.send(whole, ranks))
                    .orElseGet(() -> Handout.receive(theCase, ranks));
            try (Simulation simulation = new Simulation(plan, ranks)) {
                stage(simulation, listener, checkpoints, folder, ResultsFolder.stagingIn(out));
            }
            ranks.barrier();
            if (folder != null) {
                listener.beforePublishing(folder.staging());
                folder.publish();
                checkpoints.markSpent(theCase);
            }
        }
    }

    /** Runs to the end, and leaves all files closed in the staging folder. */
    private static void stage(
            Simulation simulation,
            RunListener listener,
            Checkpoints checkpoints,
            @Nullable ResultsFolder folder,
            Path staging) {
        Communicator ranks = simulation.ranks();
        Optional<String> obstacle = hdf5Obstacle(ranks);
        if (obstacle.isPresent()) {
            Run run = new Run(simulation, listener, checkpoints, folder, Optional.empty());
            run.notes.warn("leaving out " + needingHdf5(simulation.plan().theCase()) + ". " + obstacle.get());
            run.complete();
            return;
        }
        Hdf5File.create(staging.resolve(ResultsFile.NAME), ranks).closeAfter(file -> {
            var results = new ResultsFile(file, ranks, simulation.plan().scheme());
            new Run(simulation, listener, checkpoints, folder, Optional.of(results)).complete();
        });
        try {
            Seal.append(staging.resolve(ResultsFile.NAME), ranks);
        } catch (IOException e) {
            throw cannotWrite(checkpoints, e);
        }
    }

    private static UncheckedIOException cannotWrite(Checkpoints checkpoints, IOException cause) {
        return new UncheckedIOException(
                checkpoints.path().getParent() + ": cannot write the results: " + cause.getMessage(), cause);
    }

    private static Optional<String> hdf5Obstacle(Communicator ranks) {
        String obstacle = null;
        try {
            Hdf5.requireFor(ranks.size());
        } catch (LibraryUnavailableException e) {
            obstacle = e.getMessage();
        }
        return ranks.allReduce(obstacle == null ? 0 : 1, Reduction.MAX) == 0
                ? Optional.empty()
                : Optional.ofNullable(obstacle).or(() -> Optional.of("HDF5 is missing on another host"));
    }

    private static String needingHdf5(Case theCase) {
        return "checkpoints and " + ResultsFile.NAME + ", with the modal amplitudes"
                + (theCase.snapshots().isEmpty() ? "" : " and the snapshots")
                + (theCase.beamMaps().isEmpty() ? "" : " and the beam maps");
    }

    private void complete() {
        checkpoints.restore(simulation, parts());
        if (simulation.level() > 0) {
            streams.ifPresent(Streams::flush);
            notes.summarise("resumed_at_step", simulation.level());
        }
        ranks.barrier();
        long start = System.nanoTime();
        step();
        try {
            finish((start - listener.startedAt()) * 1e-9, (System.nanoTime() - start) * 1e-9);
        } catch (IOException e) {
            throw cannotWrite(checkpoints, e);
        }
    }

    private void step() {
        Plan plan = simulation.plan();
        long steps = plan.scheme().steps();
        long stride = Math.clamp(
                (long) (UPDATES_BETWEEN_PAUSES * ranks.size() / plan.layout().nodes()), 8, 200);
        double share = projecting.map(Projecting::shareOfSteps).orElse(1.0);
        long beforeProjection = projecting.filter(Projecting::isLong).isPresent() ? steps : Long.MAX_VALUE;
        TimeLoop loop = new TimeLoop(simulation, List.copyOf(recorders));
        while (simulation.level() < steps) {
            long due =
                    streams.isPresent() ? Math.min(beforeProjection, Checkpoints.nextDue(simulation)) : Long.MAX_VALUE;
            loop.runTo(Math.min(due, Math.min(steps, simulation.level() + stride)));
            listener.progress(share * simulation.level() / steps);
            boolean stop = ranks.allReduce(listener.stopRequested() ? 1 : 0, Reduction.MAX) > 0;
            if (streams.isPresent() && (stop || simulation.level() == due)) {
                streams.get().flush();
                checkpoints.write(simulation, parts());
                simulation.phases().charge(Phase.OUTPUT);
            }
            if (stop) {
                throw new RunFailedException("stopped at " + Quantity.format(simulation.time(), "s") + wayOn());
            }
        }
    }

    private String wayOn() {
        return streams.isPresent()
                ? "; add --resume to continue from " + checkpoints.path()
                : "; without HDF5 there is no checkpoint";
    }

    private void requireFinite(Series collected) {
        if (ranks.isRoot() && !collected.isFinite()) {
            throw TimeLoop.notFinite(simulation);
        }
    }

    private void finish(double setupSeconds, double loopSeconds) throws IOException {
        for (Recorder recorder : recorders) {
            recorder.finish(notes);
        }
        Series collected = series.collect();
        requireFinite(collected);
        if (projecting.isPresent()) {
            projecting.get().run(collected, notes, folder, wayOn());
            requireFinite(collected);
        }
        streams.ifPresent(present -> present.file().write(collected));
        Summary summary = new Summary(simulation, setupSeconds, loopSeconds, notes.warnings());
        summary.addAll(notes.entries());
        if (notes.folder().isPresent()) {
            Path staging = notes.folder().get();
            SeriesCsv.write(collected, staging);
            summary.write(staging);
            if (streams.isPresent()) {
                streams.get().file().writeXdmf(staging);
            }
        }
    }

    private List<Stateful> parts() {
        return Stream.<Stateful>concat(Stream.of(simulation), recorders.stream())
                .toList();
    }
}
