package tymbal.meshfree.incident;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.layers.LayeredWave;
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

    private final List<Medium> upwards = new ArrayList<>();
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
        upwards.addAll(theCase.media().reversed());
        double lastThickness = depth - LayeredWave.beforeLast(theCase.media());
        upwards.set(
                0,
                new Medium(
                        last.name(),
                        last.density(),
                        last.speed(),
                        lastThickness,
                        last.attenuation(),
                        last.relaxation()));
        slownessX = Math.sin(wave.from().towardsX()) / last.speed();
        slownessY = Math.sin(wave.from().towardsY()) / last.speed();
        delayAtAxis = theCase.domain().shape() == Domain.Shape.CYLINDER
                ? Math.hypot(slownessX, slownessY) * size.x() / 2
                : (Math.abs(slownessX) * size.x() + Math.abs(slownessY) * size.y()) / 2;
        double interval = Math.max(1 / (SAMPLES_PER_PERIOD * theCase.maxFrequency()), until / MOST_SAMPLES);
        int samples = (int) (until / interval) + 16;
        // Beyond a layer's critical angle the field has no front, and its transform holds on the imaginary axis only.
        boolean causal =
                upwards.stream().allMatch(layer -> Math.hypot(slownessX, slownessY) * layer.unrelaxedSpeed() < 1);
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
            Complex lateral = s.square().multiply(-slownessX * slownessX - slownessY * slownessY);
            // The filter keeps a jump from ringing at the sampling rate.
            double weight = Math.exp(-20 * Math.pow(2.0 * n / period, 8));
            Complex line =
                    new LayeredWave(upwards, lateral, s).pressure(depth + z).multiply(signal.line(n));
            lines[0][n] = weight * line.getReal();
            lines[1][n] = weight * line.getImaginary();
        }
        return signal.history(lines, 0);
    }

    /** Behind the edge of the domain that the wave reaches first. */
    public double delay(double x, double y) {
        return delayAtAxis - slownessX * x - slownessY * y;
    }
}
