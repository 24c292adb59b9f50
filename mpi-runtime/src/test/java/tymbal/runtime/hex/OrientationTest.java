package tymbal.runtime.hex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.generate.MappedBlocks;
import tymbal.model.Point;
import tymbal.runtime.Rigs;
import tymbal.runtime.step.CoupledSystem;

/** Two layers of 24 × 24 twisted elements hold a pair in each relative orientation, and must move as if none were turned. */
class OrientationTest {
    private static final int TURNS = MappedBlocks.ORIENTATIONS;

    /** One degree joins the layers at their nodes, within bricks and by seams; two degrees join them by SIPG. */
    @ParameterizedTest
    @ValueSource(ints = {3, 2})
    @Tag("slow")
    void turningElementsChangesNothing(int lowerDegree) {
        int[] count = {0};
        IntSupplier everyPair = () -> count[0] < TURNS * TURNS ? count[0]++ % TURNS : count[0]++ / TURNS % TURNS;
        double[] plain = pressures(layers(lowerDegree, () -> 0), 100_000);
        double[] turned = pressures(layers(lowerDegree, everyPair), 500);
        assertThat(Arrays.stream(plain).max().orElseThrow()).isGreaterThan(0.1);
        assertThat(turned).containsExactly(plain, within(1e-9));
    }

    private static HexMesh layers(int lowerDegree, IntSupplier orientations) {
        List<Volume> volumes = List.of(new Volume(HexRigs.WATER, 3), new Volume(HexRigs.WATER, lowerDegree));
        MappedBlocks blocks = new MappedBlocks(1, volumes, orientations);
        UnaryOperator<Point> slab = HexRigs.twisted(0.9, 1, 0.1);
        if (lowerDegree == 3) {
            return blocks.add(0, TURNS, TURNS, 2, slab).build();
        }
        return blocks.add(1, TURNS, TURNS, 1, at -> slab.apply(new Point(at.x(), at.y(), at.z() / 2)))
                .add(0, TURNS, TURNS, 1, at -> slab.apply(new Point(at.x(), at.y(), (1 + at.z()) / 2)))
                .build();
    }

    /** Above and below the middle of each pair, some steps after a start that no polynomial follows. */
    private static double[] pressures(HexMesh mesh, int nodesPerBrick) {
        try (CoupledSystem simulation = HexRigs.start(HexRigs.still("time.step=0.4 ns"), mesh, 0, nodesPerBrick)) {
            ToDoubleFunction<Point> start = at -> Math.sin((70 * at.x() + 50 * at.y() + 90 * at.z()) / HexRigs.SIDE);
            Rigs.setPressure(simulation, start, start);
            double energy = Rigs.energyOverTwoSteps(simulation);
            Rigs.advance(simulation, 16);
            assertThat(Rigs.energyOverTwoSteps(simulation)).isCloseTo(energy, within(1e-11 * energy));
            return IntStream.range(0, 2 * TURNS * TURNS)
                    .mapToObj(n -> new Point(
                            (n % TURNS + 0.4) / TURNS - 0.5,
                            (Math.floorDiv(n, TURNS) % TURNS + 0.7) / TURNS - 0.5,
                            n < TURNS * TURNS ? -0.07 : -0.03))
                    .mapToDouble(unit -> Rigs.pressureAt(simulation, Vectors.times(HexRigs.SIDE, unit)))
                    .toArray();
        }
    }
}
