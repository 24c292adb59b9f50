package tymbal.model.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Decodes text as people save it: UTF-8, UTF-16 or UTF-32 by their byte-order marks, UTF-16 without one by its zero
 * bytes, else UTF-8 where the bytes are valid UTF-8, else Windows-1252.
 */
public final class TextFile {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private TextFile() {}

    /** The whole text, with each line end as {@code \n}. */
    public static String read(Path file, long maxBytes) {
        try {
            requireFile(file);
            if (Files.size(file) > maxBytes) {
                throw tooLarge(file, maxBytes);
            }
            String text;
            try (Reader reader = open(file)) {
                text = reader.readAllAsString();
            }
            if (text.indexOf(0) >= 0) {
                throw new BadInputException(
                        file.toString(), "this is not a text file", "save it as plain text in UTF-8");
            }
            // DOS programs end a file with Ctrl-Z.
            return text.replace("\r\n", "\n").replace('\r', '\n').replaceFirst("\\x1A\\z", "");
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** A reader for files too large to hold, placed after any byte-order mark. */
    public static BufferedReader open(Path file) throws IOException {
        requireFile(file);
        Charset charset = charset(file);
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }

    /** The error for a file that could not be read. */
    public static BadInputException unreadable(Path file, IOException cause) {
        String reason =
                cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause.getMessage());
        return new BadInputException(
                file.toString(), "cannot read the file: " + reason, "check the file and its permissions");
    }

    static BadInputException tooLarge(Path file, long maxBytes) {
        return new BadInputException(
                file.toString(),
                "the file is larger than the limit of " + (maxBytes >> 20) + " MiB",
                "check that this is the right file");
    }

    /** The first four, in hexadecimal, which tell the kind of file. */
    static String firstBytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(in.readNBytes(4));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static String digest(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return "sha256:" + HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private static void requireFile(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    file.toString(), Files.exists(file) ? "this is not a file" : "no such file", "check the path");
        }
    }

    private static Charset charset(Path file) throws IOException {
        String start = firstBytes(file);
        if (start.equals("fffe0000")) {
            return StandardCharsets.UTF_32LE;
        }
        if (start.equals("0000feff")) {
            return StandardCharsets.UTF_32BE;
        }
        if (start.matches("fffe.*|..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.matches("feff.*|00..00..")) {
            return StandardCharsets.UTF_16BE;
        }
        if (start.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        try (Reader strict = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return WINDOWS_1252;
        }
    }
}
