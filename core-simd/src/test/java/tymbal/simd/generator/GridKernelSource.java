package tymbal.simd.generator;

import static tymbal.simd.generator.VectorCode.load;
import static tymbal.simd.generator.VectorCode.splat;

import java.util.ArrayList;
import java.util.List;
import tymbal.simd.GllBasis;

/** Writes the {@code GridKernel} of one degree, with every loop over an element's nodes unrolled. */
final class GridKernelSource {
    private static final String CLASS = """
            import java.lang.foreign.MemorySegment;
            import java.nio.ByteOrder;
            import jdk.incubator.vector.FloatVector;
            import jdk.incubator.vector.VectorSpecies;
            import tymbal.simd.Field;
            import tymbal.simd.GridKernel;

            final class FloatGridKernel%1$d implements GridKernel {
                private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
                private static final ByteOrder ORDER = ByteOrder.nativeOrder();
                private static final int LANES = SPECIES.length();
                private static final long BYTES = Float.BYTES;

                @Override
                public void sweep(Field u, Field v, long at, long stride, int lines, Shares shares, double scale,
                        boolean leap) {
                    %2$s
                    for (int line = 0; line < lines; line += LANES) {
                        long i = (at + line) * BYTES;
                        %3$s
                    }
                }

                @Override
                public void gradient(Field u, long at, long stride, int lines, Field g) {
                    MemorySegment us = u.segment();
                    MemorySegment gs = g.segment();
                    long step = stride * BYTES;
                    for (int line = 0; line < lines; line += LANES) {
                        long i = (at + line) * BYTES;
                        %4$s
                    }
                }

                @Override
                public void divergence(Field g, int lines) {
                    MemorySegment gs = g.segment();
                    long step = lines * BYTES;
                    for (int line = 0; line < lines; line += LANES) {
                        long i = line * BYTES;
                        %5$s
                    }
                }

                @Override
                public void sweepColumn(Field g, long gAt, Field band, double scale, Field v, long at, int pitch, int rows) {
                    MemorySegment gs = g.segment();
                    MemorySegment vs = v.segment();
                    MemorySegment bs = band.segment();
                    var factor = FloatVector.broadcast(SPECIES, (float) scale);
                    %6$s
                    long i = gAt * BYTES;
                    long to = at * BYTES;
                    for (int row = 0; row < rows; row++, i += pitch * BYTES, to += pitch * BYTES) {
                        %7$s
                    }
                }
            }
            """;

    private final int p;
    private final GllBasis basis;

    GridKernelSource(int degree) {
        p = degree;
        basis = GllBasis.of(degree);
    }

    String text() {
        return CLASS.formatted(p, prologue(), sweep(), gradient(), divergence(), diagonals(), row());
    }

    private VectorCode prologue() {
        VectorCode code = new VectorCode();
        code.line("MemorySegment us = u.segment();").line("MemorySegment vs = v.segment();");
        code.line("long step = stride * BYTES;");
        for (String share : p == 1 ? List.of("first", "last") : List.of("first", "inner", "last")) {
            code.define(share, splat("(float) (scale * shares.%s())".formatted(share)));
        }
        return code;
    }

    private VectorCode sweep() {
        VectorCode code = new VectorCode();
        List<String> u = loadLine(code, "u");
        List<String> v = loadLine(code, "v");
        // Outside the branch, since a vector that is first used in one and again after it may be boxed.
        for (int a = 1; a <= p; a++) {
            code.define("twice" + a, "%1$s.add(%1$s)".formatted(u.get(a)));
        }
        code.line("if (leap) {");
        for (int a = 1; a <= p; a++) {
            code.line("%1$s = twice%2$d.sub(%1$s);", v.get(a), a);
        }
        code.line("}");
        accumulate(code, code.multiply("r", (a, b) -> basis.stiffness(a, b) / basis.weight(a), 1, u), v);
        return code;
    }

    private VectorCode gradient() {
        VectorCode code = new VectorCode();
        List<String> g = code.multiply("g", basis::derivative, -1, loadLine(code, "u"));
        for (int q = 0; q <= p; q++) {
            code.store(g.get(q), "gs", "(line + %dL * lines) * BYTES".formatted(q));
        }
        return code;
    }

    private VectorCode divergence() {
        VectorCode code = new VectorCode();
        List<String> r = code.multiply(
                "r", (a, q) -> basis.weight(q) * basis.derivative(q, a) / basis.weight(a), -1, loadLine(code, "g"));
        for (int a = 0; a <= p; a++) {
            code.store(r.get(a), "gs", node(a));
        }
        return code;
    }

    private List<String> loadLine(VectorCode code, String field) {
        List<String> line = new ArrayList<>();
        for (int a = 0; a <= p; a++) {
            line.add(code.define(field + a, load(field + "s", node(a))));
        }
        return line;
    }

    private void accumulate(VectorCode code, List<String> terms, List<String> old) {
        for (int a = 0; a <= p; a++) {
            String share = a == 0 ? "first" : a == p ? "last" : "inner";
            code.store("%s.fma(%s, %s)".formatted(terms.get(a), share, old.get(a)), "vs", node(a));
        }
    }

    private static String node(int a) {
        return a == 0 ? "i" : "i + %d * step".formatted(a);
    }

    private VectorCode diagonals() {
        VectorCode code = new VectorCode();
        for (int d = 0; d < p; d++) {
            code.define("band" + d, load("bs", "%dL * LANES * BYTES".formatted(d)) + ".mul(factor)");
        }
        return code;
    }

    /** Two sums, so that each waits for half as many products. */
    private VectorCode row() {
        VectorCode code = new VectorCode();
        code.define("sum0", load("vs", "to"));
        for (int d = 0; d < p; d++) {
            String rise = load("gs", "i + %d * BYTES".formatted(d));
            if (d == 1) {
                code.define("sum1", rise + ".mul(band1)");
            } else {
                code.line("sum%1$d = %2$s.fma(band%3$d, sum%1$d);", d % 2, rise, d);
            }
        }
        code.store(p == 1 ? "sum0" : "sum0.add(sum1)", "vs", "to");
        return code;
    }
}
