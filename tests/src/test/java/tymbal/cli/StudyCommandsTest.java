package tymbal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.bindings.ChildProcess;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.runtime.FinerMesh;
import tymbal.tests.exact.BandError;
import tymbal.tests.exact.ExactSolution;
import tymbal.tests.exact.Signals;

/** {@code report}, {@code sweep} and {@code run --verify}, on a case of a few thousand nodes. */
class StudyCommandsTest {
    private static final String TINY = """
            [membrane]
            radius = "65 um"
            capacitance = "27 pF"
            modes = [{ shape = "clamped(0,1)", frequency = "4 MHz", mass = "6.4e-11 kg", coupling = "2e-4 N/V" }]
            [[medium]]
            name = "water"
            density = "1000 kg/m^3"
            speed = "1481 m/s"
            [domain]
            size = ["300 um", "300 um", "250 um"]
            sides = "absorbing"
            bottom = "absorbing"
            [drive]
            amplitude = "1 V"
            frequency = "2.5 MHz"
            duration = "0.6 us"
            window = "hann"
            [time]
            end = "0.8 us"
            [mesh]
            tolerance = "25 %"
            [[probe]]
            name = "=1+1"
            at = ["0 um", "0 um", "-200 um"]
            """;

    private final StringWriter printed = new StringWriter();
    private Path file;
    private Path out;

    @BeforeEach
    void writeTheCase(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("tiny.toml"), TINY);
        out = folder.resolve("out");
    }

    private int execute(String... arguments) {
        PrintWriter writer = new PrintWriter(printed, true);
        return Main.commandLine().setOut(writer).setErr(writer).execute(arguments);
    }

    private int onTheCase(String command, String... more) {
        Stream<String> usual = Stream.of(command, file.toString(), "--out", out.toString(), "--ranks", "1", "--quiet");
        return execute(Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
    }

    private List<List<String>> table() throws IOException {
        return Files.readAllLines(out.resolve("sweep.csv")).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
    }

    private JsonObject summary() throws IOException {
        return JsonParser.parseString(Files.readString(out.resolve("summary.json")))
                .getAsJsonObject();
    }

    @Test
    void aRunWritesItsReportAndTheFolderAloneGivesTheSameAgain() throws IOException {
        assertThat(onTheCase("run")).as("%s", printed).isZero();
        String page = Files.readString(out.resolve("report.html"));
        Files.delete(out.resolve("report.html"));
        Files.delete(file);
        Path moved = Files.move(out, out.resolveSibling("moved"));

        assertThat(execute("report", moved.toString())).as("%s", printed).isZero();
        assertThat(moved.resolve("report.html")).content().isEqualTo(page);
        assertThat(moved.resolve("probes.csv")).content().startsWith("time_s,'=1+1_Pa\n");
    }

    @Test
    void aSweepDoesOnlyWhatIsMissingOrChanged() throws IOException {
        assertThat(onTheCase("sweep", "--vary", "drive.amplitude=1 V"))
                .as("%s", printed)
                .isZero();
        Path first = out.resolve(table().get(1).getLast()).resolve("summary.json");
        String timings = Files.readString(first);

        assertThat(onTheCase("sweep", "--vary", "drive.amplitude=1 V, 3 V", "--vary", "drive.weights=[1],[0.5]"))
                .isZero();
        int peak = table().getFirst().indexOf("probes.=1+1.peak_pressure_Pa");
        double[] peaks = table().stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.get(peak)))
                .toArray();
        assertThat(peaks).hasSize(4);
        assertThat(peaks[1]).isCloseTo(0.5 * peaks[0], withinPercentage(0.01));
        assertThat(peaks[2]).isCloseTo(3 * peaks[0], withinPercentage(0.01));

        assertThat(onTheCase("sweep", "--vary", "drive.amplitude=2 V,1 V")).isZero();
        assertThat(first).content().isEqualTo(timings);
        assertThat(out.resolve(table().get(2).getLast())).isEqualTo(first.getParent());

        Files.writeString(file, TINY.replace("-200 um", "-100 um"));
        assertThat(onTheCase("sweep", "--vary", "drive.amplitude=1 V")).isZero();
        assertThat(Double.parseDouble(table().get(1).get(peak - 1))).isGreaterThan(1.2 * peaks[0]);
    }

    /** A checkpoint without results is what a run leaves when it is stopped. */
    @Test
    void anInterruptedSweepResumesItsRun() throws IOException {
        String[] sweep = {"--vary", "drive.amplitude=1 V", "--set", "output.checkpoint_every=0.5 us"};
        assertThat(onTheCase("sweep", sweep)).as("%s", printed).isZero();
        List<List<String>> whole = table();
        Path run = out.resolve(whole.get(1).getLast());
        Path finished = Files.move(run, out.resolveSibling("finished"));
        Files.copy(finished.resolve("checkpoint.h5"), Files.createDirectory(run).resolve("checkpoint.h5"));

        assertThat(onTheCase("sweep", sweep)).as("%s", printed).isZero();
        assertThat(run.resolve("summary.json")).content().contains("resumed_at_step");
        assertThat(table()).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drive.amplitude=1 V,2       | has no unit
            drive.amplitude=1 V,,2 V    | not KEY=VALUE,VALUE
            drive.amplitude             | not KEY=VALUE,VALUE
            drive.amplitude=1 V,1 V     | given twice
            drive.amplitud=1 V          | did you mean "amplitude"?
            time.step=1 ns,1 us         | time.step
            """)
    void aBadValueStopsASweepBeforeItsFirstRun(String variation, String message) {
        assertThat(onTheCase("sweep", "--vary", variation)).isEqualTo(2);
        assertThat(printed.toString()).contains(message, "  fix: ");
        assertThat(out).doesNotExist();
    }

    @Test
    void commasInsideAValueDoNotSplitIt() {
        assertThat(Variation.parse("k=[1, 2], {a = 1, b = [3,4]} ,'x,y'").values())
                .containsExactly("[1, 2]", "{a = 1, b = [3,4]}", "'x,y'");
    }

    /** The first mesh is as coarse as the mesher goes, so that a lower tolerance alone would not change it. */
    @ParameterizedTest
    @ValueSource(strings = {"mesh.tolerance=25 %", "mesh={tiles = true, inner.degree = 2, tolerance = 25 %}"})
    @Tag("slow")
    void theEstimatedErrorIsNearTheTrueOneAndTheNextRunForgetsIt(String mesh) throws IOException {
        Files.writeString(file, TINY.replace("absorbing", "pml"));
        mustEstimateTheTrueError("--verify", "--set", mesh);

        Files.writeString(file, TINY);
        assertThat(onTheCase("run")).isZero();
        assertThat(summary().has("estimated_errors")).isFalse();
    }

    @Test
    void theErrorOfAMeshThatTheUserFixedIsEstimated() throws IOException {
        theEstimatedErrorIsNearTheTrueOneAndTheNextRunForgetsIt("mesh.inner={degree = 2, size = 50 um}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "{water = 2}"})
    @Tag("slow")
    void aMeshFileIsVerifiedAtTheNextDegree(String degree) throws Exception {
        Path geometry = Path.of(System.getProperty("tymbal.checkout"), "tests/src/test/resources/box.geo");
        ChildProcess.in(file.getParent(), Map.of(), "gmsh", "-3", geometry, "-o", "box.msh")
                .succeed();
        Files.writeString(file, TINY.replace("absorbing", "pml"));
        mustEstimateTheTrueError(
                "--verify",
                "--set",
                "domain.size=[1 mm, 1 mm, 0.5 mm]",
                "--set",
                "mesh={file = box.msh, unit = um, degree = " + degree + "}");
    }

    @Test
    void theHighestDegreeCannotBeVerifiedUnnoticed() {
        Case tiled = CaseReader.read(file, List.of("mesh.tiles=true"));
        assertThat(FinerMesh.of(tiled, new Resolution.Inner(7, 50e-6, 1, 1)).gap())
                .isEmpty();
        assertThat(FinerMesh.of(tiled, new Resolution.Inner(8, 50e-6, 1, 1)).gap())
                .isPresent();
    }

    private void mustEstimateTheTrueError(String... options) throws IOException {
        assertThat(onTheCase("run", options)).as("%s", printed).isZero();

        Case read = CaseReader.read(file, List.of());
        Signals exact = ExactSolution.of(read);
        Signals run = Signals.ofResults(out);
        JsonObject estimated = summary().getAsJsonObject("estimated_errors");
        assertThat(estimated.keySet()).isEqualTo(exact.columns().keySet());
        double band = read.maxFrequency() * read.output().interval();
        exact.columns().forEach((column, wanted) -> {
            double actual = BandError.between(run.column(column.replace("=", "'=")), wanted, band);
            assertThat(estimated.get(column).getAsDouble()).as(column).isCloseTo(actual, withinPercentage(40));
        });
    }

    @Test
    void refiningReachesEachChoiceThatTheUserFixed() {
        List<String> fixed = List.of(
                "mesh.inner={degree = 3, size = 50 um}",
                "mesh.outer={degree = 8, size = 200 um}",
                "mesh.pml={thickness = 350 um, reflection = 1e-4}",
                "time.step=2 ns",
                "mesh.precision=single");
        Case coarse = CaseReader.read(file, fixed);
        List<String> refinement =
                FinerMesh.of(coarse, new Resolution.Inner(3, 50e-6, 1, 1)).overrides();
        List<String> overrides = Stream.concat(
                        fixed.stream(),
                        Verification.withStep(refinement, coarse.time().step(), 2).stream())
                .toList();
        Case finer = CaseReader.read(file, overrides);

        assertThat(finer.mesh().tolerance()).isCloseTo(0.0625, withinPercentage(1e-9));
        assertThat(finer.mesh().inner().size()).hasValueCloseTo(35e-6, withinPercentage(1e-9));
        assertThat(finer.mesh().outer().size()).hasValueCloseTo(140e-6, withinPercentage(1e-9));
        assertThat(finer.mesh().pml().thickness()).hasValueCloseTo(500e-6, withinPercentage(1e-9));
        assertThat(finer.mesh().pml().reflection()).hasValueCloseTo(1e-5, withinPercentage(1e-9));
        assertThat(finer.time().step()).hasValueCloseTo(1e-9, withinPercentage(1e-9));
    }
}
