package tymbal.pmut.shape;

import java.util.List;
import java.util.Optional;
import tymbal.model.LayeredMembrane;
import tymbal.model.Membrane;
import tymbal.model.ModalMembrane;
import tymbal.model.Outline;
import tymbal.pmut.stack.StackModes;

/**
 * The reference membrane, reduced to a few modes.
 *
 * @param capacitance blocked: with these modes held still
 */
public record ReducedMembrane(Outline outline, double capacitance, List<Mode> modes) {
    public ReducedMembrane {
        modes = List.copyOf(modes);
    }

    /** For a stack of layers this solves the eigenproblem, which may take seconds. */
    public static ReducedMembrane of(Membrane membrane) {
        return switch (membrane) {
            case LayeredMembrane stack -> StackReduction.of(stack, StackModes.of(stack));
            case ModalMembrane given ->
                new ReducedMembrane(
                        given.outline(),
                        given.capacitance(),
                        given.modes().stream()
                                .map(mode -> mode(mode, given.outline()))
                                .toList());
        };
    }

    /** An estimate, for a stack whose eigenproblem would take more than a few seconds. */
    public static Optional<ReducedMembrane> rough(Membrane membrane) {
        return membrane instanceof LayeredMembrane stack
                ? StackModes.rough(stack).map(modes -> StackReduction.of(stack, modes))
                : Optional.empty();
    }

    /** The inverse of {@link #toBytes}, to the last bit. */
    public static ReducedMembrane fromBytes(byte[] bytes) {
        return MembraneBytes.read(bytes);
    }

    /** For a membrane made by {@link #of}. */
    public byte[] toBytes() {
        return MembraneBytes.write(this);
    }

    /** C + Σ η²/(mω²). */
    public double staticCapacitance() {
        return capacitance
                + modes.stream().mapToDouble(Mode::motionalCapacitance).sum();
    }

    private static Mode mode(ModalMembrane.Mode given, Outline outline) {
        return switch (given.shape()) {
            case ModalMembrane.Clamped clamped ->
                new Mode(
                        ClampedDisc.shape(clamped.n(), outline.halfX()),
                        given.frequency(),
                        given.mass(),
                        given.coupling(),
                        given.dampingRatio());
            case ModalMembrane.Tabulated table ->
                TabulatedShape.of(table.samples(), outline)
                        .mode(given.frequency(), given.mass(), given.coupling(), given.dampingRatio());
        };
    }
}
