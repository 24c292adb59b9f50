package tymbal.tests.exact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import tymbal.model.ArrayLayout;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Circuit;
import tymbal.model.Direction;
import tymbal.model.Medium;
import tymbal.model.ModalMembrane;
import tymbal.model.Point;

/**
 * The steady state of a few membranes with one clamped mode each, in one lossless fluid. Their fields are Rayleigh
 * integrals over their faces, and each circuit's voltage is an unknown beside the amplitudes.
 */
public final class SteadyRayleigh {
    private static final int RINGS = 8;
    private static final int SPOKES = 16;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(RINGS, 0, 1);
    private static final PlateMode SHAPE = new PlateMode(1);
    private static final Complex I = new Complex(0, 1);

    /** A source behind a resistance, or else a cable and a load. */
    public record Port(boolean driven, double volts, double delay, Circuit circuit) {}

    private final List<Site> sites;
    private final ModalMembrane membrane;
    private final ModalMembrane.Mode mode;
    private final Medium fluid;
    private final int channels;
    private final boolean separate;
    private final double radius;
    private final double omega;
    private final double wavenumber;

    /** x, y and the area times the shape. */
    private final List<double[]> face = new ArrayList<>();

    private final Complex[][] loads;

    public SteadyRayleigh(Case theCase, double frequency) {
        sites = theCase.array().sites();
        channels = theCase.array().channels();
        separate = theCase.array().wiring() == ArrayLayout.Wiring.SEPARATE;
        membrane = (ModalMembrane) theCase.membrane();
        mode = membrane.modes().getFirst();
        fluid = theCase.media().getFirst();
        radius = membrane.outline().halfX();
        omega = 2 * Math.PI * frequency;
        wavenumber = omega / fluid.speed();
        for (int ring = 0; ring < RINGS; ring++) {
            double r = GAUSS.getPoint(ring);
            double weight = 2 * Math.PI / SPOKES * radius * radius * r * GAUSS.getWeight(ring) * SHAPE.deflection(r);
            for (int spoke = 0; spoke < SPOKES; spoke++) {
                double angle = 2 * Math.PI * spoke / SPOKES;
                face.add(new double[] {radius * r * Math.cos(angle), radius * r * Math.sin(angle), weight});
            }
        }
        Complex own = ownLoad();
        loads = new Complex[sites.size()][sites.size()];
        for (int i = 0; i < loads.length; i++) {
            loads[i][i] = own;
            for (Site other : sites.subList(0, i)) {
                int j = sites.indexOf(other);
                loads[i][j] = overFace(sites.get(i), (x, y) -> radiated(other, x, y, 0));
                loads[j][i] = loads[i][j];
            }
        }
    }

    private interface Surface {
        Complex at(double x, double y);
    }

    private Complex overFace(Site site, Surface field) {
        Complex sum = Complex.ZERO;
        for (double[] point : face) {
            sum = sum.plus(field.at(site.x() + point[0], site.y() + point[1]).times(point[2]));
        }
        return sum;
    }

    /** −ρω² ∫ W exp(−ikR) / (2πR). */
    private Complex radiated(Site site, double atX, double atY, double atZ) {
        return overFace(site, (x, y) -> {
            double distance = Math.sqrt((x - atX) * (x - atX) + (y - atY) * (y - atY) + atZ * atZ);
            return I.decayOver(wavenumber * distance)
                    .times(-fluid.density() * omega * omega / (2 * Math.PI * distance));
        });
    }

    /** That integral is singular on the membrane itself. By wavenumber it is 2πρω² (i ∫ Ŵ² dq over those that travel − the same over the rest). */
    private Complex ownLoad() {
        double ka = wavenumber * radius;
        double travelling = GAUSS.integrate(u -> ka * Math.pow(SHAPE.hankelTransform(ka * Math.sqrt(1 - u * u)), 2));
        double near = IntStream.range(0, 60)
                .mapToDouble(from -> GAUSS.integrate(u -> Math.pow(SHAPE.hankelTransform(Math.hypot(ka, from + u)), 2)))
                .sum();
        return new Complex(-near, travelling)
                .times(2 * Math.PI * fluid.density() * omega * omega * Math.pow(radius, 3));
    }

    /** With a plane wave of the given amplitude, which the baffle doubles. */
    public Solution solve(IntFunction<Port> ports, double pascals, Direction from) {
        int count = sites.size();
        ComplexSystem system = new ComplexSystem(count + (separate ? count : channels), 1);
        double kx = wavenumber * Math.sin(from.towardsX());
        double ky = wavenumber * Math.sin(from.towardsY());
        Set<Integer> closed = new HashSet<>();
        for (int i = 0; i < count; i++) {
            double own = 2 * Math.PI * mode.frequency() * sites.get(i).frequencyFactor();
            for (int j = 0; j < count; j++) {
                system.add(i, j, loads[i][j]);
            }
            system.add(
                    i,
                    i,
                    new Complex(own * own - omega * omega, 2 * mode.dampingRatio() * own * omega).times(mode.mass()));
            int row = voltageOf(i);
            system.add(i, row, new Complex(-mode.coupling(), 0));
            system.addRightHandSide(
                    i,
                    0,
                    overFace(
                            sites.get(i),
                            (x, y) -> I.decayOver(-kx * x - ky * y).times(-2 * pascals)));
            // Driven: V + R I = the source. Otherwise: I + (iω C′ + 1/R) V = 0.
            Port port = ports.apply(sites.get(i).channel());
            Complex perCharge = I.times(omega * (port.driven() ? port.circuit().sourceResistance() : 1));
            system.add(row, i, perCharge.times(mode.coupling()));
            system.add(row, row, perCharge.times(membrane.capacitance()));
            if (closed.add(row)) {
                system.add(
                        row,
                        row,
                        port.driven()
                                ? Complex.ONE
                                : new Complex(
                                        1 / port.circuit().loadResistance(),
                                        omega * port.circuit().cableCapacitance()));
                system.addRightHandSide(
                        row, 0, I.decayOver(omega * port.delay()).times(port.driven() ? port.volts() : 0));
            }
        }
        system.solve();
        return new Solution(system);
    }

    private int voltageOf(int site) {
        return sites.size() + (separate ? site : sites.get(site).channel());
    }

    /** For the time dependence exp(iωt). */
    public final class Solution {
        private final ComplexSystem system;

        private Solution(ComplexSystem system) {
            this.system = system;
        }

        public org.hipparchus.complex.Complex amplitude(int site) {
            return sum(n -> n == site, n -> system.solution(n, 0));
        }

        public org.hipparchus.complex.Complex pressure(Point at) {
            return sum(_ -> true, n -> system.solution(n, 0).times(radiated(sites.get(n), at.x(), at.y(), at.z())));
        }

        /** The mean of its membranes'. */
        public org.hipparchus.complex.Complex voltage(int channel) {
            double members = (double)
                    sites.stream().filter(site -> site.channel() == channel).count();
            return sum(n -> sites.get(n).channel() == channel, n -> system.solution(voltageOf(n), 0))
                    .divide(members);
        }

        public org.hipparchus.complex.Complex motionalCharge(int channel) {
            return sum(
                    n -> sites.get(n).channel() == channel,
                    n -> system.solution(n, 0).times(mode.coupling()));
        }

        public org.hipparchus.complex.Complex current(int channel) {
            return sum(
                            n -> sites.get(n).channel() == channel,
                            n -> system.solution(voltageOf(n), 0).times(membrane.capacitance()))
                    .add(motionalCharge(channel))
                    .multiplyPlusI()
                    .multiply(omega);
        }

        private org.hipparchus.complex.Complex sum(IntPredicate among, IntFunction<Complex> term) {
            Complex sum = IntStream.range(0, sites.size())
                    .filter(among)
                    .mapToObj(term)
                    .reduce(Complex.ZERO, Complex::plus);
            return new org.hipparchus.complex.Complex(sum.re(), sum.im());
        }
    }
}
