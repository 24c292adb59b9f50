package tymbal.mesh.hex.io;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;
import tymbal.model.input.BadInputException;
import tymbal.model.input.Spelling;

/** Reads the words and numbers of a mesh file, as text or in binary, and knows where it is. */
final class MeshScanner {
    private static final int LONGEST_LINE = 4096;
    private static final int LONGEST_WORD = 100;

    private final Reader in;
    private final String file;
    private final long fileBytes;
    private final Supplier<String> progress;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder text = new StringBuilder();
    private int next;
    private int end;
    private long offset;
    private long line = 1;
    private boolean binary;
    private boolean bigEndian;
    private boolean linesCount = true;

    /**
     * @param in for a binary file, gives each byte as one character
     * @param progress says what was read last, for a file that ends early
     */
    MeshScanner(Reader in, String file, long fileBytes, Supplier<String> progress) {
        this.in = in;
        this.file = file;
        this.fileBytes = fileBytes;
        this.progress = progress;
    }

    /** Reads the integer 1 that tells the byte order. From here on numbers are binary. */
    void startBinary() throws IOException {
        binary = true;
        linesCount = false;
        int one = integer();
        bigEndian = one == 1 << 24;
        if (one != 1 && !bigEndian) {
            throw damaged("the byte order mark is wrong");
        }
    }

    boolean isBinary() {
        return binary;
    }

    /** Skips blanks, and returns the next character without taking it; −1 at the end. */
    int peekWord() throws IOException {
        while (peek() >= 0 && isBlank(peek())) {
            take();
        }
        return peek();
    }

    String word() throws IOException {
        if (peekWord() < 0) {
            throw truncated();
        }
        text.setLength(0);
        while (!isBlank(peek()) && text.length() < LONGEST_WORD) {
            text.append((char) take());
        }
        return text.toString();
    }

    /** The rest of the line, without its end. */
    String restOfLine() throws IOException {
        text.setLength(0);
        while (peek() >= 0 && peek() != '\n' && peek() != '\r') {
            int c = take();
            if (text.length() < LONGEST_LINE) {
                text.append((char) c);
            }
        }
        if (peek() == '\r') {
            take();
        }
        if (peek() == '\n') {
            take();
        }
        return text.toString().strip();
    }

    void expect(String expected) throws IOException {
        String word = word();
        if (!word.equals(expected)) {
            throw unexpected(word, expected);
        }
    }

    /** A whole number that is text even in a binary file. */
    long textInteger() throws IOException {
        String word = word();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw unexpected(word, "a whole number");
        }
    }

    /** Gmsh's {@code int}. */
    int integer() throws IOException {
        long value = binary ? (int) bytes(4) : textInteger();
        if (Math.clamp(value, -Integer.MAX_VALUE, Integer.MAX_VALUE) != value) {
            throw damaged("the number " + value + " is too large here");
        }
        return (int) value;
    }

    /** Gmsh's {@code size_t}. */
    long size() throws IOException {
        return binary ? bytes(8) : textInteger();
    }

    double real() throws IOException {
        if (binary) {
            return Double.longBitsToDouble(bytes(8));
        }
        String word = word();
        try {
            // Fortran writes 1.5D+02.
            return Double.parseDouble(word.replace('D', 'e').replace('d', 'e'));
        } catch (NumberFormatException e) {
            throw unexpected(word, "a number");
        }
    }

    /** Returns a count from a header, if the file is long enough to hold that many things. */
    int count(long claimed, String things) {
        if (claimed < 0 || claimed > Math.min(fileBytes / 2, Integer.MAX_VALUE)) {
            throw error(
                    "the file claims " + claimed + " " + things + ", but has only " + fileBytes + " bytes",
                    "it is truncated or damaged: write it again");
        }
        return (int) claimed;
    }

    BadInputException error(String problem, String fix) {
        return new BadInputException(linesCount ? file + ":" + line : file + ": byte " + offset, problem, fix);
    }

    BadInputException damaged(String problem) {
        return error(problem, "the file is damaged: write it again");
    }

    private BadInputException unexpected(String word, String expected) throws IOException {
        return peek() < 0 ? truncated() : damaged("expected " + expected + ", but found " + Spelling.quote(word));
    }

    private BadInputException truncated() {
        return error("the file is truncated: it ends " + progress.get(), "write or copy it again");
    }

    /** Text that is pasted from a document may have no-break spaces. */
    private static boolean isBlank(int character) {
        return character <= ' ' || character == 0xA0;
    }

    private long bytes(int count) throws IOException {
        long value = 0;
        for (int i = 0; i < count; i++) {
            if (peek() < 0) {
                throw truncated();
            }
            value |= (long) take() << (8 * (bigEndian ? count - 1 - i : i));
        }
        return value;
    }

    private int peek() throws IOException {
        if (next == end) {
            next = 0;
            end = Math.max(0, in.read(buffer));
        }
        return next < end ? buffer[next] : -1;
    }

    private int take() {
        offset++;
        line += buffer[next] == '\n' ? 1 : 0;
        return buffer[next++];
    }
}
