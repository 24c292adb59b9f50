package tymbal.meshfree.steady;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.model.Case;
import tymbal.results.checkpoint.CheckpointFile;
import tymbal.results.checkpoint.Header;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.State;
import tymbal.solver.Checkpoints;

/** The lines that have been solved, on this rank or another, now or before a stop. */
final class SteadyLines {
    private static final String ARRAY = "steady/lines";
    private static final String FREQUENCIES = "steady.frequencies";
    private static final String NETWORK = "steady.network";

    private final Communicator ranks;
    private final int channels;
    private final int probes;
    private final boolean network;
    private final int width;

    /** The same on all ranks. */
    private final SortedMap<Double, Line> shared = new TreeMap<>();

    private final Map<Double, Line> own = new ConcurrentHashMap<>();

    SteadyLines(Case theCase, boolean network, Communicator ranks) {
        this.ranks = ranks;
        this.network = network;
        channels = theCase.array().channels();
        probes = theCase.probes().size();
        width = Math.toIntExact(Line.width(channels, probes, network));
    }

    static boolean hasNetwork(CheckpointFile file) {
        return file.header().number(NETWORK) != 0;
    }

    int count() {
        return shared.size();
    }

    boolean has(double frequency) {
        return shared.containsKey(frequency);
    }

    List<Line> at(Collection<Double> frequencies) {
        return frequencies.stream()
                .map(f -> Objects.requireNonNull(shared.get(f)))
                .toList();
    }

    Line blank(double frequency) {
        return new Line(frequency, channels, probes, new double[width]);
    }

    /** From any thread. */
    void add(Line line) {
        own.put(line.frequency(), line);
    }

    /** Collective. Hands all ranks those of these lines that any has added. Each is summed with zeros, which changes no bit. */
    void share(List<Double> frequencies) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment buffer = arena.allocate(ValueLayout.JAVA_DOUBLE, width + 1L);
            for (double frequency : frequencies) {
                Line line = own.remove(frequency);
                buffer.fill((byte) 0);
                if (line != null) {
                    buffer.copyFrom(MemorySegment.ofArray(line.values()));
                    buffer.setAtIndex(ValueLayout.JAVA_DOUBLE, width, 1);
                }
                ranks.allReduce(buffer, Reduction.SUM);
                if (buffer.getAtIndex(ValueLayout.JAVA_DOUBLE, width) > 0) {
                    Line whole = blank(frequency);
                    // Adding 0 turns −0 into 0, as a sum over several ranks does.
                    Arrays.setAll(whole.values(), n -> buffer.getAtIndex(ValueLayout.JAVA_DOUBLE, n) + 0.0);
                    shared.put(frequency, whole);
                }
            }
        }
    }

    /** Collective. */
    void save(Checkpoints checkpoints) {
        Header header = new Header();
        header.put(
                FREQUENCIES,
                shared.keySet().stream().mapToDouble(Double::doubleValue).toArray());
        header.put(NETWORK, network ? 1 : 0);
        checkpoints.write(header, shared.size(), 0, ranks.isRoot() ? List.of(this::expose) : List.of());
    }

    /** Collective. */
    void restore(CheckpointFile file) {
        Arrays.stream(file.header().numbers(FREQUENCIES)).forEach(frequency -> shared.put(frequency, blank(frequency)));
        file.restore(List.of(this::expose));
    }

    private void expose(State state) {
        List<Line> lines = List.copyOf(shared.values());
        for (int row = 0; row < lines.size(); row++) {
            state.rows(
                    ARRAY,
                    new int[] {row},
                    width,
                    new Field(MemorySegment.ofArray(lines.get(row).values()), Precision.DOUBLE));
        }
    }
}
