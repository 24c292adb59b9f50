package tymbal.meshfree.incident;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** A signal's transform at the lines s = damping + 2πi n / (period · interval), and the way back to time. */
final class DampedSignal {
    /** Each sample is the mean of this many values, so that a jump keeps its place between two samples. */
    private static final int SUBSAMPLES = 8;

    private final double interval;
    private final int samples;
    private final double damping;
    private final Complex[] lines;

    /** The signal fades out after the samples that matter. The period is a power of two, at least twice as many. */
    DampedSignal(DoubleUnaryOperator signal, double interval, int samples, int period, double damping) {
        this.interval = interval;
        this.samples = samples;
        this.damping = damping;
        double[] values = new double[period];
        for (int n = 0; n < 2 * samples; n++) {
            double fade = Math.pow(Math.cos(Math.PI / 2 * Math.max(0, n - samples) / samples), 2);
            for (int sub = 0; sub < SUBSAMPLES; sub++) {
                values[n] += signal.applyAsDouble((n + (sub + 0.5) / SUBSAMPLES - 0.5) * interval);
            }
            values[n] *= fade * Math.exp(-damping * n * interval) / SUBSAMPLES;
        }
        lines = new FastFourierTransformer(DftNormalization.STANDARD).transform(values, TransformType.FORWARD);
    }

    int period() {
        return lines.length;
    }

    Complex s(double n) {
        return new Complex(damping, 2 * Math.PI * n / (lines.length * interval));
    }

    /** With its mirror image at the negative frequency. */
    Complex line(int n) {
        return lines[n].multiply(n == 0 ? 1 : 2);
    }

    /**
     * The signal with these real and imaginary parts of its lines, which are overwritten. Arrays shorter than the
     * period give fewer samples.
     *
     * @param start the time of the first sample
     */
    History history(double[][] parts, double start) {
        int stride = lines.length / parts[0].length;
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        return new History(
                start,
                stride * interval,
                IntStream.range(0, samples / stride)
                        .mapToDouble(n -> parts[0][n] * Math.exp(damping * n * stride * interval) / stride)
                        .toArray());
    }
}
