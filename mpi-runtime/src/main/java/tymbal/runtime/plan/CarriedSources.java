package tymbal.runtime.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.resolution.KnownSources;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.model.input.Quantity;

/** Where the mesh carries the point sources, it cannot follow their 1/r. This names the outputs that lie too near. */
public final class CarriedSources {
    /** In elements. The error keeps to the source's own element, and to the next one if the source is near their face. */
    private static final double REACH = 1.5;

    private static final int MOST_NAMES = 5;

    private CarriedSources() {}

    /** About the first source that has outputs near it. */
    public static Optional<String> warning(Case theCase, ToDoubleFunction<Point> elementSize) {
        if (theCase.probes().isEmpty() && theCase.snapshots().isEmpty()) {
            return Optional.empty();
        }
        for (int n = 0; n < theCase.pointSources().size(); n++) {
            Point at = theCase.pointSources().get(n).at();
            double reach = REACH * elementSize.applyAsDouble(at);
            List<String> near = outputsNear(theCase, at, reach);
            if (!near.isEmpty()) {
                return Optional.of("the pressure within " + Quantity.format(reach, "m") + " of point_source[" + n
                        + "] may be far off, which concerns "
                        + String.join(", ", near.subList(0, Math.min(MOST_NAMES, near.size())))
                        + (near.size() > MOST_NAMES ? " and " + (near.size() - MOST_NAMES) + " more" : "")
                        + ": " + KnownSources.hindrance(theCase).orElse("in this resumed run")
                        + " the mesh carries the sources, and cannot follow their 1/r; keep outputs that far from each source, or "
                        + (theCase.mesh().file().isPresent()
                                ? "refine the mesh file around it"
                                : "set a smaller mesh.outer.size"));
            }
        }
        return Optional.empty();
    }

    private static List<String> outputsNear(Case theCase, Point source, double reach) {
        return Stream.concat(
                        theCase.probes().stream()
                                .filter(probe -> Vectors.distance(probe.at(), source) < reach)
                                .map(probe -> "probe \"" + probe.name() + "\""),
                        theCase.snapshots().stream()
                                .filter(snapshot -> new Bounds(
                                                        snapshot.grid().from(),
                                                        snapshot.grid().to())
                                                .distanceTo(source)
                                        < reach)
                                .map(snapshot -> "snapshot \"" + snapshot.name() + "\""))
                .toList();
    }
}
