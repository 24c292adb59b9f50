package tymbal.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tymbal.report.figures.Figure.Group;
import tymbal.report.figures.Figure.Subject;
import tymbal.results.hdf5.FieldReader;
import tymbal.results.read.FinishedRun;
import tymbal.results.setup.Setup;

/** The figures of peak maps, RMS maps and directivity patterns. */
final class BeamFigures {
    private static final double MIN_STEPS_PER_WIDTH = 2;

    private BeamFigures() {}

    static void add(FinishedRun run, FieldReader fields, Analysis analysis) {
        Setup setup = run.setup();
        List<Setup.FieldMap> maps =
                setup.maps().stream().filter(map -> map.times().length == 0).toList();
        for (Setup.FieldMap map : maps) {
            Attempt<Focus> focus = Attempt.once(() -> new Focus(
                    fields.find(map).orElseThrow(() -> new UnsupportedFigure(fields.absence())), setup.wavelength()));
            addMap(map, focus, analysis);
        }
        if (maps.isEmpty() && setup.transmits()) {
            for (Measure measure : List.of(Measure.FOCAL_DEPTH, Measure.BEAM_WIDTH_X, Measure.SIDE_LOBE)) {
                analysis.add(Subject.ARRAY, measure, () -> {
                    throw new UnsupportedFigure("the case has no map of the beam; add a [[beam_map]]");
                });
            }
        }
        addPatterns(setup.directivities(), run.directivity(), analysis);
    }

    /** The columns are the angles, then a pattern for each name. */
    static void addPatterns(List<String> names, List<double[]> columns, Analysis analysis) {
        for (int i = 1; i < columns.size(); i++) {
            addPattern(names.get(i - 1), columns.getFirst(), columns.get(i), analysis);
        }
    }

    private static void addMap(Setup.FieldMap map, Attempt<Focus> focus, Analysis analysis) {
        Subject subject = new Subject(map.projected() ? Group.BEAM_MAPS : Group.SNAPSHOTS, map.name());
        analysis.add(
                subject, Measure.FOCAL_PRESSURE, () -> focus.get().overDepth().peak());
        if (map.counts()[2] > 1) {
            analysis.add(subject, Measure.FOCAL_DEPTH, () -> {
                if (!focus.get().overDepth().peaksInside()) {
                    throw new UnsupportedFigure(
                            "the pressure peaks at the map's edge or at the array, so the map shows no focus");
                }
                return -focus.get().overDepth().peakPosition();
            });
        }
        List<Attempt<Profile>> lines = new ArrayList<>();
        for (int axis : new int[] {0, 1}) {
            if (map.counts()[axis] > 1) {
                Attempt<Profile> line = Attempt.once(() -> focus.get().across(axis));
                lines.add(line);
                analysis.add(
                        subject,
                        axis == 0 ? Measure.BEAM_WIDTH_X : Measure.BEAM_WIDTH_Y,
                        () -> width(line.get(), map.spacing(axis), "the map"));
            }
        }
        if (!lines.isEmpty()) {
            analysis.add(subject, Measure.SIDE_LOBE, () -> sideLobe(lines, "the map"));
        }
    }

    private static void addPattern(String name, double[] angles, double[] decibels, Analysis analysis) {
        Subject subject = new Subject(Group.DIRECTIVITIES, name);
        double step = (angles[angles.length - 1] - angles[0]) / (angles.length - 1);
        Profile pattern = new Profile(
                Arrays.stream(decibels).map(level -> Math.pow(10, level / 20)).toArray(), angles[0], step);
        analysis.add(subject, Measure.BEAM_ANGLE, pattern::peakPosition);
        analysis.add(subject, Measure.BEAM_WIDTH, () -> width(pattern, step, "±90°"));
        analysis.add(subject, Measure.SIDE_LOBE, () -> sideLobe(List.of(() -> pattern), "±90°"));
    }

    private static double width(Profile line, double step, String range) throws UnsupportedFigure {
        if (line.edge(-1).isEmpty() || line.edge(1).isEmpty()) {
            throw new UnsupportedFigure("the beam does not fall by 6 dB on both sides within " + range);
        }
        double width = line.edge(1).getAsDouble() - line.edge(-1).getAsDouble();
        if (width < MIN_STEPS_PER_WIDTH * step) {
            throw new UnsupportedFigure("the beam is narrower than two steps of the grid; use a smaller spacing");
        }
        return width;
    }

    private static double sideLobe(List<Attempt<Profile>> lines, String range) throws UnsupportedFigure {
        double highest = 0;
        for (Attempt<Profile> line : lines) {
            highest = Math.max(highest, line.get().sideLobe().orElse(0));
        }
        if (highest == 0) {
            throw new UnsupportedFigure("no side lobe lies within " + range + " that stands " + Profile.LOBE_DECIBELS
                    + " dB above the minimum beside it");
        }
        return SignalFigures.decibels(highest);
    }
}
