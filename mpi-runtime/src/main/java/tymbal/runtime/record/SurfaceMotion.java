package tymbal.runtime.record;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.bindings.mpi.Reduction;
import tymbal.meshfree.hankel.Matrices;
import tymbal.runtime.plan.ProjectionPlan;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.RowKernels;
import tymbal.simd.Window;
import tymbal.simd.state.State;
import tymbal.solver.Workers;

/**
 * The history of each mode's acceleration, at a few samples per period. Each step is spread over four samples by a
 * cubic B-spline, which keeps the higher modes from aliasing and is divided out of the spectrum again.
 */
final class SurfaceMotion {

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
        interval = 1 / (ProjectionPlan.SAMPLES_PER_PERIOD * top);
        modes = own.state().modes();
        series = Window.packed(own.state().count() * modes, 1);
        pitch = Precision.DOUBLE.padded(series.width());
        lastLevel = scheme.stepsToEnd();
        count = (int) place(lastLevel) + ProjectionPlan.FADING_SAMPLES;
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

    /** The values in a batch of amplitudes. */
    long batchSize(Precision precision) {
        return 2L * precision.lanes() * own.owners().length * modes;
    }

    /**
     * Collective. Sets the amplitudes of the whole array at each s, batch after batch, on every rank.
     *
     * @param seconds the work of all ranks together
     */
    void transform(List<Complex> variables, double seconds, Workers workers, Field out) {
        int lanes = out.precision().lanes();
        int batches = Math.ceilDiv(variables.size(), lanes);
        long size = batchSize(out.precision());
        int ranks = own.ranks().size();
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Field all = arena.allocate(batches * size);
            Field weights = arena.allocate(2L * lanes * count);
            Field here = arena.allocate(2L * lanes * pitch);
            workers.forEach(ranks, seconds / ranks, Precision.DOUBLE, _ -> _ -> {
                for (int batch = 0; batch < batches; batch++) {
                    Workers.stopIf(workers::isStopping);
                    weights.segment().fill((byte) 0);
                    for (int lane = 0; lane < Math.min(lanes, variables.size() - batch * lanes); lane++) {
                        weigh(variables.get(batch * lanes + lane), weights, (long) lane * count, (long) lanes * count);
                    }
                    Matrices.multiply(
                            new RowKernels.Product(2 * lanes, pitch, count, count, pitch, pitch),
                            weights,
                            0,
                            samples,
                            here);
                    scatter(here, 2 * lanes, all.slice(batch * size, size));
                }
            });
            own.ranks().allReduce(all.segment(), Reduction.SUM);
            for (long n = 0; n < all.size(); n++) {
                out.set(n, all.get(n));
            }
        }
    }

    /** Each sample's part in the deflection at s. The imaginary parts lie apart from the real ones. */
    private void weigh(Complex s, Field weights, long at, long apart) {
        Complex half = s.multiply(interval / 2);
        Complex spline = half.sinh().divide(half).square().square();
        Complex first = half.multiply(2).exp().multiply(interval).divide(spline.multiply(s.square()));
        Complex turn = half.multiply(-2).exp();
        double real = first.getReal();
        double imaginary = first.getImaginary();
        for (int sample = 0; sample < count; sample++) {
            weights.set(at + sample, real);
            weights.set(at + apart + sample, imaginary);
            double next = real * turn.getReal() - imaginary * turn.getImaginary();
            imaginary = real * turn.getImaginary() + imaginary * turn.getReal();
            real = next;
        }
    }

    /** From rows of this rank's modes to the modes of the array. */
    private void scatter(Field here, int rows, Field batch) {
        for (int membrane = 0; membrane < own.numbers().length; membrane++) {
            for (int mode = 0; mode < modes && own.owns(membrane); mode++) {
                long to = ((long) own.numbers()[membrane] * modes + mode) * rows;
                for (int row = 0; row < rows; row++) {
                    batch.set(to + row, here.get((long) row * pitch + (long) membrane * modes + mode));
                }
            }
        }
    }
}
