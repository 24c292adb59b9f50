package tymbal.meshfree.incident;

import java.util.List;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.SurfacePoint;

/** A rule for ∫ W p over a membrane, with the term of each mode and point. */
@SuppressWarnings("ArrayRecordComponent")
record ModeRule(List<SurfacePoint> points, double[][] terms) {
    /** With this many points along each axis. */
    static ModeRule of(ReducedMembrane membrane, int across) {
        List<SurfacePoint> points = SurfacePoint.rule(membrane.outline(), across, across);
        return new ModeRule(
                points,
                membrane.modes().stream()
                        .map(mode -> points.stream()
                                .mapToDouble(point -> point.weighted(mode.shape()))
                                .toArray())
                        .toArray(double[][]::new));
    }
}
