package tymbal.elements.brick;

import tymbal.simd.Field;
import tymbal.simd.state.State;

/**
 * A term that acts on each node alone and is implicit in the new level. Its factors are those of the assembled node,
 * the same in every brick that shares it, so that it commutes with the seams' mean.
 */
public interface Loss {
    /** Before the step, while next still holds the previous level. */
    void before(Field now, Field next);

    /** After all forces are in. */
    void after(Field next);

    /** Names its memories, if it has any; {@link Interior#expose} places those that are kept node by node. */
    default void expose(State state, Interior interior) {}
}
