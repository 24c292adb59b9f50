package tymbal.meshfree.projection;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.model.input.Quantity;
import tymbal.model.input.Spelling;
import tymbal.pmut.array.Aperture;

/** When the membranes can first be heard at a point. */
public record Arrivals(Layers layers, Aperture aperture) {
    public double earliest(Point point) {
        return Math.max(layers.travelTime(-point.z()), aperture.distanceTo(point) / layers.fastestSpeed());
    }

    /** A probe may lie at any distance, but its rows end with the run. */
    public Optional<String> warning(List<Probe> probes, double end) {
        return probes.stream()
                .max(Comparator.comparingDouble(probe -> earliest(probe.at())))
                .filter(probe -> earliest(probe.at()) >= end)
                .map(probe -> "no sound reaches the probe " + Spelling.quote(probe.name()) + " before "
                        + Quantity.format(earliest(probe.at()), "s") + ", after the run has ended; raise time.end");
    }
}
