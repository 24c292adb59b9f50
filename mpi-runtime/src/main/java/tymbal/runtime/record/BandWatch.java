package tymbal.runtime.record;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import tymbal.bindings.mpi.Reduction;
import tymbal.model.ArrayLayout.Site;
import tymbal.pmut.array.Membranes;
import tymbal.pmut.shape.ShapeIntegrals;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.State;

/**
 * Measures the spectrum that the array radiates, for {@link BandWarning}. It follows the volume acceleration of the most
 * strongly driven membrane, to which its far field is proportional, at every step so that nothing aliases.
 */
public final class BandWatch implements Recorder {

    private static final int MOST_SAMPLES = 1 << 18;

    private final RankMembranes own;
    private final Scheme scheme;
    private final double[] volumes;
    private final int membrane;
    private final Field samples;

    public BandWatch(Scheme scheme, RankMembranes own, FieldArena arena) {
        this.own = own;
        this.scheme = scheme;
        volumes = ShapeIntegrals.of(scheme.membrane()).stream()
                .mapToDouble(ShapeIntegrals::volume)
                .toArray();
        List<Site> sites = scheme.theCase().array().sites();
        int loudest = IntStream.range(0, sites.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        number -> weight(sites.get(number).channel())))
                .orElseThrow();
        membrane = own.owners()[loudest] == own.ranks().rank() ? Arrays.binarySearch(own.numbers(), loudest) : -1;
        samples = arena.allocate(Math.min(MOST_SAMPLES, scheme.stepsToEnd()), Precision.DOUBLE);
    }

    private double weight(int channel) {
        return scheme.theCase()
                .drive()
                .filter(drive ->
                        drive.sendsBefore(channel, scheme.theCase().time().end()))
                .map(drive -> Math.abs(drive.weights().get(channel)))
                .orElse(0.0);
    }

    @Override
    public void observe(long level) {
        if (membrane >= 0 && level < samples.size()) {
            Membranes membranes = own.state();
            double sum = 0;
            for (int mode = 0; mode < volumes.length; mode++) {
                sum += volumes[mode] * membranes.acceleration().get(membranes.index(membrane, mode));
            }
            samples.set(level, sum);
        }
    }

    @Override
    public void expose(State state) {
        state.sum("band/volume_acceleration", samples.slice(0, Math.min(samples.size(), state.level() + 1)));
    }

    @Override
    public void finish(ResultsWriter results) {
        own.ranks().reduceToRoot(samples.segment(), Reduction.SUM);
        if (own.ranks().isRoot()) {
            double[] power = power();
            new BandWarning(scheme, power, 1 / (2 * power.length * scheme.step().seconds()))
                    .text()
                    .ifPresent(results::warn);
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
