package tymbal.runtime.output;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Slab;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.model.Case;
import tymbal.runtime.Scheme;
import tymbal.runtime.Simulation;
import tymbal.runtime.checkpoint.State;
import tymbal.runtime.record.Findings;
import tymbal.runtime.record.Instants;
import tymbal.runtime.record.Recorder;
import tymbal.runtime.record.Resampler;
import tymbal.simd.Field;
import tymbal.simd.Precision;

/**
 * Streams the modal amplitudes into the results file. Each rank writes a batch of rows of its own membranes, and
 * MPI-IO merges the ranks' pieces. It works on arrays,
 * whose loops the compiler vectorises; a {@link Resampler} would take a call for each value.
 */
final class AmplitudeRecorder implements Recorder {
    private static final int VALUES_PER_BATCH = 1 << 18;

    /** Membranes whose numbers follow each other, from a place among the rank's. */
    private record Stretch(int place, int count) {}

    private final Simulation simulation;
    private final Communicator ranks;
    private final Dataset amplitudes;

    private final int modes;
    private final int[] numbers;
    /** The membranes that this rank answers for, among those that it steps. */
    private final List<Stretch> own = new ArrayList<>();

    private final Instants rows;
    private final double[][] recent;
    private final double[] weights = new double[Resampler.LEVELS];
    private final int rowsPerBatch;
    private final float[] ownBatch;
    private int valuesHeld;
    private int rowsHeld;

    AmplitudeRecorder(Simulation simulation, ResultsFile file) {
        this.simulation = simulation;
        ranks = simulation.ranks();
        Scheme scheme = simulation.plan().scheme();
        Case theCase = scheme.theCase();
        int membranes = theCase.array().sites().size();
        modes = scheme.membrane().modes().size();
        amplitudes = file.create("membranes/amplitudes", "m", NumberType.FLOAT, theCase.outputRows(), membranes, modes);

        numbers = simulation.seatNumbers();
        for (int place = 0; place < numbers.length; place++) {
            if (simulation.owns(place)) {
                boolean follows = place > 0 && simulation.owns(place - 1) && numbers[place] == numbers[place - 1] + 1;
                int before = follows ? own.removeLast().count() : 0;
                own.add(new Stretch(place - before, before + 1));
            }
        }

        rows = Instants.regular(
                theCase.outputRows(),
                theCase.output().interval() / scheme.step().seconds());
        recent = new double[Resampler.LEVELS][numbers.length * modes];
        int mostOfARank = (int) ranks.allReduce(numbers.length, Reduction.MAX);
        rowsPerBatch = Math.clamp(VALUES_PER_BATCH / (mostOfARank * modes), 1, rows.count());
        ownBatch = new float[rowsPerBatch * numbers.length * modes];
    }

    @Override
    public void observe() {
        long level = simulation.level();
        double[] now = amplitudesAt(level);
        MemorySegment.copy(
                simulation.membranes().amplitude().segment(), ValueLayout.JAVA_DOUBLE, 0, now, 0, now.length);

        for (int row = rows.done(level - 1); row < rows.done(level); row++) {
            rows.weigh(row, level, weights);
            addRow(amplitudesAt(level - 3), amplitudesAt(level - 2), amplitudesAt(level - 1), now);
            if (rowsHeld == rowsPerBatch) {
                write(row + 1);
            }
        }
    }

    private double[] amplitudesAt(long level) {
        return recent[Math.floorMod(level, recent.length)];
    }

    private void addRow(double[] first, double[] second, double[] third, double[] fourth) {
        for (Stretch stretch : own) {
            int from = stretch.place() * modes;
            int count = stretch.count() * modes;
            for (int n = from, at = valuesHeld - from; n < from + count; n++) {
                ownBatch[at + n] = (float) (weights[0] * first[n]
                        + weights[1] * second[n]
                        + weights[2] * third[n]
                        + weights[3] * fourth[n]);
            }
            valuesHeld += count;
        }
        rowsHeld++;
    }

    /** Collective. */
    void flush() {
        write(rows.done(simulation.level()));
    }

    private void write(int rowsDone) {
        List<Slab> slabs = own.stream()
                .map(stretch -> Slab.of(
                        new long[] {rowsDone - rowsHeld, numbers[stretch.place()], 0},
                        new long[] {rowsHeld, stretch.count(), modes}))
                .toList();
        MemorySegment held = MemorySegment.ofArray(ownBatch).asSlice(0, (long) Float.BYTES * valuesHeld);
        amplitudes.writeCollectively(slabs, Values.of(held, NumberType.FLOAT));
        rowsHeld = 0;
        valuesHeld = 0;
    }

    @Override
    public void expose(State state) {

        for (int age = 0; age < Resampler.LEVELS - 1; age++) {
            state.rows("membranes/recent_" + age, numbers, modes, asField(amplitudesAt(state.level() - age)));
        }
        StreamedRows.expose(state, "membranes/rows", amplitudes, rows.done(state.level()), ranks);
    }

    private static Field asField(double[] values) {
        return new Field(MemorySegment.ofArray(values), Precision.DOUBLE);
    }

    @Override
    public void finish(Findings findings) {
        flush();
    }
}
