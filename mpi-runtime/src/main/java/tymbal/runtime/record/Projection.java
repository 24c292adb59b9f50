package tymbal.runtime.record;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import tymbal.bindings.mpi.Communicator;
import tymbal.meshfree.projection.FarField;
import tymbal.meshfree.projection.ProbeBand;
import tymbal.meshfree.projection.ProjectedPoints;
import tymbal.meshfree.projection.ProjectionCost;
import tymbal.meshfree.projection.Sampling;
import tymbal.model.BeamMap;
import tymbal.model.Case;
import tymbal.model.Directivity;
import tymbal.model.Probe;
import tymbal.model.input.Quantity;
import tymbal.model.input.Spelling;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.ColumnName;
import tymbal.results.Series;
import tymbal.results.SummaryKeys;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.State;
import tymbal.solver.Pace;

/** Records the membranes' motion, and at the end works out the projected probes, beam maps and directivities. */
public final class Projection implements Recorder {
    /** Of the peak acceleration. */
    private static final double NOTABLE_AT_END = 0.05;

    /** The steps must sample the top of a widened band this often in each period. */
    private static final double STEPS_PER_PERIOD = 12;

    private static final String WIDE_STATE = "projection/wide_acceleration";

    private final Case theCase;
    private final ReducedMembrane membrane;
    private final Aperture aperture;
    private final Communicator ranks;
    private final SeriesRecorder series;
    private final ProjectionCost cost;
    private final SurfaceMotion motion;
    private double probeBand;

    /** For the probes, where their band is wider than the mesh's. */
    private Optional<SurfaceMotion> wideMotion;

    /** The projected probes go to the given series. */
    public Projection(Scheme scheme, RankMembranes own, FieldArena arena, SeriesRecorder series) {
        this.series = series;
        theCase = scheme.theCase();
        membrane = scheme.membrane();
        aperture = Aperture.of(theCase, membrane);
        ranks = own.ranks();
        cost = new ProjectionCost(theCase, membrane, ranks.size());
        double top = theCase.maxFrequency();
        double sampled = 1 / (STEPS_PER_PERIOD * scheme.step().seconds());
        probeBand = Math.max(top, Math.min(sampled, ProbeBand.of(theCase, membrane)));
        motion = new SurfaceMotion(scheme, own, arena, top);
        wideMotion = probeBand > top ? Optional.of(new SurfaceMotion(scheme, own, arena, probeBand)) : Optional.empty();
    }

    @Override
    public void observe(long level) {
        motion.observe(level);
        if (wideMotion.isPresent()) {
            wideMotion.get().observe(level);
        }
    }

    @Override
    public void expose(State state) {
        motion.expose(state, "projection/acceleration");
        wideMotion.ifPresent(wide -> wide.expose(state, WIDE_STATE));
        state.mayLack(WIDE_STATE, () -> {
            wideMotion = Optional.empty();
            probeBand = theCase.maxFrequency();
        });
    }

    /** What {@link #project} is expected to take. */
    public double seconds() {
        return cost.seconds(probeBand);
    }

    /** Collective, once, after the last step. Throws {@link Pace.Stopped}. */
    public void project(ResultsWriter results, Pace pace) throws IOException {
        long start = System.nanoTime();
        double left = motion.leftAtEnd(theCase.frequency());
        if (left > NOTABLE_AT_END && !theCase.directivities().isEmpty()) {
            results.warn(String.format(
                    Locale.ROOT,
                    "the membranes still move at %.0f %% of their peak when the run ends, which blurs the directivity; raise time.end",
                    100 * left));
        }
        warnOfProbesOutOfReach(results);
        motion.fadeOut(theCase.frequency());
        wideMotion.ifPresent(wide -> wide.fadeOut(theCase.frequency()));
        Sampling.ofProbes(theCase, aperture, probeBand).ifPresent(sampling -> projectProbes(sampling, pace));
        for (BeamMap map : theCase.beamMaps()) {
            try (var points = new ProjectedPoints(Sampling.ofMap(theCase, aperture, map.grid()), pace)) {
                points.compute(motion, membrane, cost, ranks);
                double[] peaks = ranks.isRoot() ? points.peaks(map.grid()) : new double[0];
                pace.agree();
                results.beamMap(map, peaks);
            }
        }
        List<Series.Column> patterns = patterns(pace);
        if (!patterns.isEmpty()) {
            results.directivities(FarField.ROWS, FarField::degrees, patterns);
        }
        results.summarise(SummaryKeys.PROJECTION_TIME, (System.nanoTime() - start) * 1e-9);
    }

    /** A projected probe may lie at any distance, but its rows end with the run. */
    private void warnOfProbesOutOfReach(ResultsWriter results) {
        theCase.probes().stream()
                .filter(Probe::projected)
                .max(Comparator.comparingDouble(this::earliestArrival))
                .filter(probe -> earliestArrival(probe) >= theCase.time().end())
                .ifPresent(probe -> results.warn("no sound reaches the probe " + Spelling.quote(probe.name())
                        + " before " + Quantity.format(earliestArrival(probe), "s")
                        + ", after the run has ended; raise time.end"));
    }

    private double earliestArrival(Probe probe) {
        return Math.max(
                Sampling.firstArrival(theCase, -probe.at().z()),
                aperture.distanceTo(probe.at()) / theCase.fastestSpeed());
    }

    private void projectProbes(Sampling sampling, Pace pace) {
        try (var points = new ProjectedPoints(sampling, pace)) {
            points.compute(wideMotion.orElse(motion), membrane, cost, ranks);
            int point = 0;
            for (int column = 0; column < theCase.probes().size() && ranks.isRoot(); column++) {
                Probe probe = theCase.probes().get(column);
                if (probe.projected()) {
                    series.add(column, points.series(point++, -probe.at().z()));
                }
            }
        }
        pace.agree();
    }

    /** Collective; only the root gets them. */
    private List<Series.Column> patterns(Pace pace) {
        List<Series.Column> patterns = new ArrayList<>();
        for (Directivity request : theCase.directivities()) {
            try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
                Field accelerations = motion.transform(List.of(FarField.variable(request)), arena);
                if (ranks.isRoot()) {
                    double[] levels = FarField.pattern(theCase, membrane, request, accelerations);
                    patterns.add(ColumnName.level(request.name()).with(row -> levels[row]));
                }
            }
            pace.agree();
            pace.advance(cost.ofPattern());
        }
        return patterns;
    }
}
