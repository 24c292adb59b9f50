package tymbal.jmh;

import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.FloatFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.LaneFft;
import tymbal.simd.lanes.Strip;

/**
 * As many complex FFTs as there are lanes, by our own and by JTransforms. Each has the data in its own layout, copies its
 * input, and gives the terms in order. An update is one term of one transform.
 */
public class LaneFftBenchmark extends StepBenchmark {
    @Param({"192", "256", "1800"})
    public int length;

    @Param({"SINGLE", "DOUBLE"})
    public Precision precision = Precision.SINGLE;

    private @Nullable Runnable ours;
    private @Nullable Runnable theirs;

    @Setup
    public void build() {
        FieldArena arena = new FieldArena(precision);
        Strip from = Strip.allocate(length, arena);
        Strip to = Strip.allocate(length, arena);
        float[][] floats = new float[precision.lanes()][2 * length];
        double[][] doubles = new double[precision.lanes()][2 * length];
        Random random = new Random(1);
        for (int lane = 0; lane < precision.lanes(); lane++) {
            for (int n = 0; n < 2 * length; n++) {
                floats[lane][n] = random.nextFloat();
                doubles[lane][n] = floats[lane][n];
            }
            for (int n = 0; n < length; n++) {
                from.set(n, lane, doubles[lane][2 * n], doubles[lane][2 * n + 1]);
            }
        }
        LaneFft fft = new LaneFft(length, arena);
        ours = () -> fft.forward(from, to);
        theirs = precision == Precision.SINGLE ? library(floats) : library(doubles);
    }

    private Runnable library(float[][] inputs) {
        FloatFFT_1D fft = new FloatFFT_1D(length);
        float[] work = new float[2 * length];
        return () -> {
            for (float[] input : inputs) {
                System.arraycopy(input, 0, work, 0, work.length);
                fft.complexForward(work);
            }
        };
    }

    private Runnable library(double[][] inputs) {
        DoubleFFT_1D fft = new DoubleFFT_1D(length);
        double[] work = new double[2 * length];
        return () -> {
            for (double[] input : inputs) {
                System.arraycopy(input, 0, work, 0, work.length);
                fft.complexForward(work);
            }
        };
    }

    @Benchmark
    public void acrossLanes(Updates count) {
        Objects.requireNonNull(ours).run();
        count.updates += (long) length * precision.lanes();
    }

    @Benchmark
    public void library(Updates count) {
        Objects.requireNonNull(theirs).run();
        count.updates += (long) length * precision.lanes();
    }
}
