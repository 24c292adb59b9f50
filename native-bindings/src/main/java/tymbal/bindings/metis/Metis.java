package tymbal.bindings.metis;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tymbal.bindings.LibrarySearch;
import tymbal.bindings.LibraryUnavailableException;
import tymbal.bindings.NativeCallException;
import tymbal.bindings.NativeLibrary;
import tymbal.bindings.libc.SignalHandlers;
import tymbal.bindings.metis.generated.metis_h;

/**
 * METIS 5. Each method returns the part of each vertex or element, the same for the same input. No options are passed:
 * their numbering differs between 5.1 and 5.2, and the defaults include a fixed seed.
 */
public final class Metis {
    public static final NativeLibrary LIBRARY = new NativeLibrary(LibrarySearch.METIS, () -> "5, " + widths());

    /** METIS draws on one generator of random numbers for the whole process. */
    private static final Object GENERATOR = new Object();

    /** Of idx_t and real_t, which each build of METIS chooses for itself. */
    private record Widths(boolean wideIndices, boolean wideReals) {
        MemorySegment indices(Arena arena, int... values) {
            return wideIndices
                    ? arena.allocateFrom(
                            JAVA_LONG, Arrays.stream(values).asLongStream().toArray())
                    : arena.allocateFrom(JAVA_INT, values);
        }

        MemorySegment room(Arena arena, int indices) {
            return arena.allocate(wideIndices ? JAVA_LONG : JAVA_INT, indices);
        }

        int[] read(MemorySegment indices) {
            return wideIndices
                    ? Arrays.stream(indices.toArray(JAVA_LONG))
                            .mapToInt(Math::toIntExact)
                            .toArray()
                    : indices.toArray(JAVA_INT);
        }

        MemorySegment reals(Arena arena, double[] values) {
            MemorySegment reals = arena.allocate(JAVA_DOUBLE, values.length);
            for (int n = 0; n < values.length; n++) {
                if (wideReals) {
                    reals.setAtIndex(JAVA_DOUBLE, n, values[n]);
                } else {
                    reals.setAtIndex(JAVA_FLOAT, n, (float) values[n]);
                }
            }
            return reals;
        }

        @Override
        public String toString() {
            return (wideIndices ? 64 : 32) + "-bit indices, " + (wideReals ? 64 : 32) + "-bit reals";
        }
    }

    /** The vertices of the graph that tells the width of the reals. */
    private static final int RING = 32;

    private static @Nullable Widths widths;

    private Metis() {}

    /** Parts 0 and 1, the first with the given share of every constraint. Never prints, whatever the graph. */
    public static int[] bisect(WeightedGraph graph, double firstShare) {
        if (!(firstShare > 0 && firstShare < 1)) {
            throw new IllegalArgumentException("a share lies between 0 and 1, not " + firstShare);
        }
        LIBRARY.require();
        double[] shares = new double[2 * graph.constraints()];
        Arrays.fill(shares, 0, graph.constraints(), firstShare);
        Arrays.fill(shares, graph.constraints(), shares.length, 1 - firstShare);
        return bisect(graph, shares, widths());
    }

    /**
     * Equal parts of a mesh whose element e has nodes[firstNode[e]] until nodes[firstNode[e + 1]]. Elements are
     * neighbours if they share {@code commonNodes}: 4 for the faces of hexahedra.
     */
    public static int[] partitionMesh(int[] firstNode, int[] nodes, int commonNodes, int parts) {
        int elements = firstNode.length - 1;
        int nodeCount = Arrays.stream(nodes).max().orElse(0) + 1;
        requireRows(firstNode, nodes, nodeCount);
        if (parts < 1) {
            throw new IllegalArgumentException("there must be at least one part, not " + parts);
        }
        if (parts == 1 || elements <= parts) {
            return IntStream.range(0, elements).map(element -> element % parts).toArray();
        }
        LIBRARY.require();
        try (Arena arena = Arena.ofConfined()) {
            Widths types = widths();
            MemorySegment part = types.room(arena, elements);
            run(() -> metis_h.METIS_PartMeshDual(
                    types.indices(arena, elements),
                    types.indices(arena, nodeCount),
                    types.indices(arena, firstNode),
                    types.indices(arena, nodes),
                    /* vwgt= */ NULL,
                    /* vsize= */ NULL,
                    types.indices(arena, commonNodes),
                    types.indices(arena, parts),
                    /* tpwgts= */ NULL,
                    /* options= */ NULL,
                    types.room(arena, 1),
                    part,
                    types.room(arena, nodeCount)));
            return types.read(part);
        }
    }

    private static int[] bisect(WeightedGraph graph, double[] shares, Widths types) {
        if (graph.vertices() < 2) {
            return new int[graph.vertices()];
        }
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment part = types.room(arena, graph.vertices());
            run(() -> metis_h.METIS_PartGraphRecursive(
                    types.indices(arena, graph.vertices()),
                    types.indices(arena, graph.constraints()),
                    types.indices(arena, graph.firstEdge()),
                    types.indices(arena, graph.neighbours()),
                    types.indices(arena, graph.vertexWeights()),
                    /* vsize= */ NULL,
                    types.indices(arena, graph.edgeWeights()),
                    types.indices(arena, 2),
                    types.reals(arena, shares),
                    /* ubvec= */ NULL,
                    /* options= */ NULL,
                    types.room(arena, 1),
                    part));
            return types.read(part);
        }
    }

    private static void run(IntSupplier call) {
        int code;
        synchronized (GENERATOR) {
            // METIS traps SIGTERM and SIGABRT, and puts their handlers back without their flags.
            code = SignalHandlers.preservedAcross(call::getAsInt);
        }
        if (code == metis_h.METIS_ERROR_MEMORY()) {
            throw new NativeCallException("METIS ran out of memory");
        }
        if (code != metis_h.METIS_OK()) {
            throw new NativeCallException(
                    code == metis_h.METIS_ERROR_INPUT() ? "METIS refused its input" : "METIS failed with code " + code);
        }
    }

    static void requireRows(int[] firstEntry, int[] entries, int entryLimit) {
        boolean valid =
                firstEntry.length > 0 && firstEntry[0] == 0 && firstEntry[firstEntry.length - 1] == entries.length;
        for (int row = 1; row < firstEntry.length; row++) {
            valid &= firstEntry[row - 1] <= firstEntry[row];
        }
        for (int entry : entries) {
            valid &= entry >= 0 && entry < entryLimit;
        }
        if (!valid) {
            throw new IllegalArgumentException("the rows do not cover their entries, or an entry is out of range");
        }
    }

    /** METIS states neither its version nor its widths, so both are told from its behaviour. */
    private static Widths widths() {
        synchronized (GENERATOR) {
            if (widths == null) {
                if (LIBRARY.find("METIS_SetDefaultOptions").isEmpty()) {
                    throw new LibraryUnavailableException("found a version before 5, but need METIS 5");
                }
                boolean wideIndices = hasWideIndices();
                widths = new Widths(wideIndices, hasWideReals(wideIndices));
            }
            return widths;
        }
    }

    private static boolean hasWideIndices() {
        try (Arena arena = Arena.ofConfined()) {
            // Every option becomes -1, so wider ones reach beyond the room for 32-bit ones.
            MemorySegment options = arena.allocate(JAVA_INT, 8L * metis_h.METIS_NOPTIONS());
            metis_h.METIS_SetDefaultOptions(options);
            return options.getAtIndex(JAVA_INT, metis_h.METIS_NOPTIONS()) != 0;
        }
    }

    /**
     * The shares are valid at either width, or METIS would print a complaint. Read as floats they are two halves, and as
     * doubles next to nothing and the rest.
     */
    private static boolean hasWideReals(boolean wideIndices) {
        long half = Float.floatToIntBits(0.5f);
        double little = Double.longBitsToDouble(half << Integer.SIZE | half);
        int[] first = IntStream.rangeClosed(0, RING).map(vertex -> 2 * vertex).toArray();
        int[] neighbours = IntStream.range(0, RING)
                .flatMap(vertex -> IntStream.of((vertex + 1) % RING, (vertex + RING - 1) % RING))
                .toArray();
        var ring = new WeightedGraph(first, neighbours, ones(2 * RING), 1, ones(RING));
        int[] parts = bisect(ring, new double[] {little, 1 - little}, new Widths(wideIndices, true));
        return Arrays.stream(parts).filter(part -> part == 0).count() < RING / 4;
    }

    private static int[] ones(int count) {
        return IntStream.range(0, count).map(_ -> 1).toArray();
    }
}
