package tymbal.meshfree.incident;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import tymbal.pmut.shape.UniformCubic;

/** A signal known at even intervals from its start, and by cubics between them. It is zero outside them. */
public final class History {
    private final double start;
    private final double interval;
    private final double[] values;

    History(double start, double interval, double[] values) {
        this.start = start;
        this.interval = interval;
        this.values = values;
    }

    public double at(double time) {
        double place = (time - start) / interval;
        long n = (long) Math.floor(place);
        return UniformCubic.through(value(n - 1), value(n), value(n + 1), value(n + 2), place - (double) (n - 1));
    }

    /** Its Laplace transform, which is 0 beyond half the sampling rate. */
    Complex transform(Complex s) {
        if (s.getImaginary() * interval > Math.PI) {
            return Complex.ZERO;
        }
        Complex turn = s.multiply(-interval).exp();
        double real = 0;
        double imaginary = 0;
        for (int n = values.length - 1; n >= 0; n--) {
            double next = real * turn.getReal() - imaginary * turn.getImaginary() + values[n];
            imaginary = real * turn.getImaginary() + imaginary * turn.getReal();
            real = next;
        }
        return new Complex(real, imaginary).multiply(s.multiply(-start).exp()).multiply(interval);
    }

    /** The largest size before a time. */
    double peakBefore(double time) {
        return Arrays.stream(values, 0, Math.clamp((long) ((time - start) / interval), 0, values.length))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** Another signal at the same times. */
    History sample(DoubleUnaryOperator signal) {
        double[] others = new double[values.length];
        Arrays.setAll(others, n -> signal.applyAsDouble(start + n * interval));
        return new History(start, interval, others);
    }

    private double value(long n) {
        return n < 0 || n >= values.length ? 0 : values[(int) n];
    }
}
