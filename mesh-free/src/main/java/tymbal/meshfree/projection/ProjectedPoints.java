package tymbal.meshfree.projection;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.meshfree.layers.LayeredWave;
import tymbal.model.SampleGrid;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.solver.Pace;

/** The pressure's spectrum at some points. One rank alone works out each frequency, and only the root has them all. */
public final class ProjectedPoints implements AutoCloseable {
    static final int LINES_AT_ONCE = 32;

    /** At the top of the band; with a parabola through them, they find a peak within 0.1 %. */
    private static final int SAMPLES_PER_PERIOD = 8;

    private final FieldArena arena = new FieldArena(Precision.DOUBLE);
    private final Sampling sampling;
    private final Field spectra;
    private final Pace pace;

    public ProjectedPoints(Sampling sampling, Pace pace) {
        this.sampling = sampling;
        this.pace = pace;
        spectra = arena.allocate(2 * sampling.points() * sampling.lines());
    }

    /** Collective. */
    public void compute(MotionSpectra motion, ReducedMembrane membrane, ProjectionCost cost, Communicator ranks) {
        long each = 2 * sampling.points();
        AngularSpectrum spectrum = new AngularSpectrum(
                membrane,
                sampling.theCase().array().sites(),
                sampling.spacing(),
                sampling.highest(sampling.lines() - 1),
                arena);
        for (int first = 0; first < sampling.lines(); first += LINES_AT_ONCE) {
            int last = Math.min(sampling.lines(), first + LINES_AT_ONCE);
            try (FieldArena batch = new FieldArena(Precision.DOUBLE)) {
                Field accelerations = motion.transform(
                        IntStream.range(first, last)
                                .mapToObj(sampling::variable)
                                .toList(),
                        batch);
                long size = 2L * motion.allModes();
                for (int round = first; round < last; round += ranks.size()) {
                    int line = round + ranks.rank();
                    if (line < last) {
                        spectrum.compute(
                                accelerations.slice((line - first) * size, size), sampling.highest(line), pace);
                        project(line, spectrum);
                    }
                    pace.agree();
                    for (int done = round; done < Math.min(last, round + ranks.size()); done++) {
                        pace.advance(cost.ofLine(sampling, done));
                    }
                }
            }
        }
        for (int line = 0; line < sampling.lines(); line++) {
            ranks.reduceToRoot(spectra.slice(each * line, each).segment(), Reduction.SUM);
        }
    }

    /** The memory for the points' spectra and the plane waves on each rank, whatever the array. */
    static double bytes(Sampling sampling, int modes) {
        return Double.BYTES * 2.0 * sampling.points() * sampling.lines()
                + AngularSpectrum.bytes(0, 0, modes, sampling.highest(sampling.lines() - 1));
    }

    private void project(int line, AngularSpectrum spectrum) {
        double entry = sampling.spacing() / Propagation.REFINEMENT;
        List<LayeredWave> waves = IntStream.range(0, (sampling.highest(line) + 1) * Propagation.REFINEMENT + 4)
                .mapToObj(n -> new LayeredWave(
                        sampling.theCase().media(), new Complex(n * entry * n * entry), sampling.variable(line)))
                .toList();
        for (PlaneStack slab : sampling.slabs()) {
            if (!pace.isStopping()) {
                new Propagation(sampling, slab, line).project(spectrum, waves, spectra, pace);
            }
        }
    }

    /** At the case's output times. */
    public double[] series(int point, double depth) {
        double start = Sampling.firstArrival(sampling.theCase(), depth) - Sampling.lead(sampling.top());
        double interval = sampling.theCase().output().interval();
        Complex[] lines = IntStream.range(0, sampling.lines())
                .mapToObj(line -> value(line, point).multiply(sampling.weight(line)))
                .toArray(Complex[]::new);
        double[] series = new double[sampling.theCase().outputRows()];
        for (int row = (int) Math.max(1, Math.ceil(start / interval));
                row < series.length && !pace.isStopping();
                row++) {
            Complex turn = new Complex(0, 2 * Math.PI * row * interval / sampling.period()).exp();
            Complex sum = Complex.ZERO;
            for (int line = lines.length - 1; line >= 0; line--) {
                sum = sum.multiply(turn).add(lines[line]);
            }
            series[row] = sum.getReal() * Math.exp(sampling.damping() * row * interval);
        }
        pace.advance(ProjectionCost.ofSeries(sampling));
        return series;
    }

    /** The greatest |p| at each point of the grid that was projected. */
    public double[] peaks(SampleGrid grid) {
        int samples = samplesSearched(sampling);
        double interval = sampling.period() / samples;
        double[] undamping = IntStream.rangeClosed(0, (int) (sampling.window() / interval) + 1)
                .mapToDouble(n -> samples * Math.exp(sampling.damping() * n * interval))
                .toArray();
        double[] weights = IntStream.range(0, sampling.lines())
                .mapToDouble(sampling::weight)
                .toArray();
        double[] peaks = new double[(int) grid.size()];
        int each = grid.countX() * grid.countY();
        for (int plane = 0; plane < grid.countZ(); plane++) {
            double start = Sampling.firstArrival(sampling.theCase(), -grid.coordinate(2, plane));
            Complex[] advance = IntStream.range(0, sampling.lines())
                    .mapToObj(line ->
                            sampling.variable(line).multiply(start).exp().multiply(weights[line]))
                    .toArray(Complex[]::new);
            for (int point = plane * each; point < (plane + 1) * each && !pace.isStopping(); point++) {
                double[][] parts = new double[2][samples];
                for (int line = 0; line < advance.length; line++) {
                    Complex value = value(line, point).multiply(advance[line]);
                    parts[0][line] = value.getReal();
                    parts[1][line] = value.getImaginary();
                }
                FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
                peaks[point] = peak(parts[0], undamping);
                pace.advance(ProjectionCost.ofPeak(sampling));
            }
        }
        return peaks;
    }

    /** The length of the series in which a point's peak is looked for. */
    static int samplesSearched(Sampling sampling) {
        return 2 * Integer.highestOneBit((int) (SAMPLES_PER_PERIOD * sampling.top() * sampling.period()));
    }

    private static double peak(double[] damped, double[] undamping) {
        double peak = 0;
        for (int n = 1; n < undamping.length - 1; n++) {
            double before = damped[n - 1] * undamping[n - 1];
            double here = damped[n] * undamping[n];
            double after = damped[n + 1] * undamping[n + 1];
            boolean turns = (here - before) * (here - after) > 0;
            double top = turns ? here + Math.pow(after - before, 2) / (8 * (2 * here - before - after)) : here;
            peak = Math.max(peak, Math.abs(top));
        }
        return peak;
    }

    private Complex value(int line, long point) {
        long at = 2 * (sampling.points() * line + point);
        return new Complex(spectra.get(at), spectra.get(at + 1));
    }

    @Override
    public void close() {
        arena.close();
    }
}
