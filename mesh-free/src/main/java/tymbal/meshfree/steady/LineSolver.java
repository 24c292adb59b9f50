package tymbal.meshfree.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.array.ArrayEquations;
import tymbal.meshfree.array.ArraySystem;
import tymbal.meshfree.layers.Layers;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.projection.PointPressures;
import tymbal.model.Case;
import tymbal.model.Direction;
import tymbal.model.Probe;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.FieldArena;

/** Solves the steady state at batches of frequencies. Threads share it, and each has a {@link Batch}. */
final class LineSolver {
    /** In Pa. It moves a membrane about as far as a volt does, which keeps the amplitudes within the range of singles. */
    private static final double TRIAL_PRESSURE = 1e5;

    private final SteadyPlan plan;
    private final Case theCase;
    private final int channels;
    private final ChannelCircuits circuits;
    private final ArraySystem system;
    private final PointPressures probes;
    private final PlaneWaveLoad straight;
    private final PlaneWaveLoad wave;
    private final double[] couplings;
    private final double[] volumes;

    LineSolver(SteadyPlan plan, ChannelCircuits circuits, FieldArena arena) {
        this.plan = plan;
        this.circuits = circuits;
        theCase = plan.fitted();
        channels = theCase.array().channels();
        ReducedMembrane membrane = plan.membrane();
        Layers layers = Layers.of(theCase);
        system = ArraySystem.of(theCase, membrane, layers, plan.topOmega(), plan.tableError(), arena);
        probes = PointPressures.of(
                theCase,
                membrane,
                layers,
                theCase.probes().stream().map(Probe::at).toList(),
                plan.topOmega(),
                plan.tableError(),
                arena);
        straight = new PlaneWaveLoad(theCase, membrane, layers, new Direction(0, 0), plan.topOmega());
        wave = theCase.planeWave()
                .map(given -> new PlaneWaveLoad(theCase, membrane, layers, given.from(), plan.topOmega()))
                .orElse(straight);
        couplings = membrane.modes().stream().mapToDouble(Mode::coupling).toArray();
        volumes = straight.volumes();
    }

    /** The work of one thread, with a frequency in each lane. */
    final class Batch {
        private final FieldArena arena;
        private final BooleanSupplier stop;
        private final ArrayEquations equations;
        private final PointPressures.Evaluator pressures;
        private final ModalField forces;
        private final ModalField amplitudes;

        /** For each channel, the amplitudes when it alone has a volt. */
        private final List<ModalField> ports = new ArrayList<>();

        private List<Complex> variables = List.of();

        Batch(FieldArena arena, BooleanSupplier stop) {
            this.arena = arena;
            this.stop = stop;
            equations = system.newEquations(arena);
            pressures = probes.newEvaluator(arena);
            forces = newField();
            amplitudes = newField();
        }

        /** For each frequency, as a {@link ResonantMotion} has them. */
        List<double[]> amplitudes(List<Double> frequencies) {
            transmit(frequencies, false);
            return IntStream.range(0, frequencies.size())
                    .mapToObj(amplitudes::lane)
                    .toList();
        }

        /** If the lines fill at most half of the lanes, the next ones receive while the first send. */
        void fill(List<Line> lines, boolean network) {
            int count = lines.size();
            boolean paired = 2 * count <= arena.precision().lanes();
            transmit(lines.stream().map(Line::frequency).toList(), paired);
            Complex[][] charges = amplitudes.gather(couplings);
            store(lines, Line.Part.CHARGE, charges, 0, _ -> Complex.ONE);
            store(lines, Line.Part.VOLUME, amplitudes.gather(volumes), 0, _ -> Complex.ONE);
            Complex[][] atProbes = pressures.at(variables, amplitudes.field());
            for (int probe = 0; probe < atProbes.length; probe++) {
                for (int lane = 0; lane < count; lane++) {
                    lines.get(lane).set(lines.get(lane).ofProbe(probe), atProbes[probe][lane]);
                }
            }
            equations.terminate((channel, lane) ->
                    circuits.receiving(channel, variables.get(lane % count)).elastance());
            Complex[][] pressed = paired ? charges : receive(straight);
            int first = paired ? count : 0;
            store(lines, Line.Part.PRESSED, pressed, first, _ -> new Complex(1 / TRIAL_PRESSURE));
            if (SteadyState.receives(theCase)) {
                UnaryOperator<Complex> perPascal = s -> wave.onBaffle(s).divide(TRIAL_PRESSURE);
                if (wave.isStraight()) {
                    store(lines, Line.Part.RECEIVED, pressed, first, perPascal);
                } else {
                    store(lines, Line.Part.RECEIVED, receive(wave), 0, perPascal);
                }
            }
            if (network) {
                fillNetwork(lines);
            }
        }

        private void transmit(List<Double> frequencies, boolean paired) {
            variables = frequencies.stream().map(FrequencyLines::steady).toList();
            int count = variables.size();
            equations.prepare(
                    paired
                            ? Stream.concat(variables.stream(), variables.stream())
                                    .toList()
                            : variables);
            equations.terminate((channel, lane) -> (lane < count
                            ? circuits.sending(channel, variables.get(lane))
                            : circuits.receiving(channel, variables.get(lane - count)))
                    .elastance());
            drive((channel, s) -> circuits.sending(channel, s).gain().multiply(circuits.source(channel, s)));
            if (paired) {
                straight.fill(variables, count, TRIAL_PRESSURE, forces);
            }
            solve(amplitudes);
        }

        private void drive(BiFunction<Integer, Complex, Complex> voltage) {
            Complex[][] voltages = new Complex[channels][];
            Arrays.setAll(
                    voltages,
                    channel -> variables.stream()
                            .map(s -> voltage.apply(channel, s))
                            .toArray(Complex[]::new));
            forces.spread(voltages, couplings);
        }

        /** It leaves no force behind in any lane. */
        private void solve(ModalField into) {
            equations.solve(forces.field(), into.field(), plan.residual(), stop);
            forces.clear();
        }

        private Complex[][] receive(PlaneWaveLoad load) {
            load.fill(variables, 0, TRIAL_PRESSURE, forces);
            solve(amplitudes);
            return amplitudes.gather(couplings);
        }

        /**
         * A volt on channel j gives the forces f_j, the amplitudes q_j and the residual r_j. As the equations are symmetric,
         * f_i·q_j + q_i·r_j is the same with i and j swapped, and errs only by the product of the two solutions' errors.
         */
        private void fillNetwork(List<Line> lines) {
            equations.terminate((_, _) -> Complex.ZERO);
            for (int j = 0; j < channels; j++) {
                int source = j;
                if (ports.size() == j) {
                    ports.add(newField());
                }
                drive((channel, _) -> channel == source ? Complex.ONE : Complex.ZERO);
                solve(ports.get(j));
                Complex[][] charges = ports.get(j).gather(couplings);
                for (int i = 0; i < channels; i++) {
                    Complex[] correction =
                            i <= j ? equations.timesResidual(ports.get(i).field()) : null;
                    for (int lane = 0; lane < lines.size(); lane++) {
                        Line line = lines.get(lane);
                        line.set(
                                line.ofPair(i, j),
                                correction == null ? charges[i][lane] : charges[i][lane].add(correction[lane]));
                    }
                }
            }
            lines.forEach(this::mirror);
        }

        /** An entry with i > j lacks that correction. It takes its mirror image's value, unless they differ by more than the tolerance. */
        private void mirror(Line line) {
            for (int i = 0; i < channels; i++) {
                for (int j = 0; j < i; j++) {
                    Complex closer = line.get(line.ofPair(j, i));
                    double size = Math.sqrt(line.get(line.ofPair(i, i)).norm()
                            * line.get(line.ofPair(j, j)).norm());
                    if (closer.subtract(line.get(line.ofPair(i, j))).norm()
                            <= theCase.mesh().tolerance() * size) {
                        line.set(line.ofPair(i, j), closer);
                    }
                }
            }
        }

        private void store(
                List<Line> lines, Line.Part part, Complex[][] byChannel, int firstLane, UnaryOperator<Complex> factor) {
            for (int lane = 0; lane < lines.size(); lane++) {
                Line line = lines.get(lane);
                Complex scale = factor.apply(line.variable());
                for (int channel = 0; channel < channels; channel++) {
                    line.set(line.of(part, channel), byChannel[channel][firstLane + lane].multiply(scale));
                }
            }
        }

        private ModalField newField() {
            return new ModalField(theCase.array(), couplings.length, arena);
        }
    }
}
