package tymbal.results.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;

/**
 * The folder of one run's results, held by that run alone. Files are written into {@link #staging} and replace the
 * earlier results only in {@link #publish}, so a run that fails leaves those whole. Of several ranks, the root opens
 * it; the others find the paths through the static methods.
 */
public final class ResultsFolder implements AutoCloseable {
    private static final String BOOKKEEPING = ".tymbal";
    private static final int TRIAL_BYTES = 4096;

    private final Path folder;
    private final FolderLock lock;
    private final Publication publication;
    private final Consumer<String> warning;
    private boolean open = true;

    private ResultsFolder(Path folder, FolderLock lock, Consumer<String> warning) {
        this.warning = warning;
        this.folder = folder;
        this.lock = lock;
        publication = new Publication(folder, folder.resolve(BOOKKEEPING));
    }

    /** With warnings on standard error. */
    public static ResultsFolder open(Path folder) {
        return open(folder, text -> System.err.println("warning: " + text));
    }

    /** Creates and locks the folder, and clears up after a killed run. Throws {@link BadFolderException} if it cannot. */
    public static ResultsFolder open(Path folder, Consumer<String> warning) {
        try {
            Path bookkeeping = Files.createDirectories(folder.resolve(BOOKKEEPING));
            FolderLock lock = FolderLock.tryAcquire(bookkeeping.resolve("lock"))
                    .orElseThrow(() -> new BadFolderException(
                            folder, "another run is writing its results here", "wait for it to end"));
            var results = new ResultsFolder(folder, lock, warning);
            try {
                results.prepare();
            } catch (IOException e) {
                results.close();
                throw e;
            }
            return results;
        } catch (IOException e) {
            throw new BadFolderException(folder, "cannot write results here: " + reason(e), "mend that");
        }
    }

    private void prepare() throws IOException {
        publication.finish(warning);
        for (Path scratch : new Path[] {stagingIn(folder), draftsIn(folder)}) {
            FileTree.delete(scratch);
            Files.createDirectory(scratch);
        }
        if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
        Files.delete(Files.write(draft("trial"), new byte[TRIAL_BYTES]));
    }

    public static Path stagingIn(Path folder) {
        return folder.resolve(BOOKKEEPING).resolve("staging");
    }

    public static Path draftsIn(Path folder) {
        return folder.resolve(BOOKKEEPING).resolve("drafts");
    }

    public Path path() {
        return folder;
    }

    /** Where the run writes its files, under their final names; subfolders are allowed. */
    public Path staging() {
        return stagingIn(folder);
    }

    /** Makes the staged files the folder's results, and removes what only an earlier run had published. */
    public void publish() {
        publish(staging(), Publication.Earlier.REMOVE);
    }

    /** Publishes the staged files beside the earlier results, such as a report made afterwards. */
    public void publishAdditions() {
        publish(staging(), Publication.Earlier.KEEP);
    }

    /** Adds the files of a folder among the drafts while the run goes on. The next {@link #publish} removes them. */
    public void publishInterim(Path drafted) {
        publish(drafted, Publication.Earlier.KEEP);
    }

    private void publish(Path source, Publication.Earlier earlier) {
        requireOpen();
        try {
            publication.commit(source, earlier);
            publication.finish(warning);
            Files.createDirectory(source);
        } catch (IOException e) {
            throw new UncheckedIOException(folder + ": cannot save the results: " + reason(e), e);
        }
    }

    /** Where to write the next version of a file that is replaced during the run, such as the checkpoint. */
    public Path draft(String name) {
        return draftsIn(folder).resolve(name);
    }

    /** Puts the closed draft in the file's place. Whenever the process or the machine dies, one of them is whole. */
    public void replaceWithDraft(String name) {
        requireOpen();
        try {
            FileTree.sync(draft(name));
            Files.move(draft(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            FileTree.sync(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(folder.resolve(name) + ": cannot replace the file: " + reason(e), e);
        }
    }

    private void requireOpen() {
        if (!open) {
            throw new IllegalStateException(folder + " is no longer held by this run");
        }
    }

    private static String reason(IOException e) {
        return switch (e) {
            case AccessDeniedException denied -> "no permission for " + denied.getFile();
            case FileAlreadyExistsException taken -> taken.getFile() + " is in the way";
            case FileSystemException other when other.getReason() == null -> other.getFile() + " cannot be reached";
            default -> String.valueOf(e.getMessage());
        };
    }

    /** Discards what was not published, and unlocks the folder. */
    @Override
    public void close() {
        if (open) {
            open = false;
            try (lock) {
                FileTree.delete(staging());
                FileTree.delete(draftsIn(folder));
            } catch (IOException _) {
                // The next run clears what is left.
            }
        }
    }
}
