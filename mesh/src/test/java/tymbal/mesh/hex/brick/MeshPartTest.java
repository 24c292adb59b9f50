package tymbal.mesh.hex.brick;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tymbal.mesh.hex.Fixtures;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.generate.MappedBlocks;
import tymbal.model.Point;

class MeshPartTest {
    private static final int SIDE = 24;

    private final HexBricks whole = cube();

    private static HexBricks cube() {
        MappedBlocks blocks = new MappedBlocks(1, List.of(new Volume(Fixtures.WATER, 2)), () -> 0);
        blocks.add(0, SIDE, SIDE, SIDE, at -> new Point(at.x() + 0.2 * at.y() * at.z(), at.y(), at.z() - 1));
        HexMesh mesh = blocks.build();
        return new CutMesh(mesh, "cube", mesh.bounds(), new GeometricCut(), 8 * 216);
    }

    @Test
    void aPartHoldsLittleMoreThanItsOwnElements() {
        MeshPart part = MeshPart.of(whole, Set.of(0, 1, 2, 3, 4, 5), Map.of());
        int own = IntStream.range(0, 6)
                .map(brick -> whole.overview(brick).elements())
                .sum();
        assertThat(own).isLessThanOrEqualTo(SIDE * SIDE * SIDE / 8);
        assertThat(part.known()
                        .map(brick -> part.elements(brick).elementCount())
                        .sum())
                .isBetween(own + 1, 2 * own);
    }

    @Test
    void aPartKnowsItsSharedNodesAndItsPointsAsTheWholeDoes() {
        Random random = new Random(5);
        Set<Integer> own = random.ints(5, 0, whole.count()).boxed().collect(Collectors.toSet());
        MeshPart part = MeshPart.of(whole, own, Map.of());
        for (int brick : own) {
            assertThat(SharedNodes.of(new Neighbourhood(part, brick)))
                    .isNotEmpty()
                    .usingRecursiveComparison()
                    .isEqualTo(SharedNodes.of(new Neighbourhood(whole, brick)));
        }
        BrickFinder inWhole = new BrickFinder(whole);
        BrickFinder inPart = new BrickFinder(part);
        int claimed = 0;
        for (int n = 0; n < 5000; n++) {
            // Many lie on faces and edges, where several bricks could claim them.
            Point at = new Point(
                    1.2 * random.nextDouble(),
                    random.nextInt(SIDE + 1) / (double) SIDE,
                    random.nextInt(SIDE + 1) / (double) SIDE - 1);
            int found = inPart.brickAt(at).orElse(-1);
            int expected = inWhole.brickAt(at).orElse(-1);
            if (own.contains(found) || own.contains(expected)) {
                assertThat(found).isEqualTo(expected);
                claimed++;
            }
        }
        assertThat(claimed).isGreaterThan(100);
    }
}
