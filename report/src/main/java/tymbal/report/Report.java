package tymbal.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import tymbal.model.Case;
import tymbal.model.Method;
import tymbal.report.figures.Analysis;
import tymbal.report.figures.EstimatedErrors;
import tymbal.report.figures.FigureJson;
import tymbal.report.page.ResponsePage;
import tymbal.report.page.RunPage;
import tymbal.results.FileNames;
import tymbal.results.SummaryKeys;
import tymbal.results.hdf5.FieldReader;
import tymbal.results.read.FinishedResponse;
import tymbal.results.read.FinishedRun;
import tymbal.results.read.Summary;
import tymbal.results.setup.CaseSetup;

/** The figures and the page of one run or steady state. */
public final class Report {

    private Report() {}

    /** Stores what {@link #write} needs to know of the case. */
    public static void describe(Case described, Path folder) {
        if (new Summary(folder).isResponse()) {
            CaseSetup.writeResponse(described, folder);
        } else {
            CaseSetup.write(described, folder);
        }
    }

    /**
     * Works out the figures from a results folder alone. The new files, summary.json among them, go into another
     * folder or the same; replacing earlier ones safely is the caller's business.
     */
    public static void write(Path folder, Path into) {
        if (new Summary(folder).isResponse()) {
            writeResponse(folder, into);
        } else {
            write(new FinishedRun(folder), folder, into);
        }
    }

    private static void writeResponse(Path folder, Path into) {
        FinishedResponse response = new FinishedResponse(folder);
        try (FieldReader fields = new FieldReader(folder)) {
            Analysis analysis = Analysis.of(response);
            response.summary().put(SummaryKeys.FIGURES, FigureJson.of(analysis.figures()));
            response.summary().writeInto(into);
            FigureFiles.writeFigures(into, analysis);
            ResponsePage.write(into.resolve(FileNames.REPORT), response, fields, analysis);
        }
    }

    /** The same, with each signal's error estimated from a finer run. Returns the errors by column, as fractions. */
    public static Map<String, Double> writeVerified(Path folder, Path finer, Method method, Path into) {
        FinishedRun run = new FinishedRun(folder);
        Map<String, Double> errors = EstimatedErrors.of(run, new FinishedRun(finer));
        JsonObject json = new JsonObject();
        errors.forEach((column, error) -> json.addProperty(column, error.floatValue()));
        run.summary().put(SummaryKeys.ESTIMATED_ERRORS, json);
        run.summary().put(SummaryKeys.VERIFIED_AGAINST, new JsonPrimitive(method.label()));
        write(run, folder, into);
        return errors;
    }

    private static void write(FinishedRun run, Path folder, Path into) {
        try (FieldReader fields = new FieldReader(folder)) {
            Analysis analysis = Analysis.of(run, fields);
            if (analysis.restoreStored(run, fields)) {
                keepPage(folder, into);
            }
            run.summary().put(SummaryKeys.FIGURES, FigureJson.of(analysis.figures()));
            run.summary().writeInto(into);
            FigureFiles.write(into, analysis);
            RunPage.write(into.resolve(FileNames.REPORT), run, fields, analysis);
        }
    }

    /** The first page to be replaced has the pictures that can no longer be drawn. */
    private static void keepPage(Path folder, Path into) {
        Path page = folder.resolve(FileNames.REPORT);
        try {
            if (Files.exists(page) && !Files.exists(folder.resolve(FileNames.EARLIER_REPORT))) {
                Files.copy(page, into.resolve(FileNames.EARLIER_REPORT));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(page + ": cannot keep a copy: " + e.getMessage(), e);
        }
    }
}
