package tymbal.elements.exchange;

import java.util.BitSet;

/** Values in a {@link Mailbox} that one brick writes and others read. */
public final class Slot {
    final int writer;
    final BitSet readerRanks = new BitSet();
    private final long length;
    private long at = -1;
    private boolean crossesRanks;

    Slot(int writer, long length) {
        this.writer = writer;

        this.length = length;
    }

    /** Its first index in the mailbox's field, once the mailbox is sealed. */
    public long at() {
        return at;
    }

    public long length() {
        return length;
    }

    /** Whether it is sent or received. */
    public boolean crossesRanks() {
        return crossesRanks;
    }

    void place(long index, boolean travels) {
        at = index;
        crossesRanks = travels;
    }
}
