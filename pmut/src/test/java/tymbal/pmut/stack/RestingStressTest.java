package tymbal.pmut.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tymbal.model.LayeredMembrane;

class RestingStressTest {
    /**
     * Stressed patches on both faces leave the plate flat, with u = A r under them and u = B (r − a²/r) around them. The
     * radial force is continuous at their edge.
     */
    @ParameterizedTest
    @EnumSource(names = {"SECTION", "DISC"})
    void patchesRelaxAsLameFound(PlanarMesh.Form form) {
        StackMesh mesh = new StackMesh(
                patched(10), form, form == PlanarMesh.Form.DISC ? StackResolution.DISC : StackResolution.SECTION);
        double ratio = 1 / (0.5 * 0.5);
        double outside = (1 + ratio * (1 - Stacks.POISSON) / (1 + Stacks.POISSON)) / (1 - ratio);
        double expected = -10e6 * 0.1 / (1.1 - outside);

        Cell base = mesh.cells().get(1);
        double[] stress =
                RestingStress.of(mesh).orElseThrow().at(base, base.points().getFirst());
        assertThat(base.layer().stress()).isZero();
        assertThat(stress[Constitution.XX]).isCloseTo(expected, withinPercentage(0.5));
        assertThat(stress[Constitution.YY]).isCloseTo(expected, withinPercentage(0.5));
    }

    /** The patches pull the plate inwards, and the hoop stress around them is compressive. */
    @Test
    @Tag("slow")
    void aPatchInTensionCanWrinkleThePlateAroundIt() {
        StackMesh mesh = new StackMesh(patched(3000), PlanarMesh.Form.SECTION, StackResolution.SECTION);
        Sector symmetric = Sector.symmetric(mesh);
        assertThat(new Factorisation(mesh, new StiffnessMatrix(symmetric, RestingStress.of(mesh)), symmetric.shorted())
                        .isStable())
                .isTrue();
        assertThatThrownBy(() -> StackModes.of(mesh)).hasMessageContaining("buckles");
    }

    private static LayeredMembrane patched(double megapascals) {
        return Stacks.parse("""
                radius = "1000 um"
                mode_count = 1
                layers = [
                  { material = "plain", thickness = "0.05 um", radius = "500 um", stress = "%s MPa" },
                  { material = "plain", thickness = "1 um", active = true },
                  { material = "plain", thickness = "0.05 um", radius = "500 um", stress = "%1$s MPa" },
                ]
                """.formatted(megapascals));
    }
}
