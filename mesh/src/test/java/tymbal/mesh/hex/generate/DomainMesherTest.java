package tymbal.mesh.hex.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.FaceTopology;
import tymbal.mesh.hex.Fixtures;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.MeshQuality;
import tymbal.mesh.hex.PointLocator;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;

class DomainMesherTest {
    private static final double UM3 = 1e-18;
    private static final Sizing SIZING = new Sizing(2, 100e-6, _ -> 300e-6, new Resolution.Pml(400e-6, 2, 1e-4, 1e-4));

    private static HexMesh meshOf(Case theCase, Sizing sizing) {
        return new DomainMesher(theCase, Aperture.of(theCase, ReducedMembrane.of(theCase.membrane())), sizing).mesh();
    }

    private static String disc(int x, int y, int z, int radius) {
        return "{shape=\"disc\", at=[\"%d um\",\"%d um\",\"%d um\"], radius=\"%d um\", thickness=\"25 um\"}"
                .formatted(x, y, z, radius);
    }

    private static String box(int x, int y, int z, int side) {
        return "{shape=\"box\", at=[\"%d um\",\"%d um\",\"%d um\"], size=[\"%d um\",\"%4$d um\",\"100 um\"]}"
                .formatted(x, y, z, side);
    }

    private static HexMesh mesh(String shape, String boundary, String... obstacles) {
        Case theCase = Fixtures.example(
                "single-water",
                "probe=[]",
                "domain={shape=\"%s\", size=[\"3 mm\",\"3 mm\",\"1 mm\"], sides=\"%s\", bottom=\"%2$s\"}"
                        .formatted(shape, boundary),
                "obstacle=[" + String.join(",", obstacles) + "]");
        HexMesh mesh = meshOf(theCase, SIZING);
        MeshQuality.requireUpright(mesh, shape);
        return mesh;
    }

    /** The area of all faces without a twin, which is too large if the mesh has a crack. */
    private static double boundary(HexMesh mesh, FaceKind kind) {
        FaceTopology topology = new FaceTopology(mesh, "test");
        return Fixtures.area(mesh, face -> topology.twin(face) < 0 && mesh.faceKind(face) == kind) / 1e-12;
    }

    private static double discArea(double radius) {
        return 2 * Math.PI * radius * (radius + 25);
    }

    @Test
    void meshesACylinderAroundALargeDisc() {
        HexMesh mesh = mesh("cylinder", "absorbing", disc(0, 0, -700, 1300));
        assertThat(Fixtures.integral(mesh, _ -> 1) / UM3)
                .isCloseTo(Math.PI * (1500.0 * 1500 * 1000 - 1300 * 1300 * 25), withinPercentage(1e-3));
        assertThat(boundary(mesh, FaceKind.ABSORBING)).isCloseTo(Math.PI * 1500 * 3500, withinPercentage(1e-3));
        assertThat(boundary(mesh, FaceKind.RIGID))
                .isCloseTo(Math.PI * 1500 * 1500 + discArea(1300), withinPercentage(1e-3));
        assertThat(IntStream.range(0, mesh.elementCount())
                        .mapToDouble(element -> MeshQuality.size(mesh, element))
                        .max()
                        .orElseThrow())
                .isLessThan(1.1 * 300e-6);
        int underMembrane = new PointLocator(mesh)
                .locate(new Point(30e-6, 30e-6, 0))
                .orElseThrow()
                .element();
        assertThat(MeshQuality.size(mesh, underMembrane)).isLessThan(1.2 * 100e-6);
    }

    @Test
    void addsThePmlAroundABox() {
        HexMesh mesh =
                mesh("box", "pml", box(100, -200, -500, 700), disc(100, -200, -800, 200), disc(100, -200, -200, 120));
        assertThat(Vectors.distance(mesh.bounds().low(), new Point(-1900e-6, -1900e-6, -1400e-6)))
                .isLessThan(1e-15);
        assertThat(boundary(mesh, FaceKind.ABSORBING)).isCloseTo(3800 * (3800 + 4 * 1400), withinPercentage(1e-9));
        assertThat(boundary(mesh, FaceKind.RIGID) - 3800 * 3800)
                .isCloseTo(700 * 1800 + discArea(200) + discArea(120), withinPercentage(0.02));
    }

    @Property(seed = "1", tries = 12)
    void leavesOutObstaclesAnywhere(@ForAll boolean cylinder, @ForAll long seed) {
        Random random = new Random(seed);
        int radius = random.nextInt(40, 400);
        int side = random.nextInt(40, 800);
        int x = random.nextInt(radius + 20, 950 - radius);
        int y = random.nextInt(-500, 500);
        HexMesh mesh = mesh(
                cylinder ? "cylinder" : "box",
                "rigid",
                disc(x, y, -400, radius),
                box(-450, random.nextInt(-500, 500), -420, side));
        double floor = cylinder ? Math.PI * 1500 * 1500 : 9e6;
        double wall = (cylinder ? Math.PI : 4) * 3e6;
        assertThat(boundary(mesh, FaceKind.RIGID) - 2 * floor - wall)
                .isCloseTo(discArea(radius) + side * (2 * side + 400), within(2e-3 * discArea(radius) + 500));
        assertThat(new PointLocator(mesh).locate(new Point(x * 1e-6, y * 1e-6, -400e-6)))
                .isEmpty();
    }

    @Test
    void followsTheLayers() {
        HexMesh mesh = meshOf(Fixtures.example("coated-array", "obstacle=[" + box(0, 0, -800, 300) + "]"), SIZING);
        for (int element = 0; element < mesh.elementCount(); element++) {
            Bounds bounds = mesh.map(element).bounds();
            boolean coating = mesh.volume(element).medium().name().equals("coating");
            assertThat(coating ? -bounds.low().z() - 500e-6 : bounds.high().z() + 500e-6)
                    .isLessThan(1e-15);
        }
    }

    @Test
    void refusesWhatItCannotMesh() {
        assertThatThrownBy(() -> mesh("box", "rigid", disc(0, 0, -200, 300), box(300, 0, -600, 200)))
                .hasMessageContainingAll("obstacle[0].at", "obstacle[1]", "Gmsh");
        assertThatThrownBy(() -> mesh("cylinder", "rigid", box(1200, 0, -600, 200)))
                .hasMessageContaining("keep within 1007.6 um");
        assertThatThrownBy(() -> mesh("cylinder", "absorbing", disc(0, 0, -600, 1500)))
                .hasMessageContainingAll("obstacle", "seal off the fluid", "domain.bottom");
        assertThatThrownBy(() -> meshOf(Fixtures.example("single-water"), new Sizing(4, 1e-7, _ -> 1e-7, SIZING.pml())))
                .hasMessageContaining("the memory holds");
    }
}
