package tymbal.report.figures;

import java.util.List;
import java.util.OptionalDouble;
import tymbal.results.SummaryKeys;
import tymbal.results.hdf5.FieldReader;
import tymbal.results.read.FinishedRun;

/** Keeps the figures of an earlier report whose source, results.h5 or directivity.csv, can no longer be read. */
public final class StoredFigures {
    private StoredFigures() {}

    /** Puts them into the analysis, and says whether there were any. */
    public static boolean restore(FinishedRun run, FieldReader fields, Analysis analysis) {
        if (!run.summary().has(SummaryKeys.FIGURES)) {
            return false;
        }
        List<Figure> figures = analysis.figures();
        List<Figure> fresh = List.copyOf(figures);
        for (Figure stored : run.summary().read(SummaryKeys.FIGURES, FigureJson::read)) {
            int lost = figures.indexOf(
                    new Figure(stored.subject(), stored.measure(), OptionalDouble.empty(), fields.absence()));
            if (lost >= 0) {
                figures.set(lost, stored);
            } else if (stored.subject().group() == Figure.Group.DIRECTIVITIES
                    && run.directivity().isEmpty()) {
                figures.add(stored);
            }
        }
        return !figures.equals(fresh);
    }
}
