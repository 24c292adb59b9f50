package tymbal.meshfree.transients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.meshfree.array.ArrayEquations;
import tymbal.meshfree.array.ArraySystem;
import tymbal.meshfree.incident.IncidentSpectra;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.projection.PointPressures;
import tymbal.model.Point;
import tymbal.results.checkpoint.CheckpointFile;
import tymbal.results.checkpoint.Header;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;
import tymbal.simd.state.State;
import tymbal.simd.state.Stateful;
import tymbal.solver.Workers;

/**
 * The amplitudes, and the pressures at some points, on the lines that have been solved so far. Between calls every rank
 * has them all. A wider band only adds lines.
 */
final class SolvedLines implements Stateful {
    /** The pressures are followed by the iterations plus one, which are 0 until the batch is solved. */
    private record Batch(Field amplitudes, Field pressures) {
        double iterations() {
            return pressures.get(pressures.size() - 1) - 1;
        }

        boolean isSolved() {
            return iterations() >= 0;
        }
    }

    private final String name;
    private final Problem problem;
    private final Feed feed;
    private final Optional<IncidentSpectra> incident;
    private final List<Point> points;
    private final FieldArena arena;
    private final int lanes;
    private final List<Batch> batches = new ArrayList<>();
    private FrequencyLines lines;

    /** The name is that of its arrays in a checkpoint. */
    SolvedLines(String name, Problem problem, Feed feed, FrequencyLines lines, List<Point> points, FieldArena arena) {
        this.name = name;
        this.problem = problem;
        this.feed = feed;
        this.lines = lines;
        this.points = points;
        this.arena = arena;
        lanes = problem.lanes();
        incident = IncidentSpectra.of(problem.theCase(), problem.membrane(), lines);
    }

    FrequencyLines lines() {
        return lines;
    }

    Feed feed() {
        return feed;
    }

    /** Collective. Solves what a band of the same period lacks.  */
    void solveUpTo(double top, double secondsPerLine, Workers workers) {
        lines = Accuracy.withTop(lines, top);
        int count = lines.batches(lanes);
        int[] open = IntStream.range(0, count)
                .filter(number -> !batch(number).isSolved())
                .toArray();
        if (open.length == 0) {
            return;
        }
        double omega = lines.variable(count * lanes - 1).getImaginary();
        double error = problem.accuracy().error();
        try (FieldArena shared = new FieldArena(arena.precision())) {
            ArraySystem system =
                    ArraySystem.of(problem.theCase(), problem.membrane(), problem.layers(), omega, error, shared);
            Optional<PointPressures> field = points.isEmpty()
                    ? Optional.empty()
                    : Optional.of(PointPressures.of(
                            problem.theCase(), problem.membrane(), problem.layers(), points, omega, error, shared));
            workers.forEach(
                    open.length,
                    lanes * secondsPerLine,
                    arena.precision(),
                    own -> worker(system, field, open, workers, own));
        } catch (Workers.Stopped e) {
            share(open, workers.ranks());
            throw e;
        }
        share(open, workers.ranks());
    }

    private IntConsumer worker(
            ArraySystem system, Optional<PointPressures> field, int[] open, Workers workers, FieldArena own) {
        var equations = system.newEquations(own);
        var evaluator = field.map(pressures -> pressures.newEvaluator(own));
        Field forces = own.allocate(problem.valuesPerLine() * lanes);
        Field amplitudes = own.allocate(forces.size());
        return task -> {
            List<Complex> variables = lines.batch(open[task], lanes);
            int iterations = solve(equations, variables, forces, amplitudes, workers::isStopping);
            Complex[][] pressures = evaluator
                    .map(present -> present.at(variables, amplitudes, workers::isStopping))
                    .orElse(new Complex[0][]);
            Batch batch = batches.get(open[task]);
            batch.amplitudes().segment().copyFrom(amplitudes.segment());
            for (long n = 0; n < (long) pressures.length * lanes; n++) {
                Complex pressure = pressures[(int) (n / lanes)][(int) (n % lanes)];
                batch.pressures().set(2 * n - n % lanes, pressure.getReal());
                batch.pressures().set(2 * n - n % lanes + lanes, pressure.getImaginary());
            }
            batch.pressures().set(batch.pressures().size() - 1, iterations + 1.0);
        };
    }

    private int solve(
            ArrayEquations equations, List<Complex> variables, Field forces, Field amplitudes, BooleanSupplier stop) {
        for (int lane = 0; lane < variables.size(); lane++) {
            problem.wiring().force(feed.voltages(variables.get(lane)), lane, forces);
        }
        incident.ifPresent(loads -> loads.addLoads(variables, -1, forces));
        equations.prepare(variables);
        equations.terminate((channel, lane) -> feed.elastance(channel, variables.get(lane)));
        return equations.solve(forces, amplitudes, problem.accuracy().residual(), stop);
    }

    /** The amplitudes at one further value of s, by site and mode. Only the root gets them. */
    IntFunction<Complex> solveAt(Complex s, Workers workers) {
        Field amplitudes = arena.allocate(problem.valuesPerLine() * lanes);
        workers.forEach(1, 0, arena.precision(), own -> _ -> {
            ArraySystem system = ArraySystem.of(
                    problem.theCase(),
                    problem.membrane(),
                    problem.layers(),
                    s.getImaginary(),
                    problem.accuracy().error(),
                    own);
            solve(
                    system.newEquations(own),
                    List.of(s),
                    own.allocate(amplitudes.size()),
                    amplitudes,
                    workers::isStopping);
        });
        return mode -> Strip.packed(amplitudes).get(mode, 0);
    }

    /** All ranks but one have zeros, so the sum keeps every bit, also of two floats that are added as one double. */
    private void share(int[] numbers, Communicator ranks) {
        for (int number : numbers) {
            ranks.allReduce(batch(number).amplitudes().segment(), Reduction.SUM);
            ranks.allReduce(batch(number).pressures().segment(), Reduction.SUM);
        }
    }

    private Batch batch(int number) {
        while (batches.size() <= number) {
            batches.add(new Batch(
                    arena.allocate(problem.valuesPerLine() * lanes),
                    arena.allocate(2L * points.size() * lanes + 1, Precision.DOUBLE)));
        }
        return batches.get(number);
    }

    Field amplitudes(int batch) {
        return batches.get(batch).amplitudes();
    }

    /** Σ η q of each circuit. */
    Complex[] charges(int line) {
        return problem.wiring().charges(amplitudes(line / lanes), line % lanes);
    }

    /** Σ η q by channel and line. */
    Complex[][] channelCharges() {
        Complex[][] sums = new Complex[problem.theCase().array().channels()][lines.count()];
        for (int line = 0; line < lines.count(); line++) {
            Complex[] charges = charges(line);
            for (int circuit = 0; circuit < charges.length; circuit++) {
                Complex[] sum = sums[problem.wiring().channel(circuit)];
                sum[line] = sum[line] == null ? charges[circuit] : sum[line].add(charges[circuit]);
            }
        }
        return sums;
    }

    /** By line. */
    Complex[] pressure(int point) {
        Complex[] pressures = new Complex[lines.count()];
        Arrays.setAll(pressures, line -> {
            Field values = batches.get(line / lanes).pressures();
            long at = 2L * point * lanes + line % lanes;
            return new Complex(values.get(at), values.get(at + lanes));
        });
        return pressures;
    }

    int solvedLines() {
        return lanes * (int) batches.stream().filter(Batch::isSolved).count();
    }

    double meanIterations() {
        return batches.stream()
                .filter(Batch::isSolved)
                .mapToDouble(Batch::iterations)
                .average()
                .orElse(0);
    }

    /** A checkpoint names lines, not batches, as another processor has other lanes. */
    void describeIn(Header header) {
        header.put(name + ".period", lines.period(), lines.damping());
        header.put(name + ".lines", solved().asDoubleStream().toArray());
    }

    /** Collective. Takes the batches of which a checkpoint has every line. */
    void restore(CheckpointFile file) {
        if (!file.header().has(name + ".period")) {
            return;
        }
        if (!Arrays.equals(file.header().numbers(name + ".period"), new double[] {lines.period(), lines.damping()})) {
            throw file.refusal("its frequencies are not the ones that this release takes");
        }
        Map<Integer, Long> stored = DoubleStream.of(file.header().numbers(name + ".lines"))
                .mapToObj(line -> (int) line / lanes)
                .collect(Collectors.groupingBy(number -> number, Collectors.counting()));
        stored.forEach((number, count) -> {
            Field pressures = batch(number).pressures();
            pressures.set(pressures.size() - 1, count == lanes ? 1 : 0);
        });
        file.restore(List.of(this));
    }

    private IntStream solved() {
        return IntStream.range(0, batches.size() * lanes)
                .filter(line -> batches.get(line / lanes).isSolved());
    }

    @Override
    public void expose(State state) {
        solved().forEach(line -> {
            Batch batch = batches.get(line / lanes);
            LongBinaryOperator index = (_, column) -> column * lanes + line % lanes;
            state.rows(
                    name + "/amplitudes", new int[] {line}, (int) problem.valuesPerLine(), batch.amplitudes(), index);
            state.rows(name + "/pressures", new int[] {line}, 2 * points.size(), batch.pressures(), index);
        });
    }
}
