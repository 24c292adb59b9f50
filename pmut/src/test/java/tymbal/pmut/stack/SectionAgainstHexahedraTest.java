package tymbal.pmut.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tymbal.model.LayeredMembrane;

/** The fast path for round stacks gives what hexahedra give. */
class SectionAgainstHexahedraTest {
    @Test
    @Tag("slow")
    void theExampleWithItsCubicSiliconAgrees() {
        assertAgrees(Stacks.example("membrane.mode_count=1"));
    }

    @Test
    @Tag("slow")
    void allModesOfAStressedDrapedStackWithARingElectrodeAgree() {
        assertAgrees(Stacks.parse("""
                radius = "60 um"
                mode_count = 6
                symmetric_only = false
                electrode_inner_radius = "40 um"
                layers = [
                  { material = "polysilicon", thickness = "2 um", stress = "150 MPa" },
                  { material = "PZT", thickness = "1 um", inner_radius = "40 um", stress = "60 MPa" },
                  { material = "SiO2", thickness = "0.2 um", stress = "-200 MPa" },
                ]
                """));
    }

    private static void assertAgrees(LayeredMembrane stack) {
        StackModes section = StackModes.of(new StackMesh(stack, PlanarMesh.Form.SECTION, StackResolution.SECTION));
        StackModes solid = StackModes.of(new StackMesh(stack, PlanarMesh.Form.DISC, StackResolution.DISC));
        assertThat(solid.staticCapacitance()).isCloseTo(section.staticCapacitance(), withinPercentage(0.2));
        List<StackMode> modes = solid.modes();
        assertThat(modes).hasSameSizeAs(section.modes());
        for (int i = 0; i < modes.size(); i++) {
            StackMode mode = modes.get(i);
            StackMode fast = section.modes().get(i);
            assertThat(mode.frequency()).isCloseTo(fast.frequency(), withinPercentage(0.2));
            if (fast.coupling() != 0) {
                double centre = mode.face().applyAsDouble(0, 0);
                double fastCentre = fast.face().applyAsDouble(0, 0);
                assertThat(mode.mass() / (centre * centre))
                        .isCloseTo(fast.mass() / (fastCentre * fastCentre), withinPercentage(0.2));
                assertThat(mode.coupling() / centre).isCloseTo(fast.coupling() / fastCentre, withinPercentage(0.2));
            }
        }
    }
}
