package tymbal.meshfree.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.BesselJ;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.model.Medium;
import tymbal.model.PointSource;
import tymbal.simd.Quadrature;

/**
 * In flat or lossy layers: p = Q̇/2π ∫ P(k, z) J₀(kr) k dk / (Y↑ + Y↓). P is the plane wave that leaves the source's
 * level with a pressure of 1, and each Y is the acceleration that this takes on one side.
 */
final class LayeredMonopole implements Monopole {
    /** In highest frequencies. The work grows with its square. */
    private static final double CUTOFF = 2;

    private static final Quadrature GAUSS = Quadrature.gauss(8);

    /** A panel's half-width over the poles' distance from the axis; Gauss's rule then misses 4e-5. */
    private static final double PANEL = 1.5;

    /** Past the travelling waves, J₀ cancels the rest. So the integrand is faded out where (k − k₀) R reaches this. */
    private static final double FADE = 40;

    private static final double FADED = 1.4 * FADE;

    /** Past the travelling waves, a panel's half-width over its distance from them: J₀ turns by less than ±2π. */
    private static final double GROWTH = 0.1;

    /** A wave that has decayed by this many nepers on its way is left out. */
    private static final double GONE = 16;

    private record Wavenumber(double k, double weight) {}

    private final Layers layers;
    private final FlowRate flow;
    private final double level;
    private final double slowest;
    private final double fastest;
    private final double wavelength;
    private final double horizon;

    LayeredMonopole(Case theCase, PointSource source, double until) {
        flow = new FlowRate(source, until, theCase.maxFrequency(), CUTOFF);
        level = source.at().z();
        slowest = theCase.slowestSpeed();
        fastest = theCase.media().stream()
                .mapToDouble(Medium::unrelaxedSpeed)
                .max()
                .orElseThrow();
        wavelength = slowest / theCase.maxFrequency();
        horizon = fastest * (until + FlowRate.lead(theCase.maxFrequency()));
        layers = Layers.of(theCase);
    }

    @Override
    public Rings onPlane(double z, double nearest, double farthest) {
        if (nearest > horizon) {
            return (_, _) -> 0;
        }
        double height = Math.abs(z - level);
        Radii radii = new Radii(height, nearest, Math.min(farthest, horizon), wavelength);
        double travelling = flow.s(flow.lines()).getImaginary() / slowest;
        double[][] real = new double[flow.lines()][radii.count()];
        double[][] imaginary = new double[flow.lines()][radii.count()];
        double[] ring = new double[radii.count()];
        for (Wavenumber point : rule(travelling, Math.hypot(nearest, height))) {
            double k = point.k();
            Arrays.setAll(ring, r -> {
                double past = Math.max(0, k - travelling) * Math.hypot(radii.get(r), height);
                return past > FADED
                        ? 0
                        : point.weight() * Math.exp(-Math.pow(past / FADE, 8)) * BesselJ.value(0, k * radii.get(r));
            });
            for (int n = 0; n < flow.lines(); n++) {
                double free = flow.s(n).getImaginary() / slowest;
                if ((k * k - free * free) * height * height < GONE * GONE) {
                    Complex wave = planeWave(k, flow.s(n), z);
                    addScaled(real[n], wave.getReal(), ring);
                    addScaled(imaginary[n], wave.getImaginary(), ring);
                }
            }
        }
        History[] histories = new History[radii.count()];
        Arrays.setAll(histories, r -> flow.through(column(real, r), column(imaginary, r)));
        return (radius, time) -> radius > horizon ? 0 : radii.interpolate(histories, radius, time);
    }

    /** For ∫ k dk / 2π, with no point of the plane nearer to the source than the distance. */
    private List<Wavenumber> rule(double travelling, double distance) {
        List<Wavenumber> points = new ArrayList<>();
        double from = 0;
        while (from < travelling + FADED / distance) {
            double half = Math.max(PANEL * flow.s(0).getReal() / fastest, GROWTH * (from - travelling));
            for (int i = 0; i < GAUSS.size(); i++) {
                double k = from + half * (1 + GAUSS.point(i));
                points.add(new Wavenumber(k, half * GAUSS.weight(i) * k / (2 * Math.PI)));
            }
            from += 2 * half;
        }
        return points;
    }

    private Complex planeWave(double k, Complex s, double z) {
        double[] parts = new double[2];
        layers.ofSource(s, -level).pressure(k, 0, -z, parts);
        return new Complex(parts[0], parts[1]).divide(s.square());
    }

    private static void addScaled(double[] sums, double factor, double[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * terms[i];
        }
    }

    private static double[] column(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
    }
}
