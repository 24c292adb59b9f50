package tymbal.meshfree.transients;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.meshfree.incident.IncidentField;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.lines.Synthesis;
import tymbal.model.Case;
import tymbal.model.Probe;
import tymbal.results.ColumnName;
import tymbal.results.Series;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.TimeStep;
import tymbal.solver.rows.ChannelRows;
import tymbal.solver.rows.Resampler;

/** A run's probes and channels at the output times. */
final class Signals {
    /** Of the band's end, for the cubics through the circuits' levels. */
    private static final double LEVELS_PER_SHORTEST = 4;

    private Signals() {}

    /** The circuits' steps err by (ω Δt)² / 12. */
    static int levelsPerRow(Case theCase, FrequencyLines lines) {
        double forCircuits =
                2 * Math.PI * theCase.frequency() / Math.sqrt(theCase.mesh().tolerance());
        return Motion.samplesPerRow(
                theCase, Math.max(forCircuits, LEVELS_PER_SHORTEST * lines.count() / lines.period()));
    }

    /** The probes are the first points of the solution.  */
    static Series of(Problem problem, SolvedLines solved) {
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Case theCase = problem.theCase();
            double interval = theCase.output().interval();
            Synthesis synthesis = new Synthesis(solved.lines(), interval, theCase.outputRows(), arena);
            Optional<IncidentField> incident = IncidentField.of(
                    theCase, theCase.pointSources(), theCase.time().end());
            List<Series.Column> probes = new ArrayList<>();
            for (Probe probe : theCase.probes()) {
                double[] pressures = synthesis.series(solved.pressure(probes.size()));

                incident.ifPresent(field -> field.addSeries(probe.at(), interval, pressures));
                probes.add(ColumnName.pressure(probe.name()).with(row -> pressures[row]));
            }
            return new Series(theCase.outputRows(), interval, probes, channels(problem, solved, arena));
        }
    }

    /** The same columns without values, for the ranks that only take part in making the file. */
    static Series blank(Case theCase) {
        List<Series.Column> probes = theCase.probes().stream()
                .map(probe -> ColumnName.pressure(probe.name()).with(_ -> 0))
                .toList();
        List<Series.Column> channels = ColumnName.ofChannels(theCase.array().channels()).stream()
                .map(name -> name.with(_ -> 0))
                .toList();
        return new Series(theCase.outputRows(), theCase.output().interval(), probes, channels);
    }

    /** The voltage jumps with the drive and at the switch, so it is stepped in time from the smooth motional charge. */
    private static List<Series.Column> channels(Problem problem, SolvedLines solved, FieldArena arena) {
        Case theCase = problem.theCase();
        int stride = levelsPerRow(theCase, solved.lines());
        double step = theCase.output().interval() / stride;
        int levels = (theCase.outputRows() - 1) * stride + Resampler.LEVELS - 1;
        Synthesis synthesis = new Synthesis(solved.lines(), step, levels, arena);
        double[][] charges =
                Stream.of(solved.channelCharges()).map(synthesis::series).toArray(double[][]::new);
        ChannelRows rows = new ChannelRows(
                theCase,
                problem.membrane().capacitance(),
                new TimeStep(step, 2 * Math.PI * theCase.frequency()),
                arena);
        for (int n = 0; n < levels; n++) {
            int level = n;
            rows.advance(level, channel -> charges[channel][level]);
        }
        return rows.columns().stream()
                .map(column -> {
                    double[] values = IntStream.range(0, theCase.outputRows())
                            .mapToDouble(column.valueOfRow())
                            .toArray();
                    return new Series.Column(column.name(), column.unit(), row -> values[row]);
                })
                .toList();
    }
}
