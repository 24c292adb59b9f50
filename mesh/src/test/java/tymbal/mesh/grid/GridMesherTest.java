package tymbal.mesh.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import tymbal.mesh.resolution.Resolver;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.Domain.Boundary;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Interval;

class GridMesherTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("tymbal.checkout"), "examples", "coated-array.toml");

    /** From walls that touch the array to wide ones, and from a film of a coating to one that nearly fills the depth. */
    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void blocksFitTheDomainTheLayersAndEachOther(@ForAll long seed) {
        Random random = new Random(seed);
        double depth = 40 + 1500 * Math.pow(random.nextDouble(), 2);
        Case theCase = CaseReader.read(
                EXAMPLE,
                List.of(
                        String.format(
                                Locale.ROOT,
                                "domain.size=[%f um, %f um, %f um]",
                                956 + 1500 * Math.pow(random.nextDouble(), 3),
                                521 + 1500 * Math.pow(random.nextDouble(), 3),
                                depth),
                        "domain.sides=" + Boundary.values()[random.nextInt(3)],
                        "domain.bottom=" + Boundary.values()[random.nextInt(3)],
                        "medium[0].thickness=" + depth * random.nextDouble(0.01, 0.99) + " um",
                        "mesh.tolerance=" + random.nextDouble(0.2, 5) + " %",
                        "probe=[]"));
        GridMesh mesh = mesh(theCase);
        for (GridBlock block : mesh.blocks()) {
            block.axes().forEach(GridMesherTest::requireUnbroken);
            requireEachElementInOneBrick(block, random.nextInt(2000, 100_000));
            for (Interval element : block.axis(2).elements()) {
                int medium = -(element.from() + element.to()) / 2
                                < theCase.media().getFirst().thickness()
                        ? 0
                        : 1;
                assertThat(element.mobility())
                        .isEqualTo(1 / theCase.media().get(medium).density());
            }
        }
        GridBlock around = mesh.blocks().getLast();
        for (Side side : Side.values()) {
            requireAtItsWall(theCase, around, side);
        }
        for (Side side : mesh.joinedSides()) {
            assertThat(mesh.outside(side).stretched()).isFalse();
            assertThat(
                            side.upper()
                                    ? mesh.outside(side).from()
                                    : mesh.outside(side).to())
                    .isCloseTo(
                            side.upper()
                                    ? mesh.inside(side).to()
                                    : mesh.inside(side).from(),
                            within(1e-15));
        }
    }

    @Test
    void keepsWhatTheUserFixed() {
        GridMesh mesh = mesh(CaseReader.read(
                EXAMPLE,
                List.of(
                        "mesh.inner={degree=3, size=50 um, depth=200 um}",
                        "mesh.outer={degree=5, size=250 um}",
                        "mesh.pml.thickness=700 um")));
        GridBlock outer = mesh.outer().orElseThrow();
        assertThat(mesh.inner().axis(2).from()).isCloseTo(-200e-6, within(1e-15));
        assertThat(outer.axis(2).from()).isCloseTo(-2300e-6, within(1e-15));
        for (int direction = 0; direction < 3; direction++) {
            assertThat(mesh.inner().axis(direction).elements()).allMatch(e -> e.degree() == 3 && e.size() < 50.001e-6);
            assertThat(outer.axis(direction).elements()).allMatch(e -> e.degree() == 5 && e.size() < 250.001e-6);
        }
    }

    private static GridMesh mesh(Case theCase) {
        ReducedMembrane membrane = ReducedMembrane.of(theCase.membrane());
        return GridMesher.mesh(theCase, Aperture.of(theCase, membrane), Resolver.resolve(theCase, membrane));
    }

    private static void requireUnbroken(Axis axis) {
        for (int e = 0; e < axis.size(); e++) {
            assertThat(axis.element(e).from()).isCloseTo(axis.edge(e), within(1e-15));
            assertThat(axis.element(e).size()).isGreaterThan(1e-7);
        }
    }

    private static void requireAtItsWall(Case theCase, GridBlock block, Side side) {
        Axis axis = block.axis(side.direction());
        double reach = side.upper() ? axis.to() : -axis.from();
        double wall =
                side == Side.TOP ? 0 : theCase.domain().size().along(side.direction()) / (side == Side.BOTTOM ? 1 : 2);
        Boundary boundary = side == Side.TOP
                ? Boundary.RIGID
                : side == Side.BOTTOM
                        ? theCase.domain().bottom()
                        : theCase.domain().sides();
        assertThat(block.absorbing().contains(side)).isEqualTo(boundary != Boundary.RIGID);
        if (boundary == Boundary.PML) {
            assertThat(reach).isGreaterThan(wall);
            assertThat(axis.element(side.upper() ? axis.size() - 1 : 0).stretched())
                    .isTrue();
        } else {
            assertThat(reach).isCloseTo(wall, within(1e-15));
        }
    }

    private static void requireEachElementInOneBrick(GridBlock block, int nodesPerBrick) {
        GridBricks bricks = new GridBricks(block, Precision.SINGLE, nodesPerBrick);
        assertThat(IntStream.range(0, bricks.count())
                        .map(brick -> elements(bricks.box(brick)))
                        .sum())
                .isEqualTo(elements(block.all())
                        - block.hole().map(GridMesherTest::elements).orElse(0));
        for (int brick = 0; brick < bricks.count(); brick++) {
            assertThat(bricks.covering(bricks.box(brick))).containsExactly(brick);
        }
    }

    private static int elements(Box box) {
        return IntStream.range(0, 3).map(d -> box.to(d) - box.from(d)).reduce(1, Math::multiplyExact);
    }
}
