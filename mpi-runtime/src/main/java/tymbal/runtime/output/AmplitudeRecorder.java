package tymbal.runtime.output;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Slab;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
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
 * Streams the modal amplitudes into the results file. A rank's membranes
 * are scattered along each row, so the root gathers a batch of rows and writes it in one piece. It works on arrays,
 * whose loops the compiler vectorises; a {@link Resampler} would take a call for each value.
 */
final class AmplitudeRecorder implements Recorder {
    private static final int VALUES_PER_BATCH = 1 << 18;

    private final Simulation simulation;
    private final Communicator ranks;
    private final Dataset amplitudes;

    private final int membranes;
    private final int modes;
    private final int[] numbers;
    private final List<int[]> numbersOfRanks;

    private final Instants rows;
    private final double[][] recent;
    private final double[] weights = new double[Resampler.LEVELS];
    private final int rowsPerBatch;
    private final float[] ownBatch;
    private final Field wholeBatch;
    private int rowsHeld;

    AmplitudeRecorder(Simulation simulation, ResultsFile file) {
        this.simulation = simulation;
        ranks = simulation.ranks();
        Scheme scheme = simulation.plan().scheme();
        Case theCase = scheme.theCase();
        membranes = theCase.array().sites().size();
        modes = scheme.membrane().modes().size();
        amplitudes = file.create("membranes/amplitudes", "m", NumberType.FLOAT, theCase.outputRows(), membranes, modes);

        numbers = simulation.seatNumbers();
        numbersOfRanks = ranks.gather(MemorySegment.ofArray(numbers).toArray(ValueLayout.JAVA_BYTE)).stream()
                .map(bytes -> MemorySegment.ofArray(bytes).toArray(JAVA_INT_UNALIGNED))
                .toList();

        rows = Instants.regular(
                theCase.outputRows(),
                theCase.output().interval() / scheme.step().seconds());
        recent = new double[Resampler.LEVELS][numbers.length * modes];
        rowsPerBatch = Math.clamp(VALUES_PER_BATCH / (membranes * modes), 1, rows.count());
        ownBatch = new float[rowsPerBatch * numbers.length * modes];
        wholeBatch = simulation
                .arena()
                .allocate(ranks.isRoot() ? (long) rowsPerBatch * membranes * modes : 0, Precision.SINGLE);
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
        int at = rowsHeld++ * first.length;
        for (int n = 0; n < first.length; n++) {
            ownBatch[at + n] = (float)
                    (weights[0] * first[n] + weights[1] * second[n] + weights[2] * third[n] + weights[3] * fourth[n]);
        }
    }

    /** Collective. */
    void flush() {
        write(rows.done(simulation.level()));
    }

    private void write(int rowsDone) {
        List<byte[]> batches = ranks.gather(MemorySegment.ofArray(ownBatch)
                .asSlice(0, (long) Float.BYTES * modes * rowsHeld * numbers.length)
                .toArray(ValueLayout.JAVA_BYTE));
        for (int rank = 0; rank < batches.size(); rank++) {
            place(batches.get(rank), numbersOfRanks.get(rank));
        }
        if (ranks.isRoot()) {
            Slab held = Slab.of(new long[] {rowsDone - rowsHeld, 0, 0}, new long[] {rowsHeld, membranes, modes});
            amplitudes.write(held, Values.of(wholeBatch.slice(0, held.size()).segment(), NumberType.FLOAT));
        }
        rowsHeld = 0;
    }

    /** Copies each run of neighbouring membranes in one piece. */
    private void place(byte[] batch, int[] itsNumbers) {
        int bytes = modes * Float.BYTES;
        int from = 0;
        for (int to = 1; to <= itsNumbers.length; to++) {
            if (to == itsNumbers.length || itsNumbers[to] != itsNumbers[to - 1] + 1) {
                for (int row = 0; row < rowsHeld; row++) {
                    long target = ((long) row * membranes + itsNumbers[from]) * bytes;
                    int source = (row * itsNumbers.length + from) * bytes;
                    MemorySegment.copy(
                            batch, source, wholeBatch.segment(), ValueLayout.JAVA_BYTE, target, (to - from) * bytes);
                }
                from = to;
            }
        }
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
