package tymbal.tests.exact;

import tymbal.model.Case;
import tymbal.model.Circuit;
import tymbal.model.Domain;
import tymbal.model.ModalMembrane;
import tymbal.model.Outline;

/** Refuses a case that the exact solution would answer wrongly. */
final class ExactScope {
    private ExactScope() {}

    static void check(Case simulation) {
        require(
                simulation.membrane() instanceof ModalMembrane membrane
                        && membrane.outline() instanceof Outline.Circle
                        && membrane.modes().stream().allMatch(mode -> mode.shape() instanceof ModalMembrane.Clamped),
                "round membranes with clamped(0,n) modes");
        require(simulation.domain().sides() != Domain.Boundary.RIGID, "open sides");
        require(simulation.obstacles().isEmpty(), "a fluid without obstacles");
        require(
                simulation.media().stream()
                        .allMatch(medium -> medium.attenuation().isEmpty()),
                "lossless media");
        require(simulation.mesh().file().isEmpty() || simulation.media().size() == 1, "flat layers");
        require(simulation.circuit().equals(Circuit.IDEAL), "ideal sources and open circuits");
        require(simulation.drive().isPresent() && simulation.planeWave().isEmpty(), "a drive, and no plane wave");
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalArgumentException("the exact solution needs " + what);
        }
    }
}
