package tymbal.runtime.record;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.Case;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.State;
import tymbal.solver.rows.Instants;
import tymbal.solver.rows.Resampler;

/**
 * Streams the modal amplitudes into the results file, a batch of rows at a time.  It works on arrays,
 * whose loops the compiler vectorises; a {@link Resampler} would take a call for each value.
 */
final class AmplitudeRecorder implements Recorder {

    private final RankMembranes own;
    private final Communicator ranks;
    private final Dataset amplitudes;

    private final int modes;
    private final int[] numbers;
    private final MembraneRows writer;

    private final Instants rows;
    private final double[][] recent;
    private final double[] weights = new double[Resampler.LEVELS];

    private final float[] ownBatch;

    private int rowsHeld;

    AmplitudeRecorder(Scheme scheme, RankMembranes own, Dataset amplitudes) {
        this.amplitudes = amplitudes;
        this.own = own;
        ranks = own.ranks();
        Case theCase = scheme.theCase();

        modes = scheme.membrane().modes().size();

        numbers = own.numbers();
        writer = new MembraneRows(own, theCase.amplitudeRows(), amplitudes);

        rows = Instants.regular(
                theCase.amplitudeRows(),
                theCase.output().amplitudeStride()
                        * theCase.output().interval()
                        / scheme.step().seconds());
        recent = new double[Resampler.LEVELS][numbers.length * modes];

        ownBatch = new float[writer.rowsPerBatch() * numbers.length * modes];
    }

    @Override
    public void observe(long level) {
        double[] now = amplitudesAt(level);
        MemorySegment.copy(own.state().amplitude().segment(), ValueLayout.JAVA_DOUBLE, 0, now, 0, now.length);

        for (int row = rows.done(level - 1); row < rows.done(level); row++) {
            rows.weigh(row, level, weights);
            addRow(amplitudesAt(level - 3), amplitudesAt(level - 2), amplitudesAt(level - 1), now);
            if (rowsHeld == writer.rowsPerBatch()) {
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
    void flush(long level) {
        write(rows.done(level));
    }

    private void write(int rowsDone) {
        writer.write(rowsDone - rowsHeld, rowsHeld, ownBatch);
        rowsHeld = 0;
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
    public void finish(ResultsWriter results) {
        write(rows.count());
    }
}
