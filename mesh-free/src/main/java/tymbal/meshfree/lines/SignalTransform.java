package tymbal.meshfree.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.complex.Complex;
import tymbal.model.Signal;
import tymbal.model.Waveform;
import tymbal.simd.Quadrature;

/** The Laplace transform of a signal or of its beginning, by Gauss's rule between its jumps and kinks. Threads may share it. */
public final class SignalTransform {
    private static final Quadrature GAUSS = Quadrature.gauss(8);

    /** Over one panel. The rule then misses 1e-8. */
    private static final double RADIANS = 5;

    /** Over the whole burst, for the steep flanks of its window. */
    private static final int FEWEST_PANELS = 96;

    /** A lag forgets what lies more than this many time constants back. */
    private static final double MEMORY = 30;

    private record Key(double until, int octave) {}

    /** The signal times the rule's weight, at each point. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Panel(double start, double width, double[] terms) {}

    private final Signal signal;
    private final Map<Key, List<Panel>> rules = new ConcurrentHashMap<>();

    public SignalTransform(Signal signal) {
        this.signal = signal;
    }

    /** ∫ signal(t) exp(−st) dt, up to a time. */
    public Complex at(Complex s, double until) {
        Key key = new Key(
                Math.clamp(until, 0, signal.duration()), Math.getExponent(Math.max(s.norm(), signal.frequency())) + 1);
        return sum(rules.computeIfAbsent(key, _ -> panels(0, key.until(), Math.scalb(1.0, key.octave()))), s, 0);
    }

    /** ∫ signal(t) exp(−(time − t) / τ) dt, up to that time. */
    public double lagged(double time, double tau) {
        double from = Math.max(0, time - MEMORY * tau);
        return tau == 0
                ? 0
                : sum(panels(from, Math.min(time, signal.duration()), 1 / tau), new Complex(-1 / tau), time)
                        .getReal();
    }

    private List<Panel> panels(double from, double to, double rate) {
        double widest =
                Math.min(signal.duration() / FEWEST_PANELS, RADIANS / (rate + 2 * Math.PI * signal.frequency()));
        double[] ends = DoubleStream.concat(breaks(to).filter(t -> t > from && t < to), DoubleStream.of(to))
                .toArray();
        List<Panel> panels = new ArrayList<>();
        double start = from;
        for (double end : ends) {
            int count = (int) Math.ceil((end - start) / widest);
            for (int n = 0; n < count; n++) {
                panels.add(panel(start + n * (end - start) / count, (end - start) / count));
            }
            start = end;
        }
        return panels;
    }

    private Panel panel(double start, double width) {
        double[] terms = new double[GAUSS.size()];
        Arrays.setAll(terms, i -> GAUSS.weight(i, 0, width) * signal.at(GAUSS.point(i, start, start + width)));
        return new Panel(start, width, terms);
    }

    private DoubleStream breaks(double to) {
        return switch (signal.waveform()) {
            case Waveform.Square(double frequency) ->
                LongStream.rangeClosed(1, (long) (2 * frequency * to)).mapToDouble(n -> n / (2 * frequency));
            case Waveform.Sampled sampled ->
                IntStream.range(0, sampled.samples().rows())
                        .mapToDouble(row -> sampled.samples().get(row, 0));
            default -> DoubleStream.empty();
        };
    }

    /** Against exp(−s (t − origin)). Panels of one width share their exponentials. */
    private static Complex sum(List<Panel> panels, Complex s, double origin) {
        double[] real = new double[GAUSS.size()];
        double[] imaginary = new double[GAUSS.size()];
        double width = 0;
        Complex turn = Complex.ONE;
        Complex factor = Complex.ONE;
        Complex sum = Complex.ZERO;
        for (Panel panel : panels) {
            if (Math.abs(panel.width() - width) > 1e-10 * width) {
                width = panel.width();
                for (int i = 0; i < real.length; i++) {
                    Complex within = s.multiply(-GAUSS.point(i, 0, width)).exp();
                    real[i] = within.getReal();
                    imaginary[i] = within.getImaginary();
                }
                turn = s.multiply(-width).exp();
                factor = s.multiply(origin - panel.start()).exp();
            }
            double a = 0;
            double b = 0;
            for (int i = 0; i < real.length; i++) {
                a += panel.terms()[i] * real[i];
                b += panel.terms()[i] * imaginary[i];
            }
            sum = sum.add(factor.multiply(new Complex(a, b)));
            factor = factor.multiply(turn);
        }
        return sum;
    }
}
