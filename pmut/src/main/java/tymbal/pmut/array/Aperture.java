package tymbal.pmut.array;

import java.util.DoubleSummaryStatistics;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.pmut.shape.ReducedMembrane;

/** The rectangle on z = 0 that just holds all membranes. */
public record Aperture(Point low, Point high) {
    public static Aperture of(Case theCase, ReducedMembrane membrane) {
        DoubleSummaryStatistics x =
                theCase.array().sites().stream().mapToDouble(Site::x).summaryStatistics();
        DoubleSummaryStatistics y =
                theCase.array().sites().stream().mapToDouble(Site::y).summaryStatistics();
        double halfX = membrane.outline().halfX();
        double halfY = membrane.outline().halfY();
        return new Aperture(
                new Point(x.getMin() - halfX, y.getMin() - halfY, 0),
                new Point(x.getMax() + halfX, y.getMax() + halfY, 0));
    }

    public double area() {
        return (high.x() - low.x()) * (high.y() - low.y());
    }

    public double distanceTo(Point point) {
        double dx = point.x() - Math.clamp(point.x(), low.x(), high.x());
        double dy = point.y() - Math.clamp(point.y(), low.y(), high.y());
        return Math.hypot(Math.hypot(dx, dy), point.z());
    }
}
