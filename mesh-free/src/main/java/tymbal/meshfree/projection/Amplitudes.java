package tymbal.meshfree.projection;

import tymbal.simd.Field;

/** The motion of all modes of an array on all lines. Every rank has it whole, and its threads read it at once. */
@FunctionalInterface
public interface Amplitudes {
    /** In m·s: by site, mode, real or imaginary part, and lane. */
    Field batch(int number);
}
