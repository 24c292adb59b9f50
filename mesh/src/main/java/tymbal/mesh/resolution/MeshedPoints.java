package tymbal.mesh.resolution;

import java.util.List;
import java.util.stream.Stream;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.model.PointSource;
import tymbal.model.Probe;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;

/** The points at which the mesh is read. By reciprocity, a source that it carries asks what a probe in its place would. */
public record MeshedPoints(List<Point> points, Aperture aperture) {
    /** In half-widths: bounds the search for the nearest rim, whose error has died away at this distance. */
    private static final double RIM_REACH = 3;

    public static MeshedPoints of(Case theCase, ReducedMembrane membrane) {
        Stream<Point> probes =
                theCase.probes().stream().filter(probe -> !probe.projected()).map(Probe::at);
        Stream<Point> sources = KnownSources.suit(theCase)
                ? Stream.empty()
                : theCase.pointSources().stream().map(PointSource::at);
        return new MeshedPoints(Stream.concat(probes, sources).toList(), Aperture.of(theCase, membrane));
    }

    /** The least distance of any from the aperture. */
    public double fromArray() {
        return points.stream().mapToDouble(aperture::distanceTo).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The least distance of any from a membrane's edge; infinite where none is within a few half-widths. */
    double fromRim(List<Site> sites, Outline outline) {
        double reach = RIM_REACH * Math.max(outline.halfX(), outline.halfY());
        List<Point> near = points.stream()
                .filter(point -> aperture.distanceTo(point) < reach)
                .toList();
        double least = Double.POSITIVE_INFINITY;
        for (Point point : near) {
            for (Site site : sites) {
                double x = point.x() - site.x();
                double y = point.y() - site.y();
                if (Math.abs(x) < reach && Math.abs(y) < reach) {
                    least = Math.min(least, Math.hypot(outline.distanceToEdge(x, y), point.z()));
                }
            }
        }
        return least;
    }
}
