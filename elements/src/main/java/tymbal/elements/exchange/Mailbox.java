package tymbal.elements.exchange;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Message;
import tymbal.bindings.mpi.Transfers;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/**
 * All that passes between bricks goes through slots of a mailbox, whether they are on one rank or on two. The slots
 * for one neighbouring rank lie side by side, so they travel as one message, straight from where they were written.
 * Both ends order them by writer and subject, so no rank needs to tell another its layout.
 */
public final class Mailbox implements AutoCloseable {
    private record Key(int writer, int subject) {}

    /** A slot that more than one other rank reads is copied into each further message. */
    private record Copy(long from, long to, long length) {}

    private static final MemorySegment ZEROS = MemorySegment.ofArray(new long[2048]);

    private final Communicator ranks;
    private final IntUnaryOperator ownerOfBrick;
    private final Precision precision;
    private final int tag;
    private final Map<Key, Slot> slots =
            new TreeMap<>(Comparator.comparing(Key::writer).thenComparing(Key::subject));
    private Copy[] copies = {};
    private Field field;
    private Transfers transfers;

    public Mailbox(Communicator ranks, IntUnaryOperator ownerOfBrick, Precision precision, int tag) {
        this.ranks = ranks;
        this.ownerOfBrick = ownerOfBrick;
        this.precision = precision;
        this.tag = tag;
        field = new Field(MemorySegment.NULL, precision);
        transfers = ranks.transfers(List.of(), List.of());
    }

    /**
     * The slot in which a brick writes on a subject. Each rank that holds the writer or a reader declares it.
     *
     * @param subject tells apart the slots of one writer
     */
    public Slot declare(int writer, int subject, long length, int... readers) {
        Slot slot = slots.computeIfAbsent(new Key(writer, subject), _ -> new Slot(writer, length));
        for (int reader : readers) {
            slot.readerRanks.set(ownerOfBrick.applyAsInt(reader));
        }
        return slot;
    }

    /** Lays out the slots declared so far, and prepares their messages. */
    public void seal(FieldArena arena) {
        SortedMap<Integer, List<Slot>> outgoing = new TreeMap<>();
        SortedMap<Integer, List<Slot>> incoming = new TreeMap<>();
        long size = 0;
        for (Slot slot : slots.values()) {
            int from = ownerOfBrick.applyAsInt(slot.writer);
            slot.readerRanks.clear(ranks.rank());
            if (from != ranks.rank()) {
                incoming.computeIfAbsent(from, _ -> new ArrayList<>()).add(slot);
            } else if (slot.readerRanks.isEmpty()) {
                slot.place(size, false);
                size += slot.length();
            } else {
                slot.readerRanks.stream()
                        .forEach(to -> outgoing.computeIfAbsent(to, _ -> new ArrayList<>())
                                .add(slot));
            }
        }
        slots.clear();
        field = arena.allocate(size + length(outgoing) + length(incoming), precision);
        List<Copy> repeats = new ArrayList<>();
        List<Message> sends = messages(outgoing, size, repeats);
        List<Message> receives = messages(incoming, size + length(outgoing), repeats);
        copies = repeats.toArray(Copy[]::new);
        transfers.close();
        transfers = ranks.transfers(sends, receives);
    }

    private List<Message> messages(SortedMap<Integer, List<Slot>> byPeer, long first, List<Copy> repeats) {
        List<Message> messages = new ArrayList<>();
        long next = first;
        for (Map.Entry<Integer, List<Slot>> peer : byPeer.entrySet()) {
            long start = next;
            for (Slot slot : peer.getValue()) {
                if (slot.crossesRanks()) {
                    repeats.add(new Copy(slot.at(), next, slot.length()));
                } else {
                    slot.place(next, true);
                }
                next += slot.length();
            }
            messages.add(new Message(
                    peer.getKey(), tag, field.slice(start, next - start).segment()));
        }
        return messages;
    }

    private static long length(Map<Integer, List<Slot>> byPeer) {
        return byPeer.values().stream()
                .flatMap(List::stream)
                .mapToLong(Slot::length)
                .sum();
    }

    public Field field() {
        return field;
    }

    /** Whether a slot holds nothing but zeros. */
    public boolean isSilent(Slot slot) {
        long end = (slot.at() + slot.length()) * precision.bytes();
        for (long from = slot.at() * precision.bytes(); from < end; from += ZEROS.byteSize()) {
            long bytes = Math.min(ZEROS.byteSize(), end - from);
            if (MemorySegment.mismatch(field.segment(), from, from + bytes, ZEROS, 0, bytes) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Sends the slots that other ranks read. Slots that cross ranks may not be used again until {@link #await}. */
    public void start() {
        int bytes = precision.bytes();
        for (Copy copy : copies) {
            MemorySegment.copy(
                    field.segment(), copy.from() * bytes, field.segment(), copy.to() * bytes, copy.length() * bytes);
        }
        transfers.start();
    }

    /** Returns whether all has arrived. */
    public boolean progress() {
        return transfers.progress();
    }

    public void await() {
        transfers.await();
    }

    @Override
    public void close() {
        transfers.close();
    }
}
