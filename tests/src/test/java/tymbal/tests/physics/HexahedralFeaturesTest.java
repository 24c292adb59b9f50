package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.bindings.ChildProcess;

/** Sources, projection and snapshots on each kind of hexahedral mesh, against the same case on a grid. */
class HexahedralFeaturesTest {
    private static final double AGREEMENT = 0.01;

    /** The maps lie within the cylinder, and keep clear of the point source. */
    private static final String COMMON = Bench.MEMBRANE + Bench.array(2, 1, 1) + Bench.WATER + Bench.until(1.3)
            + Bench.probe("near", -150, 100, -200) + """
            [[snapshot]]
            name = "frames"
            from = ["-250 um", "0 um", "-300 um"]
            to = ["-50 um", "200 um", "-100 um"]
            spacing = "50 um"
            times = ["0.7 us", "1.1 us"]
            [[snapshot]]
            name = "rms"
            field = "rms"
            from = ["-250 um", "100 um", "-300 um"]
            to = ["0 um", "100 um", "0 um"]
            spacing = "50 um"
            """;

    private static final String SENDING = "[drive]\namplitude = \"1 V\"\nweights = [1, 0.4]\n" + Bench.BURST
            + Bench.projected("far", 100, 0, -900)
            + ProjectionTest.map("map", Bench.point(-1000, 0, -2000), Bench.point(1000, 0, -1000), 500);

    // At the probe, the two are about equally loud.
    private static final String POINT_SOURCE =
            "[[point_source]]\namplitude = \"1e-9 m^3/s\"\nat = " + Bench.point(230, -120, -330) + "\n" + Bench.BURST;
    private static final String PLANE_WAVE = "[plane_wave]\namplitude = \"2 kPa\"\nangle = \"10 deg\"\n" + Bench.BURST;

    // One degree throughout, as each costs seconds to compile.
    private static final String BOX = Bench.domain(1000, 1000, 500);
    private static final String MESH = "[mesh]\ntolerance = \"4 %\"\ninner.degree = 4\nouter.degree = 4\n";
    private static final String GRID = BOX + MESH;
    private static final String TILES = GRID + "tiles = true\n";
    private static final String FILE = BOX + "[mesh]\nfile = \"box.msh\"\nunit = \"um\"\ndegree = 4\n";

    /** Echoes from its wall come too late to matter. */
    private static final String CYLINDER =
            Bench.domain(1800, 1800, 500) + "shape = \"cylinder\"\nsides = \"absorbing\"\n" + MESH;

    @TempDir
    static Path folder;

    @BeforeAll
    static void meshTheBox() throws Exception {
        Path geometry = Path.of(System.getProperty("tymbal.checkout"), "tests/src/test/resources/box.geo");
        ChildProcess.in(folder, Map.of(), "gmsh", "-3", geometry, "-o", "box.msh")
                .succeed();
    }

    @Test
    @Tag("slow")
    void whatIsSentIsProjectedAlike() throws IOException {
        Results grid = run(SENDING + GRID);
        for (String mesh : new String[] {TILES, CYLINDER, FILE}) {
            Results hexahedra = run(SENDING + mesh);
            mustAgree(hexahedra, grid, mesh);
            mustAgree(hexahedra.pressure("far"), grid.pressure("far"), mesh);
            mustAgree(StoredMaps.values(hexahedra, "beam_maps/map"), StoredMaps.values(grid, "beam_maps/map"), mesh);
        }
    }

    @Test
    @Tag("slow")
    void aPointSourceAndAPlaneWaveAreHeardAlike() throws IOException {
        mustAgree(run(POINT_SOURCE + FILE), run(POINT_SOURCE + GRID), FILE);
        String both = POINT_SOURCE + PLANE_WAVE;
        // The wave's clock starts at the domain's edge, so all are as wide as the cylinder.
        String wide = Bench.domain(1800, 1000, 500);
        Results grid = run(both + wide + MESH);
        mustAgree(run(both + TILES.replace(BOX, wide)), grid, TILES);
        mustAgree(run(both + CYLINDER), grid, CYLINDER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            true;  mesh;     {file = box.msh, unit = um};                                      plane_wave; a mesh file
            true;  obstacle; [{shape = box, at = [0 m, 0 m, -400 um], size = [9 um, 9 um, 9 um]}]; plane_wave; an obstacle
            false; obstacle; [{shape = box, at = [0 m, 0 m, -400 um], size = [9 um, 9 um, 9 um]}]; projected;  an obstacle
            """)
    void whatNeedsOpenLayersIsRefusedBeforeAnyWork(
            boolean planeWave, String key, String value, String refused, String reason) {
        Simulation simulation = Bench.load(folder, COMMON + (planeWave ? PLANE_WAVE : SENDING) + GRID)
                .with(key, value);
        assertThatThrownBy(() -> simulation.run(folder.resolve("refused")))
                .hasMessageContainingAll(refused, reason, "fix: ");
        assertThat(folder.resolve("refused")).doesNotExist();
    }

    private static Results run(String toml) {
        return Bench.run(folder, COMMON + toml);
    }

    private static void mustAgree(Results hexahedra, Results grid, String mesh) throws IOException {
        assertThat(Files.readString(hexahedra.folder().resolve("summary.json"))).contains("element_degrees");
        mustAgree(hexahedra.pressure("near"), grid.pressure("near"), mesh);
        mustAgree(hexahedra.motionalCharge(1), grid.motionalCharge(1), mesh);
        for (String map : new String[] {"snapshots/frames", "snapshots/rms"}) {
            mustAgree(StoredMaps.values(hexahedra, map), StoredMaps.values(grid, map), mesh);
        }
    }

    private static void mustAgree(double[] got, double[] expected, String mesh) {
        assertThat(Bench.error(got, expected)).as(mesh).isLessThan(AGREEMENT);
    }
}
