package tymbal.simd.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Straight-line vector statements, in single precision. */
final class VectorCode {
    private final StringBuilder text = new StringBuilder();

    VectorCode line(String format, Object... arguments) {
        text.append(format.formatted(arguments)).append('\n');
        return this;
    }

    String define(String name, String value) {
        line("var %s = %s;", name, value);
        return name;
    }

    static String load(String segment, String offset) {
        return "FloatVector.fromMemorySegment(SPECIES, %s, %s, ORDER)".formatted(segment, offset);
    }

    static String splat(String scalar) {
        return "FloatVector.broadcast(SPECIES, %s)".formatted(scalar);
    }

    void store(String value, String segment, String offset) {
        line("%s.intoMemorySegment(%s, %s, ORDER);", value, segment, offset);
    }

    /**
     * Defines name_a = Σ_b A_ab in_b for a matrix with A_(p−a)(p−b) = parity · A_ab, by even–odd splitting.
     *
     * <p>The nodes are symmetric about the element's middle, so A takes an even input to an even output and an odd one
     * to an odd one, or the other way round if the parity is −1. With the sums in_b + in_(p−b) and the differences
     * in_b − in_(p−b), A falls into two matrices of half the size, which together take half the products. The sum of
     * their results is row a, and the difference is row p − a. See Kopriva, Implementing Spectral Methods for Partial
     * Differential Equations, Springer 2009, section 3.5.3.
     *
     * <p>Where A annuls constants, the even parts are taken relative to the middle one, so it does so in rounding too.
     */
    List<String> multiply(String name, ToDoubleBiFunction<Integer, Integer> matrix, int parity, List<String> in) {
        int p = in.size() - 1;
        int pairs = (p + 1) / 2;
        boolean annulsConstants = annulsConstants(matrix, p);
        List<String> even = new ArrayList<>();
        List<String> odd = new ArrayList<>();
        for (int b = 0; b < pairs; b++) {
            if (p > 1 || !annulsConstants) {
                even.add(define(name + "Even" + b, "%s.add(%s)".formatted(in.get(b), in.get(p - b))));
            }
            odd.add(define(name + "Odd" + b, "%s.sub(%s)".formatted(in.get(b), in.get(p - b))));
        }
        if (p % 2 == 0) {
            even.add(define(name + "Even" + pairs, "%1$s.add(%1$s)".formatted(in.get(pairs))));
        }
        if (p > 1 && annulsConstants) {
            String middle = even.removeLast();
            even.forEach(part -> line("%1$s = %1$s.sub(%2$s);", part, middle));
        }
        String[] out = new String[p + 1];
        for (int a = 0; 2 * a <= p; a++) {
            double[] onEven = new double[even.size()];
            double[] onOdd = new double[pairs];
            for (int b = 0; b < even.size(); b++) {
                onEven[b] = (matrix.applyAsDouble(a, b) + matrix.applyAsDouble(a, p - b)) / (2 * b == p ? 4 : 2);
            }
            for (int b = 0; b < pairs; b++) {
                onOdd[b] = (matrix.applyAsDouble(a, b) - matrix.applyAsDouble(a, p - b)) / 2;
            }
            if (2 * a == p) {
                out[a] = parity > 0 ? sum(name + a, onEven, even) : sum(name + a, onOdd, odd);
            } else {
                String e = sum(name + "FromEven" + a, onEven, even);
                String o = sum(name + "FromOdd" + a, onOdd, odd);
                out[a] = define(name + a, "%s.add(%s)".formatted(e, o));
                out[p - a] = define(name + (p - a), (parity > 0 ? "%1$s.sub(%2$s)" : "%2$s.sub(%1$s)").formatted(e, o));
            }
        }
        return List.of(out);
    }

    private String sum(String name, double[] factors, List<String> terms) {
        if (terms.isEmpty()) {
            return define(name, "FloatVector.zero(SPECIES)");
        }
        define(name, "%s.mul((float) %s)".formatted(terms.getFirst(), factors[0]));
        for (int b = 1; b < terms.size(); b++) {
            line("%1$s = %2$s.fma(%3$s, %1$s);", name, terms.get(b), splat("(float) " + factors[b]));
        }
        return name;
    }

    private static boolean annulsConstants(ToDoubleBiFunction<Integer, Integer> matrix, int p) {
        double worst = 0;
        for (int a = 0; a <= p; a++) {
            double sum = 0;
            for (int b = 0; b <= p; b++) {
                sum += matrix.applyAsDouble(a, b);
            }
            worst = Math.max(worst, Math.abs(sum));
        }
        return worst < 1e-9;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
