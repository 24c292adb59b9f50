package tymbal.runtime.hex;

import static org.assertj.core.api.Assertions.assertThat;
import static tymbal.runtime.hex.HexRigs.WATER;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Stencil;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.generate.MappedBlocks;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.runtime.Rigs;
import tymbal.runtime.step.CoupledSystem;

/** The outer parts of the cube are PML, with elements that are twisted across its faces, edges and corners. */
class HexLayerTest {
    private static final double OMEGA = 2 * Math.PI * 6e6;
    private static final String DOMAIN = "domain.size=[\"450 um\", \"450 um\", \"600 um\"]";

    /** The two blocks meet at a fraction of the height; at 0.15 their interface lies within the bottom's layer. */
    @ParameterizedTest
    @CsvSource({"4, 0, false", "2, 0.75, false", "2, 0.15, true"})
    @Tag("slow")
    void noiseDiesAwayAndNothingGrowsLate(int degree, double meeting, boolean warned) {
        MappedBlocks blocks = HexRigs.blocks(1, new Volume(WATER, degree));
        if (meeting > 0) {
            blocks.add(0, 5, 5, meeting > 0.5 ? 2 : 1, HexRigs.twisted(0, meeting, -0.08));
        }
        blocks.add(0, 4, 4, meeting > 0.5 ? 1 : 3, HexRigs.twisted(meeting, 1, 0.1));
        try (CoupledSystem simulation =
                HexRigs.start(HexRigs.still(DOMAIN), HexRigs.opened(blocks.build()), OMEGA, 3000)) {
            assertThat(simulation.plan().scheme().mesh().warnings()).hasSize(warned ? 1 : 0);
            Rigs.setPressure(simulation, Rigs.noise(1), Rigs.noise(1));
            double first = motion(simulation);
            double last = first;
            for (int look = 0; look < 4; look++) {
                Rigs.advance(simulation, 5000);
                double now = motion(simulation);
                assertThat(now).isLessThan(last);
                last = now;
            }
            assertThat(last).isLessThan(1e-4 * first);
        }
    }

    /** The pulse starts at the origin. Without the layer, the same mesh has only its absorbing faces. */
    @Test
    void aPulseLeavesFarLessBehindThanThroughAbsorbingFaces() {
        double without = leftBehind(HexRigs.still());
        double with = leftBehind(HexRigs.still(DOMAIN));
        assertThat(without).isLessThan(0.1);
        assertThat(with).isLessThan(without / 10);
    }

    /** The most that a point sees once the pulse has passed, over the pulse's own peak there. */
    private static double leftBehind(Case theCase) {
        HexMesh mesh = HexRigs.blocks(1, new Volume(WATER, 6))
                .add(0, 6, 6, 6, HexRigs.twisted(0, 1, 0.04))
                .build();
        try (CoupledSystem simulation = HexRigs.start(theCase, HexRigs.opened(mesh), OMEGA, 30_000)) {
            double width = 90e-6;
            ToDoubleFunction<Point> pulse = at -> Math.exp(-Vectors.dot(at, at) / (width * width));
            Rigs.setPressure(simulation, pulse, pulse);
            Point probe = new Point(120e-6, 90e-6, -100e-6);
            Brick brick = simulation
                    .fluid()
                    .brick(simulation.plan().layout().brickAt(probe).orElseThrow())
                    .orElseThrow();
            Stencil stencil = brick.interior().stencilAt(probe);
            double passed = (Vectors.length(probe) + 3.5 * width) / HexRigs.SPEED;
            double[] peaks = new double[2];
            while (simulation.time() < 1.2e-6) {
                simulation.advance();
                int part = simulation.time() < passed ? 0 : 1;
                peaks[part] = Math.max(peaks[part], Math.abs(stencil.of(brick.pressure())));
            }
            return peaks[1] / peaks[0];
        }
    }

    /** The change in one step; a uniform pressure may stay for ever. */
    private static double motion(CoupledSystem simulation) {
        double[] change = Rigs.state(simulation);
        simulation.advance();
        double[] after = Rigs.state(simulation);
        Arrays.setAll(change, n -> after[n] - change[n]);
        return Math.sqrt(Rigs.dot(change, change));
    }
}
