package tymbal.elements.brick;

import tymbal.simd.Field;

/** B_mi = ∫ W_m φ_i over the part of one membrane that lies on one brick. The same B acts both ways. */
public interface Footprint {
    /** loads[at + m] = Σ_i B_mi p_i. */
    void load(Field pressure, Field loads, long at);

    /** next_i += τ² Σ_m B_mi accelerations[at + m] / M_i. */
    void push(Field accelerations, long at, Field next);
}
