package tymbal.report.figures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import tymbal.results.ColumnName;
import tymbal.results.read.FinishedRun;
import tymbal.results.setup.Setup;

/** Estimates each signal's error as its relative L2 difference from a finer run, over the band that the mesh resolves. */
public final class EstimatedErrors {
    private final Setup.Timing sampling;
    private final Map<String, Double> errors = new LinkedHashMap<>();

    private EstimatedErrors(Setup.Timing sampling) {
        this.sampling = sampling;
    }

    /** By column, as fractions. */
    public static Map<String, Double> of(FinishedRun run, FinishedRun finer) {
        Setup setup = run.setup();
        EstimatedErrors estimate = new EstimatedErrors(setup.sampling());
        for (int i = 0; i < setup.probes().size(); i++) {
            estimate.compare(ColumnName.pressure(setup.probes().get(i).name()), run.pressure(i), finer.pressure(i), 0);
        }
        for (int i = 0; i < setup.channels().size(); i++) {
            int firstOpen = setup.channels().get(i).firstOpenRow(setup.sampling());
            estimate.compare(ColumnName.voltage(i), run.voltage(i), finer.voltage(i), firstOpen);
            estimate.compare(ColumnName.motionalCharge(i), run.motionalCharge(i), finer.motionalCharge(i), 0);
        }
        return estimate.errors;
    }

    /** A signal that is zero in the rows compared has no relative error, and is passed over. */
    private void compare(ColumnName column, double[] signal, double[] finer, int firstRow) {
        double[] reference = Arrays.copyOfRange(finer, firstRow, finer.length);
        double[] difference = new double[reference.length];
        Arrays.setAll(difference, row -> signal[firstRow + row] - reference[row]);
        double energy = new SignalSpectrum(reference, sampling).resolvedEnergy();
        if (energy > 0) {
            errors.put(column.title(), Math.sqrt(new SignalSpectrum(difference, sampling).resolvedEnergy() / energy));
        }
    }
}
