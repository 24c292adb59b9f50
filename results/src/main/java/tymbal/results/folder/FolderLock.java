package tymbal.results.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A lock of the operating system on a file, which ends with its process however that dies. */
final class FolderLock implements AutoCloseable {
    /** Closing any channel to a file drops the process's lock on it, so a second run here must not even open one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty if another run holds it. The file stays for good: deleting it would let two runs lock two files. */
    static Optional<FolderLock> tryAcquire(Path path) throws IOException {
        Path file = FileTree.parent(path).toRealPath().resolve(path.getFileName());
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FolderLock lock;
        try {
            lock = new FolderLock(file, FileChannel.open(file, CREATE, WRITE));
        } catch (IOException e) {
            HELD.remove(file);
            throw e;
        }
        try {
            if (lock.channel.tryLock() == null) {
                lock.close();
                return Optional.empty();
            }
        } catch (IOException _) {
            // Some cluster file systems are mounted without locks; a run must still be possible there.
        }
        return Optional.of(lock);
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(file);
        }
    }
}
