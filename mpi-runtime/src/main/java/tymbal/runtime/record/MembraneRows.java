package tymbal.runtime.record;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Message;
import tymbal.bindings.mpi.Reduction;
import tymbal.bindings.mpi.Transfers;
import tymbal.runtime.step.RankMembranes;

/**
 * Writes batches of rows into a dataset of (time, membrane, mode), from all ranks at once. Each writes the runs of
 * membranes whose middle one is its own, so mostly its own. Only where a run crosses to other ranks do values travel.
 * Without the runs, an array whose numbers jump about, as in a spiral, would be written a few bytes at a time.
 */
final class MembraneRows {
    private static final int LONGEST_RUN = 128;
    private static final int RUNS_PER_RANK = 4;
    private static final int VALUES_PER_BATCH = 1 << 18;

    /** No message of a step has it, and those may be under way. */
    private static final int TAG = Message.MAX_TAG;

    private final Dataset dataset;
    private final Communicator ranks;
    private final int membranes;
    private final int modes;
    private final int run;
    private final int rowsPerBatch;

    /** The first membrane of each run that this rank writes. */
    private final List<Integer> starts = new ArrayList<>();

    /** How many membranes this rank steps, and how many it writes. */
    private final int stepped;

    private int written;
    private final SortedMap<Integer, Lane> toWriters = new TreeMap<>();
    private final SortedMap<Integer, Lane> fromOwners = new TreeMap<>();

    /** Neighbours both in a rank's row and in a message's. */
    private record Stretch(int place, int count) {}

    /** Some of the membranes in a row, by their places there. */
    private static final class Lane {
        final List<Stretch> stretches = new ArrayList<>();
        int size;

        void add(int place) {
            boolean follows = size > 0
                    && stretches.getLast().place() + stretches.getLast().count() == place;
            int before = follows ? stretches.removeLast().count() : 0;
            stretches.add(new Stretch(place - before, before + 1));
            size++;
        }
    }

    MembraneRows(RankMembranes own, int rows, Dataset dataset) {
        this.dataset = dataset;
        ranks = own.ranks();
        int[] owners = own.owners();
        membranes = owners.length;
        modes = own.state().modes();
        run = Math.clamp(membranes / ((long) RUNS_PER_RANK * ranks.size()), 1, LONGEST_RUN);
        int[] numbers = own.numbers();
        stepped = numbers.length;
        for (int place = 0; place < numbers.length; place++) {

            if (own.owns(place)) {
                toWriters
                        .computeIfAbsent(writerOf(numbers[place], owners), _ -> new Lane())
                        .add(place);
            }
        }
        for (int membrane = 0; membrane < membranes; membrane++) {
            if (writerOf(membrane, owners) == ranks.rank()) {
                if (membrane % run == 0) {
                    starts.add(membrane);
                }
                fromOwners.computeIfAbsent(owners[membrane], _ -> new Lane()).add(written++);
            }
        }
        double longestRow = modes * ranks.allReduce(Math.max(stepped, written), Reduction.MAX);
        rowsPerBatch = Math.clamp((long) (VALUES_PER_BATCH / longestRow), 1, rows);
    }

    private int writerOf(int membrane, int[] owners) {
        int start = membrane - membrane % run;
        return owners[(start + Math.min(start + run, membranes)) / 2];
    }

    /** The same on all ranks. */
    int rowsPerBatch() {
        return rowsPerBatch;
    }

    /** Collective. Each row of the batch has the modes of all membranes that this rank steps. */
    void write(int firstRow, int rows, float[] batch) {
        try (Arena arena = Arena.ofConfined()) {
            List<Message> sends = messages(toWriters, rows, arena);
            List<Message> receives = messages(fromOwners, rows, arena);
            MemorySegment source = MemorySegment.ofArray(batch);
            for (Message send : sends) {
                forEachPiece(
                        toWriters,
                        send,
                        stepped,
                        rows,
                        (inRow, inMessage, bytes) ->
                                MemorySegment.copy(source, inRow, send.buffer(), inMessage, bytes));
            }
            try (Transfers transfers = ranks.transfers(sends, receives)) {
                transfers.start();
                transfers.await();
            }
            MemorySegment values = allocate(written, rows, arena);
            for (Message receive : receives) {
                forEachPiece(
                        fromOwners,
                        receive,
                        written,
                        rows,
                        (inRow, inMessage, bytes) ->
                                MemorySegment.copy(receive.buffer(), inMessage, values, inRow, bytes));
            }
            List<Hyperslab> slabs = starts.stream()
                    .map(start -> Hyperslab.of(
                            new long[] {firstRow, start, 0},
                            new long[] {rows, Math.min(run, membranes - start), modes}))
                    .toList();
            dataset.writeCollectively(slabs, Values.of(values, NumberType.FLOAT));
        }
    }

    private List<Message> messages(Map<Integer, Lane> lanes, int rows, Arena arena) {
        return lanes.entrySet().stream()
                .map(lane -> new Message(lane.getKey(), TAG, allocate(lane.getValue().size, rows, arena)))
                .toList();
    }

    private MemorySegment allocate(int perRow, int rows, Arena arena) {
        return arena.allocate(ValueLayout.JAVA_FLOAT, (long) rows * perRow * modes);
    }

    private interface Copy {
        void piece(long inRows, long inMessage, long bytes);
    }

    private void forEachPiece(Map<Integer, Lane> lanes, Message message, int perRow, int rows, Copy copy) {
        long bytes = (long) modes * Float.BYTES;
        long at = 0;
        for (long row = 0; row < rows; row++) {
            for (Stretch stretch : Objects.requireNonNull(lanes.get(message.peer())).stretches) {
                copy.piece((row * perRow + stretch.place()) * bytes, at, stretch.count() * bytes);
                at += stretch.count() * bytes;
            }
        }
    }
}
