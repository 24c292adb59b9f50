package tymbal.results.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.results.ColumnName;
import tymbal.results.FileNames;
import tymbal.results.Series;
import tymbal.results.text.Csv;

/** Writes the CSV files of a run, with every digit of each value. */
public final class SeriesCsv {
    private SeriesCsv() {}

    public static void write(Series series, Path folder) throws IOException {
        Series.Column time = ColumnName.TIME.with(series::time);
        write(time, series.rows(), series.probes(), folder.resolve(FileNames.PROBES));
        write(time, series.rows(), series.channels(), folder.resolve(FileNames.CHANNELS));
    }

    /** Any columns, beside a first one that says where each row is. Adding 0 turns −0 into 0. */
    static void write(Series.Column first, int rows, List<Series.Column> columns, Path file) throws IOException {
        List<String> titles = Stream.concat(Stream.of(first), columns.stream())
                .map(Series.Column::title)
                .toList();
        Stream<List<Double>> values = IntStream.range(0, rows).mapToObj(row -> {
            List<Double> cells = new ArrayList<>(List.of(first.valueOfRow().applyAsDouble(row)));
            columns.forEach(column -> cells.add(column.valueOfRow().applyAsDouble(row) + 0.0));
            return cells;
        });
        Csv.table(titles, values).save(file);
    }
}
