package tymbal.results.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import tymbal.model.input.Spelling;

/** Reads a CSV file of numbers under a line of headings. */
public final class CsvReader {
    private CsvReader() {}

    /** All columns, in order. Throws {@code BadInputException} unless each row is whole and each number finite. */
    public static Map<String, double[]> columns(Path file) {
        try (BufferedReader reader = Files.newBufferedReader(file)) {
            List<String> headings = headings(reader);
            List<DoubleStream.Builder> values =
                    headings.stream().map(_ -> DoubleStream.builder()).toList();
            int line = 1;
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                line++;
                String[] cells = cells(text);
                if (cells.length != headings.size()) {
                    throw StoredFile.damaged(
                            file, "line " + line + " has " + cells.length + " cells, not " + headings.size());
                }
                for (int i = 0; i < cells.length; i++) {
                    values.get(i).add(number(cells[i], file, line));
                }
            }
            Map<String, double[]> columns = new LinkedHashMap<>();
            for (int i = 0; i < headings.size(); i++) {
                columns.put(headings.get(i), values.get(i).build().toArray());
            }
            return columns;
        } catch (IOException | UncheckedIOException e) {
            throw StoredFile.unreadable(file, e);
        }
    }

    /** One column, whatever the others hold. If there is none, the exception is made from the file's headings. */
    public static double[] column(Path file, String heading, Function<List<String>, RuntimeException> missing)
            throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(file)) {
            List<String> headings = headings(reader);
            int index = headings.indexOf(Csv.guarded(heading));
            if (index < 0) {
                throw missing.apply(headings);
            }
            return reader.lines()
                    .filter(line -> !line.isEmpty())
                    .mapToDouble(line -> Double.parseDouble(cells(line)[index]))
                    .toArray();
        }
    }

    private static List<String> headings(BufferedReader reader) throws IOException {
        String line = reader.readLine();
        return line == null ? List.of() : List.of(cells(line));
    }

    /** The parser is slow, and only a line with quotes needs it. */
    private static String[] cells(String line) {
        if (!line.contains("\"")) {
            return line.split(",", -1);
        }
        try (CSVParser parser = CSVParser.parse(line, CSVFormat.DEFAULT)) {
            return parser.iterator().next().values();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double number(String cell, Path file, int line) {
        double value;
        try {
            value = Double.parseDouble(cell);
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            throw StoredFile.damaged(file, Spelling.quote(cell) + " in line " + line + " is no number");
        }
        return value;
    }
}
