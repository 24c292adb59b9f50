package tymbal.simd.generator;

import static tymbal.simd.generator.VectorCode.load;

import java.util.ArrayList;
import java.util.List;
import tymbal.simd.GllBasis;

/**
 * Writes the {@code HexKernel} of one degree, with the loops over a line's nodes unrolled. Each axis has methods of its
 * own, since with strides that are not constants the addresses cost more than the arithmetic.
 */
final class HexKernelSource {
    private static final String CLASS = """
            import java.lang.foreign.MemorySegment;
            import java.nio.ByteOrder;
            import jdk.incubator.vector.FloatVector;
            import jdk.incubator.vector.VectorSpecies;
            import tymbal.simd.Field;
            import tymbal.simd.HexKernel;

            final class FloatHexKernel%1$d implements HexKernel {
                private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
                private static final ByteOrder ORDER = ByteOrder.nativeOrder();
                private static final long BYTES = Float.BYTES;
                private static final long VECTOR = SPECIES.vectorByteSize();
                private static final long CUBE = %2$d * VECTOR;

                @Override
                public void gradient(Field work) {
                    differentiate2(work.segment());
                    differentiate1(work.segment());
                    differentiate0(work.segment());
                }

                @Override
                public void divergence(Field work, int at) {
                    integrate0(work.segment(), at * BYTES);
                    integrate1(work.segment(), at * BYTES);
                    integrate2(work.segment(), at * BYTES);
                }
                %3$s
            }
            """;

    private final int p;
    private final GllBasis basis;

    HexKernelSource(int degree) {
        p = degree;
        basis = GllBasis.of(degree);
    }

    String text() {
        StringBuilder methods = new StringBuilder();
        for (int axis = 0; axis < 3; axis++) {
            methods.append(differentiate(axis)).append(integrate(axis));
        }
        return CLASS.formatted(p, stride(3), methods);
    }

    private VectorCode differentiate(int axis) {
        VectorCode code = new VectorCode().line("\nprivate static void differentiate%d(MemorySegment ws) {", axis);
        List<String> g = code.multiply("g", basis::derivative, -1, beginLine(code, "", axis, 0));
        for (int q = 0; q <= p; q++) {
            code.store(g.get(q), "ws", node(axis, q, axis));
        }
        return code.line("}}");
    }

    private VectorCode integrate(int axis) {
        VectorCode code = new VectorCode().line("\nprivate static void integrate%d(MemorySegment ws, long at) {", axis);
        List<String> r = code.multiply("r", (a, q) -> basis.derivative(q, a), -1, beginLine(code, "at + ", axis, axis));
        for (int a = 0; a <= p; a++) {
            String sum = axis == 0 ? r.get(a) : "%s.add(%s)".formatted(r.get(a), load("ws", node(axis, a, 0)));
            code.store(sum, "ws", node(axis, a, 0));
        }
        return code.line("}}");
    }

    /** Opens the loop over the lines along an axis, and loads the line from one of the cubes. */
    private List<String> beginLine(VectorCode code, String offset, int axis, int cube) {
        int n = p + 1;
        String first = List.of("%dL * line".formatted(n), "(line + line / %d * %dL)".formatted(n, n * p), "line")
                .get(axis);
        code.line("for (int line = 0; line < %d; line++) {", n * n).line("long i = %s%s * VECTOR;", offset, first);
        List<String> line = new ArrayList<>();
        for (int a = 0; a <= p; a++) {
            line.add(code.define("u" + a, load("ws", node(axis, a, cube))));
        }
        return line;
    }

    private String node(int axis, int a, int cube) {
        return "i" + (cube == 0 ? "" : " + %d * CUBE".formatted(cube))
                + (a == 0 ? "" : " + %d * VECTOR".formatted(a * stride(axis)));
    }

    private int stride(int axis) {
        return Math.powExact(p + 1, axis);
    }
}
