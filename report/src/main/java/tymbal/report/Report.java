package tymbal.report;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import tymbal.model.Case;
import tymbal.report.figures.Analysis;
import tymbal.report.figures.EstimatedErrors;
import tymbal.report.figures.FigureJson;
import tymbal.report.figures.StoredFigures;
import tymbal.report.folder.CaseSetup;
import tymbal.report.folder.FieldFile;
import tymbal.report.folder.FinishedRun;
import tymbal.report.folder.JsonFile;
import tymbal.report.folder.Summary;
import tymbal.report.page.RunPage;

/** The figures and the page of one run. */
public final class Report {
    public static final String PAGE = "report.html";

    private static final String EARLIER_PAGE = "report-earlier.html";

    private Report() {}

    /** Stores what {@link #write} needs to know of the case. */
    public static void describe(Case described, Path folder) {
        JsonFile.writeSetup(folder, CaseSetup.of(described));
    }

    /**
     * Works out the figures from a results folder alone. The new files, summary.json among them, go into another
     * folder or the same; replacing earlier ones safely is the caller's business.
     */
    public static void write(Path folder, Path into) {
        write(new FinishedRun(folder), folder, into);
    }

    /** The same, with each signal's error estimated from a finer run. Returns the errors by column, as fractions. */
    public static Map<String, Double> writeVerified(Path folder, Path finer, Path into) {
        FinishedRun run = new FinishedRun(folder);
        Map<String, Double> errors = EstimatedErrors.of(run, new FinishedRun(finer));
        JsonObject json = new JsonObject();
        errors.forEach((column, error) -> json.addProperty(column, error.floatValue()));
        run.summary().put(Summary.VERIFICATION, json);
        write(run, folder, into);
        return errors;
    }

    private static void write(FinishedRun run, Path folder, Path into) {
        try (FieldFile fields = new FieldFile(folder)) {
            Analysis analysis = Analysis.of(run, fields);
            if (StoredFigures.restore(run, fields, analysis)) {
                keepPage(folder, into);
            }
            run.summary().put(FigureJson.KEY, FigureJson.of(analysis.figures()));
            run.summary().writeInto(into);
            FigureFiles.write(into, analysis);
            RunPage.write(into.resolve(PAGE), run, fields, analysis);
        }
    }

    /** The first page to be replaced has the pictures that can no longer be drawn. */
    private static void keepPage(Path folder, Path into) {
        Path page = folder.resolve(PAGE);
        try {
            if (Files.exists(page) && !Files.exists(folder.resolve(EARLIER_PAGE))) {
                Files.copy(page, into.resolve(EARLIER_PAGE));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(page + ": cannot keep a copy: " + e.getMessage(), e);
        }
    }
}
