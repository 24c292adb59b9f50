package tymbal.elements.exchange;

import java.util.BitSet;

/** Values in a {@link Mailbox} that one brick writes and others read. */
public final class Slot {
    private final int writer;
    private final int subject;
    private final long length;
    private final BitSet readerRanks = new BitSet();
    private long at = -1;
    private boolean crossesRanks;

    Slot(int writer, int subject, long length) {
        this.writer = writer;
        this.subject = subject;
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

    int writer() {
        return writer;
    }

    int subject() {
        return subject;
    }

    BitSet readerRanks() {
        return readerRanks;
    }

    void place(long index, boolean travels) {
        at = index;
        crossesRanks = travels;
    }
}
