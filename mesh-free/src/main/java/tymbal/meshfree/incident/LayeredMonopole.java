package tymbal.meshfree.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Bessel;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.model.PointSource;
import tymbal.simd.Quadrature;

/**
 * In flat or lossy layers: p = Q̇/2πs² ∫ P(k, z) J₀(kr) k dk, with the P of {@link Layers#ofSource}.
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

    /** The wavenumbers that are added to one line's sums while those are in the cache. */
    private static final int AT_ONCE = 32;

    private record Wavenumber(double k, double weight) {}

    /** One frequency, with its sums by radius. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Line(Layers.Waves waves, Complex scale, double travelling, double[] real, double[] imaginary) {
        void add(double[] ks, double[][] rings, double depth, double height) {
            double[] wave = new double[2];
            for (int i = 0;
                    i < ks.length && (ks[i] * ks[i] - travelling * travelling) * height * height < GONE * GONE;
                    i++) {
                waves.pressure(ks[i], 0, depth, wave);
                addScaled(real, wave[0] * scale.getReal() - wave[1] * scale.getImaginary(), rings[i]);
                addScaled(imaginary, wave[0] * scale.getImaginary() + wave[1] * scale.getReal(), rings[i]);
            }
        }
    }

    private final Layers layers;
    private final FlowRate flow;
    private final double level;
    private final double slowest;
    private final double fastest;
    private final double topOmega;
    private final double horizon;

    LayeredMonopole(Case theCase, PointSource source, double until) {
        flow = new FlowRate(source, until, theCase.maxFrequency(), CUTOFF);
        level = source.at().z();
        slowest = theCase.slowestSpeed();
        layers = Layers.of(theCase);
        fastest = layers.fastestSpeed();
        topOmega = 2 * Math.PI * theCase.maxFrequency();
        horizon = fastest * (until + FlowRate.lead(theCase.maxFrequency()));
    }

    @Override
    public Rings onPlane(double z, double nearest, double farthest) {
        if (nearest > horizon) {
            return (_, _) -> 0;
        }
        double height = Math.abs(z - level);
        double distance = Math.hypot(nearest, height);
        Radii radii =
                new Radii(height, nearest, Math.min(farthest, horizon), 2 * Math.PI / travelling(topOmega, distance));
        double travelling = travelling(flow.s(flow.lines()).getImaginary(), distance);
        double[][] real = new double[flow.lines()][radii.count()];
        double[][] imaginary = new double[flow.lines()][radii.count()];
        List<Line> lines = IntStream.range(0, flow.lines())
                .mapToObj(n -> line(flow.s(n), distance, real[n], imaginary[n]))
                .toList();
        List<Wavenumber> rule = rule(travelling, distance);
        for (int first = 0; first < rule.size(); first += AT_ONCE) {
            List<Wavenumber> points = rule.subList(first, Math.min(rule.size(), first + AT_ONCE));
            double[] ks = points.stream().mapToDouble(Wavenumber::k).toArray();
            double[][] rings = points.stream()
                    .map(point -> ring(point, travelling, radii, height))
                    .toArray(double[][]::new);
            lines.forEach(line -> line.add(ks, rings, -z, height));
        }
        History[] histories = new History[radii.count()];
        Arrays.setAll(histories, r -> flow.through(column(real, r), column(imaginary, r)));
        return (radius, time) -> radius > horizon ? 0 : radii.interpolate(histories, radius, time);
    }

    /** The highest wavenumber of the waves that go a distance. */
    private double travelling(double omega, double distance) {
        return layers.hasBackwardWaves() ? layers.highestWavenumber(omega, distance) : omega / slowest;
    }

    private Line line(Complex s, double distance, double[] real, double[] imaginary) {
        return new Line(
                layers.ofSource(s, -level),
                s.square().reciprocal(),
                travelling(s.getImaginary(), distance),
                real,
                imaginary);
    }

    /** The weight times J₀ at each radius. */
    private static double[] ring(Wavenumber point, double travelling, Radii radii, double height) {
        double[] ring = new double[radii.count()];
        Arrays.setAll(ring, r -> {
            double past = Math.max(0, point.k() - travelling) * Math.hypot(radii.get(r), height);
            return past > FADED
                    ? 0
                    : point.weight() * Math.exp(-Math.pow(past / FADE, 8)) * Bessel.j0(point.k() * radii.get(r));
        });
        return ring;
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

    private static void addScaled(double[] sums, double factor, double[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * terms[i];
        }
    }

    private static double[] column(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
    }
}
