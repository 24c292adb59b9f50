package tymbal.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import tymbal.model.CsvText;

/** Writes the CSV files of a run, with every digit of each value. */
public final class SeriesCsv {
    private SeriesCsv() {}

    public static void write(Series series, Path folder) throws IOException {
        Series.Column time = new Series.Column("time", "s", series::time);
        write(time, series.rows(), series.probes(), folder.resolve("probes.csv"));
        write(time, series.rows(), series.channels(), folder.resolve("channels.csv"));
    }

    /** Any columns, beside a first one that says where each row is. */
    public static void write(Series.Column first, int rows, List<Series.Column> columns, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            Stream<String> titles =
                    Stream.concat(Stream.of(first), columns.stream()).map(column -> CsvText.guarded(column.title()));
            out.write(CSVFormat.DEFAULT.format(titles.toArray()) + "\n");
            StringBuilder line = new StringBuilder();
            for (int row = 0; row < rows; row++) {
                line.setLength(0);
                line.append(first.valueOfRow().applyAsDouble(row));
                for (Series.Column column : columns) {
                    line.append(',').append(column.valueOfRow().applyAsDouble(row) + 0.0);
                }
                out.append(line.append('\n'));
            }
        }
    }
}
