package tymbal.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tymbal.bindings.hdf5.Hdf5;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.Case;
import tymbal.results.FileNames;
import tymbal.results.SummaryKeys;
import tymbal.results.checkpoint.BadCheckpointException;
import tymbal.results.checkpoint.CheckpointFile;
import tymbal.results.checkpoint.Header;
import tymbal.results.folder.CheckpointSlot;
import tymbal.results.folder.ResultsFolder;
import tymbal.simd.state.Stateful;

/** The checkpoints of one run: the one that it starts from, and those that it leaves. Every rank has one of these. */
public final class Checkpoints {
    private final Case theCase;
    private final Path out;
    private final Communicator ranks;
    private final @Nullable CheckpointSlot slot;
    private final Optional<CheckpointFile> origin;

    /** Collective. Only the root has the folder. */
    Checkpoints(
            Case theCase,
            Path out,
            @Nullable ResultsFolder folder,
            boolean resume,
            Communicator ranks,
            RunListener listener) {
        this.theCase = theCase;
        this.out = out;
        this.ranks = ranks;
        boolean resumed = resume && ranks.broadcast(new byte[Files.exists(path(out)) ? 1 : 0]).length > 0;
        if (resumed) {
            Hdf5.requireFor(ranks.size());
        }
        origin = resumed ? Optional.of(CheckpointFile.open(path(out), ranks)) : Optional.empty();
        slot = folder == null ? null : new CheckpointSlot(folder, resumed);
        if (slot != null) {
            origin.ifPresent(this::requireSameKind);
            origin.ifPresent(file -> file.requireUnchanged(theCase.source()));
            if (resume && !resumed) {
                listener.warning("the last run ended before it wrote " + path(out) + "; starting from time 0");
            }
            slot.refuge()
                    .ifPresent(refuge -> listener.warning(path(out) + " is from an unfinished run, which can be"
                            + " resumed; if this run writes a checkpoint, that one becomes " + refuge.getFileName()));
        }
    }

    /** Before the folder is opened, which clears away the traces of a run that was killed before its first checkpoint. */
    public static void requireSomethingToResume(Path out) {
        if (!Files.exists(path(out)) && !Files.exists(ResultsFolder.stagingIn(out))) {
            throw new BadCheckpointException(
                    path(out).toString(),
                    "there is no checkpoint to resume from",
                    "give the folder of the stopped run");
        }
    }

    private void requireSameKind(CheckpointFile file) {
        if (file.header().has(SummaryKeys.KIND) != theCase.isSteady()) {
            throw new BadCheckpointException(
                    path().toString(),
                    "it was written by tymbal " + (theCase.isSteady() ? "run" : "response"),
                    "resume it with that command");
        }
    }

    private static Path path(Path out) {
        return out.resolve(FileNames.CHECKPOINT);
    }

    Path path() {
        return path(out);
    }

    /** Empty in a fresh run. */
    public Optional<CheckpointFile> origin() {
        return origin;
    }

    /** Collective. The last checkpoint stays until the new one is whole and on the disk. */
    public void write(Header header, long level, double seconds, List<Stateful> parts) {
        if (theCase.isSteady()) {
            header.put(SummaryKeys.KIND, SummaryKeys.RESPONSE);
        }
        Path draft = ResultsFolder.draftsIn(out).resolve(FileNames.CHECKPOINT);
        try {
            CheckpointFile.write(draft, ranks, theCase.source(), header, level, seconds, parts);
            if (slot != null) {
                slot.replaceWithDraft();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(path() + ": cannot write the checkpoint: " + e.getMessage(), e);
        }
        ranks.barrier();
    }

    public void markSpent() {
        if (slot != null) {
            slot.markSpent(
                    origin.isPresent() || theCase.output().checkpointEvery().isPresent());
        }
    }
}
