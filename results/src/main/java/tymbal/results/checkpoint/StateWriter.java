package tymbal.results.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.Arena;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Group;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.Region;
import tymbal.simd.state.State;
import tymbal.simd.state.State.Piece;

/**
 * Writes each array as the values of its pieces, one after another, and a table that says where each belongs. So a
 * rank writes one unbroken stretch of each array, however its bricks lie.
 */
final class StateWriter {
    /** What some ranks hold of one array. */
    private record Share(Precision precision, int axes, long pieces, long values) {
        Share plus(Share other) {
            return new Share(precision, axes, pieces + other.pieces, values + other.values);
        }
    }

    private StateWriter() {}

    /** Collective. */
    static void write(State state, Group group, Communicator ranks) {
        Map<String, Share> all = new TreeMap<>();
        Map<String, Share> ofLowerRanks = new TreeMap<>();
        try (Scanner words = new Scanner(inventory(state, ranks))) {
            while (words.hasNext()) {
                int rank = words.nextInt();
                String name = words.next();
                Share share =
                        new Share(Precision.valueOf(words.next()), words.nextInt(), words.nextLong(), words.nextLong());
                all.merge(name, share, Share::plus);
                if (rank < ranks.rank()) {
                    ofLowerRanks.merge(name, share, Share::plus);
                }
            }
        }
        all.forEach((name, total) -> {
            Dataset values =
                    group.createDataset(name + "/values", StoredPiece.typeOf(total.precision()), total.values());
            Dataset table = group.createDataset(
                    name + "/pieces", NumberType.LONG, total.pieces(), StoredPiece.columns(total.axes()));
            List<Piece> own = state.arrays().get(name);
            if (own != null) {
                write(
                        own,
                        ofLowerRanks.getOrDefault(name, new Share(total.precision(), total.axes(), 0, 0)),
                        values,
                        table);
            }
        });
    }

    /** A line for each array that each rank has a part of. */
    private static String inventory(State state, Communicator ranks) {
        StringBuilder own = new StringBuilder();
        state.arrays().forEach((name, pieces) -> {
            Piece first = pieces.getFirst();
            long values =
                    pieces.stream().mapToLong(piece -> piece.region().size()).sum();
            List.of(
                            ranks.rank(),
                            name,
                            first.content().precision(),
                            first.region().axes(),
                            pieces.size(),
                            values)
                    .forEach(word -> own.append(word).append(' '));
        });
        String all = ranks.gather(own.toString().getBytes(UTF_8)).stream()
                .map(bytes -> new String(bytes, UTF_8))
                .collect(Collectors.joining());
        return new String(ranks.broadcast(all.getBytes(UTF_8)), UTF_8);
    }

    private static void write(List<Piece> pieces, Share before, Dataset values, Dataset table) {
        Precision precision = before.precision();
        int columns = StoredPiece.columns(before.axes());
        long[] rows = new long[pieces.size() * columns];
        var sizes = pieces.stream().mapToLong(piece -> piece.region().size()).summaryStatistics();
        long capacity = Math.clamp(Region.PORTION, sizes.getMax(), sizes.getSum());
        try (Arena arena = Arena.ofConfined()) {
            Field buffer = new Field(arena.allocate(capacity * precision.bytes(), Long.BYTES), precision);
            long offset = before.values();
            long held = 0;
            for (int n = 0; n < pieces.size(); n++) {
                Region region = pieces.get(n).region();
                if (held + region.size() > capacity) {
                    values.write(Hyperslab.range(offset, held), StoredPiece.valuesOf(buffer.slice(0, held)));
                    offset += held;
                    held = 0;
                }
                pieces.get(n).content().copyTo(buffer.slice(held, region.size()));
                new StoredPiece(region, offset + held).putRow(rows, n);
                held += region.size();
            }
            values.write(Hyperslab.range(offset, held), StoredPiece.valuesOf(buffer.slice(0, held)));
        }
        table.write(
                Hyperslab.of(new long[] {before.pieces(), 0}, new long[] {pieces.size(), columns}), Values.of(rows));
    }
}
