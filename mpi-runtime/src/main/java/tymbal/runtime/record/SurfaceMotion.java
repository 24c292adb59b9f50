package tymbal.runtime.record;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.bindings.mpi.Reduction;
import tymbal.meshfree.hankel.Matrices;
import tymbal.meshfree.projection.MotionSpectra;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.RowKernels;
import tymbal.simd.Window;
import tymbal.simd.state.State;

/**
 * The history of each mode's acceleration, at a few samples per period. Each step is spread over four samples by a
 * cubic B-spline, which keeps the higher modes from aliasing and is divided out of the spectrum again.
 */
public final class SurfaceMotion implements MotionSpectra {

    private final RankMembranes own;
    private final RowKernels kernels = RowKernels.of(Precision.DOUBLE);
    private final double step;
    private final double interval;
    private final int modes;
    private final Window series;
    private final int pitch;
    private final long lastLevel;
    private final int count;

    /** Sample j is at the time (j − 1) · interval, and has this rank's modes side by side. */
    private final Field samples;

    SurfaceMotion(Scheme scheme, RankMembranes own, FieldArena arena, double top) {
        this.own = own;
        step = scheme.step().seconds();
        interval = 1 / (SAMPLES_PER_PERIOD * top);
        modes = own.state().modes();
        series = Window.packed(own.state().count() * modes, 1);
        pitch = Precision.DOUBLE.padded(series.width());
        lastLevel = scheme.stepsToEnd();
        count = (int) place(lastLevel) + FADE;
        samples = arena.allocate((long) count * pitch, Precision.DOUBLE);
    }

    void observe(long level) {
        if (level > lastLevel) {
            return;
        }
        double place = place(level);
        int first = (int) place;
        double s = place - first;
        double t = 1 - s;
        spread(first, t * t * t / 6);
        spread(first + 1, 2.0 / 3 - s * s * (1 - s / 2));
        spread(first + 2, 2.0 / 3 - t * t * (1 - t / 2));
        spread(first + 3, s * s * s / 6);
    }

    /** The acceleration that led to a level belongs to the level before. */
    private double place(long level) {
        return (double) (level - 1) * step / interval;
    }

    private void spread(int sample, double weight) {
        kernels.combine(
                weight * step / interval,
                own.state().acceleration(),
                0,
                series,
                1,
                samples,
                (long) sample * pitch,
                series);
    }

    void expose(State state, String name) {
        int touched = (int) place(Math.min(lastLevel, state.level())) + 4;
        state.rows(
                name,
                own.numbers(),
                touched * modes,
                samples,
                (membrane, column) -> column / modes * pitch + membrane * modes + column % modes);
    }

    /** Collective. The greatest acceleration of a mode in the last period, over the greatest of the run. */
    double leftAtEnd(double frequency) {
        int whole = (int) place(lastLevel);
        double[] greatest = new double[2];
        for (int sample = 0; sample < whole; sample++) {
            int late = (whole - sample) * interval * frequency <= 1 ? 1 : 0;
            for (long at = (long) sample * pitch; at < (sample + 1L) * pitch; at++) {
                greatest[late] = Math.max(greatest[late], Math.abs(samples.get(at)));
            }
        }
        double last = own.ranks().allReduce(greatest[1], Reduction.MAX);
        return last / Math.max(last, own.ranks().allReduce(greatest[0], Reduction.MAX));
    }

    /** Once the run is over: a cut would ring through the whole band, so the motion goes on as a sine, and fades. */
    void fadeOut(double frequency) {
        int whole = Math.max(2, (int) place(lastLevel) + 1);
        double twiceCosine = 2 * Math.cos(2 * Math.PI * frequency * interval);
        for (long at = (long) whole * pitch; at < samples.size(); at++) {
            samples.set(at, twiceCosine * samples.get(at - pitch) - samples.get(at - 2L * pitch));
        }
        for (int sample = whole; sample < count; sample++) {
            double fade = Math.pow(Math.cos(Math.PI / 2 * (sample + 1 - whole) / (count + 1 - whole)), 2);
            for (long at = (long) sample * pitch; at < (sample + 1L) * pitch; at++) {
                samples.set(at, fade * samples.get(at));
            }
        }
    }

    @Override
    public int allModes() {
        return own.owners().length * modes;
    }

    @Override
    public Field transform(List<Complex> variables, FieldArena arena) {
        int rows = 2 * variables.size();
        Field weights = arena.allocate((long) rows * count);
        for (int n = 0; n < variables.size(); n++) {
            Complex half = variables.get(n).multiply(interval / 2);
            Complex spline = half.sinh().divide(half).square().square();
            for (int sample = 0; sample < count; sample++) {
                Complex weight = half.multiply(-2.0 * (sample - 1))
                        .exp()
                        .multiply(interval)
                        .divide(spline);
                weights.set(2L * n * count + sample, weight.getReal());
                weights.set((2L * n + 1) * count + sample, weight.getImaginary());
            }
        }
        Field here = arena.allocate((long) rows * pitch);
        Matrices.multiply(new RowKernels.Product(rows, pitch, count, count, pitch, pitch), weights, 0, samples, here);
        Field all = arena.allocate((long) rows * allModes());
        for (int membrane = 0; membrane < own.numbers().length; membrane++) {
            if (own.owns(membrane)) {
                long to = (long) own.numbers()[membrane] * modes;
                kernels.combine(
                        1,
                        here,
                        (long) membrane * modes,
                        new Window(modes, rows, 1, pitch),
                        0,
                        all,
                        to,
                        new Window(modes, rows, 1, allModes()));
            }
        }
        own.ranks().allReduce(all.segment(), Reduction.SUM);
        return all;
    }
}
