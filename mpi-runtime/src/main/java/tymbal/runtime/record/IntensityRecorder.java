package tymbal.runtime.record;

import tymbal.model.Case;
import tymbal.model.Snapshot;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.Scheme;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.State;

/** Follows the peak or the RMS of the pressure on a grid of points, over the whole run. */
final class IntensityRecorder implements Recorder {
    private final SampledMap map;
    private final String stateName;
    private final boolean peak;
    private final long stride;
    private final long lastLevel;
    private final double shareOfRun;
    private final Field samples;
    private final Field gathered;

    IntensityRecorder(Scheme scheme, FieldArena arena, SampledMap map, Snapshot.Field field, String stateName) {

        this.map = map;
        this.stateName = stateName;
        peak = field == Snapshot.Field.PEAK;
        Case theCase = scheme.theCase();
        double step = scheme.step().seconds();
        // Samples a phase φ apart miss a crest by up to φ²/8.
        double phase = Math.sqrt(8 * theCase.mesh().tolerance());
        stride = Math.max(1, (long) (phase / (2 * Math.PI * theCase.maxFrequency() * step)));
        lastLevel = (long) (theCase.time().end() / step + 1e-6);
        shareOfRun = (double) stride * step / theCase.time().end();
        samples = arena.allocate(map.points(), Precision.DOUBLE);
        gathered = arena.allocate(map.points(), Precision.DOUBLE);
    }

    /** The samples are counted back from the end, so that the RMS is a trapezoidal sum. */
    @Override
    public void observe(long level) {
        long toEnd = lastLevel - level;
        if (toEnd < 0 || toEnd % stride != 0) {
            return;
        }
        map.sample(samples, level);
        double weight = toEnd == 0 ? shareOfRun / 2 : shareOfRun;
        for (long point = 0; point < samples.size(); point++) {
            double p = samples.get(point);
            double before = gathered.get(point);
            gathered.set(point, peak ? Math.max(before, Math.abs(p)) : before + weight * p * p);
        }
    }

    @Override
    public void expose(State state) {
        map.expose(state, stateName + (peak ? "/peak" : "/mean_square"), gathered);
    }

    @Override
    public void finish(ResultsWriter results) {
        for (int point = 0; point < map.points(); point++) {
            map.set(point, peak ? gathered.get(point) : Math.sqrt(gathered.get(point)));
        }
        map.write(0);
    }
}
