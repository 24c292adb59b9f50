package tymbal.mesh.resolution;

import java.util.Optional;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Domain.Boundary;
import tymbal.model.Point;
import tymbal.model.Snapshot;

/**
 * Whether the field of a case's point sources is worked out without the mesh, which cannot follow their 1/r. That
 * takes flat layers and flat walls, and a bounded amount of work.
 */
public final class KnownSources {
    /** Of all sources together. Each is summed at every point of a snapshot. */
    private static final double MOST_IMAGES = 2000;

    /** Images times the samples that they are summed at: about half a minute. A few images are never too many. */
    private static final double MOST_TERMS = 1e9;

    private static final double FEW_IMAGES = 16;
    private static final double SAMPLES_PER_MEMBRANE = 600;
    private static final double SAMPLES_PER_PERIOD = 16;

    /** The length of the run, in periods of the highest frequency, whose transform takes 100 MB. */
    private static final double MOST_PERIODS = 8000;

    /** In layers: the plane waves to sum, which take about a microsecond each, and the pressures to keep. */
    private static final double MOST_WAVES = 3e7;

    private static final double MOST_PRESSURES = 2e7;

    private KnownSources() {}

    public static boolean suit(Case theCase) {
        return hindrance(theCase).isEmpty();
    }

    /** Why the mesh must carry the sources, as in "with an obstacle". */
    public static Optional<String> hindrance(Case theCase) {
        Domain domain = theCase.domain();
        if (theCase.mesh().file().isPresent()) {
            return Optional.of("with a mesh file");
        }
        if (!theCase.obstacles().isEmpty()) {
            return Optional.of("with an obstacle");
        }
        if (domain.shape() == Domain.Shape.CYLINDER && domain.sides() == Boundary.RIGID) {
            return Optional.of("in a rigid cylinder");
        }
        if (theCase.outputOnSource().isPresent()) {
            return Optional.of("with a probe on a source");
        }
        if (images(theCase) > Math.clamp(MOST_TERMS / samples(theCase), FEW_IMAGES, MOST_IMAGES)) {
            return Optional.of("with so many sources or echoes");
        }
        if (theCase.pointSources().size() * periods(theCase) > MOST_PERIODS) {
            return Optional.of("in so long a run");
        }
        return theCase.hasOneLosslessMedium() || layersAffordable(theCase)
                ? Optional.empty()
                : Optional.of("in layered or lossy fluid, with so long a run or outputs at so many depths");
    }

    private static double samples(Case theCase) {
        double samples = SAMPLES_PER_MEMBRANE * theCase.array().sites().size()
                + (double) theCase.probes().size() * theCase.outputRows();
        for (Snapshot snapshot : theCase.snapshots()) {
            boolean frames = snapshot.field() == Snapshot.Field.PRESSURE;
            samples += (double) snapshot.grid().size()
                    * (frames ? snapshot.times().size() : SAMPLES_PER_PERIOD * periods(theCase));
        }
        return samples;
    }

    private static double images(Case theCase) {
        Point size = theCase.domain().size();
        double way = theCase.fastestSpeed() * theCase.time().end();
        boolean floor = theCase.domain().bottom() == Boundary.RIGID && theCase.hasOneLosslessMedium();
        boolean sides = theCase.domain().sides() == Boundary.RIGID;
        return theCase.pointSources().size()
                * (floor ? 2 * way / size.z() + 6 : 2)
                * (sides ? (2 * way / size.x() + 3) * (2 * way / size.y() + 3) : 1);
    }

    /**
     * Each depth needs the waves of all frequencies and wavenumbers; a map or the array keeps a table over radii. The
     * counts per period only estimate the sizes of those sums and tables, and decide no accuracy.
     */
    private static boolean layersAffordable(Case theCase) {
        Point size = theCase.domain().size();
        double periods = periods(theCase) + 8;
        double spread = theCase.fastestSpeed() / theCase.slowestSpeed();
        double frequencies = 5 * periods;
        double wavenumbers = 9 * periods * spread + 300;
        double across = theCase.domain().sides() == Boundary.RIGID
                ? periods * spread
                : Math.hypot(size.x(), size.y()) * theCase.maxFrequency() / theCase.slowestSpeed();
        double radii = 16 * across + 20;
        double samples = 24 * periods;
        double tables = 1.0
                + theCase.snapshots().stream()
                        .mapToLong(snapshot -> snapshot.grid().countZ())
                        .sum();
        int sources = theCase.pointSources().size();
        return sources * (tables + theCase.probes().size()) * frequencies * wavenumbers <= MOST_WAVES
                && sources * tables * radii * samples <= MOST_PRESSURES;
    }

    private static double periods(Case theCase) {
        return theCase.time().end() * theCase.maxFrequency();
    }
}
