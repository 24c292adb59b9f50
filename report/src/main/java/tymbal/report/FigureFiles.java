package tymbal.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hipparchus.complex.Complex;
import tymbal.report.export.Touchstone;
import tymbal.report.figures.Analysis;
import tymbal.report.figures.Figure;
import tymbal.report.figures.Impedance;
import tymbal.report.figures.Response;
import tymbal.results.ColumnName;
import tymbal.results.FileNames;
import tymbal.results.text.Csv;
import tymbal.results.text.StoredFile;

/** Writes an analysis as CSV and Touchstone files. */
final class FigureFiles {

    private FigureFiles() {}

    /** With a run's curves over frequency, which only the analysis has. */
    static void write(Path folder, Analysis analysis) {
        writeFigures(folder, analysis);
        Map<String, double[]> responses = new LinkedHashMap<>();
        for (Response response : analysis.responses()) {
            responses.putIfAbsent(ColumnName.FREQUENCY.title(), response.frequencies());
            responses.put(response.column().title(), response.gain());
        }
        writeIfAny(folder.resolve(FileNames.RESPONSE), responses);
        Map<String, double[]> impedances = new LinkedHashMap<>();
        for (Impedance impedance : analysis.impedances()) {
            impedances.putIfAbsent(ColumnName.FREQUENCY.title(), impedance.frequencies());
            impedances.put(ColumnName.resistance(impedance.channel()).title(), impedance.resistance());
            impedances.put(ColumnName.reactance(impedance.channel()).title(), impedance.reactance());
        }
        writeIfAny(folder.resolve(FileNames.IMPEDANCE), impedances);
    }

    /** The table of figures, and a Touchstone file for each impedance. */
    static void writeFigures(Path folder, Analysis analysis) {
        StoredFile.write(
                folder.resolve(FileNames.FIGURES),
                Csv.table(ColumnName.OF_FIGURES, analysis.figures().stream().map(FigureFiles::row)));
        for (Impedance impedance : analysis.impedances()) {
            StoredFile.write(folder.resolve(FileNames.touchstone(impedance.channel())), touchstone(impedance));
        }
    }

    /** A figure's value as a CSV cell. */
    static Object cell(OptionalDouble value) {
        return value.isPresent() ? (Object) (float) value.getAsDouble() : "";
    }

    private static List<Object> row(Figure figure) {
        Figure.Subject subject = figure.subject();
        return List.of(
                subject.group().key(), subject.name(), figure.measure().key(), cell(figure.value()), figure.reason());
    }

    private static void writeIfAny(Path file, Map<String, double[]> columns) {
        if (!columns.isEmpty()) {
            StoredFile.write(file, Csv.rounded(columns));
        }
    }

    private static StoredFile.Content touchstone(Impedance z) {
        return Touchstone.of(
                "the impedance of " + z.channel() + " as a reflection coefficient",
                List.of(z.channel()),
                z.frequencies(),
                i -> new Complex[][] {{new Complex(z.resistance()[i], z.reactance()[i]).reciprocal()}});
    }
}
