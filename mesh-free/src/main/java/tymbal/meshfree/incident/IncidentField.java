package tymbal.meshfree.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.model.PointSource;
import tymbal.model.SampleGrid;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.array.Membranes;
import tymbal.pmut.shape.ReducedMembrane;

/** The pressure that is known without the mesh: a plane wave's and that of point sources, if no membrane moved. */
public final class IncidentField {
    @FunctionalInterface
    public interface Plane {
        double at(double x, double y, double time);
    }

    /** ∫ W p on each mode. */
    @FunctionalInterface
    public interface Loads {
        /** Adds them to the loads from the mesh. */
        void addTo(Membranes membranes, double time);
    }

    private final Case theCase;
    private final Optional<IncidentWave> wave;
    private final List<KnownSource> sources;

    private IncidentField(Case theCase, List<PointSource> known, double until) {
        this.theCase = theCase;
        wave = theCase.planeWave().map(_ -> new IncidentWave(theCase, until));
        sources = known.stream()
                .map(source -> new KnownSource(theCase, source, until))
                .toList();
    }

    /** Of the case's plane wave and of these point sources; empty if there is neither. */
    public static Optional<IncidentField> of(Case theCase, List<PointSource> known, double until) {
        return theCase.planeWave().isEmpty() && known.isEmpty()
                ? Optional.empty()
                : Optional.of(new IncidentField(theCase, known, until));
    }

    /** For the points of a grid that have this index along z. */
    public Plane onPlane(SampleGrid grid, int k) {
        List<Plane> parts = new ArrayList<>();
        wave.ifPresent(present -> {
            History history = present.onPlane(grid.coordinate(2, k));
            parts.add((x, y, time) -> history.at(time - present.delay(x, y)));
        });
        sources.forEach(source -> parts.add(source.onPlane(grid, k)));
        Plane[] all = parts.toArray(Plane[]::new);
        return (x, y, time) -> {
            double sum = 0;
            for (Plane part : all) {
                sum += part.at(x, y, time);
            }
            return sum;
        };
    }

    /** Adds the pressure at a point to a series from time 0 on. */
    public void addSeries(Point at, double interval, double[] series) {
        Plane plane = onPlane(new SampleGrid(at, at, 1, 1, 1), 0);
        Arrays.setAll(series, row -> series[row] + plane.at(at.x(), at.y(), row * interval));
    }

    /** The sites are those of a rank's membranes, in their order. */
    public Loads loads(ReducedMembrane membrane, List<Site> sites, double step) {
        List<Loads> parts = new ArrayList<>();
        wave.ifPresent(present -> parts.add(new IncidentLoads(present, membrane, sites)::addTo));
        if (!sites.isEmpty()) {
            Aperture array = Aperture.of(theCase, membrane);
            sources.forEach(source -> parts.add(new SourceLoads(source, membrane, array, sites, step)));
        }
        Loads[] all = parts.toArray(Loads[]::new);
        return (membranes, time) -> {
            for (Loads part : all) {
                part.addTo(membranes, time);
            }
        };
    }
}
