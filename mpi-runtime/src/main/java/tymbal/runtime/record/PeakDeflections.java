package tymbal.runtime.record;

import java.lang.foreign.ValueLayout;
import tymbal.bindings.mpi.Reduction;
import tymbal.pmut.array.Linearity;
import tymbal.pmut.array.Membranes;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.CoupledSystem;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.State;

/** Follows the largest deflection of each membrane's centre up to the end, and warns if the linear model cannot hold. */
public final class PeakDeflections implements Recorder {
    private final CoupledSystem simulation;
    private final Scheme scheme;
    private final double[] shapeAtCentre;
    private final Field peaks;

    public PeakDeflections(CoupledSystem simulation) {
        this.simulation = simulation;
        scheme = simulation.plan().scheme();
        shapeAtCentre = scheme.membrane().modes().stream()
                .mapToDouble(mode -> mode.shape().at(0, 0))
                .toArray();
        peaks = simulation.arena().allocate(simulation.membranes().count(), Precision.DOUBLE);
    }

    @Override
    public void observe() {
        double pastEnd = (double) simulation.level() - scheme.endLevel();
        if (pastEnd >= 1) {
            return;
        }
        Membranes membranes = simulation.membranes();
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
            deflection +=
                    shapeAtCentre[mode] * amplitudes.get(simulation.membranes().index(membrane, mode));
        }
        return deflection;
    }

    @Override
    public void expose(State state) {
        state.rows("membranes/peak_deflection", simulation.seatNumbers(), 1, peaks);
    }

    @Override
    public void finish(ResultsWriter findings) {
        Field all = simulation.arena().allocate(simulation.plan().seats().size(), Precision.DOUBLE);
        int[] numbers = simulation.seatNumbers();
        for (int membrane = 0; membrane < numbers.length; membrane++) {
            all.set(numbers[membrane], peaks.get(membrane));
        }
        simulation.ranks().reduceToRoot(all.segment(), Reduction.MAX);
        double[] deflections = all.segment().toArray(ValueLayout.JAVA_DOUBLE);
        findings.peakDeflections(deflections);
        Linearity.warnings(scheme.theCase(), scheme.membrane(), deflections).forEach(findings::warn);
    }
}
