package tymbal.runtime.hex;

import static org.assertj.core.api.Assertions.assertThat;
import static tymbal.runtime.hex.HexRigs.SIDE;
import static tymbal.runtime.hex.HexRigs.WATER;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Volume;
import tymbal.model.Point;
import tymbal.runtime.Rigs;
import tymbal.runtime.step.CoupledSystem;

/** A standing wave in a rigid cube. The step is fitted to its frequency, so all the error is the mesh's. */
class HexConvergenceTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4})
    @Tag("slow")
    void acrossTwistedBlocksThatDoNotMatch(int degree) {
        IntFunction<HexMesh> meshes = n -> HexRigs.blocks(1, new Volume(WATER, degree))
                .add(0, 2 * n, 2 * n, 2 * n, HexRigs.twisted(0, 0.5, 0.06))
                .add(0, 3 * n, 3 * n, 2 * n, HexRigs.twisted(0.5, 1, -0.08))
                .build();
        assertThat(order(meshes, degree == 1 ? 2 : 1)).isGreaterThan(degree + 0.7);
    }

    @Test
    void acrossTwistedBlocksAtDegreeTwo() {
        acrossTwistedBlocksThatDoNotMatch(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    @Tag("slow")
    void acrossACurvedInterfaceBetweenDegrees(int degree) {
        IntFunction<HexMesh> meshes = n -> HexRigs.blocks(2, new Volume(WATER, degree + 1), new Volume(WATER, degree))
                .add(0, n, n, n, HexRigs.curved(0, 0.5))
                .add(1, 2 * n, 2 * n, n, HexRigs.curved(0.5, 1))
                .build();
        assertThat(order(meshes, 2)).isGreaterThan(degree + 0.7);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7, 8})
    @Tag("slow")
    void inOneTwistedBlock(int degree) {
        IntFunction<HexMesh> meshes = n -> HexRigs.blocks(1, new Volume(WATER, degree))
                .add(0, n, n, n, HexRigs.twisted(0, 1, 0.06))
                .build();
        assertThat(order(meshes, 2)).isGreaterThan(degree + 0.7);
    }

    private static double order(IntFunction<HexMesh> meshes, int coarsest) {
        double coarse = error(meshes.apply(coarsest));
        double fine = error(meshes.apply(2 * coarsest));
        return Math.log(coarse / fine) / Math.log(2);
    }

    /** The largest relative L2 error during half a period. */
    private static double error(HexMesh mesh) {
        double k = Math.PI / SIDE;
        double omega = HexRigs.SPEED * k * Math.sqrt(3);
        ToDoubleFunction<Point> wave = at -> Math.sin(k * at.x()) * Math.sin(k * at.y()) * Math.cos(k * at.z());
        try (CoupledSystem simulation = HexRigs.start(HexRigs.still(), mesh, omega, 3000)) {
            double turn = omega * simulation.plan().scheme().step().seconds();
            Rigs.setPressure(simulation, wave, at -> wave.applyAsDouble(at) * Math.cos(turn));
            double[] shape = Rigs.state(simulation);
            double worst = 0;
            for (int look = 0; look < 5; look++) {
                Rigs.advance(simulation, (long) Math.ceil(Math.PI / turn / 5));
                double[] error = Rigs.state(simulation);
                Arrays.setAll(error, n -> error[n] - shape[n] * Math.cos(turn * simulation.level()));
                worst = Math.max(worst, Math.sqrt(Rigs.dot(error, error) / Rigs.dot(shape, shape)));
            }
            return worst;
        }
    }
}
