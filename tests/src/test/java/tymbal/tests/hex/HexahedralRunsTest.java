package tymbal.tests.hex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.api.Listener;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.bindings.ChildProcess;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.tests.exact.BandError;
import tymbal.tests.exact.ExactSolution;
import tymbal.tests.exact.Signals;

/** Whole runs on hexahedra, against the exact solution. */
class HexahedralRunsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("tymbal.checkout"), "examples");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Results run(Path file, int ranks, String... overrides) throws IOException {
        Simulation simulation = Simulation.load(file).withRanks(ranks).withListener(new Listener() {
            @Override
            public void warning(String text) {
                warnings.add(text);
            }
        });
        for (String override : overrides) {
            String[] keyAndValue = override.split("=", 2);
            simulation = simulation.with(keyAndValue[0], keyAndValue[1]);
        }
        return simulation.run(Files.createTempDirectory(folder, "out"));
    }

    private static BandError error(Path file, Results results, String... overrides) {
        Case theCase = CaseReader.read(file, List.of(overrides));
        return BandError.of(theCase, results.folder(), ExactSolution.of(theCase));
    }

    private void assertReferenceOnThreeRanks(Path file, String reference, String... overrides) throws IOException {
        Results results = run(file, 3, overrides);
        BandError error = BandError.of(
                CaseReader.read(file, List.of(overrides)), results.folder(), Signals.ofReference(reference));
        assertThat(error.worst()).as(error.toString()).isLessThan(0.01);
        assertThat(warnings).noneMatch(warning -> warning.contains("element"));
    }

    @Test
    @Tag("slow")
    void pulseEchoOnADistortedGmshMesh() throws IOException, InterruptedException {
        ChildProcess.in(folder, Map.of(), "gmsh", "-3", EXAMPLES.resolve("own-mesh.geo"), "-o", "own-mesh.msh")
                .succeed();
        assertReferenceOnThreeRanks(
                Files.copy(EXAMPLES.resolve("own-mesh.toml"), folder.resolve("case.toml")), "pulse-echo");
    }

    @Test
    @Tag("slow")
    void coatedArrayOnTiles() throws IOException {
        assertReferenceOnThreeRanks(EXAMPLES.resolve("coated-array.toml"), "coated-array", "mesh.tiles=true");
    }

    /** It ends before the walls' faint echoes return. */
    @Test
    void oneMembraneInACylinder() throws IOException {
        String[] shortened = {
            "domain.size=['2800 um', '2800 um', '1800 um']", "drive.duration='1 us'", "time.end='1.8 us'", "snapshot=[]"
        };
        Path file = EXAMPLES.resolve("cylinder.toml");
        BandError error = error(file, run(file, 1, shortened), shortened);
        assertThat(error.worst()).as(error.toString()).isLessThan(0.01);
    }

    /** Two layers of the same water give each run the same elements down to 4443 µm. */
    private double[] voltageWithDiscAt(String z) throws IOException {
        String water = "density='1000 kg/m^3', speed='1481 m/s'";
        return run(
                        EXAMPLES.resolve("obstacle.toml"),
                        1,
                        "domain.size=['1200 um', '1200 um', '4900 um']",
                        "obstacle=[{shape='disc', at=['0 um', '0 um', '" + z
                                + "'], radius='500 um', thickness='25 um'}]",
                        "medium=[{name='above', " + water + ", thickness='4443 um'}, {name='below', " + water + "}]",
                        "probe=[]",
                        "mesh.inner.degree=4",
                        "time.step='2 ns'",
                        "mesh.tolerance='5 %'",
                        "time.end='6.4 us'")
                .voltage(0);
    }

    /** The membrane still rings when the echo comes, so the echo is the difference to a run with a deeper disc. */
    @Test
    @Tag("slow")
    void theObstaclesEchoReachesTheVoltageAtSixMicroseconds() throws IOException {
        double[] near = voltageWithDiscAt("-4455.5 um");
        double[] far = voltageWithDiscAt("-4755.5 um");
        int first = 500;
        double[] echo = IntStream.range(first, near.length)
                .mapToDouble(row -> Math.abs(near[row] - far[row]))
                .toArray();
        double peak = Arrays.stream(echo).max().orElseThrow();
        int onset = IntStream.range(0, echo.length)
                .filter(i -> echo[i] > 0.03 * peak)
                .findFirst()
                .orElseThrow();
        assertThat((first + onset) * 10e-9).isBetween(6.0e-6, 6.15e-6);
    }

    /** No wave crosses the larger domain and returns before the end. */
    @Test
    @Tag("slow")
    void thePmlRemovesWhatAbsorbingWallsReflect() throws IOException {
        Path file = EXAMPLES.resolve("pml-channel.toml");
        Function<String, String[]> shortened = domain -> new String[] {
            "array.rows=4",
            "drive.duration='1 us'",
            "time.end='2.4 us'",
            "probe=[{name='corner', at=['500 um', '600 um', '-700 um']}]",
            "domain={" + domain + "}"
        };
        String tight = "size=['1200 um', '1400 um', '800 um']";
        double[] larger = run(file, 1, shortened.apply("size=['4400 um', '4600 um', '2200 um']"))
                .pressure("corner");
        double[] with = run(file, 1, shortened.apply(tight)).pressure("corner");
        double[] without = run(file, 1, shortened.apply(tight + ", sides='absorbing', bottom='absorbing'"))
                .pressure("corner");
        assertThat(BandError.between(with, larger, 0.05)).isLessThan(0.005);
        assertThat(BandError.between(without, larger, 0.05)).isGreaterThan(0.1);
    }
}
