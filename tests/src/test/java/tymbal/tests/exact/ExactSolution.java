package tymbal.tests.exact;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.model.Case;
import tymbal.model.ModalMembrane;

/**
 * The signals of a small array under flat layers, without a mesh: solved in the Laplace variable and the lateral
 * wavenumber, and brought back to time by a Fourier series. The work grows with the cube of the number of membranes
 * and the square of the run's length; a dozen membranes over twenty periods take a few tenths of a second.
 */
public final class ExactSolution {
    private static final int MAX_SWEEPS = 500;

    private final Case simulation;
    private final Placement placement;
    private final double capacitance;
    private final Burst[] bursts;
    private final LaplaceLine line;
    private final ArrayResponse response;

    private ExactSolution(Case simulation, double refinement) {
        this.simulation = simulation;
        ModalMembrane membrane = (ModalMembrane) simulation.membrane();
        placement = Placement.of(simulation);
        capacitance = membrane.capacitance();
        bursts = IntStream.range(0, placement.channels())
                .mapToObj(channel -> Burst.of(simulation.drive().orElseThrow(), channel))
                .toArray(Burst[]::new);
        double highestMode = membrane.modes().stream()
                .mapToDouble(ModalMembrane.Mode::frequency)
                .max()
                .orElseThrow();
        double band = Math.max(1.45 * highestMode, 10 * simulation.maxFrequency());
        line = new LaplaceLine(simulation.time().end(), refinement * band);
        response = new ArrayResponse(simulation, placement, line, refinement);
    }

    /** Every probe, every channel's motional charge, and the voltage of each channel that opens during the run. */
    public static Signals of(Case simulation) {
        return refined(simulation, 1);
    }

    /** The same with the band and the quadrature refined by a factor, to see how far to trust it. */
    public static Signals refined(Case simulation, double refinement) {
        ExactScope.check(simulation);
        return new ExactSolution(simulation, refinement).signals();
    }

    private Signals signals() {
        double[] times = IntStream.range(0, simulation.outputRows())
                .mapToDouble(row -> row * simulation.output().interval())
                .toArray();
        Complex[][] voltages = voltages();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (int probe = 0; probe < simulation.probes().size(); probe++) {
            String name = simulation.probes().get(probe).name();
            columns.put(name + "_Pa", line.signal(response.pressure(probe, voltages), times));
        }
        double[][] charges = new double[placement.channels()][times.length];
        for (int circuit = 0; circuit < placement.circuits(); circuit++) {
            double[] part = line.signal(response.charge(circuit, voltages), times);
            double[] sum = charges[placement.channelOf(circuit)];
            Arrays.setAll(sum, row -> sum[row] + part[row]);
            columns.put("ch" + placement.channelOf(circuit) + "_motional_C", sum);
        }
        for (int channel = 0; channel < bursts.length; channel++) {
            if (bursts[channel].opensAt() < simulation.time().end()) {
                columns.put("ch" + channel + "_V", channelVoltage(channel, times, charges[channel]));
            }
        }
        return new Signals(times, columns);
    }

    /** With a circuit for each membrane this is the mean of their voltages. */
    private double[] channelVoltage(int channel, double[] times, double[] charge) {
        Burst burst = bursts[channel];
        double blocked = placement.membranesIn(channel) * capacitance;
        return IntStream.range(0, times.length)
                .mapToDouble(row -> times[row] < burst.opensAt() ? burst.voltage(times[row]) : -charge[row] / blocked)
                .toArray();
    }

    /** Each circuit's voltage, then each point source's flow. V = −Σηq / (NC) on the open ones is a Volterra equation, so sweeps converge. */
    private Complex[][] voltages() {
        double[][] driven =
                Arrays.stream(bursts).map(burst -> burst.dampedSamples(line)).toArray(double[][]::new);
        Complex[][] voltages = Stream.concat(
                        IntStream.range(0, placement.circuits())
                                .mapToObj(circuit -> driven[placement.channelOf(circuit)]),
                        simulation.pointSources().stream()
                                .map(source -> Burst.of(source).dampedSamples(line)))
                .map(line::spectrum)
                .toArray(Complex[][]::new);
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            boolean settled = true;
            for (int circuit = 0; circuit < placement.circuits(); circuit++) {
                int channel = placement.channelOf(circuit);
                if (bursts[channel].opensAt() < line.period()) {
                    Complex[] next = withOpenPart(driven[channel], channel, response.charge(circuit, voltages));
                    settled &= agree(next, voltages[circuit]);
                    voltages[circuit] = next;
                }
            }
            if (settled) {
                return voltages;
            }
        }
        throw new IllegalStateException("the open circuits did not settle");
    }

    private Complex[] withOpenPart(double[] driven, int channel, Complex[] charge) {
        double blocked = (placement.separate() ? 1 : placement.membranesIn(channel)) * capacitance;
        double opensAt = bursts[channel].opensAt();
        double[] samples = line.dampedSamples(charge);
        Arrays.setAll(samples, i -> driven[i] - line.shareAfter(i, opensAt) * samples[i] / blocked);
        return line.spectrum(samples);
    }

    private static boolean agree(Complex[] a, Complex[] b) {
        double change = 0;
        double size = 0;
        for (int n = 0; n < a.length; n++) {
            change += a[n].minus(b[n]).squaredNorm();
            size += a[n].squaredNorm();
        }
        return change <= 1e-14 * size;
    }
}
