package tymbal.tests.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Medium;
import tymbal.model.ModalMembrane;
import tymbal.model.Point;
import tymbal.model.PointSource;
import tymbal.model.Probe;

/**
 * Each circuit's motional charge and each probe's pressure per volt on each circuit, along a Laplace line. At each s
 * it solves (m (s² + 2ζωs + ω²) + Z) q = ηV, where Z_mn(r) = 2π ∫ Ŵ_m Ŵ_n G(k, s, 0) J0(kr) k dk.
 * The point sources follow the circuits as inputs. By reciprocity, a flow Q loads a mode with Q/s times the pressure
 * that a unit of that mode makes at the source.
 */
final class ArrayResponse {
    private final Placement placement;
    private final List<ModalMembrane.Mode> modes;
    private final LayeredFluid fluid;
    private final WavenumberRule rule;
    private final BesselSums loads;
    private final List<BesselSums> probes = new ArrayList<>();
    private final List<BesselSums> sources = new ArrayList<>();
    /** By output (the circuits, then the probes), input and point of the line. */
    private final Complex[][][] perVolt;

    ArrayResponse(Case simulation, Placement placement, LaplaceLine line, double refinement) {
        this.placement = placement;
        modes = ((ModalMembrane) simulation.membrane()).modes();
        fluid = new LayeredFluid(layers(simulation));
        double radius = simulation.membrane().outline().halfX();
        List<PlateMode> shapes = modes.stream()
                .map(mode -> new PlateMode(((ModalMembrane.Clamped) mode.shape()).n()))
                .toList();
        double[] mutualDistances = placement.sites().stream()
                .flatMapToDouble(site -> Arrays.stream(placement.distancesFrom(site.x(), site.y())))
                .toArray();
        rule = rule(simulation, line, shapes, mutualDistances, refinement);
        double[][] spectra = shapes.stream()
                .map(shape -> Arrays.stream(rule.points())
                        .map(k -> radius * radius * shape.hankelTransform(k * radius))
                        .toArray())
                .toArray(double[][]::new);
        loads = new BesselSums(rule, products(spectra), mutualDistances, 0);
        simulation.probes().forEach(probe -> {
            Point at = probe.at();
            probes.add(new BesselSums(rule, spectra, placement.distancesFrom(at.x(), at.y()), -at.z()));
        });
        simulation.pointSources().forEach(source -> {
            Point at = source.at();
            sources.add(new BesselSums(rule, spectra, placement.distancesFrom(at.x(), at.y()), -at.z()));
        });
        perVolt = new Complex[placement.circuits() + probes.size()][inputs()][line.size()];
        for (int n = 0; n < line.size(); n++) {
            integrate(line.s(n));
            record(n, amplitudes(line.s(n)));
        }
        addBlockedFields(simulation, line, refinement);
    }

    private int inputs() {
        return placement.circuits() + sources.size();
    }

    private void addBlockedFields(Case simulation, LaplaceLine line, double refinement) {
        for (int source = 0; source < sources.size(); source++) {
            for (int probe = 0; probe < probes.size(); probe++) {
                BlockedField field = new BlockedField(
                        layers(simulation),
                        simulation.pointSources().get(source).at(),
                        simulation.probes().get(probe).at(),
                        line,
                        refinement);
                Complex[] perFlow = perVolt[placement.circuits() + probe][placement.circuits() + source];
                Arrays.setAll(perFlow, n -> perFlow[n].plus(field.perFlow(line.s(n))));
            }
        }
    }

    Complex[] charge(int circuit, Complex[][] voltages) {
        return output(circuit, voltages);
    }

    Complex[] pressure(int probe, Complex[][] voltages) {
        return output(placement.circuits() + probe, voltages);
    }

    private Complex[] output(int output, Complex[][] voltages) {
        Complex[] spectrum = new Complex[voltages[0].length];
        Arrays.fill(spectrum, Complex.ZERO);
        for (int circuit = 0; circuit < voltages.length; circuit++) {
            for (int n = 0; n < spectrum.length; n++) {
                spectrum[n] = spectrum[n].plus(perVolt[output][circuit][n].times(voltages[circuit][n]));
            }
        }
        return spectrum;
    }

    private static List<LayeredFluid.Layer> layers(Case simulation) {
        Domain domain = simulation.domain();
        double left = domain.bottom() == Domain.Boundary.RIGID ? domain.size().z() : Double.POSITIVE_INFINITY;
        List<LayeredFluid.Layer> layers = new ArrayList<>();
        for (Medium medium : simulation.media()) {
            layers.add(new LayeredFluid.Layer(medium.density(), medium.speed(), Math.min(left, medium.thickness())));
            if (medium.thickness() >= left) {
                break;
            }
            left -= medium.thickness();
        }
        return layers;
    }

    /** The rule's false sources are so far away that their sound wraps round to after the end. Ŵ falls as k^−3.5. */
    private WavenumberRule rule(
            Case simulation, LaplaceLine line, List<PlateMode> shapes, double[] mutualDistances, double refinement) {
        double radius = simulation.membrane().outline().halfX();
        Stream<double[]> probeDistances = Stream.concat(
                        simulation.probes().stream().map(Probe::at),
                        simulation.pointSources().stream().map(PointSource::at))
                .map(at -> placement.distancesFrom(at.x(), at.y()));
        double reach = 2 * radius
                + Stream.concat(probeDistances, Stream.of(mutualDistances))
                        .flatMapToDouble(Arrays::stream)
                        .max()
                        .orElseThrow();
        var speeds = simulation.media().stream().mapToDouble(Medium::speed).summaryStatistics();
        double travelling = line.s(line.size()).im() / speeds.getMin();
        double lambda = shapes.stream().mapToDouble(PlateMode::lambda).max().orElseThrow();
        return WavenumberRule.of(
                2 * Math.PI / (refinement * (1.5 * speeds.getMax() * line.period() + reach)),
                travelling,
                2 * Math.PI / (refinement * 1.5 * reach),
                refinement * Math.max(Math.max(60, 6 * lambda) / radius, 1.5 * travelling));
    }

    private static double[][] products(double[][] spectra) {
        double[][] products = new double[pair(spectra.length, 0)][spectra[0].length];
        for (int m = 0; m < spectra.length; m++) {
            for (int n = 0; n <= m; n++) {
                for (int i = 0; i < spectra[m].length; i++) {
                    products[pair(m, n)][i] = 2 * Math.PI * spectra[m][i] * spectra[n][i];
                }
            }
        }
        return products;
    }

    private static int pair(int m, int n) {
        return m >= n ? m * (m + 1) / 2 + n : pair(n, m);
    }

    private void integrate(Complex s) {
        BesselSums[] all =
                Stream.of(List.of(loads), probes, sources).flatMap(List::stream).toArray(BesselSums[]::new);
        Arrays.stream(all).forEach(BesselSums::clear);
        for (int i = 0; i < rule.points().length; i++) {
            fluid.solve(rule.points()[i], s);
            for (BesselSums sums : all) {
                sums.add(i, fluid);
            }
        }
    }

    /** Unknown membrane · modes + mode; one right-hand side for each input. */
    private ComplexSystem amplitudes(Complex s) {
        int membranes = placement.sites().size();
        int count = modes.size();
        ComplexSystem system = new ComplexSystem(membranes * count, inputs());
        for (int row = 0; row < membranes * count; row++) {
            ModalMembrane.Mode mode = modes.get(row % count);
            double factor = placement.sites().get(row / count).frequencyFactor();
            double omega = 2 * Math.PI * mode.frequency() * factor;
            Complex dry = s.times(s.plus(2 * mode.dampingRatio() * omega)).plus(omega * omega);
            system.add(row, row, dry.times(mode.mass()));
            for (int column = 0; column < membranes * count; column++) {
                int distance = row / count * membranes + column / count;
                system.add(row, column, loads.integral(pair(row % count, column % count), distance));
            }
            system.addRightHandSide(row, placement.circuitOf(row / count), new Complex(mode.coupling(), 0));
            for (int source = 0; source < sources.size(); source++) {
                Complex load =
                        sources.get(source).integral(row % count, row / count).over(s);
                system.addRightHandSide(row, placement.circuits() + source, load.times(-1));
            }
        }
        system.solve();
        return system;
    }

    private void record(int n, ComplexSystem amplitudes) {
        int count = modes.size();
        for (int driven = 0; driven < inputs(); driven++) {
            Complex[] sums = new Complex[perVolt.length];
            Arrays.fill(sums, Complex.ZERO);
            for (int row = 0; row < placement.sites().size() * count; row++) {
                Complex q = amplitudes.solution(row, driven);
                int circuit = placement.circuitOf(row / count);
                sums[circuit] =
                        sums[circuit].plus(q.times(modes.get(row % count).coupling()));
                for (int probe = 0; probe < probes.size(); probe++) {
                    int output = placement.circuits() + probe;
                    sums[output] = sums[output].plus(q.times(probes.get(probe).integral(row % count, row / count)));
                }
            }
            for (int output = 0; output < sums.length; output++) {
                perVolt[output][driven][n] = sums[output];
            }
        }
    }
}
