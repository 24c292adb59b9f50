package tymbal.meshfree.transients;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Values;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.lines.Synthesis;
import tymbal.model.ArrayLayout;
import tymbal.model.Case;
import tymbal.pmut.shape.Mode;
import tymbal.results.SummaryKeys;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.LaneFft;
import tymbal.simd.lanes.Strip;
import tymbal.solver.Workers;

/** The membranes' motion over time: their amplitudes, their largest deflections, and where their energy has gone. */
final class Motion {
    /** Of the drive's frequency; a crest is then missed by 0.5 % at most. */
    private static final double SAMPLES_PER_PERIOD = 32;

    /** Of the band's end, so that a product of two signals has its true mean. */
    private static final double SAMPLES_PER_SHORTEST = 2.1;

    private static final long VALUES_PER_WRITE = 1 << 23;

    private final Problem problem;
    private final SolvedLines solved;
    private final FrequencyLines lines;
    private final List<Mode> modes;
    private final List<ArrayLayout.Site> sites;
    private final int lanes;
    private final int rows;
    private final long stride;
    private final double step;
    private final double end;
    private final int samples;

    // For each membrane.
    private final double[] peaks;
    private final double[] dissipated;
    private final double[] stored;

    Motion(Problem problem, SolvedLines solved) {
        this.problem = problem;
        this.solved = solved;
        Case theCase = problem.theCase();
        lines = solved.lines();
        modes = problem.membrane().modes();
        sites = theCase.array().sites();
        lanes = problem.lanes();
        rows = theCase.amplitudeRows();
        double rate = Math.max(
                SAMPLES_PER_PERIOD * theCase.frequency(), SAMPLES_PER_SHORTEST * lines.count() / lines.period());
        int perRow = samplesPerRow(theCase, rate);
        stride = (long) perRow * Math.max(1, theCase.output().amplitudeStride());
        step = theCase.output().interval() / perRow;
        end = theCase.time().end();
        samples = Math.max((theCase.outputRows() - 1) * perRow, (int) (end / step)) + 1;
        peaks = new double[sites.size()];
        dissipated = new double[sites.size()];
        stored = new double[sites.size()];
    }

    /** For at least this many samples a second, in a period that still suits the FFT. */
    static int samplesPerRow(Case theCase, double rate) {
        return LaneFft.goodSize(
                Math.toIntExact((long) Math.ceil(rate * theCase.output().interval() - 1e-9)));
    }

    /** Once. The amplitudes go into the dataset, as many membranes at a time as fit a buffer. */
    void follow(Optional<Dataset> amplitudes, Workers workers) {
        int each = lanes
                * Math.clamp(
                        VALUES_PER_WRITE / ((rows + 1L) * modes.size() * lanes), 1, Math.ceilDiv(sites.size(), lanes));
        try (FieldArena arena = new FieldArena(Precision.SINGLE)) {
            Field buffer = arena.allocate((long) Math.max(1, rows) * each * modes.size());
            for (int from = 0; from < sites.size(); from += each) {
                int first = from;
                int count = Math.min(each, sites.size() - first);
                workers.forEach(
                        Math.ceilDiv(count, lanes), 0, problem.accuracy().precision(), own -> {
                            Group group = new Group(own);
                            return n -> group.follow(
                                    first + n * lanes,
                                    buffer.slice(
                                            (long) n * lanes * modes.size(),
                                            buffer.size() - (long) n * lanes * modes.size()),
                                    count * modes.size());
                        });
                Hyperslab slab = Hyperslab.of(new long[] {0, first, 0}, new long[] {rows, count, modes.size()});
                amplitudes.ifPresent(dataset -> dataset.write(
                        slab, Values.of(buffer.slice(0, slab.size()).segment(), NumberType.FLOAT)));
            }
        }
    }

    /** Some membranes, one in each lane. It belongs to one thread. */
    private final class Group {
        private final Synthesis synthesis;
        private final Strip spectra;
        private final double[] centres = new double[samples * lanes];

        /** By line: its term of a signal at the end. */
        private final Complex[] atEnd = new Complex[lines.count()];

        private final double[] values = new double[lanes];

        Group(FieldArena arena) {
            synthesis = new Synthesis(lines, step, samples, arena);
            spectra = Strip.allocate(lines.count(), arena);
            Arrays.setAll(
                    atEnd, line -> lines.variable(line).multiply(end).exp().multiply(lines.weight(line)));
        }

        /** The rows of amplitudes are a pitch apart. */
        void follow(int first, Field out, int pitch) {
            int count = Math.min(lanes, sites.size() - first);
            Arrays.fill(centres, 0);
            for (int m = 0; m < modes.size(); m++) {
                for (int lane = 0; lane < count; lane++) {
                    gather(first + lane, m, lane);
                }
                Strip series = synthesis.series(spectra);
                double atCentre = modes.get(m).shape().at(0, 0);
                for (int sample = 0; sample < samples; sample++) {
                    boolean isRow = sample % stride == 0 && sample / stride < rows;
                    take(series, sample, atCentre, count, isRow ? sample / stride * pitch + m : -1, out);
                }
                if (modes.get(m).dampingRatio() > 0) {
                    dissipate(first, count, modes.get(m));
                }
            }
            Arrays.fill(values, 0);
            for (int sample = 0; sample < samples; sample++) {
                for (int lane = 0; lane < lanes; lane++) {
                    values[lane] = Math.max(values[lane], Math.abs(centres[sample * lanes + lane]));
                }
            }
            System.arraycopy(values, 0, peaks, first, count);
        }

        private void take(Strip series, int sample, double atCentre, int count, long at, Field out) {
            for (int lane = 0; lane < count; lane++) {
                double amplitude = series.field().get(series.at() + sample * series.step() + lane);
                centres[sample * lanes + lane] += atCentre * amplitude;
                if (at >= 0) {
                    out.set(at + (long) lane * modes.size(), amplitude);
                }
            }
        }

        /** Takes one mode's lines, and from them ½ m (q̇² + ω² q²) at the end. */
        private void gather(int site, int m, int lane) {
            double amplitude = 0;
            double velocity = 0;
            for (int line = 0; line < atEnd.length; line++) {
                Field batch = solved.amplitudes(line / lanes);
                long at = 2L * lanes * ((long) site * modes.size() + m) + line % lanes;
                double real = batch.get(at);
                double imaginary = batch.get(at + lanes);
                spectra.set(line, lane, real, imaginary);
                amplitude += real * atEnd[line].getReal() - imaginary * atEnd[line].getImaginary();
                velocity -= line * (real * atEnd[line].getImaginary() + imaginary * atEnd[line].getReal());
            }
            velocity = lines.damping() * amplitude + 2 * Math.PI / lines.period() * velocity;
            double omega = modes.get(m).angularFrequency() * sites.get(site).frequencyFactor();
            stored[site] += modes.get(m).mass() * (velocity * velocity + omega * omega * amplitude * amplitude) / 2;
        }

        /** ∫ 2ζω m q̇² dt. */
        private void dissipate(int first, int count, Mode mode) {
            for (int line = 0; line < lines.count(); line++) {
                Complex s = lines.variable(line);
                for (int lane = 0; lane < count; lane++) {
                    spectra.set(line, lane, spectra.get(line, lane).multiply(s));
                }
            }
            Strip velocity = synthesis.series(spectra);
            for (int lane = 0; lane < count; lane++) {
                double rate = 2
                        * mode.dampingRatio()
                        * mode.angularFrequency()
                        * sites.get(first + lane).frequencyFactor();
                dissipated[first + lane] += rate * mode.mass() * integral(velocity, velocity, lane);
            }
        }
    }

    /** Of the product of two signals, up to the end, by the trapezoidal rule. */
    private double integral(Strip one, Strip other, int lane) {
        double sum = 0;
        double product = 0;
        for (long sample = 0; sample < samples; sample++) {
            product = one.field().get(one.at() + sample * one.step() + lane)
                    * other.field().get(other.at() + sample * other.step() + lane);
            sum += sample == 0 ? product / 2 : product;
        }
        return step * sum + product * (end - (samples - 0.5) * step);
    }

    /** Of each membrane's centre. */
    double[] peaks() {
        return peaks;
    }

    /** What is neither dissipated nor stored of the work ∫ V d(Σ η q) has gone into the fluid. */
    Map<String, Double> energies() {
        double kept = Arrays.stream(stored).sum();
        double lost = Arrays.stream(dissipated).sum();
        Map<String, Double> joules = new LinkedHashMap<>();
        joules.put(SummaryKeys.RADIATED, work() - lost - kept);
        joules.put(SummaryKeys.DISSIPATED, lost);
        joules.put(SummaryKeys.STORED, kept);
        return joules;
    }

    private double work() {
        Wiring wiring = problem.wiring();
        int across = Precision.DOUBLE.lanes();
        int groups = Math.ceilDiv(wiring.circuits(), across);
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Strip voltages = Strip.allocate((long) groups * lines.count(), arena);
            Strip currents = Strip.allocate((long) groups * lines.count(), arena);
            for (int line = 0; line < lines.count(); line++) {
                Complex s = lines.variable(line);
                Complex[] charges = solved.charges(line);
                Complex[] blocked = solved.feed().voltages(s);
                for (int n = 0; n < charges.length; n++) {
                    long at = (long) (n / across) * lines.count() + line;
                    voltages.set(
                            at,
                            n % across,
                            blocked[n].subtract(
                                    charges[n].multiply(solved.feed().elastance(wiring.channel(n), s))));
                    currents.set(at, n % across, charges[n].multiply(s));
                }
            }
            Synthesis ofVoltage = new Synthesis(lines, step, samples, arena);
            Synthesis ofCurrent = new Synthesis(lines, step, samples, arena);
            double work = 0;
            for (int n = 0; n < groups; n++) {
                Strip voltage = ofVoltage.series(voltages.from((long) n * lines.count()));
                Strip current = ofCurrent.series(currents.from((long) n * lines.count()));
                for (int lane = 0; lane < Math.min(across, wiring.circuits() - n * across); lane++) {
                    work += integral(voltage, current, lane);
                }
            }
            return work;
        }
    }
}
