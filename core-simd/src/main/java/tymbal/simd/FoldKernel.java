package tymbal.simd;

import java.util.List;

/**
 * L of one degree p on elements that follow one another in memory. It sorts p vectors so that each holds the same node
 * of a vector's length of elements, by taking even and odd lanes log₂ p times, and sorts the result back. Any two of these
 * passes in one method would be too large to be optimised, as {@link GridKernel} explains.
 */
public interface FoldKernel {
    /** The powers of two at which this is faster than the band. */
    List<Integer> DEGREES = List.of(2, 4, 8);

    /** Sorts some groups, each of a vector's length of elements, into the work field. */
    void fold(Field u, long at, int groups, Field work);

    /**
     * work_a ← share_a · Σ_b L_ab work_b. The shares are the first, inner and last of one group after another, and zero on
     * the very last element. The work field has one more vector.
     */
    void sweep(Field work, int groups, Field shares);

    /** v += scale · work, sorted back. */
    void unfold(Field work, int groups, double scale, Field v, long at);
}
