package tymbal.meshfree.incident;

import java.util.List;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Outline;
import tymbal.pmut.array.Membranes;
import tymbal.pmut.shape.ModeShape;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.SurfacePoint;

/** ∫ W p of the incident wave on each mode. It has one history for all membranes, which differ only by a delay. */
public final class IncidentLoads {
    private static final int POINTS = 24;

    private final History[] ofMode;
    private final double[] delays;

    /** The sites are those of a rank's membranes, in their order. */
    public IncidentLoads(IncidentWave wave, ReducedMembrane membrane, List<Site> sites) {
        Outline outline = membrane.outline();
        // The histories count from when the wave reaches the corner of a membrane's bounding box.
        double lead = Math.abs(wave.delay(outline.halfX(), 0) - wave.delay(0, 0))
                + Math.abs(wave.delay(0, outline.halfY()) - wave.delay(0, 0));
        History pressure = wave.onPlane(0);
        ofMode = membrane.modes().stream()
                .map(mode -> load(mode.shape(), outline, wave, pressure, lead))
                .toArray(History[]::new);
        delays = sites.stream()
                .mapToDouble(site -> wave.delay(site.x(), site.y()) - lead)
                .toArray();
    }

    private static History load(ModeShape shape, Outline outline, IncidentWave wave, History pressure, double lead) {
        List<SurfacePoint> points = SurfacePoint.rule(outline, POINTS, POINTS);
        double[] weights =
                points.stream().mapToDouble(point -> point.weighted(shape)).toArray();
        double[] lags = points.stream()
                .mapToDouble(point -> lead + wave.delay(point.x(), point.y()) - wave.delay(0, 0))
                .toArray();
        return pressure.sample(time -> {
            double sum = 0;
            for (int point = 0; point < weights.length; point++) {
                sum += weights[point] * pressure.at(time - lags[point]);
            }
            return sum;
        });
    }

    /** Adds them to the loads from the mesh. */
    public void addTo(Membranes membranes, double time) {
        for (int membrane = 0; membrane < delays.length; membrane++) {
            for (int mode = 0; mode < ofMode.length; mode++) {
                membranes.load().add(membranes.index(membrane, mode), ofMode[mode].at(time - delays[membrane]));
            }
        }
    }
}
