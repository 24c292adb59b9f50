package tymbal.meshfree.incident;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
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
