package tymbal.mesh.hex.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.FaceTopology;
import tymbal.mesh.hex.Fixtures;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.MeshFit;
import tymbal.mesh.hex.MeshQuality;
import tymbal.mesh.hex.brick.CutMesh;
import tymbal.mesh.hex.brick.GeometricCut;
import tymbal.mesh.hex.mortar.Interfaces;
import tymbal.model.Case;
import tymbal.model.Medium;
import tymbal.model.Point;
import tymbal.model.input.BadInputException;

class MeshFileTest {
    private static final List<Medium> MEDIA =
            List.of(Fixtures.medium("coating"), Fixtures.medium("sea water"), Fixtures.medium("7"));
    private static final String SPEED = """
            # Two cubes of side 100
            12 3 0 0 0
            1 0 0 -1.0D+02
            2 100 0 -100
            3 100 100 -100
            4 0 100 -100
            5 0 0 0
            6 100 0 0
            7 100 100 0
            8 0 100 0
            9 200 0 -100
            10 200 100 -100
            11 200 0 0
            12 200 100 0
            1 3 quad 9 10 12 11
            2 7 hex 1 2 3 4 5 6 7 8
            3 7 HEX 2 9 10 3 6 11 12 7
            """;

    @TempDir
    Path folder;

    private static HexMesh read(Path path) {
        return MeshImport.of(MeshFile.read(path, 1e-6), MEDIA, _ -> 3, List.of("3"));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("x.msh"), text);
    }

    private static String text(String name) throws IOException {
        return Files.readString(Fixtures.MESHES.resolve(name));
    }

    /** As Gmsh writes a volume whose tag is negative: mirrored, with the sign in its name's line or in its elements. */
    @Test
    void takesNegativePhysicalTags() throws IOException {
        HexMesh mesh = read(write("""
                $MeshFormat\n2.2 0 8\n$EndMeshFormat
                $PhysicalNames\n2\n2 -5 "absorbing"\n3 -4 "coating"\n$EndPhysicalNames
                $Nodes\n8\n1 0 0 -9\n2 9 0 -9\n3 9 9 -9\n4 0 9 -9\n5 0 0 0\n6 9 0 0\n7 9 9 0\n8 0 9 0\n$EndNodes
                $Elements\n2\n1 3 2 -5 1 1 4 3 2\n2 5 2 4 1 3 2 1 4 7 6 5 8\n$EndElements
                """));
        assertThat(mesh.volume(0).medium().name()).isEqualTo("coating");
        assertThat(Fixtures.integral(mesh, _ -> 1e18)).isCloseTo(729, within(1e-9));
        assertThat(absorbingArea(mesh)).isCloseTo(81, within(1e-9));
    }

    private static double absorbingArea(HexMesh mesh) {
        return Fixtures.area(mesh, face -> mesh.faceKind(face) == FaceKind.ABSORBING) / 1e-12;
    }

    @ParameterizedTest
    @ValueSource(strings = {"22", "22-binary", "41", "41-binary", "41-all"})
    void readsWhatGmshWrote(String format) {
        HexMesh mesh = read(Fixtures.MESHES.resolve("two-blocks-" + format + ".msh"));
        assertThat(IntStream.range(0, mesh.elementCount())
                        .mapToObj(element -> mesh.volume(element).medium().name())
                        .collect(Collectors.groupingBy(name -> name, Collectors.counting())))
                .isEqualTo(Map.of("coating", 6L, "sea water", 4L));
        assertThat(Fixtures.integral(mesh, Point::z) / 1e-24)
                .isCloseTo(400 * 300 * 300 * -150.0, withinPercentage(1e-9));
        assertThat(absorbingArea(mesh)).isCloseTo(400 * 300 + 1400 * 200, withinPercentage(1e-9));
        assertThat(new Interfaces(mesh, new FaceTopology(mesh, format), format).leads())
                .hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"arch-22.msh", "arch-41-binary.msh"})
    void readsCurvedElements(String name) {
        HexMesh mesh = read(Fixtures.MESHES.resolve(name));
        MeshQuality.requireUpright(mesh, name);
        assertThat(Fixtures.integral(mesh, _ -> 1) / 1e-18)
                .isCloseTo(Math.PI / 4 * 30_000 * 50, withinPercentage(0.02));
        assertThat(absorbingArea(mesh)).isCloseTo(Math.PI / 4 * 30_000, withinPercentage(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"far wall", "3"})
    void findsASurfaceByItsNameOrItsNumber(String given) throws IOException {
        MeshFile file = MeshFile.read(write(text("two-blocks-22.msh").replace("absorbing", "far wall")), 1e-6);
        assertThat(MeshImport.surfaces(file)).contains(given);
        assertThat(absorbingArea(MeshImport.of(file, MEDIA, _ -> 3, List.of(given))))
                .isCloseTo(400 * 300 + 1400 * 200, withinPercentage(1e-9));
    }

    @Test
    void takesNoBreakSpacesForBlanks() throws IOException {
        assertThat(read(write(SPEED.replace(' ', '\u00a0'))).elementCount()).isEqualTo(2);
    }

    @Test
    void readsSpeedsFormatAsAnyEditorSavesIt() throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16")) {
            HexMesh mesh = read(Files.write(
                    folder.resolve("x.mesh"), SPEED.replace("\n", "\r\n").getBytes(charset)));
            assertThat(Fixtures.integral(mesh, Point::x) / 1e-24).isCloseTo(2e8, withinPercentage(1e-9));
            assertThat(IntStream.range(0, 12).filter(face -> mesh.faceKind(face) == FaceKind.ABSORBING))
                    .containsExactly(7);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "prisms.msh        | prisms.msh:\\d+: element 1 at \\(.*, -50\\) um is a prism",
                "tetrahedra.msh    | tetrahedra.msh: byte \\d+: element 1 at \\(.*\\) um is a tetrahedron",
                "arch-20-nodes.msh | element \\d at .* has 20 nodes.*SecondOrderIncomplete",
                "two-blocks-40.msh | format \"4\" is not supported",
                "arch.geo          | arch.geo:1: this is neither a Gmsh mesh nor a SPEED mesh",
                "absent.msh        | no such file"
            })
    void refusesFilesItCannotUse(String name, String message) {
        assertThatThrownBy(() -> read(Fixtures.MESHES.resolve(name)))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("(?s).*" + message + ".*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12 3 0         | 4000000000 3 0    | x.msh:2: the file claims 4000000000 nodes",
                "12 3 0         | 12 2 0            | goes on after the 2 elements",
                "4 0 100 -100   | 4 0 NaN -100      | x.msh:6: node 4 has no finite position",
                "4 0 100 -100   | 4 0 1,5 -100      | x.msh:6: expected a number, but found \"1,5\"",
                "4 0 100 -100   | 3 0 100 -100      | node 3 is given twice",
                "6 11 12 7      | 6 11 13 7         | element 3 uses node 13",
                "3 7 HEX        | 3 8 HEX           | the volume \"8\" has no medium; it holds element 3 at (150, 50, -50) um",
                "3 7 HEX        | 3 0 HEX           | element 3 at (150, 50, -50) um has no medium",
                "9 10 12 11     | 2 3 7 6           | element 1 at (100, 50, -50) um of the surface \"3\" lies between two",
                "9 10 12 11     | 1 3 7 5           | is no face of a hexahedron"
            })
    void namesTheMistake(String right, String wrong, String message) throws IOException {
        Path path = write(SPEED.replace(right, wrong));
        assertThatThrownBy(() -> read(path))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void suggestsTheMediumThatWasMeant() throws IOException {
        Path path = write(text("two-blocks-41.msh").replace("sea water", "seawater"));
        assertThatThrownBy(() -> read(path)).hasMessageContaining("did you mean \"sea water\"?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"22", "22-binary", "41", "41-binary"})
    void refusesEveryTruncation(String format) throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.MESHES.resolve("two-blocks-" + format + ".msh"));
        Path path = folder.resolve("x.msh");
        for (int length = 0; length < whole.length - 1; length += 23) {
            Files.write(path, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> read(path)).hasMessageMatching("(?s).*(truncated|no hexahedra|neither).*");
        }
        Files.write(path, Arrays.copyOf(whole, whole.length - 30));
        assertThatThrownBy(() -> read(path)).hasMessageMatching("(?s).*truncated: it ends after element \\d+ at \\(.*");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-blocks-22.msh",
                "two-blocks-22-binary.msh",
                "two-blocks-41.msh",
                "two-blocks-41-binary.msh",
                "arch-41-binary.msh"
            })
    void aDamagedFileIsReadOrRefusedAndNeverCrashes(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.MESHES.resolve(name));
        Random random = new Random(name.length());
        int tries = Integer.getInteger("tymbal.fuzz", 300);
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            byte[] damaged = whole.clone();
            for (int change = random.nextInt(1, 4); change > 0; change--) {
                damaged[random.nextInt(whole.length)] = (byte)
                        (random.nextBoolean() ? random.nextInt(256) : "0123456789-. e\n".charAt(random.nextInt(15)));
            }
            try {
                HexMesh mesh = read(Files.write(folder.resolve("x.msh"), damaged));
                CutMesh bricks = new CutMesh(mesh, name, mesh.bounds(), new GeometricCut(), 100);
                IntStream.range(0, bricks.count()).forEach(bricks::mortars);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("fix: ");
                refused++;
            }
        }
        assertThat(refused).isBetween(tries / 10, tries - 1);
    }

    @Test
    void refusesAMeshThatDoesNotFitItsCase() {
        Path path = Fixtures.MESHES.resolve("two-blocks-41.msh");
        Case single = Fixtures.example("single-water", "probe=[]");
        HexMesh mesh = read(path);
        MeshFit.requireContents(single, mesh);
        HexMesh huge = MeshImport.of(MeshFile.read(path, 1e-3), MEDIA, _ -> 3, List.of());
        assertThatThrownBy(() -> MeshFit.requireUnit(single, huge, 1e-3, 350e-6))
                .hasMessageContainingAll("mesh.unit", "400 mm across", "set unit = \"um\"");
        assertThatThrownBy(
                        () -> MeshFit.requireContents(Fixtures.example("pulse-echo", "array.pitch=\"200 um\""), mesh))
                .hasMessageContaining("the membrane at (-100, -100, 0) um is off the mesh");
        assertThatThrownBy(() -> MeshFit.requireContents(Fixtures.example("pulse-echo"), mesh))
                .hasMessageContaining("probe[0].at: no element of the mesh holds (0, 0, -1000) um");
    }
}
