package tymbal.results.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import tymbal.results.FileNames;

/**
 * The place of the checkpoint in a results folder, as the root sees it. A run replaces its own checkpoint and that of a
 * finished run. One that another run still needs is renamed first.
 */
public final class CheckpointSlot {

    private final ResultsFolder folder;
    private final Path file;
    private final Path spentMark;
    private boolean own;

    public CheckpointSlot(ResultsFolder folder, boolean resumed) {
        this.folder = folder;
        own = resumed;
        file = folder.path().resolve(FileNames.CHECKPOINT);
        spentMark = folder.staging().resolveSibling("checkpoint-spent");
    }

    /** Where the checkpoint of another, unfinished run will go, if there is one. */
    public Optional<Path> refuge() {
        if (own || !Files.exists(file) || Files.exists(spentMark)) {
            return Optional.empty();
        }
        return Optional.of(FileTree.freeNameBeside(file));
    }

    public void replaceWithDraft() throws IOException {
        Optional<Path> refuge = refuge();
        if (refuge.isPresent()) {
            Files.move(file, refuge.get());
        }
        Files.deleteIfExists(spentMark);
        folder.replaceWithDraft(FileNames.CHECKPOINT);
        own = true;
    }

    /** Once the results are published. A checkpoint that nobody asked for goes. */
    public void markSpent(boolean wanted) {
        try {
            if (own && !wanted) {
                Files.delete(file);
            } else if (own) {
                Files.write(spentMark, new byte[0]);
            }
        } catch (IOException _) {
            // Without the mark, the next run only keeps a checkpoint that it could have replaced.
        }
    }
}
