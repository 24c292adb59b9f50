package tymbal.meshfree.incident;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Medium;
import tymbal.model.Point;
import tymbal.model.PointSource;
import tymbal.model.SampleGrid;
import tymbal.model.Snapshot;

/**
 * What a solver without a mesh must say about incident fields, since it has nothing else to carry a source. The
 * counts only estimate the sizes of sums and tables, and decide no accuracy.
 */
public final class IncidentLimits {
    /** The length of the run, in periods of the highest frequency and over all sources, whose transforms take 500 MB. */
    private static final double MOST_PERIODS = 40_000;

    /** In all: some minutes. */
    private static final double MOST_WAVES = 3e9;

    /** Of 8 bytes each. */
    private static final double MOST_PRESSURES = 1e8;

    // What else costs as much as a plane wave in one fluid.
    private static final double RADII_PER_WAVE = 100;
    private static final double WAVES_PER_SOLID = 8;

    private record Work(double waves, double pressures) {}

    private IncidentLimits() {}

    /** A plane wave beyond a critical angle has no front, and the run misses what reaches the baffle before t = 0. */
    public static Optional<String> warning(Case theCase) {
        double before =
                2 / theCase.planeWave().map(wave -> wave.signal().frequency()).orElse(1.0);
        return theCase.planeWave()
                .map(_ -> new IncidentWave(theCase, theCase.time().end() + before))
                .filter(wave -> !wave.isCausal())
                .map(wave -> wave.onPlane(0, -before))
                .map(history -> history.peakBefore(0)
                        / history.peakBefore(theCase.time().end()))
                .filter(share -> share > theCase.mesh().tolerance())
                .map(share -> String.format(
                        Locale.ROOT,
                        "plane_wave.angle: beyond a layer's critical angle, sound runs ahead of the wave. The run leaves"
                                + " out what reaches the array before it starts, which is %.1f %% of the peak;"
                                + " deepen domain.size, so that the wave arrives later",
                        100 * share));
    }

    /** Refuses point sources whose own field cannot be added to the probes and snapshots. */
    public static void require(Case theCase) {
        theCase.outputOnSource().ifPresent(key -> {
            throw theCase.source()
                    .error(key, "it lies on a point source, where the pressure is infinite", "move it aside");
        });
        double end = theCase.time().end();
        double sounding = theCase.pointSources().stream()
                .mapToDouble(source -> theCase.hasOneLosslessMedium()
                        ? Math.min(end, source.delay() + source.signal().duration())
                        : end)
                .sum();
        if (sounding * theCase.maxFrequency() > MOST_PERIODS) {
            throw theCase.source()
                    .error(
                            "point_source",
                            "the sources must be followed for more than " + (int) MOST_PERIODS
                                    + " periods of mesh.max_frequency in all",
                            "shorten time.end, or use fewer sources");
        }
        Layers layers = Layers.of(theCase);
        List<Work> all = theCase.pointSources().stream()
                .flatMap(source -> outputs(theCase).map(output -> work(theCase, layers, source, output)))
                .toList();
        if (all.stream().mapToDouble(Work::waves).sum() > MOST_WAVES
                || all.stream().mapToDouble(Work::pressures).sum() > MOST_PRESSURES) {
            throw theCase.source()
                    .error(
                            "point_source",
                            "the sources' own field at the probes and snapshots, in these layers and over so long a"
                                    + " run, would take many minutes or a gigabyte",
                            "shorten time.end, use fewer sources or probes, or give the snapshots fewer depths;"
                                    + " or set solver.method = \"elements\" if all media are fluids");
        }
    }

    /** @param samples how often the field is asked for, in all */
    private record Output(Point low, Point high, int depths, double samples) {}

    private static Stream<Output> outputs(Case theCase) {
        return Stream.concat(
                theCase.probes().stream().map(probe -> new Output(probe.at(), probe.at(), 1, theCase.outputRows())),
                theCase.snapshots().stream().map(snapshot -> {
                    SampleGrid grid = snapshot.grid();
                    int times = snapshot.field() == Snapshot.Field.PRESSURE
                            ? snapshot.times().size()
                            : theCase.outputRows();
                    return new Output(grid.from(), grid.to(), grid.countZ(), (double) grid.size() * times);
                }));
    }

    private static Work work(Case theCase, Layers layers, PointSource source, Output output) {
        double end = theCase.time().end();
        if (theCase.hasOneLosslessMedium()) {
            Domain domain = theCase.domain();
            double echoes = domain.bottom() == Domain.Boundary.RIGID
                    ? 2 * layers.fastestSpeed() * end / domain.size().z()
                    : 0;
            return new Work(output.samples() * echoes / 4, 0);
        }
        double periods = end * theCase.maxFrequency() + 8;
        double wavenumber = layers.highestWavenumber(
                2 * Math.PI * theCase.maxFrequency(), distance(source.at(), output.low(), output.high()));
        double across = Math.hypot(
                output.high().x() - output.low().x(),
                output.high().y() - output.low().y());
        double radii = 2.5 * wavenumber * Math.min(across, layers.fastestSpeed() * end) + 4;
        double wavenumbers = 1.5 * wavenumber * layers.fastestSpeed() * periods / theCase.maxFrequency() + 300;
        double each = radii / RADII_PER_WAVE
                + theCase.media().size()
                + WAVES_PER_SOLID
                        * theCase.media().stream().filter(Medium::isSolid).count();
        return new Work(output.depths() * 5 * periods * wavenumbers * each, output.depths() * radii * 24 * periods);
    }

    private static double distance(Point point, Point low, Point high) {
        return Math.hypot(
                Math.hypot(gap(point.x(), low.x(), high.x()), gap(point.y(), low.y(), high.y())),
                gap(point.z(), low.z(), high.z()));
    }

    private static double gap(double position, double one, double other) {
        return position - Math.clamp(position, Math.min(one, other), Math.max(one, other));
    }
}
