package tymbal.mesh.resolution;

import java.util.List;
import java.util.stream.IntStream;
import tymbal.model.Case;
import tymbal.model.Domain.Boundary;
import tymbal.model.Medium;

/** Whether a case keeps its waves inside, so that their paths are as long, and as flat, as the run allows. */
final class Echoes {
    /** Empirical, of a change of medium; a weaker echo is gone after a bounce or two. */
    private static final double STRONG_REFLECTION = 0.3;

    private Echoes() {}

    static boolean last(Case theCase) {
        List<Medium> media = theCase.media();
        return theCase.domain().sides() == Boundary.RIGID
                || theCase.domain().bottom() == Boundary.RIGID
                || !theCase.obstacles().isEmpty()
                || IntStream.range(1, media.size()).anyMatch(n -> reflectsEarlier(theCase, n));
    }

    /** A flat layer meets only the one above it; in a mesh file any two media may meet. */
    private static boolean reflectsEarlier(Case theCase, int medium) {
        List<Medium> media = theCase.media();
        return media.subList(theCase.mesh().file().isPresent() ? 0 : medium - 1, medium).stream()
                .anyMatch(other -> reflection(other, media.get(medium)) > STRONG_REFLECTION);
    }

    private static double reflection(Medium above, Medium below) {
        double ratio = above.density() * above.speed() / (below.density() * below.speed());
        return Math.abs(ratio - 1) / (ratio + 1);
    }
}
