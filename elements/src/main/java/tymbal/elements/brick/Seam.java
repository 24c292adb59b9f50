package tymbal.elements.brick;

import java.util.Arrays;
import java.util.stream.IntStream;
import tymbal.elements.exchange.Mailbox;
import tymbal.elements.exchange.Slot;
import tymbal.simd.Field;
import tymbal.simd.RowKernels;
import tymbal.simd.Runs;

/**
 * One brick's copies of nodes that the same set of bricks share. After each has stepped alone, the mass-weighted mean
 * of the copies is the step of the assembled node. All add in the order of the bricks' numbers, and get the same bits.
 */
public final class Seam {
    /** The start and the weight of a run of nodes. */
    public static final int RUN_BYTES = Integer.BYTES + Double.BYTES;

    private final Mailbox mailbox;
    private final RowKernels kernels;
    private final double floor;
    private final Runs nodes;
    private final int[] sharers;
    private final Slot own;
    private final Slot[] copies;
    private final long[] parts;
    private long ownAt;

    /**
     * Declares the seam's slots.
     *
     * @param nodes in an order that all sharers agree on, weighted by this brick's part of their mass
     * @param sharers in ascending order, this brick among them
     * @param subjects what each sharer calls this seam
     */
    public Seam(int brick, Runs nodes, int[] sharers, int[] subjects, RankResources resources) {
        this.nodes = nodes;
        this.sharers = sharers;
        mailbox = resources.seams();
        kernels = resources.kernels();
        floor = resources.floor();
        copies = new Slot[sharers.length];
        Arrays.setAll(copies, k -> mailbox.declare(sharers[k], subjects[k], nodes.nodes(), sharers));
        own = copies[Arrays.binarySearch(sharers, brick)];
        parts = new long[sharers.length];
    }

    /** Once the mailbox is sealed. A step then need not follow the slots, which have left the cache since the last. */
    public void locate() {
        ownAt = own.at();
        Arrays.setAll(parts, k -> copies[k].at());
    }

    void post(Field stepped) {
        kernels.pack(stepped, nodes, floor, mailbox.field(), ownAt);
    }

    void settle(Field stepped) {
        kernels.unpackSum(mailbox.field(), parts, stepped, nodes);
    }

    boolean isSilent() {
        for (Slot copy : copies) {
            if (!copy.equals(own) && !mailbox.isSilent(copy)) {
                return false;
            }
        }
        return true;
    }

    public IntStream sharers() {
        return Arrays.stream(sharers);
    }

    public boolean crossesRanks() {
        return own.crossesRanks();
    }
}
