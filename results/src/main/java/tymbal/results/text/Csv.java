package tymbal.results.text;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Tables as the content of a CSV file. */
public final class Csv {
    /** What a spreadsheet would take for a formula. A plain negative number is none. */
    private static final Pattern FORMULA = Pattern.compile("(?!-[\\d.]+$)\\p{javaWhitespace}*[=+\\-@]");

    private Csv() {}

    /** A user's text as it stands in its cell: behind an apostrophe, if it starts like a formula. */
    public static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Cells are numbers, which keep every digit, or text. */
    public static StoredFile.Content table(List<String> headings, Stream<? extends List<?>> rows) {
        return writer -> {
            StringBuilder line = new StringBuilder();
            Iterator<List<?>> all =
                    Stream.<List<?>>concat(Stream.of(headings), rows).iterator();
            while (all.hasNext()) {
                line.setLength(0);
                for (Object cell : all.next()) {
                    if (cell instanceof String text) {
                        CSVFormat.DEFAULT.print(guarded(text), line, line.isEmpty());
                    } else {
                        line.append(line.isEmpty() ? "" : ",").append(cell);
                    }
                }
                writer.append(line.append('\n'));
            }
        };
    }

    /** Columns of equal length under their headings. Seven digits are more than any run is good for. */
    public static StoredFile.Content rounded(Map<String, double[]> columns) {
        int rows = columns.values().iterator().next().length;
        return table(
                List.copyOf(columns.keySet()),
                IntStream.range(0, rows)
                        .mapToObj(row -> columns.values().stream()
                                .map(column -> (float) column[row])
                                .toList()));
    }
}
