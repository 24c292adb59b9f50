package tymbal.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tymbal.bindings.LibraryUnavailableException;
import tymbal.bindings.hdf5.Hdf5;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.Seal;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.model.Case;
import tymbal.model.Method;
import tymbal.model.input.BadInputException;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.FileNames;
import tymbal.results.Series;
import tymbal.results.Signals;
import tymbal.results.SummaryKeys;
import tymbal.results.folder.BadFolderException;
import tymbal.results.folder.ResultsFolder;
import tymbal.results.hdf5.ResultsFile;
import tymbal.results.read.Summary;
import tymbal.results.write.ResultsWriter;

/** One run as a solver sees it: its ranks, its checkpoints and its results. Every rank has one. */
public final class Run {
    private static final String INTERIM_FOLDER = "before-projection";

    /** What a solver does while the results are open. It returns the signals. */
    @FunctionalInterface
    public interface Work {
        Signals fill(ResultsWriter results) throws IOException;
    }

    private final Case theCase;
    private final Communicator ranks;
    private final int threads;
    private final Path out;
    private final RunListener listener;
    private final @Nullable ResultsFolder folder;
    private final Checkpoints checkpoints;
    private final Optional<String> withoutHdf5;
    private Optional<Path> interim = Optional.empty();

    /** Only the root has the folder. */
    private Run(
            Case theCase,
            Communicator ranks,
            int threads,
            Path out,
            boolean resume,
            RunListener listener,
            @Nullable ResultsFolder folder) {
        this.theCase = theCase;
        this.ranks = ranks;
        this.threads = threads;
        this.out = out;
        this.listener = listener;
        this.folder = folder;
        checkpoints = new Checkpoints(theCase, out, folder, resume, ranks, listener);
        withoutHdf5 = hdf5Obstacle(ranks);
    }

    /** Collective. A rank that throws has not waited for the others, and must abort them. */
    public static void execute(
            Case theCase,
            Computation solver,
            Communicator ranks,
            int threads,
            Path out,
            boolean resume,
            RunListener listener) {
        if (ranks.isRoot()) {
            solver.prepare(ranks.size());
            if (resume) {
                Checkpoints.requireSomethingToResume(out);
            }
        }
        try (ResultsFolder folder = ranks.isRoot() ? ResultsFolder.open(out, listener::warning) : null) {
            if (folder != null) {
                requireSameKind(theCase, out);
            }
            // A barrier at which the others sleep while the root prepares.
            ranks.scatter(_ -> new byte[0]);
            Run run = new Run(theCase, ranks, threads, out, resume, listener, folder);
            solver.solve(run);
            ranks.barrier();
            if (folder != null) {
                listener.beforePublishing(folder.staging());
                folder.publish();
                run.checkpoints.markSpent();
            }
        }
    }

    /** A run and a steady state share some file names, and publishing one would remove the other. */
    private static void requireSameKind(Case theCase, Path out) {
        Summary earlier;
        try {
            earlier = new Summary(out);
        } catch (BadInputException noResults) {
            return;
        }
        if (earlier.has(SummaryKeys.RANKS) && earlier.isResponse() != theCase.isSteady()) {
            throw new BadFolderException(
                    out,
                    "it holds the results of tymbal " + (earlier.isResponse() ? "response" : "run")
                            + ", which would be lost",
                    "move or delete them");
        }
    }

    public Communicator ranks() {
        return ranks;
    }

    /** On each rank. */
    public int threads() {
        return threads;
    }

    public RunListener listener() {
        return listener;
    }

    public Checkpoints checkpoints() {
        return checkpoints;
    }

    /** Collective, once. Leaves all files closed in the staging folder. */
    public void write(ReducedMembrane membrane, Work work) {
        if (withoutHdf5.isPresent()) {
            fill(Optional.empty(), membrane, work);
            return;
        }
        Path path = ResultsFolder.stagingIn(out).resolve(FileNames.RESULTS);
        double[] frequencies =
                membrane.modes().stream().mapToDouble(Mode::frequency).toArray();
        Hdf5File.create(path, ranks)
                .closeAfter(
                        file -> fill(Optional.of(new ResultsFile(file, ranks, theCase, frequencies)), membrane, work));
        try {
            Seal.append(path, ranks);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private void fill(Optional<ResultsFile> file, ReducedMembrane membrane, Work work) {
        var results =
                new ResultsWriter(Optional.ofNullable(folder).map(ResultsFolder::staging), file, listener::warning);
        withoutHdf5.ifPresent(obstacle ->
                results.warn("leaving out checkpoints and " + FileNames.RESULTS + ", with the modal amplitudes"
                        + (theCase.snapshots().isEmpty() ? "" : " and the snapshots")
                        + (theCase.beamMaps().isEmpty() ? "" : " and the beam maps") + ". " + obstacle));
        try {
            Signals signals = work.fill(results);
            results.summarise(SummaryKeys.METHOD, Method.of(theCase).label());
            results.summarise(SummaryKeys.RANKS, ranks.size());
            results.summarise(SummaryKeys.THREADS, threads);
            results.summarise(
                    SummaryKeys.PEAK_MEMORY, (long) ranks.allReduce((double) Memory.peakResident(), Reduction.SUM));
            results.summarise(SummaryKeys.CAPACITANCE, membrane.capacitance());
            results.finish(signals);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Puts finished series where the user finds them, whatever then becomes of this process. */
    public void saveEarly(Series series) throws IOException {
        if (folder != null) {
            Path draft = folder.draft("interim");
            ResultsWriter.writeSeries(series, Files.createDirectories(draft.resolve(INTERIM_FOLDER)));
            folder.publishInterim(draft);
            interim = Optional.of(out.resolve(INTERIM_FOLDER));
        }
    }

    /** The failure of a run that ends early, with what it leaves behind. */
    public RunFailedException ended(String why, boolean checkpointed) {
        return new RunFailedException(
                why + (checkpointed && withoutHdf5.isPresent() ? "; without HDF5 there is no checkpoint" : ""),
                interim,
                Optional.of(checkpoints.path()).filter(_ -> checkpointed && withoutHdf5.isEmpty()));
    }

    private UncheckedIOException cannotWrite(IOException cause) {
        return new UncheckedIOException(out + ": cannot write the results: " + cause.getMessage(), cause);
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
}
