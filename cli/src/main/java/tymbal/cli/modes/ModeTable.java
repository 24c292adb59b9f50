package tymbal.cli.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tymbal.model.input.Quantity;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.OpenCircuit;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.ColumnName;
import tymbal.results.text.Csv;
import tymbal.results.text.StoredFile;

/** A membrane's modes as rows of text, numbered from 1. */
public final class ModeTable {
    private static final String ROW = "%4s  %12s  %12s  %8s  %11s  %14s";

    private ModeTable() {}

    /** For the terminal. */
    public static List<String> lines(ReducedMembrane membrane) {
        List<String> lines = new ArrayList<>();
        lines.add(ROW.formatted("mode", "shorted", "open", "k^2", "mass (kg)", "coupling (N/V)"));
        for (Mode mode : membrane.modes()) {
            lines.add(ROW.formatted(
                    lines.size(),
                    Quantity.format(mode.frequency(), "Hz"),
                    Quantity.format(OpenCircuit.frequency(membrane, mode), "Hz"),
                    String.format(Locale.ROOT, "%.3f %%", 100 * OpenCircuit.couplingFactor(membrane, mode)),
                    String.format(Locale.ROOT, "%.3e", mode.mass()),
                    String.format(Locale.ROOT, "%.3e", mode.coupling())));
        }
        lines.add("frequencies in vacuum; capacitance " + Quantity.format(membrane.capacitance(), "F") + " blocked, "
                + Quantity.format(membrane.staticCapacitance(), "F") + " static");
        return lines;
    }

    /** The content of {@code modes.csv}, with every digit. */
    public static StoredFile.Content csv(ReducedMembrane membrane) {
        List<List<?>> rows = new ArrayList<>();
        for (Mode mode : membrane.modes()) {
            rows.add(List.of(rows.size() + 1, mode.frequency(), mode.mass(), mode.coupling(), membrane.capacitance()));
        }
        return Csv.table(ColumnName.OF_MODES, rows.stream());
    }
}
