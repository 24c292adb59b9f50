package tymbal.report.figures;

import java.util.stream.IntStream;
import tymbal.model.input.Quantity;
import tymbal.results.setup.Setup;

/** The run's one source, and the band in which it is strong enough to divide by. */
final class Excitation {
    private static final double WEAKEST_USABLE = 0.1;
    /** A fall that is not this much slower than the source's own says little about the device. */
    private static final double RINGING_MARGIN = 1.5;

    private final Setup.Source source;
    private final Setup.Timing sampling;
    private final Trace trace;
    private final Attempt<Double> ownFall;
    private final int firstBin;
    private final int bins;

    private Excitation(Setup.Source source, Setup.Timing sampling) {
        this.source = source;
        this.sampling = sampling;
        trace = new Trace(source.means(), sampling);
        ownFall = Attempt.once(trace::fallTime);
        double[] levels = IntStream.range(0, trace.spectrum().resolvedBins())
                .mapToDouble(this::level)
                .toArray();
        int first = Math.max(1, new Profile(levels, 0, 1).peakIndex());
        int last = first;
        double weakest = WEAKEST_USABLE * levels[first];
        while (first > 1 && levels[first - 1] >= weakest) {
            first--;
        }
        while (last + 1 < levels.length && levels[last + 1] >= weakest) {
            last++;
        }
        firstBin = first;
        bins = last - first + 1;
    }

    static Excitation of(Setup setup) throws UnsupportedFigure {
        Setup.Source source = setup.source();
        if (source == null) {
            throw new UnsupportedFigure("several sources sound together; run one at a time");
        }
        if (source.peak() == 0) {
            throw new UnsupportedFigure("no channel is driven during the run");
        }
        Trace.requireEnoughRows(setup.sampling());
        if (setup.sampling().rows() < setup.sampling().rowsPerPeriod()) {
            throw new UnsupportedFigure("the run is shorter than a period; raise time.end");
        }
        return new Excitation(source, setup.sampling());
    }

    double peak() {
        return source.peak();
    }

    String unit() {
        return source.kind().unit();
    }

    int firstBin() {
        return firstBin;
    }

    double[] frequencies() {
        double step = trace.spectrum().step();
        return IntStream.range(firstBin, firstBin + bins)
                .mapToDouble(bin -> bin * step)
                .toArray();
    }

    /** |signal / source| at the band's frequencies. */
    double[] gain(Trace signal) throws UnsupportedFigure {
        SignalSpectrum spectrum = signal.wholeSpectrum();
        return IntStream.range(firstBin, firstBin + bins)
                .mapToDouble(bin -> spectrum.magnitude(bin) / level(bin))
                .toArray();
    }

    /** The frequency at which a gain has fallen by 6 dB, below its peak (−1) or above it (+1). */
    double edge(double[] gain, int direction) throws UnsupportedFigure {
        double step = trace.spectrum().step();
        boolean meshLimits =
                direction > 0 && firstBin + bins == trace.spectrum().resolvedBins();
        return new Profile(gain, firstBin * step, step)
                .edge(direction)
                .orElseThrow(() -> new UnsupportedFigure(
                        meshLimits
                                ? "the −6 dB band reaches past the " + Quantity.format(sampling.maxFrequency(), "Hz")
                                        + " that the mesh resolves; raise mesh.max_frequency"
                                : "the −6 dB band reaches past the source's, " + band() + "; use a shorter pulse"));
    }

    double ringDown(Trace signal) throws UnsupportedFigure {
        double fall = signal.fallTime();
        if (fall < RINGING_MARGIN * ownFall.get()) {
            throw new UnsupportedFigure(
                    "the signal fades as fast as the source does; use a pulse that ends more abruptly");
        }
        return fall;
    }

    String band() {
        double step = trace.spectrum().step();
        return Quantity.format(firstBin * step, "Hz") + " to " + Quantity.format((firstBin + bins - 1) * step, "Hz");
    }

    /** The source's spectrum, with the averaging over each row undone. */
    private double level(int bin) {
        double angle = Math.PI * bin * trace.spectrum().step() * sampling.interval();
        return trace.spectrum().magnitude(bin) * (bin == 0 ? 1 : angle / Math.sin(angle));
    }
}
