package tymbal.model.input;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a table's text, counted from 0, with data told apart from comments and ruled lines. */
final class TableLines {
    private static final int LONGEST = 10_000;
    /** Such as #DIV/0! and #N/A, which must not pass for comments. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\\s*+\"?#([A-Z/0]++[!?]|N/?[AVD]\\b|###[,;\\t])");

    private static final Pattern COMMENT = Pattern.compile("\\s*+(\"?)([#%*!]++|//) ?");
    private static final Pattern BLANK =
            Pattern.compile("[,;\"\\s|]*+|[\\s,;|:+]*+[-=_]{3}[-=_\\s,;|:+]*+|```\\w*+|sep=.");

    /** A spreadsheet puts a cell of several lines in quotes. */
    private static final Pattern QUOTED_ROW =
            Pattern.compile("(?m)^(?:(?:[^\"\\n]*[,;\\t])?\"[^\"]{0,200}+\")++(?:[,;\\t][^\"\\n]*+)?$");

    private final Path file;
    private final String text;
    private final int[] ends;

    TableLines(Path file, String written) {
        String text = written.contains("\"") ? QUOTED_ROW.matcher(written).replaceAll(TableLines::onOneLine) : written;
        this.file = file;
        this.text = text;
        this.ends = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == text.length() || text.charAt(i) == '\n')
                .toArray();
    }

    /** Empty lines follow, so that the later ones keep their numbers. */
    private static String onOneLine(MatchResult row) {
        return Matcher.quoteReplacement(
                row.group().replace('\n', ' ') + row.group().replaceAll("[^\n]++", ""));
    }

    static boolean isSpreadsheetError(String text) {
        return SPREADSHEET_ERROR.matcher(text).lookingAt();
    }

    int count() {
        return ends.length;
    }

    /** Tabs at either end are kept, as they stand for empty cells. */
    String plain(int line) {
        int start = line == 0 ? 0 : ends[line - 1] + 1;
        if (ends[line] - start > LONGEST) {
            throw new BadInputException(
                    file + ":" + (line + 1),
                    "the line is longer than " + LONGEST + " characters",
                    "put each sample on a line of its own");
        }
        return Normalizer.normalize(text.substring(start, ends[line]), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
    }

    /** The line without any comment; empty if it has no cells. */
    String data(int line) {
        String plain = plain(line);
        if (isComment(plain) || BLANK.matcher(plain).matches()) {
            return "";
        }
        int hash = plain.indexOf('#');
        boolean remark = hash > 0
                && Character.isWhitespace(plain.charAt(hash - 1))
                && !isSpreadsheetError(plain.substring(hash));
        int end = remark ? hash : plain.indexOf(" %");
        // "5 %" is a value with a unit, which must not pass as 5.
        return end < 0 || end == plain.stripTrailing().length() - 2 ? plain : plain.substring(0, end);
    }

    /** The line without the sign that makes it a comment, as headings often are. */
    String words(int line) {
        String plain = plain(line);
        String words = isComment(plain) ? COMMENT.matcher(plain).replaceFirst("$1") : plain;
        return BLANK.matcher(words).matches() ? "" : words.replaceFirst("^ ++", "");
    }

    /** The first line with data from this one on, or {@link #count}. */
    int nextData(int from) {
        int line = from;
        while (line < count() && data(line).isEmpty()) {
            line++;
        }
        return line;
    }

    /** The last line with data up to this one, or −1. */
    int previousData(int from) {
        int line = from;
        while (line >= 0 && data(line).isEmpty()) {
            line--;
        }
        return line;
    }

    private static boolean isComment(String plain) {
        return COMMENT.matcher(plain).lookingAt() && !isSpreadsheetError(plain);
    }
}
