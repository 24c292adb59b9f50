package tymbal.report.figures;

import java.util.Optional;
import tymbal.results.FileNames;
import tymbal.results.SummaryKeys;
import tymbal.results.read.FinishedRun;

/** The energy that goes into the membranes, and the part of it that they pass on to the fluid. */
final class EnergyFigures {
    private EnergyFigures() {}

    static void add(FinishedRun run, Analysis analysis) {
        if (!run.setup().transmits()) {
            return;
        }
        analysis.add(Figure.Subject.ARRAY, Measure.INPUT_ENERGY, () -> {
            Trace.requireEnoughRows(run.setup().sampling());
            double joules = 0;
            for (int channel = 0; channel < run.setup().channels().size(); channel++) {
                joules += work(run.voltage(channel), run.motionalCharge(channel));
            }
            return joules;
        });
        analysis.add(
                Figure.Subject.ARRAY,
                Measure.RADIATED_ENERGY,
                () -> Optional.ofNullable(run.summary().energy().get(SummaryKeys.RADIATED))
                        .orElseThrow(() -> new UnsupportedFigure(FileNames.SUMMARY + " does not give it")));
    }

    /** ∫ V dQ. The correction by the second differences makes the trapezoidal rule fourth order. */
    private static double work(double[] voltage, double[] charge) {
        double sum = 0;
        for (int i = 0; i + 1 < voltage.length; i++) {
            double rise = charge[i + 1] - charge[i];
            sum += (voltage[i] + voltage[i + 1]) / 2 * rise;
            if (i > 0) {
                double slopeV = (voltage[i + 1] - voltage[i - 1]) / 2;
                double slopeQ = (charge[i + 1] - charge[i - 1]) / 2;
                double bendV = voltage[i + 1] - 2 * voltage[i] + voltage[i - 1];
                double bendQ = charge[i + 1] - 2 * charge[i] + charge[i - 1];
                sum += (slopeV * bendQ - slopeQ * bendV) / 12;
            }
        }
        return sum;
    }
}
