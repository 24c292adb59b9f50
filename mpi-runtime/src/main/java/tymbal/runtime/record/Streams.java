package tymbal.runtime.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tymbal.model.Snapshot;
import tymbal.results.hdf5.ResultsFile;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.runtime.step.RankPressure;
import tymbal.simd.FieldArena;

/** The recorders whose output is too large to keep, and goes straight into the results file. */
public final class Streams {
    private final ResultsFile file;
    private final Optional<AmplitudeRecorder> amplitudes;
    private final List<Recorder> recorders = new ArrayList<>();

    /** Collective. Secures the disk space for all of it. */
    public Streams(Scheme scheme, RankMembranes own, RankPressure pressure, FieldArena arena, ResultsFile file) {
        this.file = file;
        amplitudes = file.createAmplitudes(scheme.theCase(), own.state().modes())
                .map(dataset -> new AmplitudeRecorder(scheme, own, dataset));
        amplitudes.ifPresent(recorders::add);
        List<Snapshot> snapshots = scheme.theCase().snapshots();
        for (int n = 0; n < snapshots.size(); n++) {
            Snapshot snapshot = snapshots.get(n);
            SampledMap map = new SampledMap(pressure, own.ranks(), scheme.step().seconds(), arena, snapshot, file);
            recorders.add(
                    snapshot.field() == Snapshot.Field.PRESSURE
                            ? new FrameRecorder(scheme.step().seconds(), arena, map, snapshot.times(), "snapshots/" + n)
                            : new IntensityRecorder(scheme, arena, map, snapshot.field(), "snapshots/" + n));
        }
    }

    public List<Recorder> recorders() {
        return List.copyOf(recorders);
    }

    /** Collective. Puts all rows so far where any rank can read them, as a checkpoint needs. */
    public void flush(long level) {
        amplitudes.ifPresent(present -> present.flush(level));
        file.sync();
    }
}
