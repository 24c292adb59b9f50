package tymbal.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tymbal.bindings.hdf5.Hdf5;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.BadInputException;
import tymbal.model.Case;
import tymbal.runtime.checkpoint.CheckpointFile;
import tymbal.runtime.checkpoint.Stateful;
import tymbal.runtime.output.CheckpointSlot;
import tymbal.runtime.output.ResultsFolder;

/** The checkpoints of one run: the one that it starts from, and those that it leaves. Every rank has one of these. */
final class Checkpoints {
    private final Path out;
    private final Communicator ranks;
    private final @Nullable CheckpointSlot slot;
    private final Optional<CheckpointFile> origin;

    /** Collective. Only the root has the folder. */
    Checkpoints(Path out, @Nullable ResultsFolder folder, boolean resume, Communicator ranks, RunListener listener) {
        this.out = out;
        this.ranks = ranks;
        boolean resumed = resume && ranks.broadcast(new byte[Files.exists(path(out)) ? 1 : 0]).length > 0;
        if (resumed) {
            Hdf5.requireFor(ranks.size());
        }
        origin = resumed ? Optional.of(CheckpointFile.open(path(out), ranks)) : Optional.empty();
        slot = folder == null ? null : new CheckpointSlot(folder, resumed);
        if (slot != null) {
            if (resume && !resumed) {
                listener.warning("the last run ended before it wrote " + path(out) + "; starting from time 0");
            }
            slot.refuge()
                    .ifPresent(refuge -> listener.warning(path(out) + " is from an unfinished run, which --resume would"
                            + " continue; if this run writes a checkpoint, that one becomes " + refuge.getFileName()));
        }
    }

    /** Before the folder is opened, which clears away the traces of a run that was killed before its first checkpoint. */
    static void requireSomethingToResume(Path out) {
        if (!Files.exists(path(out)) && !Files.exists(ResultsFolder.stagingIn(out))) {
            throw new BadInputException(
                    path(out).toString(),
                    "there is no checkpoint to resume from",
                    "give the folder of the stopped run with --out, or leave out --resume");
        }
    }

    private static Path path(Path out) {
        return out.resolve(CheckpointSlot.NAME);
    }

    Path path() {
        return path(out);
    }

    /** The plan to follow, given that of a fresh run. */
    Plan plan(Plan fresh) {
        return origin.map(file -> Plan.of(file.scheme(fresh.scheme()), fresh.ranks()))
                .orElse(fresh);
    }

    /** Collective. Does nothing in a fresh run. */
    void restore(Simulation simulation, List<Stateful> parts) {
        origin.ifPresent(file -> {
            file.restore(parts);
            simulation.continueFrom(file.level());
        });
    }

    /** The first level after the current one that reaches a multiple of the case's interval. */
    static long nextDue(Simulation simulation) {
        Scheme scheme = simulation.plan().scheme();
        double every = scheme.theCase().output().checkpointEvery().orElse(Double.POSITIVE_INFINITY);
        double stepsBetween = every / scheme.step().seconds();
        double level = (double) simulation.level();
        return (long) Math.max(
                level + 1, Math.ceil((Math.floor(level / stepsBetween + 1e-9) + 1) * stepsBetween - 1e-6));
    }

    /** Collective. The last checkpoint stays until the new one is whole and on the disk. */
    void write(Simulation simulation, List<Stateful> parts) {
        Path draft = ResultsFolder.draftsIn(out).resolve(CheckpointSlot.NAME);
        try {
            CheckpointFile.write(draft, ranks, simulation.plan().scheme(), simulation.level(), parts);
            if (slot != null) {
                slot.replaceWithDraft();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(path() + ": cannot write the checkpoint: " + e.getMessage(), e);
        }
        ranks.barrier();
    }

    void markSpent(Case finished) {
        if (slot != null) {
            slot.markSpent(
                    origin.isPresent() || finished.output().checkpointEvery().isPresent());
        }
    }
}
