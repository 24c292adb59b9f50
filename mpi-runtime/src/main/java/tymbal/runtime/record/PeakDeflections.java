package tymbal.runtime.record;

import java.lang.foreign.ValueLayout;
import tymbal.bindings.mpi.Reduction;
import tymbal.pmut.array.Linearity;
import tymbal.pmut.array.Membranes;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.State;

/** Follows the largest deflection of each membrane's centre up to the end, and warns if the linear model cannot hold. */
public final class PeakDeflections implements Recorder {
    private final RankMembranes own;
    private final FieldArena arena;
    private final Scheme scheme;
    private final double[] shapeAtCentre;
    private final Field peaks;

    public PeakDeflections(Scheme scheme, RankMembranes own, FieldArena arena) {
        this.own = own;
        this.arena = arena;
        this.scheme = scheme;
        shapeAtCentre = scheme.membrane().modes().stream()
                .mapToDouble(mode -> mode.shape().at(0, 0))
                .toArray();
        peaks = arena.allocate(own.state().count(), Precision.DOUBLE);
    }

    @Override
    public void observe(long level) {
        double pastEnd = (double) level - scheme.endLevel();
        if (pastEnd >= 1) {
            return;
        }
        Membranes membranes = own.state();
        for (int membrane = 0; membrane < membranes.count(); membrane++) {
            double deflection = atCentre(membranes.amplitude(), membrane);
            if (pastEnd > 0) {
                deflection += pastEnd * (atCentre(membranes.previous(), membrane) - deflection);
            }
            peaks.set(membrane, Math.max(peaks.get(membrane), Math.abs(deflection)));
        }
    }

    private double atCentre(Field amplitudes, int membrane) {
        double deflection = 0;
        for (int mode = 0; mode < shapeAtCentre.length; mode++) {
            deflection += shapeAtCentre[mode] * amplitudes.get(own.state().index(membrane, mode));
        }
        return deflection;
    }

    @Override
    public void expose(State state) {
        state.rows("membranes/peak_deflection", own.numbers(), 1, peaks);
    }

    @Override
    public void finish(ResultsWriter results) {
        Field all = arena.allocate(own.owners().length, Precision.DOUBLE);
        int[] numbers = own.numbers();
        for (int membrane = 0; membrane < numbers.length; membrane++) {
            all.set(numbers[membrane], peaks.get(membrane));
        }
        own.ranks().reduceToRoot(all.segment(), Reduction.MAX);
        double[] deflections = all.segment().toArray(ValueLayout.JAVA_DOUBLE);
        results.peakDeflections(deflections);
        Linearity.warnings(scheme.theCase(), scheme.membrane(), deflections).forEach(results::warn);
    }
}
