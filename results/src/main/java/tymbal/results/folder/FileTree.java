package tymbal.results.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole-folder steps that {@link Files} lacks. None follows a symbolic link. */
final class FileTree {
    private FileTree() {}

    /** The files at any depth, as paths from the root. */
    static List<String> files(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .map(path -> root.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    static void delete(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /** Waits until a file, or a folder's list of names, is on the disk. A network disk may report being full only now. */
    static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        } catch (IOException e) {
            // Not every file system can sync a folder.
            if (!Files.isDirectory(path)) {
                throw e;
            }
        }
    }

    /** For a.csv, the first of a-1.csv, a-2.csv and so on that is not taken. */
    static Path freeNameBeside(Path file) {
        String name = String.valueOf(file.getFileName());
        int stem = name.contains(".") ? name.lastIndexOf('.') : name.length();
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> file.resolveSibling(name.substring(0, stem) + "-" + n + name.substring(stem)))
                .filter(other -> !Files.exists(other, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    static Path parent(Path path) {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }
}
