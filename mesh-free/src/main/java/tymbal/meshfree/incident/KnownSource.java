package tymbal.meshfree.incident;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.meshfree.incident.Monopole.Rings;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Point;
import tymbal.model.PointSource;
import tymbal.model.SampleGrid;

/** The field that a point source would make if no membrane moved, with its images in rigid sides. */
final class KnownSource {
    /** A sample this near the source, in the grid's spacings, is on it. It shows the field half a spacing away. */
    private static final double ON_SOURCE = 1e-3;

    private final Monopole monopole;
    private final Point at;
    private final double maxFrequency;
    private final double wavelength;
    private final List<Point> images = new ArrayList<>();

    KnownSource(Case theCase, PointSource source, double until) {
        monopole = theCase.hasOneLosslessMedium()
                ? new MirroredMonopole(theCase, source, until)
                : new LayeredMonopole(theCase, source, until);
        at = source.at();
        maxFrequency = theCase.maxFrequency();
        wavelength = theCase.slowestSpeed() / maxFrequency;
        Point size = theCase.domain().size();
        double reach = theCase.domain().sides() == Domain.Boundary.RIGID ? theCase.fastestSpeed() * until : -1;
        for (double x : mirrored(at.x(), size.x(), reach)) {
            for (double y : mirrored(at.y(), size.y(), reach)) {
                images.add(new Point(x, y, at.z()));
            }
        }
    }

    /** A coordinate and its images in two walls, as far as they may be heard; none if the reach is negative. */
    private static double[] mirrored(double position, double width, double reach) {
        int count = reach < 0 ? 0 : (int) (reach / width) + 1;
        return IntStream.rangeClosed(-count, count)
                .mapToDouble(n -> n * width + (n % 2 == 0 ? position : -position))
                .toArray();
    }

    /** On the plane of a grid that has this index along z. */
    IncidentField.Plane onPlane(SampleGrid grid, int k) {
        double z = grid.coordinate(2, k);
        double spacing = Math.max(grid.spacing(0), Math.max(grid.spacing(1), grid.spacing(2)));
        double core = ON_SOURCE * spacing;
        double onSource = Math.sqrt(Math.max(0, core * core - (z - at.z()) * (z - at.z())));
        double farthest = Math.max(spacing, farthest(grid.from(), grid.to()));
        Rings rings = monopole.onPlane(z, Math.max(onSource, nearest(grid.from(), grid.to())), farthest);
        Point[] sources = images.toArray(Point[]::new);
        return (x, y, time) -> {
            double sum = 0;
            for (Point source : sources) {
                double radius = Math.sqrt((x - source.x()) * (x - source.x()) + (y - source.y()) * (y - source.y()));
                sum += rings.pressure(radius < onSource ? spacing / 2 : radius, time);
            }
            return sum;
        };
    }

    /** The least distance, seen from above, of any image from a rectangle. */
    double nearest(Point low, Point high) {
        return images.stream()
                .mapToDouble(image -> Math.hypot(
                        image.x() - Math.clamp(image.x(), low.x(), high.x()),
                        image.y() - Math.clamp(image.y(), low.y(), high.y())))
                .min()
                .orElseThrow();
    }

    double farthest(Point low, Point high) {
        return images.stream()
                .mapToDouble(image -> Math.hypot(
                        Math.max(image.x() - low.x(), high.x() - image.x()),
                        Math.max(image.y() - low.y(), high.y() - image.y())))
                .max()
                .orElseThrow();
    }

    Monopole monopole() {
        return monopole;
    }

    /** With the source itself. */
    List<Point> images() {
        return images;
    }

    double depth() {
        return Math.abs(at.z());
    }

    /** The shortest in the band. */
    double wavelength() {
        return wavelength;
    }

    /** How long before t = 0 the field may be other than zero. */
    double lead() {
        return FlowRate.lead(maxFrequency);
    }
}
