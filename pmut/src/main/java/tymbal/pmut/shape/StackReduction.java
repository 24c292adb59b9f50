package tymbal.pmut.shape;

import java.util.List;
import tymbal.model.LayeredMembrane;
import tymbal.pmut.stack.StackMode;
import tymbal.pmut.stack.StackModes;
import tymbal.pmut.stack.Symmetry;

/** Reduces a stack of layers to its lowest modes. */
final class StackReduction {
    private StackReduction() {}

    static ReducedMembrane of(LayeredMembrane stack, StackModes solved) {
        // The film is taken to be poled so that a positive voltage pushes the first mode into the fluid.
        double polarity =
                Math.copySign(1, mode(solved.modes().getFirst(), stack, 1).coupling());
        List<Mode> modes =
                solved.modes().stream().map(mode -> mode(mode, stack, polarity)).toList();
        // The modes left out then answer a voltage at once, as they do at rest.
        double blocked = solved.staticCapacitance()
                - modes.stream().mapToDouble(Mode::motionalCapacitance).sum();
        return new ReducedMembrane(stack.outline(), blocked, modes);
    }

    private static Mode mode(StackMode mode, LayeredMembrane stack, double polarity) {
        SampledShape shape = mode.symmetry() instanceof Symmetry.Harmonic(int order, double phase)
                ? new RadialShape(
                        stack.outline().halfX(), order, phase, r -> mode.face().applyAsDouble(r, 0))
                : new GridShape(stack.outline(), mode.face());
        return shape.mode(mode.frequency(), mode.mass(), polarity * mode.coupling(), stack.dampingRatio());
    }
}
