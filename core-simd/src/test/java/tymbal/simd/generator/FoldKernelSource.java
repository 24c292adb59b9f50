package tymbal.simd.generator;

import static tymbal.simd.generator.VectorCode.load;

import java.util.ArrayList;
import java.util.List;
import tymbal.simd.GllBasis;

/** Writes the {@code FoldKernel} of one degree. */
final class FoldKernelSource {
    private static final String CLASS = """
            import java.lang.foreign.MemorySegment;
            import java.nio.ByteOrder;
            import jdk.incubator.vector.FloatVector;
            import jdk.incubator.vector.VectorSpecies;
            import tymbal.simd.Field;
            import tymbal.simd.FoldKernel;

            final class FloatFoldKernel%1$d implements FoldKernel {
                private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
                private static final ByteOrder ORDER = ByteOrder.nativeOrder();
                private static final int LANES = SPECIES.length();
                private static final long BYTES = Float.BYTES;
                private static final long VECTOR = LANES * BYTES;

                // Lanes of two vectors, numbered through both.
                private static final FloatVector EVEN = FloatVector.zero(SPECIES).addIndex(2);
                private static final FloatVector ODD = EVEN.add(1);
                private static final FloatVector NEXT = FloatVector.broadcast(SPECIES, 1).addIndex(1);
                private static final FloatVector PREVIOUS = NEXT.add(LANES - 2);
                private static final FloatVector LOW = inTurns();
                private static final FloatVector HIGH = LOW.add(LANES >> 1);

                private static FloatVector inTurns() {
                    float[] lanes = new float[LANES];
                    for (int lane = 0; lane < LANES; lane++) {
                        int from = lane / 2 + lane %% 2 * LANES;
                        lanes[lane] = from;
                    }
                    return FloatVector.fromArray(SPECIES, lanes, 0);
                }

                @Override
                public void fold(Field u, long at, int groups, Field work) {
                    MemorySegment us = u.segment();
                    MemorySegment ws = work.segment();
                    for (int group = 0; group < groups; group++) {
                        long w = %1$d * VECTOR * group;
                        long i = at * BYTES + w;
                        %2$s
                    }
                }

                @Override
                public void sweep(Field work, int groups, Field shares) {
                    MemorySegment ws = work.segment();
                    MemorySegment ss = shares.segment();
                    var carried = FloatVector.zero(SPECIES);
                    carried.intoMemorySegment(ws, %1$d * VECTOR * groups, ORDER);
                    for (int group = 0; group < groups; group++) {
                        long w = %1$d * VECTOR * group;
                        long s = 3 * VECTOR * group;
                        %4$s
                    }
                }

                @Override
                public void unfold(Field work, int groups, double scale, Field v, long at) {
                    MemorySegment ws = work.segment();
                    MemorySegment vs = v.segment();
                    var factor = FloatVector.broadcast(SPECIES, (float) scale);
                    for (int group = 0; group < groups; group++) {
                        long w = %1$d * VECTOR * group;
                        long i = at * BYTES + w;
                        %3$s
                    }
                }
            }
            """;

    private final int p;
    private final GllBasis basis;

    FoldKernelSource(int degree) {
        p = degree;
        basis = GllBasis.of(degree);
    }

    String text() {
        return CLASS.formatted(p, fold(), unfold(), sweep());
    }

    private VectorCode fold() {
        VectorCode code = new VectorCode();
        List<String> u = loadGroup(code, "us", "i");
        for (int round = 1; round < p; round *= 2) {
            u = unzip(code, u, "by" + 2 * round + "Part");
        }
        return storeGroup(code, u);
    }

    private VectorCode sweep() {
        VectorCode code = new VectorCode();
        List<String> u = loadGroup(code, "ws", "w");
        u.add(pick(code, "end", "NEXT", u.getFirst(), load("ws", vector("w", p))));
        List<String> r = weigh(code, code.multiply("r", (a, b) -> basis.stiffness(a, b) / basis.weight(a), 1, u));
        return storeGroup(code, r);
    }

    private VectorCode storeGroup(VectorCode code, List<String> r) {
        for (int n = 0; n < p; n++) {
            code.store(r.get(n), "ws", vector("w", n));
        }
        return code;
    }

    private VectorCode unfold() {
        VectorCode code = new VectorCode();
        List<String> r = loadGroup(code, "ws", "w");
        for (int round = 1; round < p; round *= 2) {
            r = zip(code, r, "by" + 2 * round + "Part");
        }
        for (int n = 0; n < p; n++) {
            code.store("%s.fma(factor, %s)".formatted(r.get(n), load("vs", vector("i", n))), "vs", vector("i", n));
        }
        return code;
    }

    private List<String> loadGroup(VectorCode code, String segment, String start) {
        List<String> group = new ArrayList<>();
        for (int n = 0; n < p; n++) {
            group.add(code.define("in" + n, load(segment, vector(start, n))));
        }
        return group;
    }

    /** Each element's last node is the first of the next. */
    private List<String> weigh(VectorCode code, List<String> terms) {
        code.define("last", "%s.mul(%s)".formatted(terms.get(p), load("ss", vector("s", 2))));
        code.define("inner", load("ss", vector("s", 1)));
        List<String> r = new ArrayList<>();
        r.add(code.define(
                "sum0", "%s.fma(%s, PREVIOUS.selectFrom(carried, last))".formatted(terms.getFirst(), load("ss", "s"))));
        code.line("carried = last;");
        for (int a = 1; a < p; a++) {
            r.add(code.define("sum" + a, terms.get(a) + ".mul(inner)"));
        }
        return r;
    }

    /** All even lanes, then all odd ones. */
    private List<String> unzip(VectorCode code, List<String> in, String name) {
        List<String> out = new ArrayList<>();
        for (int n = 0; n < p; n++) {
            int pair = 2 * n % p;
            out.add(pick(code, name + n, 2 * n < p ? "EVEN" : "ODD", in.get(pair), in.get(pair + 1)));
        }
        return out;
    }

    private List<String> zip(VectorCode code, List<String> in, String name) {
        List<String> out = new ArrayList<>();
        for (int n = 0; n < p; n++) {
            out.add(pick(code, name + n, n % 2 == 0 ? "LOW" : "HIGH", in.get(n / 2), in.get(n / 2 + p / 2)));
        }
        return out;
    }

    private static String pick(VectorCode code, String name, String lanes, String first, String second) {
        return code.define(name, "%s.selectFrom(%s, %s)".formatted(lanes, first, second));
    }

    private static String vector(String start, int n) {
        return n == 0 ? start : "%s + %d * VECTOR".formatted(start, n);
    }
}
