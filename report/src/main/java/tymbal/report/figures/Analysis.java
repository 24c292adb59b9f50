package tymbal.report.figures;

import java.util.ArrayList;
import java.util.List;
import tymbal.results.hdf5.FieldReader;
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

    void add(Figure.Subject subject, Measure measure, Attempt<Double> attempt) {
        figures.add(subject.figure(measure, attempt));
    }
}
