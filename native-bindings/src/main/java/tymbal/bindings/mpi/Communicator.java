package tymbal.bindings.mpi;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;

/**
 * The processes of one run. The root is rank 0. Only the thread that opened a communicator may use it, and every rank
 * must call the collective methods in the same order.
 */
public interface Communicator extends AutoCloseable {
    /** This process alone; needs no library. */
    static Communicator single() {
        return new SingleProcess();
    }

    /** All processes that the launcher started, through Open MPI. A process can open it only once. */
    static Communicator world() {
        return World.join();
    }

    int rank();

    int size();

    default boolean isRoot() {
        return rank() == 0;
    }

    /** Prepares messages that travel again and again. Their buffers must outlive the result. */
    Transfers transfers(List<Message> sends, List<Message> receives);

    /** Replaces off-heap doubles by their reduction over all ranks. Collective; allocates nothing. */
    void allReduce(MemorySegment doubles, Reduction reduction);

    /** The reduction of one value over all ranks. Collective. */
    default double allReduce(double value, Reduction reduction) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment cell = arena.allocateFrom(ValueLayout.JAVA_DOUBLE, value);
            allReduce(cell, reduction);
            return cell.get(ValueLayout.JAVA_DOUBLE, 0);
        }
    }

    /** Replaces the root's off-heap doubles by their reduction; other ranks keep theirs. Collective. */
    void reduceToRoot(MemorySegment doubles, Reduction reduction);

    /** The root's bytes, on every rank; what the others pass is ignored. Collective. */
    byte[] broadcast(byte[] bytes);

    /** On the root, each rank's bytes in rank order; elsewhere an empty list. Collective. */
    List<byte[]> gather(byte[] bytes);

    /** Each rank but the root gets the bytes that the root makes for it, one rank after the other. Collective. Those
     * that wait leave their cores free. */
    default byte[] scatter(IntFunction<byte[]> bytesFor) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment length = arena.allocate(ValueLayout.JAVA_INT);
            if (!isRoot()) {
                pass(length, 0, true);
                MemorySegment bytes = arena.allocate(length.get(ValueLayout.JAVA_INT, 0));
                pass(bytes, 0, false);
                return bytes.toArray(ValueLayout.JAVA_BYTE);
            }
            for (int rank = 1; rank < size(); rank++) {
                byte[] bytes = bytesFor.apply(rank);
                length.set(ValueLayout.JAVA_INT, 0, bytes.length);
                pass(length, rank, false);
                try (Arena brief = Arena.ofConfined()) {
                    pass(brief.allocateFrom(ValueLayout.JAVA_BYTE, bytes), rank, false);
                }
            }
            return new byte[0];
        }
    }

    /** From the root to another rank. A patient wait sleeps, where MPI's own would spin. */
    private void pass(MemorySegment buffer, int peer, boolean patient) {
        List<Message> message = List.of(new Message(peer, 0, buffer));
        try (Transfers transfer = isRoot() ? transfers(message, List.of()) : transfers(List.of(), message)) {
            transfer.start();
            while (patient && !transfer.progress()) {
                LockSupport.parkNanos(1_000_000);
            }
            transfer.await();
        }
    }

    void barrier();

    /** Ends all ranks at once, without shutdown hooks. Does not return. */
    void abort(int exitCode);

    /** Collective: a rank that fails alone must {@link #abort} instead, or it waits here for ever. */
    @Override
    void close();
}
