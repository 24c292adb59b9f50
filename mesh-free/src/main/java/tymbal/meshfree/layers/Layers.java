package tymbal.meshfree.layers;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Medium;

/** The flat layers under the baffle, as one lateral wavenumber k at one Laplace variable s meets them. */
public final class Layers {
    private final List<Medium> media;

    /** At one s. It belongs to one thread. */
    public interface Waves {
        /** G(k, s, depth): the pressure per unit deflection of the baffle, as its real and imaginary part. */
        void pressure(double kReal, double kImaginary, double depth, double[] out);
    }

    private Layers(List<Medium> media) {
        this.media = media;
    }

    public static Layers of(Case theCase) {
        List<Medium> media = new ArrayList<>(theCase.media());
        if (theCase.domain().bottom() == Domain.Boundary.RIGID) {
            Medium last = media.removeLast();
            double left = theCase.domain().size().z() - LayeredWave.beforeLast(theCase.media());
            media.add(
                    new Medium(last.name(), last.density(), last.speed(), left, last.attenuation(), last.relaxation()));
        }
        return new Layers(media);
    }

    public Waves at(Complex s) {
        return (real, imaginary, depth, out) -> {
            LayeredWave wave = new LayeredWave(media, new Complex(real, imaginary).square(), s);
            Complex pressure = wave.pressure(depth).divide(wave.acceleration()).multiply(s.square());
            out[0] = pressure.getReal();
            out[1] = pressure.getImaginary();
        };
    }

    /** Whether G may have poles above the real k axis, from waves whose phase runs against their energy. */
    public boolean hasBackwardWaves() {
        return false;
    }

    /** No wave that is still heard after the given distance along the layers has a higher wavenumber. */
    public double highestWavenumber(double omega, double distance) {
        return 1.1 * omega / media.stream().mapToDouble(Medium::speed).min().orElseThrow();
    }

    /** The time that a front takes straight down to a depth. */
    public double travelTime(double depth) {
        double time = 0;
        double left = depth;
        for (Medium medium : media) {
            double within = Math.min(left, medium.thickness());
            time += within / medium.unrelaxedSpeed();
            left -= within;
        }
        return time;
    }

    public double lowestDensity() {
        return media.stream().mapToDouble(Medium::density).min().orElseThrow();
    }

    public double fastestSpeed() {
        return media.stream().mapToDouble(Medium::unrelaxedSpeed).max().orElseThrow();
    }
}
