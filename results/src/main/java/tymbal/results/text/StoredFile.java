package tymbal.results.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import tymbal.model.input.BadInputException;

/** How a text file is written, and how a stored file is complained of. */
public final class StoredFile {
    private StoredFile() {}

    public interface Content {
        void writeTo(Writer writer) throws IOException;

        /** For a caller that explains a failure in its own words. */
        default void save(Path file) throws IOException {
            Files.createDirectories(file.toAbsolutePath().getParent());
            try (Writer writer = Files.newBufferedWriter(file)) {
                writeTo(writer);
            }
        }
    }

    public static void write(Path file, Content content) {
        try {
            content.save(file);
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot write the file: " + e.getMessage(), e);
        }
    }

    public static BadInputException unreadable(Path file, Exception cause) {
        return cause instanceof NoSuchFileException
                ? new BadInputException(
                        file.toString(), "there is no such file", "give the results folder of a finished run")
                : damaged(
                        file,
                        String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    }

    public static BadInputException damaged(Path file, String detail) {
        return new BadInputException(file.toString(), "the file is damaged: " + detail, "run the case again");
    }
}
