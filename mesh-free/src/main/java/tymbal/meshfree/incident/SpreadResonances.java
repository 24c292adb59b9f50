package tymbal.meshfree.incident;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Lagrange;
import tymbal.simd.Quadrature;

/**
 * A transfer function on the lines of a signal that is hardly damped. Waves that a fast layer traps ring far longer than the
 * period, and would wrap around. So each line gets the function's integral against that line's interpolating polynomial,
 * with as many points as a resonance needs. That keeps the response over the times that matter, and ends it after them.
 */
final class SpreadResonances {
    private static final int TAPS = 12;
    private static final Quadrature FINE = Quadrature.gauss(8);
    private static final Quadrature COARSE = Quadrature.gauss(3);

    /** The fine rule is then far better. */
    private static final double COARSE_ERROR = 1e-5;

    /** The slight damping leaves no resonance narrower than 1e-4 of the lines' spacing. */
    private static final int MOST_HALVINGS = 16;

    private final DampedSignal signal;
    private final UnaryOperator<Complex> transfer;
    private final double[] real;
    private final double[] imaginary;
    private final double[] taps = new double[TAPS];

    /** It ends after the last line of the signal that reaches the given share of the strongest. */
    SpreadResonances(DampedSignal signal, UnaryOperator<Complex> transfer, double weakest) {
        this.signal = signal;
        this.transfer = transfer;
        double[] sizes = IntStream.range(0, signal.period() / 2)
                .mapToDouble(n -> signal.line(n).norm())
                .toArray();
        double least = weakest * DoubleStream.of(sizes).max().orElseThrow();
        int count = IntStream.range(0, sizes.length)
                        .filter(n -> sizes[n] > least)
                        .max()
                        .orElse(0)
                + 1;
        real = new double[count];
        imaginary = new double[count];
        for (int line = -TAPS / 2; line < count + TAPS / 2; line++) {
            add(line, line, line + 1, 0);
        }
    }

    Complex at(int line) {
        return line < real.length ? new Complex(real[line], imaginary[line]) : Complex.ZERO;
    }

    /** Over a part of the way from a line to the next. */
    private void add(int line, double from, double to, int halvings) {
        Complex[] terms = terms(FINE, from, to);
        Complex difference = Complex.ZERO;
        double size = 0;
        for (Complex term : terms) {
            difference = difference.add(term);
            size += term.norm();
        }
        for (Complex term : terms(COARSE, from, to)) {
            difference = difference.subtract(term);
        }
        if (difference.norm() > COARSE_ERROR * size && halvings < MOST_HALVINGS) {
            add(line, from, (from + to) / 2, halvings + 1);
            add(line, (from + to) / 2, to, halvings + 1);
            return;
        }
        int first = line - TAPS / 2 + 1;
        for (int i = 0; i < terms.length; i++) {
            Lagrange.weigh(FINE.point(i, from, to) - first, taps);
            for (int n = Math.max(0, first); n < Math.min(real.length, first + TAPS); n++) {
                real[n] += taps[n - first] * terms[i].getReal();
                imaginary[n] += taps[n - first] * terms[i].getImaginary();
            }
        }
    }

    private Complex[] terms(Quadrature rule, double from, double to) {
        Complex[] terms = new Complex[rule.size()];
        Arrays.setAll(
                terms, i -> transfer.apply(signal.s(rule.point(i, from, to))).multiply(rule.weight(i, from, to)));
        return terms;
    }
}
