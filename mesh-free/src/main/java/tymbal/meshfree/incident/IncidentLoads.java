package tymbal.meshfree.incident;

import java.util.Arrays;
import java.util.List;
import tymbal.model.ArrayLayout.Site;
import tymbal.pmut.array.Membranes;
import tymbal.pmut.shape.ReducedMembrane;

/** ∫ W p of the incident wave on each mode. It has one history for all membranes, which differ only by a delay. */
public final class IncidentLoads {
    private static final int POINTS = 24;

    private final History[] ofMode;
    private final double[] delays;

    /** The sites are those of a rank's membranes, in their order. */
    public IncidentLoads(IncidentWave wave, ReducedMembrane membrane, List<Site> sites) {

        // The histories count from when the wave reaches the corner of a membrane's bounding box.
        double lead = wave.lagAcross(membrane.outline());
        History pressure = wave.onPlane(0);
        ModeRule rule = ModeRule.of(membrane, POINTS);
        double[] lags = rule.points().stream()
                .mapToDouble(point -> lead + wave.delay(point.x(), point.y()) - wave.delay(0, 0))
                .toArray();
        ofMode = Arrays.stream(rule.terms())
                .map(weights -> load(weights, lags, pressure))
                .toArray(History[]::new);
        delays = sites.stream()
                .mapToDouble(site -> wave.delay(site.x(), site.y()) - lead)
                .toArray();
    }

    private static History load(double[] weights, double[] lags, History pressure) {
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
