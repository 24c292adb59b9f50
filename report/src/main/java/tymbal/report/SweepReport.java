package tymbal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tymbal.report.figures.FigureJson;
import tymbal.report.figures.SweepFigures;
import tymbal.report.page.SweepPage;
import tymbal.results.ColumnName;
import tymbal.results.FileNames;
import tymbal.results.SummaryKeys;
import tymbal.results.read.Summary;
import tymbal.results.text.Csv;
import tymbal.results.text.StoredFile;

/** The table and the plots of a sweep, from the results folders of its runs. */
public final class SweepReport {

    private final String caseName;
    private final SweepFigures figures;

    public SweepReport(String caseName, List<String> keys) {
        this.caseName = caseName;
        figures = new SweepFigures(keys);
    }

    /** Adds a finished run, with the value that each key had in it. */
    public void add(List<String> values, Path folder) {
        figures.add(
                values,
                String.valueOf(folder.getFileName()),
                new Summary(folder).read(SummaryKeys.FIGURES, FigureJson::read));
    }

    /** Writes the runs added so far. */
    public void write(Path folder) {
        List<SweepFigures.Column> columns = figures.columns();
        List<String> headings = new ArrayList<>(figures.keys());
        columns.forEach(column -> headings.add(column.heading()));
        headings.add(ColumnName.FOLDER);
        Stream<List<Object>> rows = figures.rows().stream().map(run -> {
            List<Object> row = new ArrayList<>(run.values());
            columns.forEach(column -> row.add(FigureFiles.cell(run.value(column))));
            row.add(run.folder());
            return row;
        });
        StoredFile.write(folder.resolve(FileNames.SWEEP_TABLE), Csv.table(headings, rows));
        SweepPage.write(folder.resolve(FileNames.SWEEP_PAGE), caseName, figures);
    }
}
