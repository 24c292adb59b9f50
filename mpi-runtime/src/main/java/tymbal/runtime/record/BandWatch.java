package tymbal.runtime.record;

import java.util.Comparator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import tymbal.bindings.mpi.Reduction;
import tymbal.elements.brick.WettedFaces.Seat;
import tymbal.pmut.array.Membranes;
import tymbal.pmut.shape.ShapeIntegrals;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.CoupledSystem;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.State;

/**
 * Measures the spectrum that the array radiates, for {@link BandWarning}. It follows the volume acceleration of the most
 * strongly driven membrane, to which its far field is proportional, at every step so that nothing aliases.
 */
public final class BandWatch implements Recorder {

    private static final int MOST_SAMPLES = 1 << 18;

    private final CoupledSystem simulation;
    private final Scheme scheme;
    private final double[] volumes;
    private final int membrane;
    private final Field samples;

    public BandWatch(CoupledSystem simulation) {
        this.simulation = simulation;
        scheme = simulation.plan().scheme();
        volumes = ShapeIntegrals.of(scheme.membrane()).stream()
                .mapToDouble(ShapeIntegrals::volume)
                .toArray();
        Seat loudest = simulation.plan().seats().stream()
                .max(Comparator.comparingDouble(this::weight))
                .orElseThrow();
        membrane = simulation.plan().ownerOf(loudest) == simulation.ranks().rank()
                ? simulation.seats().indexOf(loudest)
                : -1;
        samples = simulation.arena().allocate(Math.min(MOST_SAMPLES, scheme.stepsToEnd()), Precision.DOUBLE);
    }

    private double weight(Seat seat) {
        int channel = seat.site().channel();
        return scheme.theCase()
                .drive()
                .filter(drive ->
                        drive.sendsBefore(channel, scheme.theCase().time().end()))
                .map(drive -> Math.abs(drive.weights().get(channel)))
                .orElse(0.0);
    }

    @Override
    public void observe() {
        if (membrane >= 0 && simulation.level() < samples.size()) {
            Membranes membranes = simulation.membranes();
            double sum = 0;
            for (int mode = 0; mode < volumes.length; mode++) {
                sum += volumes[mode] * membranes.acceleration().get(membranes.index(membrane, mode));
            }
            samples.set(simulation.level(), sum);
        }
    }

    @Override
    public void expose(State state) {
        state.sum("band/volume_acceleration", samples.slice(0, Math.min(samples.size(), state.level() + 1)));
    }

    @Override
    public void finish(ResultsWriter findings) {
        simulation.ranks().reduceToRoot(samples.segment(), Reduction.SUM);
        if (simulation.ranks().isRoot()) {
            double[] power = power();
            new BandWarning(scheme, power, 1 / (2 * power.length * scheme.step().seconds()))
                    .text()
                    .ifPresent(findings::warn);
        }
    }

    /** Of each spectral line. The end is faded, as its cut is no signal. */
    private double[] power() {
        int count = (int) samples.size();
        double[] faded = new double[Integer.highestOneBit(count) * 2];
        for (int n = 0; n < count; n++) {
            faded[n] = samples.get(n) * Math.pow(Math.sin(Math.PI / 2 * Math.min(1, 4.0 * (count - n) / count)), 2);
        }
        Complex[] lines = new FastFourierTransformer(DftNormalization.UNITARY).transform(faded, TransformType.FORWARD);
        return Stream.of(lines)
                .limit(faded.length / 2)
                .mapToDouble(line -> Math.pow(line.norm(), 2))
                .toArray();
    }
}
