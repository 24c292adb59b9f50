package tymbal.results.checkpoint;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Group;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.Values;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.Region;
import tymbal.simd.state.State.Piece;

/** Fills a rank's pieces of one array from the stored pieces that overlap them, which may have been cut otherwise. */
final class StateReader {
    private record Wanted(Piece piece, List<StoredPiece> sources) {}

    private final Dataset values;
    private final Precision precision;
    private final Arena arena;
    private MemorySegment buffer = MemorySegment.NULL;
    private @Nullable StoredPiece inBuffer;

    private StateReader(Dataset values, Precision precision, Arena arena) {
        this.values = values;
        this.precision = precision;
        this.arena = arena;
    }

    static void restore(Group group, String name, List<Piece> pieces) {
        List<Wanted> wanted = pieces.stream()
                .map(piece -> new Wanted(piece, new ArrayList<>()))
                .toList();
        Precision precision = pieces.getFirst().content().precision();
        long largest =
                pieces.stream().mapToLong(piece -> piece.region().size()).max().orElseThrow();
        try (Arena arena = Arena.ofConfined();
                Dataset table = group.dataset(name + "/pieces");
                Dataset values = group.dataset(name + "/values")) {
            StateReader reader = new StateReader(values, precision, arena);
            findSources(table, wanted);
            MemorySegment dense = arena.allocate(largest * precision.bytes(), Long.BYTES);
            for (Wanted each : wanted) {
                reader.fill(each, StoredPiece.view(dense, each.piece().region().size(), precision));
            }
        }
    }

    /** Goes through the table in portions, as it describes the whole mesh. */
    private static void findSources(Dataset table, List<Wanted> wanted) {
        int axes = wanted.getFirst().piece().region().axes();
        NavigableMap<Long, List<Wanted>> byStart = new TreeMap<>();
        long longest = 0;
        for (Wanted each : wanted) {
            byStart.computeIfAbsent(each.piece().region().start(0), _ -> new ArrayList<>())
                    .add(each);
            longest = Math.max(longest, each.piece().region().count(0));
        }
        for (Region portion : Region.whole(table.shape()).portions()) {
            long[] rows = new long[(int) portion.size()];
            table.read(Hyperslab.of(portion.starts(), portion.counts()), Values.of(rows));
            for (int row = 0; row < portion.count(0); row++) {
                StoredPiece stored = StoredPiece.ofRow(rows, row, axes);
                long start = stored.region().start(0);
                for (List<Wanted> near : byStart.subMap(
                                start - longest, start + stored.region().count(0))
                        .values()) {
                    near.stream()
                            .filter(each -> each.piece().region().overlap(stored.region()) > 0)
                            .forEach(each -> each.sources().add(stored));
                }
            }
        }
    }

    /** Takes the largest overlaps first, so that neighbours which only touch the piece need not be read. */
    private void fill(Wanted wanted, Field dense) {
        Region region = wanted.piece().region();
        wanted.sources().sort(Comparator.comparingLong(stored -> -region.overlap(stored.region())));
        dense.segment().fill((byte) 0);
        BitSet filled = new BitSet();
        int bytes = precision.bytes();
        for (StoredPiece stored : wanted.sources()) {
            region.forEachSharedRow(stored.region(), (here, there, count) -> {
                if (filled.get((int) here, (int) (here + count)).cardinality() < count) {
                    MemorySegment.copy(read(stored), there * bytes, dense.segment(), here * bytes, count * bytes);
                    filled.set((int) here, (int) (here + count));
                }
            });
            if (filled.cardinality() == region.size()) {
                break;
            }
        }
        wanted.piece().content().copyFrom(dense);
    }

    private MemorySegment read(StoredPiece stored) {
        if (!stored.equals(inBuffer)) {
            long size = stored.region().size();
            if (buffer.byteSize() < size * precision.bytes()) {
                buffer = arena.allocate(2 * size * precision.bytes(), Long.BYTES);
            }
            values.read(
                    Hyperslab.range(stored.offset(), size),
                    StoredPiece.valuesOf(StoredPiece.view(buffer, size, precision)));
            inBuffer = stored;
        }
        return buffer;
    }
}
