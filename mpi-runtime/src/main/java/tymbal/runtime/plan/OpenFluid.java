package tymbal.runtime.plan;

import java.util.Optional;
import java.util.stream.IntStream;
import tymbal.mesh.hex.generate.Walls;
import tymbal.model.Case;
import tymbal.model.Direction;
import tymbal.model.Directivity;
import tymbal.model.Domain.Boundary;
import tymbal.model.input.Quantity;

/** A plane wave and a projection use the exact field of flat, endless layers. This refuses a case that has no such field. */
final class OpenFluid {
    private OpenFluid() {}

    static void require(Case theCase) {
        theCase.planeWave().ifPresent(wave -> requireForPlaneWave(theCase, wave.from()));

        if (theCase.mesh().file().isEmpty()) {
            hindrance(theCase, true, false).ifPresent(hindrance -> refuseProjection(theCase, hindrance));
        } else if (theCase.media().size() > 1) {
            refuseProjection(theCase, "a mesh file with several media");
        }
        for (int n = 0; n < theCase.directivities().size(); n++) {
            Directivity directivity = theCase.directivities().get(n);
            if (directivity.frequency() > theCase.maxFrequency()) {
                throw theCase.source()
                        .error(
                                "directivity[" + n + "].frequency",
                                "it lies above the mesh's band, which ends at "
                                        + Quantity.format(theCase.maxFrequency(), "Hz"),
                                "lower it, or raise mesh.max_frequency");
            }
        }
    }

    /** A mesh file's walls are known only once it is read. */
    static void require(Case theCase, Walls walls) {
        walls.hindrance().ifPresent(hindrance -> refuseProjection(theCase, "a mesh file with " + hindrance));
    }

    private static Optional<String> projectedProbe(Case theCase) {
        return IntStream.range(0, theCase.probes().size())
                .filter(n -> theCase.probes().get(n).projected())
                .mapToObj(n -> "probe[" + n + "].projected")
                .findFirst();
    }

    /** A wave from straight below runs along rigid sides, and does not notice them. */
    private static void requireForPlaneWave(Case theCase, Direction from) {
        boolean oblique = from.towardsX() != 0 || from.towardsY() != 0;
        Optional<String> hindrance =
                theCase.mesh().file().map(_ -> "a mesh file").or(() -> hindrance(theCase, oblique, true));
        if (hindrance.isPresent()) {
            throw theCase.source()
                    .error(
                            "plane_wave",
                            "it needs flat, open layers, and this case has " + hindrance.get(),
                            "change that, or use a [[point_source]]");
        }
    }

    /** If the case has one. */
    private static void refuseProjection(Case theCase, String hindrance) {
        Optional<String> key = projectedProbe(theCase)
                .or(() -> theCase.beamMaps().stream().map(_ -> "beam_map[0]").findFirst())
                .or(() -> theCase.directivities().stream()
                        .map(_ -> "directivity[0]")
                        .findFirst());
        if (key.isPresent()) {
            throw theCase.source()
                    .error(
                            key.get(),
                            "a projection needs flat, open layers, and this case has " + hindrance,
                            "change that, or use probes and snapshots inside the domain");
        }
    }

    private static Optional<String> hindrance(Case theCase, boolean sidesMatter, boolean bottomMatters) {
        if (!theCase.obstacles().isEmpty()) {
            return Optional.of("an obstacle");
        }
        if (bottomMatters && theCase.domain().bottom() == Boundary.RIGID) {
            return Optional.of("a rigid bottom");
        }
        return Optional.of("rigid sides")
                .filter(_ -> sidesMatter && theCase.domain().sides() == Boundary.RIGID);
    }
}
