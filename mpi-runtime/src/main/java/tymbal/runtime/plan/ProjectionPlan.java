package tymbal.runtime.plan;

import java.util.List;
import java.util.Optional;
import tymbal.meshfree.layers.Layers;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.projection.Arrivals;
import tymbal.meshfree.projection.Directivities;
import tymbal.meshfree.projection.FieldCost;
import tymbal.meshfree.projection.Maps;
import tymbal.meshfree.projection.PointPressures;
import tymbal.model.Case;
import tymbal.model.Probe;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;
import tymbal.simd.lanes.LaneFft;

/** The lines on which a run's projection is worked out, and its cost. It refuses one that could not be made. */
public final class ProjectionPlan {
    /** In a record of the motion: the samples in a period at the top of the band, and those that fade it out. */
    public static final int SAMPLES_PER_PERIOD = 5;

    public static final int FADING_SAMPLES = 32;

    /** The periods at the top of the band over which the filter that ends it rings, before and after a pulse together. */
    private static final double RINGING = 10;

    /** Where that filter begins, and its width, over the top of the band. It takes less than 0.1 % at the top. */
    private static final double FADE_FROM = 0.975;

    static final double FADE = 0.45;

    /** Of time.end. The damping over a shorter window would take late arrivals out of the range of doubles. */
    private static final double SHORTEST_WINDOW = 0.02;

    /** σ times the period. */
    private static final double NEPERS = 8;

    private static final double PERIOD_OVER_WINDOW = 1.6;

    /** The tables' error is the tolerance times this, but no more than it is for a tolerance of 1 %. */
    private static final double ERROR_SHARE = 1e-3;

    /** The amplitudes that the ranks add up at once take about this much, unless each rank's one batch is more. */
    private static final double ROUND_BYTES = 3e7;

    // Seconds of one sample on one line: for its weight, and for each mode.
    private static final double WEIGHT_SECONDS = 4e-9;
    private static final double TERM_SECONDS = 0.3e-9;

    private final Case theCase;
    private final Precision precision;
    private final int ranks;
    private final double series;
    private final List<Probe> probes;
    private final Arrivals arrivals;
    private final FrequencyLines probeLines;
    private final FrequencyLines mapLines;
    private final FieldCost ofProbes;
    private final Maps maps;

    /** With a thread on each rank. */
    public ProjectionPlan(Case theCase, ReducedMembrane membrane, double probeBand, Precision precision, int ranks) {
        this.theCase = theCase;
        this.precision = precision;
        this.ranks = ranks;
        series = (double) theCase.array().sites().size() * membrane.modes().size();
        probes = theCase.probes().stream().filter(Probe::projected).toList();
        double interval = theCase.output().interval();
        Layers layers = Layers.of(theCase);
        arrivals = new Arrivals(layers, Aperture.of(theCase, membrane));
        double end = theCase.time().end();
        // Only the way straight down is taken out, as the tables' errors do not shrink with the damping to the side.
        double window = end
                - probes.stream()
                        .mapToDouble(probe -> layers.travelTime(-probe.at().z()))
                        .min()
                        .orElse(0);
        double least = period(Math.max(window, SHORTEST_WINDOW * end), probeBand);
        probeLines = lines(LaneFft.goodSize((int) Math.ceil(least / interval)) * interval, NEPERS / least, probeBand);
        double forMaps = period(Maps.longestWindow(theCase), theCase.maxFrequency());
        mapLines = lines(forMaps, NEPERS / forMaps, theCase.maxFrequency());
        ofProbes = PointPressures.cost(
                theCase, membrane, probes, topOmega(), error(), precision, probeLines.batches(precision.lanes()));
        maps = new Maps(theCase, membrane, List.of(), mapLines, precision, error());
    }

    /** Empty for a case that projects nothing. */
    static Optional<ProjectionPlan> of(
            Case theCase, ReducedMembrane membrane, double step, Precision precision, int ranks) {
        return theCase.projects()
                ? Optional.of(
                        new ProjectionPlan(theCase, membrane, ProbeBand.of(theCase, membrane, step), precision, ranks))
                : Optional.empty();
    }

    static Optional<ProjectionPlan> of(Scheme scheme, int ranks) {
        return of(scheme.theCase(), scheme.membrane(), scheme.step().seconds(), scheme.precision(), ranks);
    }

    private static double period(double window, double top) {
        return PERIOD_OVER_WINDOW * window + RINGING / top;
    }

    private static FrequencyLines lines(double period, double damping, double top) {
        return new FrequencyLines(period, damping, FADE_FROM * top, FADE * top);
    }

    public Arrivals arrivals() {
        return arrivals;
    }

    /** A probe's rows are 0 before this one, as not even the filter's ringing has arrived. It may be past the last. */
    public int firstRow(Probe probe) {
        double silent = arrivals.earliest(probe.at()) - RINGING / 2 * FADE_FROM / probeLines.top();
        return (int) Math.clamp(Math.ceil(silent / theCase.output().interval()), 1, theCase.outputRows());
    }

    public double error() {
        return ERROR_SHARE * Math.min(0.01, theCase.mesh().tolerance());
    }

    /** Those that are projected. */
    public List<Probe> probes() {
        return probes;
    }

    public FrequencyLines probeLines() {
        return probeLines;
    }

    /** Of the probes' lines. */
    public double topOmega() {
        return probeLines.variable(probeLines.count() - 1).getImaginary();
    }

    public FrequencyLines mapLines() {
        return mapLines;
    }

    public Maps maps() {
        return maps;
    }

    /** The batches whose amplitudes are worked out at once. */
    public int batchesInRound() {
        return ranks * (int) Math.max(1, ROUND_BYTES / (2 * Double.BYTES * precision.lanes() * series * ranks));
    }

    /** Of one batch at all probes, on one core. */
    public double probeBatchSeconds() {
        return ofProbes.seconds() / probeLines.batches(precision.lanes());
    }

    /** Of the amplitudes on so many lines, from a record with this band, on all ranks together. */
    public double transformSeconds(int lines, double top) {
        return lines
                * (samples(top) * (ranks * WEIGHT_SECONDS + 2 * TERM_SECONDS * series)
                        + 2 * WEIGHT_SECONDS * series * ranks);
    }

    private double samples(double top) {
        return SAMPLES_PER_PERIOD * theCase.time().end() * top + FADING_SAMPLES;
    }

    /** The costs of all tasks that the ranks share, in seconds of one core. */
    public double work() {
        return (probes.isEmpty() ? 0 : transformSeconds(probeLines.count(), probeLines.top()) + ofProbes.seconds())
                + (theCase.beamMaps().isEmpty()
                        ? 0
                        : transformSeconds(mapLines.count(), mapLines.top())
                                + maps.cost().seconds())
                + transformSeconds(theCase.directivities().size(), mapLines.top());
    }

    public double seconds() {
        return ofProbes.setupSeconds() + maps.cost().setupSeconds() + Directivities.seconds(theCase) + work() / ranks;
    }

    /** On each rank: its share of the recorded motion, the amplitudes, and the tables of the largest request. */
    double bytes() {
        double samples = samples(mapLines.top()) + (probeLines.top() > mapLines.top() ? samples(probeLines.top()) : 0);
        double inRound =
                Math.min((double) batchesInRound() * precision.lanes(), Math.max(probeLines.count(), mapLines.count()));
        double ofRound = 2
                * (inRound * series * (Double.BYTES + precision.bytes()) + Double.BYTES * precision.lanes() * samples);
        double forProbes = probes.isEmpty()
                ? 0
                : ofProbes.sharedBytes()
                        + ofProbes.bytesPerThread()
                        + 2.0 * Double.BYTES * probes.size() * probeLines.count()
                        + 6.0
                                * Precision.VECTOR_BYTES
                                * probeLines.period()
                                / theCase.output().interval();
        double forMaps = theCase.beamMaps().isEmpty()
                ? 0
                : maps.cost().sharedBytes()
                        + maps.cost().bytesPerThread()
                        + 2 * series * precision.bytes() * mapLines.count();
        return Double.BYTES * samples * series / ranks + ofRound + Math.max(forProbes, forMaps);
    }
}
