package tymbal.mesh.hex.mortar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.mesh.hex.FaceTopology;
import tymbal.mesh.hex.Fixtures;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.generate.MappedBlocks;
import tymbal.model.Point;
import tymbal.model.input.BadInputException;

class InterfacesTest {
    private static MappedBlocks blocks(int order, long seed) {
        Random random = new Random(seed);
        return new MappedBlocks(
                order, List.of(new Volume(Fixtures.WATER, 3), new Volume(Fixtures.WATER, 2)), () -> random.nextInt(24));
    }

    private static UnaryOperator<Point> slab(double bottom, double top) {
        return p -> new Point(1e-3 * p.x(), 1e-3 * p.y(), 1e-3 * (bottom + (top - bottom) * p.z()));
    }

    /** Moves the points within the unit square, and leaves its outline. */
    private static Point swirled(Point p, double strength) {
        double bump = strength * p.x() * (1 - p.x()) * p.y() * (1 - p.y());
        return new Point(p.x() + bump, p.y() - 0.7 * bump, p.z());
    }

    private static List<MortarPatch> patches(HexMesh mesh) {
        Interfaces interfaces = new Interfaces(mesh, new FaceTopology(mesh, "x.msh"), "x.msh");
        return Arrays.stream(interfaces.leads())
                .mapToObj(interfaces::patches)
                .flatMap(List::stream)
                .toList();
    }

    private static double integral(List<MortarPatch> patches, ToDoubleFunction<MortarPoint> function) {
        return patches.stream()
                .flatMap(patch -> patch.points().stream())
                .mapToDouble(point -> point.weight() * function.applyAsDouble(point))
                .sum();
    }

    /** The largest distance between the two sides' images of a point. */
    private static double mismatch(HexMesh mesh, List<MortarPatch> patches) {
        double worst = 0;
        for (MortarPatch patch : patches) {
            for (MortarPoint point : patch.points()) {
                Point first = mesh.map(patch.face() / 6).position(point.reference());
                Point second = mesh.map(patch.otherFace() / 6).position(point.otherReference());
                worst = Math.max(
                        worst, Vectors.distance(first, point.position()) + Vectors.distance(second, point.position()));
                Point inward = Vectors.minus(mesh.map(patch.face() / 6).position(Vectors.ORIGIN), first);
                assertThat(Vectors.dot(inward, point.normal())).isNegative();
            }
        }
        return worst;
    }

    @Property(seed = "1", tries = 40)
    void integratesExactlyOverPlaneInterfaces(@ForAll long seed) {
        Random random = new Random(seed);
        UnaryOperator<Point> tilt = p -> new Point(0.6 * p.x() + 0.8 * p.z(), p.y(), 0.6 * p.z() - 0.8 * p.x());
        HexMesh mesh = blocks(1, seed)
                .add(0, random.nextInt(1, 8), random.nextInt(1, 8), 1, p -> tilt.apply(swirled(p, 1)))
                .add(
                        1,
                        random.nextInt(1, 8),
                        random.nextInt(1, 8),
                        2,
                        p -> tilt.apply(swirled(new Point(p.x(), p.y(), p.z() - 1), -1)))
                .build();
        List<MortarPatch> patches = patches(mesh);
        assertThat(mismatch(mesh, patches)).isLessThan(1e-12);
        assertThat(integral(
                        patches,
                        point -> Math.pow(point.position().x() / 0.6, 3)
                                * Math.pow(point.position().y(), 2)))
                .isCloseTo(1.0 / 12, within(1e-10));
        for (int face :
                patches.stream().mapToInt(MortarPatch::otherFace).distinct().toArray()) {
            List<MortarPatch> own =
                    patches.stream().filter(patch -> patch.otherFace() == face).toList();
            assertThat(integral(own, _ -> 1)).isCloseTo(Fixtures.area(mesh, other -> other == face), within(1e-10));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 7, 3, 0.03, 3e-3", "2, 7, 3, 3e-4, 3e-6", "2, 4, 4, 1e-12, 3e-5", "1, 9, 3, 0.03, 2e-3"})
    void samplesTheFineSideOfACylinder(int order, int fine, int coarse, double distance, double areaError) {
        Function<Double, UnaryOperator<Point>> shell = inner ->
                p -> new Point((inner + p.x() / 2) * Math.cos(p.y()), (inner + p.x() / 2) * Math.sin(p.y()), p.z());
        HexMesh mesh = blocks(order, 1)
                .add(1, 1, coarse, 2, shell.apply(1.0))
                .add(0, 1, fine, 3, shell.apply(0.5))
                .build();
        List<MortarPatch> patches = patches(mesh);
        assertThat(patches).allMatch(patch -> mesh.volumeIndex(patch.face() / 6) == 0);
        assertThat(integral(patches, _ -> 1)).isCloseTo(1, within(areaError));
        assertThat(mismatch(mesh, patches)).isLessThan(distance);
    }

    @Property(seed = "2", tries = 20)
    void coversEveryFineFaceOfABentInterface(@ForAll @IntRange(min = 1, max = 2) int order, @ForAll long seed) {
        Random random = new Random(seed);
        HexMesh mesh = blocks(order, seed)
                .add(0, random.nextInt(5, 9), random.nextInt(5, 9), 2, Fixtures::bent)
                .add(
                        1,
                        random.nextInt(3, 6),
                        random.nextInt(3, 6),
                        2,
                        p -> Fixtures.bent(new Point(p.x(), p.y(), p.z() - 1)))
                .build();
        List<MortarPatch> patches = patches(mesh);
        Set<Integer> leads = patches.stream().map(MortarPatch::face).collect(Collectors.toSet());
        assertThat(integral(patches, _ -> 1))
                .isCloseTo(Fixtures.area(mesh, leads::contains), within(1e-9))
                .isCloseTo(1, within(0.03));
        assertThat(mismatch(mesh, patches)).isLessThan(order == 1 ? 0.01 : 3e-4);
    }

    @Test
    void doesNotLookThroughAThinLayer() {
        HexMesh mesh = blocks(1, 1)
                .add(0, 3, 3, 1, slab(-0.3, 0))
                .add(1, 2, 2, 1, slab(-0.3001, -0.3))
                .add(0, 4, 4, 1, slab(-1, -0.3001))
                .build();
        assertThat(integral(patches(mesh), _ -> 1)).isCloseTo(2e-6, within(1e-18));
    }

    @Test
    void joinsTwoMeshesOfOneDiscThoughTheirRimsDiffer() {
        Function<Double, UnaryOperator<Point>> sector =
                z -> p -> new Point((1 + p.x()) * Math.cos(p.y()), (1 + p.x()) * Math.sin(p.y()), z + p.z());
        HexMesh mesh = blocks(1, 1)
                .add(0, 9, 11, 1, sector.apply(0.0))
                .add(1, 2, 4, 1, sector.apply(-1.0))
                .build();
        assertThat(integral(patches(mesh), _ -> 1)).isCloseTo(1.5, within(0.03));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-0.51 | there is a gap of 10 um between elements 10 and 1, at (166.67, 166.67, -500) um",
                "-0.49 | there is an overlap of 10 um",
                "-0.9  | there is a gap in the mesh: nothing joins element 10 at (250, 250, -950) um"
            })
    void refusesAGap(double top, String message) {
        HexMesh mesh = blocks(1, 1)
                .add(0, 3, 3, 1, slab(-0.5, 0))
                .add(1, 2, 2, 1, slab(-1, top))
                .build();
        assertThatThrownBy(() -> patches(mesh))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("x.msh: " + message);
    }

    @Test
    void refusesAnUnmatchedPart() {
        HexMesh narrow = blocks(1, 1)
                .add(0, 3, 3, 1, p -> slab(-0.5, 0).apply(new Point(0.8 * p.x(), p.y(), p.z())))
                .add(1, 2, 2, 1, slab(-1, -0.5))
                .build();
        assertThatThrownBy(() -> patches(narrow))
                .hasMessageContaining("unmatched at (984.38, ")
                .hasMessageContaining("40 % of a face of element 11");
        HexMesh whole = blocks(1, 1)
                .add(0, 15, 15, 1, slab(-0.5, 0))
                .add(1, 3, 3, 1, slab(-1, -0.5))
                .build();
        HexMesh holed = whole.subset(IntStream.range(0, whole.elementCount())
                .filter(element -> element != 112)
                .toArray());
        assertThatThrownBy(() -> patches(holed))
                .hasMessageMatching("(?s).*unmatched at \\((48|51).*4 % of a face of element 230.*");
    }

    @Property(seed = "3", tries = 24)
    void integratesExactlyAgainstAGrid(@ForAll @IntRange(max = 5) int side, @ForAll long seed) {
        HexMesh mesh = blocks(1, seed).add(0, 3, 4, 5, p -> swirled(p, 1)).build();
        double[] breaksU = {-1, 0, 0.3, 0.5, 1.2};
        double[] breaksV = {-0.1, 0.77, 1};
        int axis = side / 2;
        double sum = 0;
        for (GridFace.Intersection patch : new GridFace(side, side % 2, breaksU, breaksV, 2).patches(mesh)) {
            for (MortarPoint point : patch.points()) {
                Point other = point.otherReference();
                double u = breaksU[patch.cellU()]
                        + (breaksU[patch.cellU() + 1] - breaksU[patch.cellU()]) * (other.along((axis + 1) % 3) + 1) / 2;
                double v = breaksV[patch.cellV()]
                        + (breaksV[patch.cellV() + 1] - breaksV[patch.cellV()]) * (other.along((axis + 2) % 3) + 1) / 2;
                assertThat(Vectors.distance(
                                mesh.map(patch.face() / 6).position(point.reference()),
                                Vectors.cyclic(axis, side % 2, u, v)))
                        .isLessThan(1e-12);
                assertThat(other.along(axis))
                        .isEqualTo(-point.normal().along(axis))
                        .isEqualTo(1 - 2 * (side % 2));
                sum += point.weight() * u * u * v * v * v;
            }
        }
        assertThat(sum).isCloseTo(1.0 / 12, within(1e-12));
    }
}
