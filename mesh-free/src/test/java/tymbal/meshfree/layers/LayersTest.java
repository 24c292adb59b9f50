package tymbal.meshfree.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import tymbal.model.Medium;
import tymbal.model.Relaxation;

class LayersTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final double OMEGA = 2 * Math.PI * 2.5e6;
    private static final Complex DAMPED = new Complex(1e6, OMEGA);
    private static final Complex STEADY = new Complex(1e-7 * OMEGA, OMEGA);
    private static final Medium WATER = fluid(1000, 1481, ENDLESS);

    private static Medium fluid(double density, double speed, double thickness) {
        return new Medium("fluid", density, speed, thickness, Optional.empty());
    }

    private static Medium solid(double density, double speed, double shearSpeed, double thickness) {
        return fluid(density, speed, thickness).withShear(new Medium.Shear(shearSpeed, Optional.empty()));
    }

    private static Medium glass(double thickness) {
        return solid(2500, 5700, 3400, thickness);
    }

    private static Complex pressure(Layers.Waves waves, Complex k, double depth) {
        double[] parts = new double[2];
        waves.pressure(k.getReal(), k.getImaginary(), depth, parts);
        return new Complex(parts[0], parts[1]);
    }

    private static Complex pressure(List<Medium> media, Complex s, double k, double depth) {
        return pressure(new Layers(media).at(s), new Complex(k), depth);
    }

    private static void expect(Complex found, Complex exact, double error) {
        assertThat(found.subtract(exact).norm())
                .as("%s for %s", found, exact)
                .isLessThanOrEqualTo(error * exact.norm());
    }

    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static Relaxation relaxation(Random random, double strongest) {
        return new Relaxation(List.of(new Relaxation.Term(between(random, 1e-3, strongest), 1 / OMEGA)), 1);
    }

    /** Half of the layers are solid, a third of the stacks end at a wall. */
    private static List<Medium> randomStack(Random random, boolean lossy, double thinnest) {
        List<Medium> media = new ArrayList<>();
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            double speed = between(random, 700, 6000);
            Medium.Shear shear = new Medium.Shear(
                    speed * between(random, 0.1, 0.7),
                    Optional.empty(),
                    lossy ? relaxation(random, 1) : Relaxation.NONE);
            media.add(new Medium(
                    "layer",
                    between(random, 800, 8000),
                    speed,
                    left == 1 && random.nextInt(3) > 0 ? ENDLESS : between(random, thinnest, 1e-3),
                    Optional.empty(),
                    lossy && random.nextBoolean() ? relaxation(random, 0.1) : Relaxation.NONE,
                    random.nextBoolean() ? Optional.of(shear) : Optional.empty()));
        }
        return media;
    }

    private static double randomDepth(Random random, List<Medium> media) {
        return random.nextDouble()
                * media.stream()
                        .mapToDouble(medium -> Math.min(medium.thickness(), 1e-3))
                        .sum();
    }

    private static Complex rate(Complex s, Complex k, double speed) {
        return k.square().add(s.divide(speed).square()).sqrt();
    }

    /** The a and b of p_top = a w_top − b w_bottom, for a fluid or for a plate between fluids. */
    private static Complex[] ties(Medium layer, Complex s, Complex k) {
        Complex q = rate(s, k, layer.speed());
        Complex qh = q.multiply(layer.thickness());
        if (!layer.isSolid()) {
            Complex load = s.square().multiply(layer.density()).divide(q);
            return new Complex[] {load.divide(qh.tanh()), load.divide(qh.sinh())};
        }
        double shearSpeed = layer.shear().orElseThrow().speed();
        Complex r = rate(s, k, shearSpeed);
        Complex rh = r.multiply(layer.thickness());
        Complex scale = s.square().multiply(q).reciprocal().multiply(layer.density() * Math.pow(shearSpeed, 4));
        Complex first = k.square().add(r.square()).square().multiply(scale);
        Complex second = k.square().multiply(q).multiply(r).multiply(4).multiply(scale);
        return new Complex[] {
            first.divide(qh.tanh()).subtract(second.divide(rh.tanh())),
            first.divide(qh.sinh()).subtract(second.divide(rh.sinh()))
        };
    }

    @Test
    void fluidsAndAPlateFollowTheirClosedForms() {
        Medium gel = fluid(1030, 1030, 200e-6);
        for (Medium middle : List.of(glass(300e-6), fluid(1940, 687, 300e-6))) {
            for (Complex s : List.of(DAMPED, STEADY)) {
                for (double size = 100; size < 2e5; size *= 1.7) {
                    Complex k = new Complex(size, middle.isSolid() ? 0 : size / 3);
                    Complex q = rate(s, k, 1481);
                    Complex load = s.square().multiply(1000).divide(q);
                    Complex deep = load.multiply(q.multiply(-400e-6).exp());
                    for (Medium layer : List.of(middle, gel)) {
                        Complex[] ab = ties(layer, s, k);
                        deep = deep.multiply(ab[1]).divide(ab[0].add(load));
                        load = ab[0].subtract(ab[1].square().divide(ab[0].add(load)));
                    }
                    Layers.Waves waves = new Layers(List.of(gel, middle, WATER)).at(s);
                    expect(pressure(waves, k, 0), load, 1e-10);
                    expect(pressure(waves, k, 900e-6), deep, 1e-10);
                }
            }
        }
    }

    @Test
    void randomStacksAgreeWithADirectSolutionByPotentials() {
        Random random = new Random(1);
        for (int n = 0; n < 400; n++) {
            List<Medium> media = randomStack(random, n % 2 == 0, 20e-6);
            Complex s = n % 3 == 0 ? STEADY : DAMPED;
            double k = between(random, 300, 5e4);
            Potentials exact = new Potentials(media, s, new Complex(k));
            for (double depth : new double[] {
                0, randomDepth(random, media), Math.min(media.getFirst().thickness(), 1e-3)
            }) {
                expect(pressure(media, s, k, depth), exact.pressure(depth), 1e-7);
            }
        }
    }

    @Test
    void randomStacksGiveOffNoEnergyAndStayFinite() {
        Random random = new Random(2);
        for (int n = 0; n < 5000; n++) {
            List<Medium> media = randomStack(random, n % 2 == 0, 1e-6);
            Complex s = new Complex(between(random, 1e-7, 10), 1).multiply(between(random, 1e5, 1e8));
            double k = between(random, 1, 1e8);
            assertThat(pressure(media, s, k, 0).divide(s).getReal())
                    .as("%s, %s, %s", media, s, k)
                    .isPositive();
            assertThat(pressure(media, s, k, between(random, 1e-9, 10)).norm()).isFinite();
        }
    }

    @Test
    void sourceAndListenerMayChangePlaces() {
        Random random = new Random(3);
        for (int n = 0; n < 300; n++) {
            List<Medium> media = new ArrayList<>(randomStack(random, true, 20e-6));
            media.replaceAll(medium -> medium.withThickness(Math.min(medium.thickness(), 1e-3)));
            media.add(random.nextInt(2), fluid(1200, 1100, 2e-3));
            double one = media.getFirst().thickness() + (media.getFirst().thickness() == 2e-3 ? -1e-3 : 1e-3);
            double other = media.stream().mapToDouble(Medium::thickness).sum() + 1e-4;
            media.add(n % 2 == 0 ? WATER : WATER.withThickness(3e-4));
            Layers layers = new Layers(media);
            Complex k = new Complex(between(random, 300, 3e4));
            Layers.Waves source = layers.ofSource(DAMPED, one);
            expect(pressure(source, k, other), pressure(layers.ofSource(DAMPED, other), k, one), 1e-9);
            expect(pressure(source, k, 0), pressure(layers.at(DAMPED), k, one), 1e-9);
        }
    }

    @Test
    void aHalfWavePlateLetsAllThroughAndAQuarterWavePlateLeast() {
        double half = Math.PI * 5700 / OMEGA;
        double contrast = 2500 * 5700 / (1000 * 1481.0);
        double open = 1000 * 1481 * OMEGA;
        assertThat(transmission(half)).isCloseTo(1, within(1e-5));
        assertThat(transmission(half / 2)).isCloseTo(2 / (contrast + 1 / contrast), within(1e-5));
        assertThat(pressure(List.of(glass(half), WATER), STEADY, 0, 5e-3).norm() / open)
                .isCloseTo(1, within(1e-4));
    }

    /** What has passed the plate is 20 km from the baffle, and the damping of s stifles its echo. */
    private static double transmission(double thickness) {
        Layers layers = new Layers(List.of(WATER.withThickness(2e4), glass(thickness), WATER));
        return pressure(layers.ofRisingWave(STEADY, 2e4 + thickness), Complex.ZERO, 2e4)
                .norm();
    }

    @Test
    void aSoftSolidTendsToTheFluid() {
        Medium gel = fluid(1030, 1030, 200e-6);
        for (double shearSpeed = 10; shearSpeed > 1e-4; shearSpeed /= 10) {
            Medium soft = solid(1030, 1030, shearSpeed, 200e-6);
            for (double k : new double[] {0, 3e3, 1.3e4, 4e4}) {
                for (double depth : new double[] {0, 120e-6, 600e-6}) {
                    // Where it is bonded, a boundary layer of thickness c_shear / s remains.
                    expect(
                            pressure(List.of(soft, WATER), DAMPED, k, depth),
                            pressure(List.of(gel, WATER), DAMPED, k, depth),
                            20 * shearSpeed / 1030);
                    expect(
                            pressure(List.of(gel, soft, WATER), DAMPED, k, depth),
                            pressure(List.of(gel, gel, WATER), DAMPED, k, depth),
                            200 * Math.pow(shearSpeed / 1030, 2) + 1e-13);
                }
            }
        }
    }

    /** Bonded, a solid takes 2μk c² / (c² + c_shear²); a thin plate in vacuum D k⁴ + ρ h s². */
    @Test
    void theStaticLimitsKeepTheirDigits() {
        Complex slow = new Complex(1e-3, 1e4);
        double mu = 2500 * 3400.0 * 3400;
        double ratio = Math.pow(3400.0 / 5700, 2);
        expect(pressure(List.of(glass(1e-3), WATER), slow, 1e8, 0), new Complex(2 * mu * 1e8 / (1 + ratio)), 1e-12);
        double bending = mu * (1 - ratio) * Math.pow(2e-6, 3) / 3;
        Complex plate = slow.square().multiply(2500 * 2e-6).add(bending * Math.pow(1e3, 4));
        Load load = new Stack(List.of(glass(2e-6), fluid(1e-12, 340, ENDLESS)), slow, true).solve(1e3, 0, 0);
        expect(new Complex(load.ww.real, load.ww.imaginary), plate, 1e-5);
    }

    /** Without losses, G is real where no wave leaves. At a pole it changes its sign and peaks, on some interface. */
    private static double lastPole(List<Medium> media, double omega, double from) {
        Layers.Waves waves = new Layers(media).at(new Complex(1e-9 * omega, omega));
        double[] ks =
                DoubleStream.iterate(from, k -> k < 100 * from, k -> 1.005 * k).toArray();
        double last = 0;
        double depth = 0;
        for (Medium medium : media) {
            double level = depth;
            double[] g = DoubleStream.of(ks)
                    .map(k -> pressure(waves, new Complex(k), level).getReal())
                    .toArray();
            for (int n = 1; n < g.length - 2; n++) {
                if (g[n] * g[n + 1] < 0 && g[n] / g[n - 1] > 1 && g[n + 1] / g[n + 2] > 1) {
                    last = Math.max(last, ks[n]);
                }
            }
            depth += medium.thickness();
        }
        return last;
    }

    @Test
    void theHighestWavenumberLiesJustAboveTheSlowestWave() {
        List<List<Medium>> stacks = List.of(
                List.of(WATER.withThickness(100e-6), glass(10e-6), WATER),
                List.of(WATER.withThickness(1e-6), glass(100e-6), WATER),
                List.of(WATER.withThickness(20e-6), solid(1180, 2700, 1100, ENDLESS)),
                List.of(WATER.withThickness(50e-6), glass(20e-6), WATER.withThickness(1e-6), glass(20e-6), WATER));
        for (List<Medium> media : stacks) {
            double slowest = lastPole(media, OMEGA, 1.01 * OMEGA / 1481);
            assertThat(slowest).isGreaterThan(1.15 * OMEGA / 1481);
            assertThat(new Layers(media).highestWavenumber(OMEGA, 1) / slowest).isBetween(1.0, 1.4);
        }
        assertThat(new Layers(List.of(glass(1e-6), WATER)).highestWavenumber(OMEGA, 1))
                .isLessThan(1.15 * OMEGA / 1481);
    }

    @Test
    void noRandomStackGuidesAWaveBeyondTheHighestWavenumber() {
        Random random = new Random(4);
        for (int n = 0; n < 100; n++) {
            List<Medium> media = randomStack(random, false, 1e-6);
            double omega = between(random, 1e5, 1e8);
            assertThat(lastPole(media, omega, new Layers(media).highestWavenumber(omega, 1)))
                    .as("%s at %s", media, omega)
                    .isZero();
        }
    }

    @Test
    void shearWavesCountOnlyAsFarAsTheyGo() {
        Relaxation strong = new Relaxation(List.of(new Relaxation.Term(1, 1 / OMEGA)), 1);
        Medium rubber = fluid(1030, 1030, 200e-6).withShear(new Medium.Shear(30, Optional.empty(), strong));
        Layers layers = new Layers(List.of(rubber, WATER));
        assertThat(layers.highestWavenumber(OMEGA, 10e-6)).isGreaterThan(OMEGA / 30);
        assertThat(layers.highestWavenumber(OMEGA, 0.3)).isEqualTo(1.1 * OMEGA / 1030);
    }
}
