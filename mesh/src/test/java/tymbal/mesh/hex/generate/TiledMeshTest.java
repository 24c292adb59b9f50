package tymbal.mesh.hex.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceTopology;
import tymbal.mesh.hex.Fixtures;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.MeshQuality;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.brick.BrickChecks;
import tymbal.mesh.hex.brick.CutMesh;
import tymbal.mesh.hex.brick.GllNumbering;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.mortar.GridFace;
import tymbal.mesh.hex.mortar.MortarPoint;
import tymbal.model.ArrayLayout;
import tymbal.model.Case;
import tymbal.model.Point;

class TiledMeshTest {
    private static final double[] LEVELS = {0, -40e-6, -100e-6};
    private static final List<Volume> LAYERS =
            List.of(new Volume(Fixtures.WATER, 2), new Volume(Fixtures.medium("oil"), 2));

    private static Case array(boolean hexagonal, int columns, int rows) {
        return Fixtures.example(
                "pulse-echo",
                "array.layout=\"" + (hexagonal ? "hexagonal" : "rectangular") + "\"",
                "array.columns=" + columns,
                "array.rows=" + rows);
    }

    private static HexMesh merged(HexBricks bricks) {
        HexMesh.Builder builder = HexMesh.builder(2, LAYERS);
        for (int brick = 0; brick < bricks.count(); brick++) {
            HexMesh mesh = bricks.elements(brick);
            for (int element = 0; element < mesh.elementCount(); element++) {
                int[] points = new int[27];
                for (int i = 0; i < 27; i++) {
                    points[i] = builder.sharedPoint(
                            mesh.pointId(mesh.point(element, i)), mesh.position(mesh.point(element, i)));
                }
                builder.addElement(0, mesh.volumeIndex(element), points);
            }
        }
        return builder.build();
    }

    @Property(seed = "1", tries = 14)
    void tilesFillTheBoxAndConform(@ForAll boolean hexagonal, @ForAll long seed) {
        Random random = new Random(seed);
        int columns = random.nextInt(1, 4);
        int rows = random.nextInt(1, 5);
        Case theCase = array(hexagonal, columns, rows);
        Point low = new Point(
                -75e-6 * columns - random.nextDouble(50e-6, 250e-6),
                -75e-6 * rows - random.nextDouble(25e-6, 250e-6),
                -100e-6);
        Point high = new Point(
                75e-6 * columns + random.nextDouble(50e-6, 250e-6), 75e-6 * rows + random.nextDouble(25e-6, 250e-6), 0);
        Bounds box = new Bounds(low, high);
        TiledMesh bricks = new TiledMesh(
                theCase,
                BuiltInTiles.of(theCase, random.nextInt(4) == 0 ? 40e-6 : 80e-6, LEVELS, LAYERS),
                box,
                Set.of(),
                100);

        HexMesh whole = merged(bricks);
        MeshQuality.requireUpright(whole, "tiles");
        FaceTopology topology = new FaceTopology(whole, "tiles");
        Point size = box.size();
        double sides = size.x() * size.y() + 2 * (size.x() + size.y()) * size.z();
        assertThat(Fixtures.area(whole, face -> topology.twin(face) < 0))
                .isCloseTo(sides + size.x() * size.y(), withinPercentage(1e-9));
        assertThat(BrickChecks.distinctNodes(bricks)).isEqualTo(new GllNumbering(whole).nodeCount());

        double[] wide = {-1, 1e-5, 1};
        List<GridFace.Intersection> patches = IntStream.range(0, 5)
                .mapToObj(side ->
                        new GridFace(side, (side % 2 == 0 ? low : high).along(side / 2), wide, wide, 1).patches(whole))
                .flatMap(List::stream)
                .toList();
        assertThat(patches.stream()
                        .flatMap(patch -> patch.points().stream())
                        .mapToDouble(MortarPoint::weight)
                        .sum())
                .isCloseTo(sides, withinPercentage(1e-6));
        assertThat(IntStream.range(0, bricks.count())
                        .map(brick -> bricks.overview(brick).interfaceFaces())
                        .sum())
                .isEqualTo(patches.stream()
                        .map(GridFace.Intersection::face)
                        .distinct()
                        .count());
        for (ArrayLayout.Site site : theCase.array().sites()) {
            assertOneBrickFollowsTheRim(bricks, new Point(site.x(), site.y(), 0));
        }
    }

    private static void assertOneBrickFollowsTheRim(HexBricks bricks, Point centre) {
        double[] areas = IntStream.range(0, bricks.count())
                .filter(brick -> bricks.overview(brick).bounds().contains(centre))
                .mapToObj(bricks::elements)
                .mapToDouble(mesh -> Fixtures.area(
                        mesh,
                        face -> face % 6 == 5
                                && Vectors.distance(mesh.faceMap(face).position(0, 0), centre) < 65e-6
                                && mesh.faceMap(face).corner(0).z() == 0))
                .toArray();
        assertThat(Arrays.stream(areas).max().orElseThrow()).isCloseTo(Math.PI * 65e-6 * 65e-6, withinPercentage(0.1));
    }

    @Test
    void plansTheLargeArrayWithoutBuildingIt() {
        Case theCase = Fixtures.example("array-64");
        Bounds box = new Bounds(new Point(-9.9e-3, -6.2e-3, -100e-6), new Point(9.9e-3, 6.2e-3, 0));
        TiledMesh bricks = new TiledMesh(
                theCase, BuiltInTiles.of(theCase, 80e-6, LEVELS, LAYERS), box, Set.of(), CutMesh.NODES_PER_BRICK);
        assertThat(IntStream.range(0, bricks.count())
                        .map(brick -> bricks.overview(brick).elements())
                        .sum())
                .isBetween(11_776 * 60, 11_776 * 62);
        assertThat(bricks.elements(bricks.count() / 2).elementCount()).isLessThan(5000);
    }

    @Test
    void tilesThatMissTheirCellByRoundingStillMeetTheGrid() {
        HexMesh tile = new MappedBlocks(1, Fixtures.water(2), () -> 0)
                .add(0, 4, 4, 4, p -> Vectors.times(150e-6, Vectors.minus(p, new Point(0.5 + 1.5e-6, 0.5, 1))))
                .build();
        Tiles tiles = new Tiles(new TileLattice(false, 150e-6), tile, tile, "a.msh");
        Bounds box = new Bounds(new Point(-300e-6, -300e-6, -150e-6), new Point(300e-6, 300e-6, 0));
        TiledMesh bricks = new TiledMesh(array(false, 2, 2), tiles, box, Set.of(), 1_000_000);
        double[] wide = {-1, 1};
        assertThat(new GridFace(1, 300e-6, wide, wide, 1).patches(bricks.elements(0)))
                .hasSize(16 * 4);
        assertThat(bricks.overview(0).interfaceFaces()).isEqualTo(16 * 16 + 4 * 16 * 4);
    }

    @Test
    void refusesTilesThatDoNotFit() {
        TileLattice lattice = new TileLattice(false, 150e-6);
        Function<Integer, HexMesh> tile = n -> new MappedBlocks(1, Fixtures.water(2), () -> 0)
                .add(0, n, n, 1, p -> Vectors.times(150e-6, Vectors.minus(p, new Point(0.5, 0.5, 1))))
                .build();
        assertThatThrownBy(() -> new Tiles(lattice, tile.apply(3), tile.apply(2), "a.msh"))
                .hasMessageContaining("do not conform: no face meets that of element 1 at (-75, -50, -75) um");
        assertThatThrownBy(() -> new Tiles(new TileLattice(false, 160e-6), tile.apply(2), tile.apply(2), "a.msh"))
                .hasMessageContaining("its cell (-80, -80, -150) um");
        Tiles tiles = new Tiles(lattice, tile.apply(2), tile.apply(2), "a.msh");
        Bounds tight = new Bounds(new Point(-150e-6, -300e-6, -150e-6), new Point(150e-6, 300e-6, 0));
        assertThatThrownBy(() -> new TiledMesh(array(false, 2, 2), tiles, tight, Set.of(), 100))
                .hasMessageContaining("need 7.5 um more");
    }
}
