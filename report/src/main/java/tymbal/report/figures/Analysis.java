package tymbal.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import tymbal.results.SummaryKeys;
import tymbal.results.hdf5.FieldReader;
import tymbal.results.read.FinishedResponse;
import tymbal.results.read.FinishedRun;

/** All that is worked out from a run: its figures and its curves over frequency. */
public record Analysis(List<Figure> figures, List<Response> responses, List<Impedance> impedances) {
    public static Analysis of(FinishedRun run, FieldReader fields) {
        Analysis analysis = new Analysis(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        SignalFigures signals = new SignalFigures(run, analysis);
        EnergyFigures.add(run, analysis);
        for (int probe = 0; probe < run.setup().probes().size(); probe++) {
            signals.addProbe(probe);
        }
        for (int channel = 0; channel < run.setup().channels().size(); channel++) {
            signals.addChannel(channel);
        }
        signals.addWorstCrosstalk();
        BeamFigures.add(run, fields, analysis);
        return analysis;
    }

    /** Of a steady state, whose responses are in its files already. */
    public static Analysis of(FinishedResponse response) {
        Analysis analysis = new Analysis(new ArrayList<>(), List.of(), new ArrayList<>());
        new SteadyFigures(response, analysis).addAll();
        BeamFigures.addPatterns(response.setup().directivities(), response.directivity(), analysis);
        return analysis;
    }

    void add(Figure.Subject subject, Measure measure, Attempt<Double> attempt) {
        try {
            double value = attempt.get();
            if (!Double.isFinite(value)) {
                throw new UnsupportedFigure("the signal is zero throughout; raise time.end");
            }
            figures.add(new Figure(subject, measure, OptionalDouble.of(value), ""));
        } catch (UnsupportedFigure e) {
            figures.add(new Figure(subject, measure, OptionalDouble.empty(), e.reason()));
        }
    }

    /**
     * Takes over the figures of an earlier report whose source, results.h5 or directivity.csv, can no longer be read,
     * and says whether there were any.
     */
    public boolean restoreStored(FinishedRun run, FieldReader fields) {
        if (!run.summary().has(SummaryKeys.FIGURES)) {
            return false;
        }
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
