package tymbal.meshfree.projection;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;

/** Rough figures for the time and the memory that a projection takes, from counts of its inner loops and tables. */
public final class ProjectionCost {
    // Seconds on one core of a recent server.
    private static final double MULTIPLY_ADD = 0.26e-9;
    private static final double START_OF_ROW = 3.2e-9;
    private static final double TABLE_ENTRY = 0.35e-6;
    private static final double SAMPLE_SEARCHED = 9e-9;
    private static final double SHAPED_WAVE = 5e-9;
    private static final double WAVE_AT_POINT = 20e-9;
    private static final double COMPLEX_TERM = 8e-9;
    private static final double PHASE = 60e-9;

    /** The cost rises smoothly with the frequency, so this many lines stand for all. */
    private static final int LINES_COUNTED = 16;

    private final Case theCase;
    private final ReducedMembrane membrane;
    private final int modes;
    private final int sites;
    private final double xs;
    private final double ys;
    private final int sharing;

    /** With a core for each rank. They share out the lines, and the root alone turns them into series and peaks. */
    public ProjectionCost(Case theCase, ReducedMembrane membrane, int ranks) {
        this.theCase = theCase;
        this.membrane = membrane;
        modes = membrane.modes().size();
        sites = theCase.array().sites().size();
        xs = distinct(theCase.array().sites(), Site::x);
        ys = distinct(theCase.array().sites(), Site::y);
        sharing = Math.min(ranks, ProjectedPoints.LINES_AT_ONCE);
    }

    public static double seconds(Case theCase, ReducedMembrane membrane, int ranks) {
        return theCase.projects()
                ? new ProjectionCost(theCase, membrane, ranks).seconds(ProbeBand.of(theCase, membrane))
                : 0;
    }

    /** On each rank: its share of the recorded motion, and the tables of the largest request. */
    public static double bytes(Case theCase, ReducedMembrane membrane, int ranks) {
        if (!theCase.projects()) {
            return 0;
        }
        ProjectionCost cost = new ProjectionCost(theCase, membrane, ranks);
        double band = ProbeBand.of(theCase, membrane);
        double samples = MotionSpectra.samples(theCase, theCase.maxFrequency())
                + (band > theCase.maxFrequency() ? MotionSpectra.samples(theCase, band) : 0);
        double series = (double) cost.sites * cost.modes;
        double transforms = 2 * ProjectedPoints.LINES_AT_ONCE * (samples + series + series / ranks);
        double tables = Stream.concat(cost.probes(band).stream(), cost.maps())
                .mapToDouble(cost::bytesOf)
                .max()
                .orElse(0);
        return Double.BYTES * (samples * series / ranks + transforms) + tables;
    }

    private double bytesOf(Sampling sampling) {
        double slab = sampling.slabs().stream()
                .mapToDouble(each -> (double) each.planes()
                        * each.grid().countX()
                        * each.grid().countY())
                .max()
                .orElse(0);
        return AngularSpectrum.bytes(xs, ys, modes, sampling.highest(sampling.lines() - 1))
                + Double.BYTES * (sampling.points() * (2.0 * sampling.lines() + 1) + 2 * slab);
    }

    private Optional<Sampling> probes(double band) {
        return Sampling.ofProbes(theCase, Aperture.of(theCase, membrane), band);
    }

    private Stream<Sampling> maps() {
        Aperture aperture = Aperture.of(theCase, membrane);
        return theCase.beamMaps().stream().map(map -> Sampling.ofMap(theCase, aperture, map.grid()));
    }

    public double seconds(double probeBand) {
        return probes(probeBand)
                        .map(probes -> ofAllLines(probes) + probes.points() * ofSeries(probes))
                        .orElse(0.0)
                + maps().mapToDouble(map -> ofAllLines(map) + map.points() * ofPeak(map))
                        .sum()
                + theCase.directivities().size() * ofPattern();
    }

    /** Of one probe, from its lines. */
    static double ofSeries(Sampling sampling) {
        return COMPLEX_TERM * sampling.lines() * sampling.theCase().outputRows();
    }

    /** Of one point of a map, from its lines. */
    static double ofPeak(Sampling sampling) {
        return SAMPLE_SEARCHED * ProjectedPoints.samplesSearched(sampling);
    }

    public double ofPattern() {
        return PHASE * FarField.ROWS * sites;
    }

    /** What one line adds to the time of all ranks together. */
    double ofLine(Sampling sampling, int line) {
        double shared = ofAngularSpectrum(sampling.highest(line) + 1.0);
        for (PlaneStack slab : sampling.slabs()) {
            shared += ofPropagation(slab, sampling.highest(slab, line) / sampling.spacing() + 1);
        }
        double samples = MotionSpectra.samples(theCase, sampling.top());
        return (shared + MULTIPLY_ADD * 2 * samples * sites * modes) / sharing + PHASE * samples;
    }

    private double ofAllLines(Sampling sampling) {
        double seconds = 0;
        for (int n = 0; n < LINES_COUNTED; n++) {
            seconds += ofLine(sampling, (int) ((n + 0.5) / LINES_COUNTED * sampling.lines()));
        }
        return seconds * sampling.lines() / LINES_COUNTED;
    }

    /** The wavenumbers fill a quarter of a disc, whose radius is in spacings. */
    private double ofAngularSpectrum(double radius) {
        double waves = Math.PI / 4 * radius * radius;
        return 2
                * modes
                * (MULTIPLY_ADD * (2 * radius * sites + 4 * waves * ys) + (2 * START_OF_ROW + SHAPED_WAVE) * waves);
    }

    private static double ofPropagation(PlaneStack slab, double radius) {
        double table = TABLE_ENTRY * Propagation.REFINEMENT * radius;
        if (slab.grid().size() == 1) {
            return WAVE_AT_POINT * Math.PI / 4 * radius * radius + table;
        }
        double across = Math.min(slab.grid().countX(), slab.grid().countY());
        double along = Math.max(slab.grid().countX(), slab.grid().countY());
        double rows = Math.PI * radius * radius * (1 + across) + 2 * radius * across * along;
        return rows * (START_OF_ROW + MULTIPLY_ADD * 2 * slab.planes()) + table;
    }

    private static double distinct(List<Site> sites, ToDoubleFunction<Site> coordinate) {
        return (double) sites.stream().mapToDouble(coordinate).distinct().count();
    }
}
