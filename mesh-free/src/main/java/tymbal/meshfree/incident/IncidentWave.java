package tymbal.meshfree.incident;

import org.hipparchus.complex.Complex;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Medium;
import tymbal.model.PlaneWave;
import tymbal.model.Point;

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

    private final Layers layers;
    private final double depth;
    private final double slownessX;
    private final double slownessY;
    private final double delayAtAxis;
    private final DampedSignal signal;

    public IncidentWave(Case theCase, double until) {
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
        double interval = Math.max(1 / (SAMPLES_PER_PERIOD * theCase.maxFrequency()), until / MOST_SAMPLES);
        int samples = (int) (until / interval) + 16;
        // Beyond a layer's critical angle the field has no front, and its transform holds on the imaginary axis only.
        boolean causal = Math.hypot(slownessX, slownessY) * layers.fastestSpeed() < 1;
        int period = Integer.highestOneBit(samples) * (causal ? 8 : 16);
        double damping = (causal ? NEPERS : 1e-3) / (period * interval);
        signal = new DampedSignal(wave.signal()::at, interval, samples, period, damping);
    }

    /** The history on the plane at z, before the {@link #delay} of a point. */
    public History onPlane(double z) {
        int period = signal.period();
        double[][] lines = new double[2][period];
        for (int n = 0; n < period / 2; n++) {
            Complex s = signal.s(n);

            // The filter keeps a jump from ringing at the sampling rate.
            double weight = Math.exp(-20 * Math.pow(2.0 * n / period, 8));
            Complex line = transfer(s, z).multiply(signal.line(n));
            lines[0][n] = weight * line.getReal();
            lines[1][n] = weight * line.getImaginary();
        }
        return signal.history(lines, 0);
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
