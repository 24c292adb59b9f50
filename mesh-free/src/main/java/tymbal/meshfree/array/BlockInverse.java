package tymbal.meshfree.array;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/**
 * Inverts many small blocks in place, by Gauss–Jordan elimination. Lanes cannot pivot apart, so it starts at the last
 * mode, which is the stiffest and the farthest from a resonance.
 */
final class BlockInverse {
    private final Entries entries;
    private final LaneKernels kernels;
    private final Strip zero;
    private final Strip factor;
    private final Strip multiplier;

    /** For at most so many blocks at a time. */
    BlockInverse(Entries entries, int most, FieldArena arena) {
        this.entries = entries;
        kernels = LaneKernels.of(arena.precision());
        zero = Strip.allocate(1, arena).every(0);
        factor = Strip.allocate(1, arena).every(0);
        multiplier = Strip.allocate(most, arena);
    }

    /**
     * @param entry gives that stored entry of all blocks
     * @param scale multiplies the inverses
     */
    void invert(int count, IntFunction<Strip> entry, double scale) {
        for (int pivot = entries.size() - 1; pivot >= 0; pivot--) {
            sweep(count, entry, pivot);
        }
        factor.setAll(0, -scale);
        for (int n = 0; n < entries.count(); n++) {
            kernels.multiplyAdd(count, factor, entry.apply(n), zero, entry.apply(n));
        }
    }

    /** Sweeping on every pivot leaves minus the inverse, and each sweep keeps a symmetric block symmetric. */
    private void sweep(int count, IntFunction<Strip> entry, int pivot) {
        Strip corner = entry.apply(entries.of(pivot, pivot));
        kernels.negativeReciprocal(count, corner);
        int[] others =
                IntStream.range(0, entries.size()).filter(n -> n != pivot).toArray();
        for (int row : others) {
            kernels.multiplyAdd(count, entry.apply(entries.of(row, pivot)), corner, zero, multiplier);
            for (int column : others) {
                if (entries.isStored(row, column)) {
                    Strip target = entry.apply(entries.of(row, column));
                    kernels.multiplyAdd(count, multiplier, entry.apply(entries.of(pivot, column)), target, target);
                }
            }
        }
        for (int other : others) {
            Strip below = entry.apply(entries.of(other, pivot));
            kernels.multiplyAdd(count, corner, below, zero, below);
            if (!entries.isSymmetric()) {
                Strip beside = entry.apply(entries.of(pivot, other));
                kernels.multiplyAdd(count, corner, beside, zero, beside);
            }
        }
    }
}
