package tymbal.runtime.record;

import java.util.List;
import tymbal.simd.FieldArena;
import tymbal.simd.state.State;
import tymbal.solver.rows.Instants;
import tymbal.solver.rows.Resampler;

/** Writes the pressure on a grid of points at given times. It samples only the four levels around each. */
final class FrameRecorder implements Recorder, Resampler.Sink {
    private final SampledMap map;
    private final String stateName;
    private final Resampler resampler;

    FrameRecorder(double step, FieldArena arena, SampledMap map, List<Double> times, String stateName) {

        this.map = map;
        this.stateName = stateName;

        Instants instants = new Instants(times.size(), frame -> times.get(frame) / step);
        resampler = new Resampler(map.points(), instants, arena, this);
    }

    @Override
    public void observe(long level) {
        if (resampler.needs(level)) {
            map.sample(resampler.valuesAt(level), level);
            resampler.complete(level);
        }
    }

    @Override
    public void accept(int frame, int point, double value) {
        map.set(point, value);
    }

    @Override
    public void endRow(int frame) {
        map.write(frame);
    }

    @Override
    public void expose(State state) {
        for (int age = 0; age < Resampler.LEVELS - 1; age++) {
            if (resampler.needs(state.level() - age)) {
                map.expose(state, stateName + "/recent_" + age, resampler.valuesAt(state.level() - age));
            }
        }
        StreamedRows.expose(
                state, stateName + "/frames", map.dataset(), resampler.rowsDone(state.level()), map.ranks());
    }
}
