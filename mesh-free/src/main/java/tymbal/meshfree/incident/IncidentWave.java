package tymbal.meshfree.incident;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import tymbal.meshfree.layers.Layers;
import tymbal.meshfree.lines.SignalTransform;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Medium;
import tymbal.model.Outline;
import tymbal.model.PlaneWave;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.model.Signal;

/**
 * The field that a plane wave would make if no membrane moved: the wave, and what the layers and the rigid baffle
 * reflect. It is known, so the mesh carries only what the membranes add. On each level plane it is one history,
 * delayed in proportion to x and y.
 */
public final class IncidentWave {
    private static final int SAMPLES_PER_PERIOD = 64;
    private static final int MOST_SAMPLES = 1 << 20;

    /** Over the transform's period, so that echoes in the layers have faded before they wrap around. */
    private static final double NEPERS = 12;

    /** Of the tolerance: lines of the signal that are weaker than this share of the strongest need no care. */
    private static final double WEAKEST = 1e-3;

    private final double weakest;
    private final Layers layers;
    private final double depth;
    private final double slownessX;
    private final double slownessY;
    private final double delayAtAxis;
    private final Signal burst;
    private final double until;
    private final double interval;

    /** Beyond a layer's critical angle the field has no front, and its transform holds on the imaginary axis only. */
    private final boolean causal;

    private @Nullable DampedSignal sampled;

    public IncidentWave(Case theCase, double until) {
        weakest = WEAKEST * theCase.mesh().tolerance();
        PlaneWave wave = theCase.planeWave().orElseThrow();
        Point size = theCase.domain().size();
        Medium last = theCase.media().getLast();
        depth = size.z();
        layers = Layers.of(theCase);
        slownessX = Math.sin(wave.from().towardsX()) / last.speed();
        slownessY = Math.sin(wave.from().towardsY()) / last.speed();
        delayAtAxis = theCase.domain().shape() == Domain.Shape.CYLINDER
                ? Math.hypot(slownessX, slownessY) * size.x() / 2
                : (Math.abs(slownessX) * size.x() + Math.abs(slownessY) * size.y()) / 2;
        burst = wave.signal();
        // A probe outside the domain meets the wave earlier.
        this.until = until
                + theCase.probes().stream()
                        .map(Probe::at)
                        .mapToDouble(
                                at -> Math.max(0, -delay(at.x(), at.y())) + Math.max(0, -at.z() - depth) / last.speed())
                        .max()
                        .orElse(0);
        interval = Math.max(1 / (SAMPLES_PER_PERIOD * theCase.maxFrequency()), this.until / MOST_SAMPLES);
        causal = Math.hypot(slownessX, slownessY) * layers.fastestSpeed() < 1;
    }

    private synchronized DampedSignal signal() {
        if (sampled == null) {
            int samples = (int) (until / interval) + 16;
            int period = Integer.highestOneBit(samples) * (causal ? 8 : 16);
            double damping = (causal ? NEPERS : 1e-3) / (period * interval);
            sampled = new DampedSignal(burst::at, interval, samples, period, damping);
        }
        return sampled;
    }

    /** The history on the plane at z, before the {@link #delay} of a point. */
    public History onPlane(double z) {
        return onPlane(z, 0);
    }

    /** The same from an earlier time on. */
    History onPlane(double z, double start) {
        DampedSignal signal = signal();
        IntFunction<Complex> transfers =
                causal ? n -> transfer(signal.s(n), z) : new SpreadResonances(signal, s -> transfer(s, z), weakest)::at;
        int period = signal.period();
        double[][] lines = new double[2][period];
        for (int n = 0; n < period / 2; n++) {

            // The filter keeps a jump from ringing at the sampling rate.
            double weight = Math.exp(-20 * Math.pow(2.0 * n / period, 8));
            Complex line = transfers
                    .apply(n)
                    .multiply(signal.line(n))
                    .multiply(signal.s(n).multiply(start).exp());
            lines[0][n] = weight * line.getReal();
            lines[1][n] = weight * line.getImaginary();
        }
        return signal.history(lines, start);
    }

    /** The Laplace transform of the history on the baffle. Threads may share it. */
    UnaryOperator<Complex> transformOnBaffle() {
        if (!causal) {
            return onPlane(0)::transform;
        }
        SignalTransform transform = new SignalTransform(burst);
        return s -> transform.at(s, until).multiply(transfer(s, 0));
    }

    /** Whether no pressure comes before the wave's front. */
    boolean isCausal() {
        return causal;
    }

    /** From a corner of a membrane's bounding box to its centre. */
    double lagAcross(Outline outline) {
        return Math.abs(slownessX) * outline.halfX() + Math.abs(slownessY) * outline.halfY();
    }

    /** The pressure at z over the wave's own. Its lateral wavenumber is −is times the slowness. */
    private Complex transfer(Complex s, double z) {
        double slowness = Math.hypot(slownessX, slownessY);
        double[] parts = new double[2];
        layers.ofRisingWave(s, depth).pressure(slowness * s.getImaginary(), -slowness * s.getReal(), -z, parts);
        return new Complex(parts[0], parts[1]);
    }

    /** Behind the edge of the domain that the wave reaches first. */
    public double delay(double x, double y) {
        return delayAtAxis - slownessX * x - slownessY * y;
    }
}
