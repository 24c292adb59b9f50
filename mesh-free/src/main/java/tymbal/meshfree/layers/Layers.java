package tymbal.meshfree.layers;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Medium;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.model.input.Quantity;

/**
 * The flat layers under the baffle, as one lateral wavenumber k at one Laplace variable s meets them. A solid is bonded
 * to the baffle, to another solid and to a rigid bottom. The pressure in it is −σ_zz.
 */
public final class Layers {
    /** A wave that is damped by more is about to leave the range of doubles. */
    public static final double MOST_NEPERS = 500;

    /** A wavenumber times a membrane's least half-width, beyond which its modes stir no guided wave that matters. */
    private static final double FINEST = 60;

    /** Of a guided wave, across the array and the probes. The tables grow with its square. */
    private static final double MOST_RADIANS = 4000;

    private final List<Medium> media;
    private final double finest;
    private final SlowWaves slowWaves;
    private final boolean solid;
    private final double slowestSpeed;

    /** At one s. It belongs to one thread. */
    public interface Waves {
        /** The pressure at a depth under the baffle, as its real and imaginary part. */
        void pressure(double kReal, double kImaginary, double depth, double[] out);
    }

    /** The last medium is endless, or ends at a rigid bottom. */
    Layers(List<Medium> media) {
        this(media, Double.POSITIVE_INFINITY);
    }

    private Layers(List<Medium> media, double finest) {
        this.media = media;
        this.finest = finest;
        slowWaves = new SlowWaves(media);
        solid = media.stream().anyMatch(Medium::isSolid);
        slowestSpeed = media.stream().mapToDouble(Medium::speed).min().orElseThrow();
    }

    /** Refuses solids that guide waves too short to be followed across the case. */
    public static Layers of(Case theCase) {
        Domain domain = theCase.domain();
        Outline outline = theCase.membrane().outline();
        Layers layers = new Layers(
                domain.bottom() == Domain.Boundary.RIGID
                        ? between(theCase.media(), 0, domain.size().z())
                        : theCase.media(),
                FINEST / Math.min(outline.halfX(), outline.halfY()));
        if (layers.solid) {
            layers.requireFewWavelengths(theCase);
        }
        return layers;
    }

    private void requireFewWavelengths(Case theCase) {
        double span = Math.hypot(width(theCase, Site::x, Point::x), width(theCase, Site::y, Point::y));
        double omega = 2 * Math.PI * theCase.maxFrequency();
        double wavenumber = highestWavenumber(omega, span);
        if (wavenumber * span > MOST_RADIANS && wavenumber > 3 * omega / slowestSpeed) {
            throw theCase.source()
                    .error(
                            "medium",
                            "the solids guide waves as short as " + Quantity.format(2 * Math.PI / wavenumber, "m")
                                    + ", too short to be followed over the " + Quantity.format(span, "m")
                                    + " across the array and the probes",
                            "give a soft solid or a foil its shear_attenuation, or leave out its shear_speed");
        }
    }

    private static double width(Case theCase, ToDoubleFunction<Site> ofSite, ToDoubleFunction<Point> ofPoint) {
        DoubleSummaryStatistics all = DoubleStream.concat(
                        theCase.array().sites().stream().mapToDouble(ofSite),
                        theCase.probes().stream().map(Probe::at).mapToDouble(ofPoint))
                .summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /** What lies between two depths, from the top down. */
    private static List<Medium> between(List<Medium> media, double from, double to) {
        List<Medium> parts = new ArrayList<>();
        double top = 0;
        for (Medium medium : media) {
            double bottom = top + medium.thickness();
            if (Math.min(bottom, to) > Math.max(top, from)) {
                parts.add(medium.withThickness(Math.min(bottom, to) - Math.max(top, from)));
            }
            top = bottom;
        }
        return parts;
    }

    /** G(k, s, depth): the pressure per unit deflection of the baffle. */
    public Waves at(Complex s) {
        return new Stack(media, s, false);
    }

    /** G · exp(s · advance), which stays within the range of doubles however far a depth lies in a last, open fluid. */
    public Waves at(Complex s, double advance) {
        Waves waves = at(s);
        Complex exponent = s.multiply(advance);
        double top = lastInterface();
        boolean apart = isOpenFluid() && exponent.getReal() > MOST_NEPERS;
        Register whole =
                Register.of(new Complex(Math.min(MOST_NEPERS, exponent.getReal()), exponent.getImaginary()).exp());
        Complex onAxis = lastRate(s).square();
        Register value = new Register();
        return (real, imaginary, depth, out) -> {
            waves.pressure(real, imaginary, apart ? Math.min(top, depth) : depth, out);
            Register factor = apart
                    ? Register.of(new Complex(real, imaginary)
                            .square()
                            .add(onAxis)
                            .sqrt()
                            .multiply(Math.min(0, top - depth))
                            .add(exponent)
                            .exp())
                    : whole;
            value.set(out[0], out[1]).multiply(factor).copyTo(out);
        };
    }

    /** Whether the last medium is an endless fluid, which has a far field. */
    public boolean isOpenFluid() {
        return Double.isInfinite(media.getLast().thickness())
                && !media.getLast().isSolid();
    }

    /** The depth at which the last medium begins. */
    public double lastInterface() {
        return media.stream()
                .limit(media.size() - 1L)
                .mapToDouble(Medium::thickness)
                .sum();
    }

    /** A pressure wave in the last medium changes as exp(−rate · distance). */
    public Complex lastRate(Complex s) {
        return s.divide(media.getLast().squaredSpeed(s).sqrt());
    }

    /** The pressure per unit of volume that a sheet in a fluid displaces, while the baffle is still. */
    public Waves ofSource(Complex s, double level) {
        List<Medium> above = between(media, 0, level).reversed();
        List<Medium> below = between(media, level, Double.POSITIVE_INFINITY);
        if (above.isEmpty() || below.isEmpty()) {
            Stack only = new Stack(above.isEmpty() ? below : above, s, true);
            return (real, imaginary, depth, out) -> only.pressure(real, imaginary, Math.abs(depth - level), out);
        }
        Stack up = new Stack(above, s, true);
        Stack down = new Stack(below, s, true);
        return (real, imaginary, depth, out) -> {
            // The two sides share the volume so that they bear the same pressure.
            Load towards = (depth < level ? up : down).solve(real, imaginary, Math.abs(depth - level));
            Load away = (depth < level ? down : up).solve(real, imaginary, 0);
            towards.heardW.multiply(away.ww).divide(towards.ww.add(away.ww)).copyTo(out);
        };
    }

    /** The pressure of a wave that rises through the last medium, a fluid, and has the amplitude 1 at a level in it. */
    public Waves ofRisingWave(Complex s, double level) {
        Stack up = new Stack(between(media, 0, level).reversed(), s, true);
        Stack down = new Stack(List.of(media.getLast()), s, true);
        return (real, imaginary, depth, out) -> {
            Load above = up.solve(real, imaginary, level - depth);
            Load below = down.solve(real, imaginary, 0);
            above.heardW.multiply(2).divide(above.ww.add(below.ww)).copyTo(out);
        };
    }

    /** Whether G may have poles above the real k axis, from waves whose phase runs against their energy. */
    public boolean hasBackwardWaves() {
        return solid;
    }

    /** No wave up to this frequency that is still heard after the distance along the layers has a higher wavenumber. */
    public double highestWavenumber(double omega, double distance) {
        double sound = 1.1 * omega / slowestSpeed;
        return solid ? Math.max(sound, Math.min(finest, slowWaves.highest(omega, distance))) : sound;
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
