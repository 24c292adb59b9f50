package tymbal.results.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Replaces one set of files by another. One rename commits the new set; the steps after it can be repeated, so the next
 * run completes them if this one is killed. A list of what was published tells stale results from the user's own files.
 */
final class Publication {
    private static final String LIST_HEADER = "tymbal published files, format 1";

    /** What becomes of earlier results that the new set lacks. */
    enum Earlier {
        KEEP,
        REMOVE
    }

    private final Path folder;
    private final Path bookkeeping;
    private final Path committed;
    private final Path list;
    private final Path nextList;

    Publication(Path folder, Path bookkeeping) {
        this.folder = folder;
        this.bookkeeping = bookkeeping;
        committed = bookkeeping.resolve("committed");
        list = bookkeeping.resolve("published");
        nextList = bookkeeping.resolve("published.next");
    }

    /** Does all that can fail for want of room, and touches no earlier result. */
    void commit(Path staging, Earlier earlier) throws IOException {
        Set<String> names = earlier == Earlier.KEEP ? namesIn(list) : new TreeSet<>();
        for (String name : FileTree.files(staging)) {
            Path target = folder.resolve(name);
            if (Files.isDirectory(target, NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(target.toString());
            }
            Files.createDirectories(FileTree.parent(target));
            FileTree.sync(staging.resolve(name));
            names.add(name);
        }
        List<String> lines = new ArrayList<>(names);
        lines.addFirst(LIST_HEADER);
        FileTree.sync(Files.write(nextList, lines));
        FileTree.sync(staging);
        Files.move(staging, committed, ATOMIC_MOVE);
        FileTree.sync(bookkeeping);
    }

    /** Moves a committed set into place, if there is one, and warns of each of the user's files that had to make way. */
    void finish(Consumer<String> warning) throws IOException {
        if (Files.exists(committed) && Files.exists(nextList)) {
            Set<String> published = namesIn(list);
            for (String name : FileTree.files(committed)) {
                if (!published.contains(name)) {
                    setAside(name, warning);
                }
                Files.createDirectories(FileTree.parent(folder.resolve(name)));
                Files.move(committed.resolve(name), folder.resolve(name), ATOMIC_MOVE);
            }
            Set<String> stale = new TreeSet<>(published);
            stale.removeAll(namesIn(nextList));
            for (String name : stale) {
                remove(Path.of(name));
            }
            FileTree.sync(folder);
            Files.move(nextList, list, ATOMIC_MOVE);
        }
        FileTree.delete(committed);
    }

    private void setAside(String name, Consumer<String> warning) throws IOException {
        Path file = folder.resolve(name);
        boolean same = Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.isReadable(file)
                && Files.mismatch(file, committed.resolve(name)) < 0;
        if (Files.exists(file, NOFOLLOW_LINKS) && !same) {
            Path refuge = Files.move(file, FileTree.freeNameBeside(file));
            warning.accept(file + " is not among the results that Tymbal has written here; it is kept as "
                    + refuge.getFileName());
        }
    }

    /** Removes a file, and the subfolders that this leaves empty. */
    private void remove(Path name) throws IOException {
        if (name.isAbsolute() || !name.equals(name.normalize()) || name.startsWith("..")) {
            return;
        }
        try {
            for (Path part = name; part != null; part = part.getParent()) {
                if (!part.equals(name) && Files.isSymbolicLink(folder.resolve(part))) {
                    return;
                }
                Files.deleteIfExists(folder.resolve(part));
            }
        } catch (DirectoryNotEmptyException _) {
            // Other files live there.
        }
    }

    /** A list that is missing or of another format names nothing, so nothing is removed on its word. */
    private static Set<String> namesIn(Path file) throws IOException {
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        boolean known = !lines.isEmpty() && lines.getFirst().equals(LIST_HEADER);
        return new TreeSet<>(known ? lines.subList(1, lines.size()) : List.of());
    }
}
