package tymbal.elements.brick;

import tymbal.elements.brick.Phases.Phase;
import tymbal.simd.Field;

/** A force on a brick that depends on what lies outside it. */
public interface Coupling {
    /** Writes what the other side needs to know of the pressure into its slots. */
    default void post(Field now) {}

    /** Whether the other side, which has posted by now, leaves a brick at rest as it is. */
    boolean isSilent();

    /** next += τ² M⁻¹ force. */
    void apply(Field now, Field next);

    /** What its time is charged to. */
    default Phase phase() {
        return Phase.INTERFACE;
    }
}
