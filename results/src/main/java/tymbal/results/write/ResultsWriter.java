package tymbal.results.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.results.ColumnName;
import tymbal.results.FileNames;
import tymbal.results.Release;
import tymbal.results.ResonantMotion;
import tymbal.results.Series;
import tymbal.results.Signals;
import tymbal.results.Spectra;
import tymbal.results.SummaryKeys;
import tymbal.results.hdf5.ResultsFile;
import tymbal.results.text.Csv;
import tymbal.results.text.Json;

/** Takes all that a solver finds, and writes the run's files. Every rank has one; only the root's words and numbers count. */
public final class ResultsWriter {
    private static final int SUMMARY_VERSION = 1;

    private final Optional<Path> folder;
    private final Optional<ResultsFile> file;
    private final Consumer<String> listener;
    private final Map<String, Object> summary = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Only the root has the folder. Without HDF5 there is no file. */
    public ResultsWriter(Optional<Path> folder, Optional<ResultsFile> file, Consumer<String> listener) {
        this.folder = folder;
        this.file = file;
        this.listener = listener;
        summary.put(SummaryKeys.FORMAT_VERSION, SUMMARY_VERSION);
        summary.put(SummaryKeys.VERSION, Release.VERSION);
        summary.put(SummaryKeys.WARNINGS, warnings);
    }

    /** For what is too large to keep, and is streamed into it. */
    public Optional<ResultsFile> file() {
        return file;
    }

    /** An entry of the summary. */
    public void summarise(String key, Object value) {
        summary.put(key, value);
    }

    public void warn(String text) {
        warnings.add(text);
        folder.ifPresent(_ -> listener.accept(text));
    }

    /** Collective. In metres, for each membrane. */
    public void peakDeflections(double[] peaks) {
        file.ifPresent(results -> results.writePeakDeflections(peaks));
    }

    /** On the root: levels in dB, each at these angles in degrees. */
    public void directivities(int rows, IntToDoubleFunction angle, List<Series.Column> patterns) throws IOException {
        writeCsv(
                ColumnName.ANGLE.with(angle),
                rows,
                patterns,
                folder.orElseThrow().resolve(FileNames.DIRECTIVITY));
    }

    /** Collective. Only the root's amplitudes are used. */
    public void resonances(List<ResonantMotion> motions, int modes) {
        file.ifPresent(results -> results.write(motions, modes));
    }

    /** On the root: lets a writer add its files to the folder. It returns its warnings. */
    public void export(Function<Path, List<String>> writer) {
        writer.apply(folder.orElseThrow()).forEach(this::warn);
    }

    /** Collective, once, at the end. */
    public void finish(Signals signals) throws IOException {
        switch (signals) {
            case Series series -> finishSeries(series);
            case Spectra spectra -> finishSpectra(spectra);
        }
        if (folder.isPresent()) {
            Json.indented(summary).save(folder.get().resolve(FileNames.SUMMARY));
        }
    }

    private void finishSeries(Series series) throws IOException {
        file.ifPresent(results -> results.write(series));
        if (folder.isPresent()) {
            writeSeries(series, folder.get());
            if (file.isPresent()) {
                file.get().writeXdmf(folder.get());
            }
        }
    }

    private void finishSpectra(Spectra spectra) throws IOException {
        summarise(SummaryKeys.KIND, SummaryKeys.RESPONSE);
        summarise(SummaryKeys.FREQUENCIES, spectra.rows());
        file.ifPresent(results -> results.write(spectra));
        if (folder.isPresent()) {
            writeCsv(
                    spectra.frequency(),
                    spectra.rows(),
                    spectra.responses(),
                    folder.get().resolve(FileNames.RESPONSE));
            writeCsv(
                    spectra.frequency(),
                    spectra.rows(),
                    spectra.impedances(),
                    folder.get().resolve(FileNames.IMPEDANCE));
        }
    }

    /** The CSV files of the series alone, with every digit of each value. */
    public static void writeSeries(Series series, Path folder) throws IOException {
        Series.Column time = ColumnName.TIME.with(series::time);
        writeCsv(time, series.rows(), series.probes(), folder.resolve(FileNames.PROBES));
        writeCsv(time, series.rows(), series.channels(), folder.resolve(FileNames.CHANNELS));
    }

    /** Any columns, beside a first one that says where each row is. Adding 0 turns −0 into 0. */
    private static void writeCsv(Series.Column first, int rows, List<Series.Column> columns, Path file)
            throws IOException {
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
