package tymbal.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A process with its output in a file, so that a test can watch it, signal it and wait with a limit. The whole runs in
 * {@code tests/} use it too.
 */
public record ChildProcess(Process process, Path log) implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofMinutes(5);

    public static ChildProcess in(Path folder, Map<String, String> environment, Object... command) throws IOException {
        Path log = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("TYMBAL_INSTALL", "never");
        builder.environment().putAll(environment);
        return new ChildProcess(builder.start(), log);
    }

    /** A process that nobody has reaped yet has no command any more. */
    public static boolean hasEnded(ProcessHandle process) {
        return !process.isAlive() || process.info().command().isEmpty();
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    public int status() throws IOException, InterruptedException {
        assertThat(process.waitFor(LIMIT)).as("it hangs after: %s", output()).isTrue();
        return process.exitValue();
    }

    /** Waits for it to end with this status, closes it and returns its output. */
    public String endWith(int expected) throws IOException, InterruptedException {
        try (ChildProcess _ = this) {
            assertThat(status()).as("%s", output()).isEqualTo(expected);
            return output();
        }
    }

    public String succeed() throws IOException, InterruptedException {
        return endWith(0);
    }

    public void awaitOutput(String text) throws IOException, InterruptedException {
        while (!output().contains(text)) {
            assertThat(process.waitFor(Duration.ofMillis(20)))
                    .as("%s", output())
                    .isFalse();
        }
    }

    /** Waits until a file is there, or until it is gone. */
    public void awaitFile(Path file, boolean exists) throws IOException, InterruptedException {
        while (Files.exists(file) != exists) {
            if (process.waitFor(Duration.ofMillis(1))) {
                throw new AssertionError("the run has ended: " + output());
            }
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
