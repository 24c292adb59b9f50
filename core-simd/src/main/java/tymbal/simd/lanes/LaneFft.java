package tymbal.simd.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.simd.FieldArena;

/**
 * A complex FFT with one transform in each lane, so that it needs no shuffles. Neither direction divides by the length.
 * It belongs to one thread.
 */
public final class LaneFft {
    private static final int[] RADICES = {5, 3, 4, 2};

    private final int length;
    private final Butterflies[] passes;
    private final int[] inOrder;
    private final int[] places;
    private final int[] mirroredPlaces;
    private final LaneKernels kernels;
    private final Strip buffer;

    /** The length has no prime factor above 5. */
    public LaneFft(int length, FieldArena arena) {
        if (length != goodSize(length)) {
            throw new IllegalArgumentException("no FFT of length " + length);
        }
        this.length = length;
        inOrder = IntStream.range(0, length).toArray();
        places = new int[length];
        List<Butterflies> all = new ArrayList<>();
        int span = length;
        for (int radix : RADICES) {
            while (span % radix == 0) {
                int done = length / span;
                span /= radix;
                all.add(Butterflies.of(arena.precision(), radix, span));
                for (int k = 0; k < length; k++) {
                    places[k] += k / done % radix * span;
                }
            }
        }
        passes = all.toArray(Butterflies[]::new);
        mirroredPlaces = IntStream.range(0, length)
                .map(k -> places[(length - k) % length])
                .toArray();
        kernels = LaneKernels.of(arena.precision());
        buffer = Strip.allocate(length, arena);
    }

    /** The least length of the form 2^a 3^b 5^c that is at least this. */
    public static int goodSize(int least) {
        for (int size = Math.max(1, least); ; size++) {
            int left = size;
            for (int radix : RADICES) {
                while (left % radix == 0) {
                    left /= radix;
                }
            }
            if (left == 1) {
                return size;
            }
        }
    }

    public int length() {
        return length;
    }

    /** to_k = Σ from_n exp(−2πi kn / length). The two may be the same. */
    public void forward(Strip from, Strip to) {
        transform(from, to, places);
    }

    /** to_n = Σ from_k exp(2πi kn / length). The two may be the same. */
    public void backward(Strip from, Strip to) {
        transform(from, to, mirroredPlaces);
    }

    /** The forward transform of packed values in place, which leaves term k at {@link #place}(k). */
    public void scramble(Strip values) {
        for (Butterflies pass : passes) {
            pass.apply(values.field(), values.at(), length);
        }
    }

    /** For any k, as the terms repeat. Term −n of the forward transform is term n of the backward one. */
    public int place(int k) {
        return places[Math.floorMod(k, length)];
    }

    private void transform(Strip from, Strip to, int[] order) {
        kernels.copy(length, from, inOrder, buffer, inOrder);
        scramble(buffer);
        kernels.copy(length, buffer, order, to, inOrder);
    }
}
