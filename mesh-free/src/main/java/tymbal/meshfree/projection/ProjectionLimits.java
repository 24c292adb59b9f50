package tymbal.meshfree.projection;

import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.model.input.Quantity;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;

/** Refuses, before the run, a projection that could not be made after it. */
public final class ProjectionLimits {
    private static final double MOST_BYTES = 2e9;

    /** The damping on the way to a point must stay within the range of doubles. */
    private static final double MOST_NEPERS = 500;

    private ProjectionLimits() {}

    public static void require(Case theCase, ReducedMembrane membrane) {
        Aperture aperture = Aperture.of(theCase, membrane);
        double slowest = theCase.slowestSpeed();
        double nearest = slowest / theCase.maxFrequency() / 2;
        for (int n = 0; n < theCase.probes().size(); n++) {
            Probe probe = theCase.probes().get(n);
            double aside =
                    aperture.distanceTo(new Point(probe.at().x(), probe.at().y(), 0));
            if (probe.projected()
                    && Math.max(-probe.at().z(), aside * PlaneStack.IN_DEPTH / PlaneStack.BESIDE) < nearest) {
                throw theCase.source()
                        .error(
                                "probe[" + n + "].projected",
                                "the point is too close to the array to be projected",
                                "leave this key out, or move it " + Quantity.format(nearest, "m") + " down or more");
            }
        }
        Sampling.ofProbes(theCase, aperture, ProbeBand.of(theCase, membrane))
                .ifPresent(sampling -> require(sampling, membrane, "probe"));
        for (int n = 0; n < theCase.beamMaps().size(); n++) {
            require(
                    Sampling.ofMap(theCase, aperture, theCase.beamMaps().get(n).grid()),
                    membrane,
                    "beam_map[" + n + "]");
        }
    }

    private static void require(Sampling sampling, ReducedMembrane membrane, String key) {
        Case theCase = sampling.theCase();
        double deepest = sampling.slabs().stream()
                .mapToDouble(slab -> slab.depth(0))
                .max()
                .orElseThrow();
        if (sampling.damping() * Sampling.firstArrival(theCase, deepest) > MOST_NEPERS) {
            throw theCase.source()
                    .error(
                            key,
                            "a depth of " + Quantity.format(deepest, "m") + " is too far for a run of this length",
                            "check the unit, raise time.end, or ask for a [[directivity]]");
        }
        if (ProjectedPoints.bytes(sampling, membrane.modes().size()) > MOST_BYTES) {
            throw theCase.source()
                    .error(
                            key,
                            "the projection would need more than 2 GB of memory on each rank",
                            "take fewer points or points nearer the axis, or lower time.end or mesh.max_frequency");
        }
    }
}
