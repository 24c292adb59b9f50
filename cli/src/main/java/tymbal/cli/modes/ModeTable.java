package tymbal.cli.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import tymbal.meshfree.steady.FluidResonances.Resonance;
import tymbal.model.Medium;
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

    private static final String MORE_IN_FLUID = "  %12s  %8s";

    /** For each mode, its resonance under these media if one was found. */
    public record InFluid(List<Medium> media, List<Optional<Resonance>> resonances) {}

    private ModeTable() {}

    /** For the terminal. */
    public static List<String> lines(ReducedMembrane membrane, Optional<InFluid> fluid) {
        List<String> lines = new ArrayList<>();
        lines.add(ROW.formatted("mode", "shorted", "open", "k^2", "mass (kg)", "coupling (N/V)")
                + (fluid.isPresent() ? MORE_IN_FLUID.formatted("in fluid", "Q") : ""));
        for (Mode mode : membrane.modes()) {
            lines.add(ROW.formatted(
                            lines.size(),
                            Quantity.format(mode.frequency(), "Hz"),
                            Quantity.format(OpenCircuit.frequency(membrane, mode), "Hz"),
                            String.format(Locale.ROOT, "%.3f %%", 100 * OpenCircuit.couplingFactor(membrane, mode)),
                            String.format(Locale.ROOT, "%.3e", mode.mass()),
                            String.format(Locale.ROOT, "%.3e", mode.coupling()))
                    + fluid.map(loaded -> cells(loaded.resonances().get(lines.size() - 1)))
                            .orElse(""));
        }
        lines.add("frequencies in vacuum; capacitance " + Quantity.format(membrane.capacitance(), "F") + " blocked, "
                + Quantity.format(membrane.staticCapacitance(), "F") + " static");
        fluid.ifPresent(loaded -> lines.add("in fluid: one shorted membrane on an endless baffle, under "
                + loaded.media().stream().map(Medium::name).collect(Collectors.joining(", "))));
        return lines;
    }

    private static String cells(Optional<Resonance> found) {
        return found.map(resonance -> MORE_IN_FLUID.formatted(
                        Quantity.format(resonance.frequency(), "Hz"),
                        String.format(Locale.ROOT, "%.4g", resonance.qualityFactor())))
                .orElse(MORE_IN_FLUID.formatted("none", ""));
    }

    /** The content of {@code modes.csv}, with every digit. */
    public static StoredFile.Content csv(ReducedMembrane membrane, Optional<InFluid> fluid) {
        List<String> headings = new ArrayList<>(ColumnName.OF_MODES);
        fluid.ifPresent(_ -> headings.addAll(ColumnName.OF_MODES_IN_FLUID));
        List<List<?>> rows = new ArrayList<>();
        for (Mode mode : membrane.modes()) {
            List<Object> row = new ArrayList<>(
                    List.of(rows.size() + 1, mode.frequency(), mode.mass(), mode.coupling(), membrane.capacitance()));
            fluid.ifPresent(loaded -> row.addAll(loaded.resonances()
                    .get(rows.size())
                    .<List<?>>map(found -> List.of(found.frequency(), found.qualityFactor()))
                    .orElse(List.of("", ""))));
            rows.add(row);
        }
        return Csv.table(headings, rows.stream());
    }
}
