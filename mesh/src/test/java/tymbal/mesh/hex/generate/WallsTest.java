package tymbal.mesh.hex.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.mesh.hex.Fixtures;
import tymbal.mesh.hex.brick.GeometricCut;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.pmut.shape.ReducedMembrane;

/** The mesh is a box of 6 x 6 x 4 cubes of 200 µm, some of which may be left out. Positions are in micrometres. */
class WallsTest {
    private static final String FILLED = "domain.size=['1200 um', '1200 um', '800 um']";
    private static final String IN_PML = "domain.size=['800 um', '800 um', '600 um']";
    private static final Function<Point, String> OPEN = face -> face.z() < 0 ? "absorbing" : "";
    private static final Function<Point, String> FLOORED = face -> face.z() > -800 ? OPEN.apply(face) : "";
    private static final int[][] SIDES = {
        {0, 3, 7, 4}, {1, 2, 6, 5}, {0, 1, 5, 4}, {3, 2, 6, 7}, {0, 1, 2, 3}, {4, 5, 6, 7}
    };

    @TempDir
    Path folder;

    private Predicate<Point> hollow = _ -> false;
    private int shift;

    /** Each face of the boundary is in the surface that its centre names. */
    private HexMesher.Meshed mesh(Function<Point, String> surface, String... overrides) throws IOException {
        List<String> nodes = new ArrayList<>();
        for (int n = 0; n < 7 * 7 * 5; n++) {
            nodes.add((n + 1) + " " + (n % 7 * 200 - 600 + shift) + " " + (n / 7 % 7 * 200 - 600) + " "
                    + (n / 49 * 200 - 800 + shift));
        }
        List<String> elements = new ArrayList<>();
        for (int cube = 0; cube < 6 * 6 * 4; cube++) {
            int[] at = {cube % 6, cube / 6 % 6, cube / 36};
            int n = 1 + at[0] + 7 * at[1] + 49 * at[2];
            int[] corners = {n, n + 1, n + 8, n + 7, n + 49, n + 50, n + 57, n + 56};
            if (isFluid(beside(at, 0, 0))) {
                elements.add((elements.size() + 1) + " 5 2 1 1" + listed(corners, 0, 1, 2, 3, 4, 5, 6, 7));
                for (int side = 0; side < 6; side++) {
                    int tag = List.of("absorbing", "rigid").indexOf(surface.apply(beside(at, side, 100))) + 2;
                    if (tag > 1 && !isFluid(beside(at, side, 200))) {
                        elements.add((elements.size() + 1) + " 3 2 " + tag + " 1" + listed(corners, SIDES[side]));
                    }
                }
            }
        }
        Path file = Files.writeString(folder.resolve("box.msh"), """
                $MeshFormat\n2.2 0 8\n$EndMeshFormat
                $PhysicalNames\n3\n3 1 "water"\n2 2 "absorbing"\n2 3 "rigid"\n$EndPhysicalNames
                $Nodes\n%s\n%s\n$EndNodes
                $Elements\n%s\n%s\n$EndElements
                """.formatted(
                        nodes.size(), String.join("\n", nodes), elements.size(), String.join("\n", elements)));
        Stream<String> common =
                Stream.of("probe=[]", "mesh={file='" + file + "', unit='um', degree=8, tolerance='5 %'}");
        Case theCase = Fixtures.example(
                "single-water", Stream.concat(common, Stream.of(overrides)).toArray(String[]::new));
        return HexMesher.draft(
                        theCase, ReducedMembrane.of(theCase.membrane()), Optional.empty(), new GeometricCut(), 100_000)
                .maker()
                .get();
    }

    private static Point beside(int[] cube, int side, double distance) {
        double[] at = {cube[0] * 200 - 500, cube[1] * 200 - 500, cube[2] * 200 - 700};
        at[side / 2] += side % 2 == 0 ? -distance : distance;
        return new Point(at[0], at[1], at[2]);
    }

    private boolean isFluid(Point at) {
        return Math.max(Math.abs(at.x()), Math.abs(at.y())) < 600 && Math.abs(at.z() + 400) < 400 && !hollow.test(at);
    }

    private static String listed(int[] corners, int... which) {
        return Arrays.stream(which).mapToObj(corner -> " " + corners[corner]).collect(Collectors.joining());
    }

    private static Walls walls(HexMesher.Meshed meshed) {
        return meshed.walls().orElseThrow();
    }

    @Test
    void aPmlHidesTheWallBehindIt() throws IOException {
        HexMesher.Meshed meshed = mesh(_ -> "", IN_PML);
        assertThat(walls(meshed).describe()).isEqualTo("200 um of PML at the sides and the bottom");
        assertThat(walls(meshed).hindrance()).isEmpty();
        assertThat(walls(meshed).warnings()).isEmpty();
    }

    @Test
    void theKeysChangeNothingButTheWarnings() throws IOException {
        String deep = "domain.size=['800 um', '800 um', '800 um']";
        HexMesher.Meshed saidOpen = mesh(FLOORED, deep, "domain.bottom='pml'");
        HexMesher.Meshed saidRigid = mesh(FLOORED, deep, "domain.bottom='rigid'");
        assertThat(saidOpen.resolution()).isEqualTo(saidRigid.resolution());
        assertThat(walls(saidRigid).warnings()).isEmpty();
        assertThat(walls(saidOpen).warnings())
                .singleElement()
                .asString()
                .contains("domain.bottom is \"pml\"", "rigid at the bottom");
        assertThat(walls(saidOpen).hasPmlAtBottom()).isFalse();

        HexMesher.Meshed open = mesh(OPEN, IN_PML, "domain.sides='rigid'");
        assertThat(open.resolution()).isEqualTo(mesh(OPEN, IN_PML).resolution());
        assertThat(walls(open).hindrance()).isEmpty();
        assertThat(walls(open).warnings()).singleElement().asString().contains("domain.sides", "PML at the sides");
        assertThat(saidOpen.resolution().pml().sideReflection())
                .isLessThan(open.resolution().pml().sideReflection());
    }

    @Test
    void aWallThatIsNotNamedMayBeAnOversight() throws IOException {
        Predicate<Point> patch = face -> face.x() == 600 && face.y() > 0;
        Walls forgotten = walls(mesh(face -> patch.test(face) ? "" : OPEN.apply(face), FILLED));
        assertThat(forgotten.warnings())
                .singleElement()
                .asString()
                .contains("partly absorbing and partly rigid at the side +x");
        Walls meant = walls(mesh(face -> patch.test(face) ? "rigid" : OPEN.apply(face), FILLED));
        assertThat(meant.warnings()).isEmpty();
        assertThat(meant.hindrance()).contains("a rigid wall at the side +x");
    }

    @Test
    void aBodyInTheFluidEchoesOrCastsAShadow() throws IOException {
        double without = mesh(OPEN, IN_PML).resolution().outer().transit();
        hollow = new Point(100, 100, -300)::equals;
        HexMesher.Meshed rigid = mesh(_ -> "", IN_PML);
        assertThat(walls(rigid).hindrance().orElseThrow()).startsWith("a rigid face at (");
        assertThat(walls(rigid).warnings()).isEmpty();
        assertThat(rigid.resolution().outer().transit()).isLessThan(without);
        assertThat(walls(mesh(OPEN, IN_PML)).hindrance().orElseThrow()).startsWith("an absorbing face at (");
    }

    @Test
    void anAbsorbingPartOfTheArraysPlaneIsNoOpenHalfSpace() throws IOException {
        Walls walls = walls(mesh(face -> face.x() > 400 ? "absorbing" : OPEN.apply(face), FILLED));
        assertThat(walls.hindrance()).contains("an absorbing face at (500, -500, 0) um");
        assertThat(walls(mesh(OPEN, FILLED)).hindrance()).isEmpty();
    }

    @Test
    void theOffsetThatAnErrorNamesBringsTheMeshBack() throws IOException {
        HexMesher.Meshed centred = mesh(OPEN, IN_PML);
        shift = 7000;
        String offset = "[\"-7000 um\", \"0 um\", \"-7000 um\"]";
        assertThatThrownBy(() -> mesh(OPEN, IN_PML)).hasMessageContaining("mesh.offset = " + offset);
        assertThatThrownBy(() -> mesh(OPEN, IN_PML, "mesh.offset=['0 mm', '0 mm', '-7 mm']"))
                .hasMessageContainingAll("off the mesh", "mesh.offset = " + offset);
        HexMesher.Meshed moved = mesh(OPEN, IN_PML, "mesh.offset=" + offset);
        assertThat(walls(moved).describe()).isEqualTo(walls(centred).describe());
        assertThat(moved.warnings()).hasSameSizeAs(centred.warnings());
    }

    @Test
    void theOrderOfTheMediaAndAnUnusedOneChangeNoResolution() throws IOException {
        HexMesher.Meshed alone = mesh(OPEN, IN_PML, "medium=[{name='water'}]");
        HexMesher.Meshed second = mesh(OPEN, IN_PML, "medium=[{name='air'}, {name='water'}]");
        assertThat(second.resolution()).isEqualTo(alone.resolution());
        assertThat(second.warnings()).anyMatch(warning -> warning.contains("the medium \"air\" has no effect"));
    }
}
