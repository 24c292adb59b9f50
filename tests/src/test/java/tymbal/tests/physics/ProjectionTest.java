package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.tests.exact.BandError;
import tymbal.tests.exact.ExactSolution;
import tymbal.tests.exact.Signals;

class ProjectionTest {
    private static final String DRIVE = "[drive]\namplitude = \"1 V\"\n" + Bench.BURST;

    @TempDir
    Path folder;

    static double[] directivity(Results run, String name) {
        Path file = run.folder().resolve("directivity.csv");
        try (var lines = Files.lines(file)) {
            var rows = lines.map(line -> Arrays.asList(line.split(",", -1))).toList();
            int column = rows.getFirst().indexOf(name + "_dB");
            assertThat(rows.get(1 + row(30)).getFirst()).isEqualTo("30.0");
            return rows.stream()
                    .skip(1)
                    .mapToDouble(row -> Double.parseDouble(row.get(column)))
                    .toArray();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    static int row(double degrees) {
        return (int) Math.round(4 * (degrees + 90));
    }

    /** In and under a coating, far to the side, and on the baffle, from a domain that holds none of the points. */
    @Test
    void projectedProbesMatchTheExactSolution() {
        String toml = Bench.MEMBRANE + Bench.array(3, 1, 2) + Bench.COATED_WATER + Bench.domain(500, 400, 250)
                + Bench.until(5)
                + DRIVE + "delays = [\"0 us\", \"0.05 us\", \"0.15 us\"]\n" + Bench.projected("axis", 0, 0, -4000)
                + Bench.projected("aside", 2000, -1500, -1800)
                + Bench.projected("coating", 400, 100, -150) + Bench.projected("baffle", -1500, 300, 0);
        Case theCase = CaseReader.parse(Path.of("case.toml"), toml);
        BandError error = BandError.of(theCase, Bench.run(folder, toml).folder(), ExactSolution.of(theCase));
        assertThat(error.worst()).as("%s", error).isLessThan(0.01);
    }

    /** On a membrane, just under one and between two; and over a rigid bottom, with its echoes. */
    @ParameterizedTest
    @CsvSource({"pml", "rigid"})
    @Tag("slow")
    void projectedProbesNearTheArrayMatchThoseOnTheMesh(String bottom) {
        int[][] points = {{75, 0, 0}, {100, 20, -20}, {0, 30, -5}, {150, -100, -300}};
        StringBuilder probes = new StringBuilder();
        for (int n = 0; n < points.length; n++) {
            probes.append(Bench.probe("m" + n, points[n][0], points[n][1], points[n][2]))
                    .append(Bench.projected("p" + n, points[n][0], points[n][1], points[n][2]));
        }
        Results run = Bench.load(
                        folder,
                        Bench.MEMBRANE
                                + Bench.array(2, 1, 1)
                                + Bench.WATER
                                + Bench.domain(500, 400, 400)
                                + Bench.until(2.5)
                                + DRIVE
                                + probes)
                .with("domain.bottom", bottom)
                .run(folder.resolve("out"));
        for (int n = 0; n < points.length; n++) {
            assertThat(Bench.error(run.pressure("p" + n), run.pressure("m" + n)))
                    .as("point %d", n)
                    .isLessThan(0.01);
        }
    }

    /** The pulses arrive late in their runs, after 8 and 16 µs. */
    @Test
    @Tag("slow")
    void aLateArrivalFallsWithTheDistance() {
        String toml =
                Bench.MEMBRANE + Bench.WATER + Bench.domain(400, 400, 300) + DRIVE + "[mesh]\ntolerance = \"10 %\"\n";
        double[] near = Bench.run(folder, toml + Bench.until(11) + Bench.projected("p", 0, 0, -11_848))
                .pressure("p");
        double[] far = Bench.run(folder, toml + Bench.until(19) + Bench.projected("p", 0, 0, -23_696))
                .pressure("p");
        int later = far.length - near.length;
        assertThat(Bench.error(Bench.series(near.length, row -> 2 * far[row + later]), near))
                .isLessThan(0.01);
    }

    /** So far away the peak falls as 1/R, however short the run. */
    @Test
    @Tag("slow")
    void aBeamMapMayLieAtAnyDepth() {
        Results run = Bench.run(
                folder,
                Bench.MEMBRANE + Bench.WATER + Bench.domain(400, 400, 300) + Bench.until(2) + DRIVE
                        + "[mesh]\ntolerance = \"10 %\"\n"
                        + Bench.projected("p", 0, 0, -30_000_000)
                        + map("m", Bench.point(0, 0, -30_000_000), Bench.point(0, 0, -30_000), 29_970_000));
        double[] peaks = StoredMaps.values(run, "beam_maps/m");
        assertThat(peaks).hasSize(2);
        assertThat(1000 * peaks[0]).isPositive().isCloseTo(peaks[1], withinPercentage(0.1));
        assertThat(run.pressure("p")).containsOnly(0);
    }

    /** No two membranes share an x or a y, and they are too heavy to feel each other: each acts as it does alone. */
    @Test
    void anIrregularArrayIsTheSumOfItsMembranes() throws IOException {
        StringBuilder ring = new StringBuilder("x (um), y (um), channel\n");
        int count = 7;
        for (int n = 0; n < count; n++) {
            double angle = 0.1 + 2 * Math.PI * n / count;
            ring.append(200 * Math.cos(angle) + ", " + 200 * Math.sin(angle) + ", 0\n");
        }
        Files.writeString(folder.resolve("ring.csv"), ring);
        String common = Bench.MEMBRANE.replace("6.4e-11", "1e-7") + Bench.WATER + Bench.domain(600, 600, 200)
                + Bench.until(2) + DRIVE + "[mesh]\ntolerance = \"10 %\"\n";

        double[] all = Bench.run(folder, common + "[array]\nfile = \"ring.csv\"\n" + Bench.projected("p", 0, 0, -900))
                .pressure("p");
        double[] one =
                Bench.run(folder, common + Bench.projected("p", 200, 0, -900)).pressure("p");

        assertThat(Bench.error(all, Bench.series(one.length, row -> count * one[row])))
                .isLessThan(0.005);
    }

    @Test
    @Tag("slow")
    void aProjectedProbeThatNoSoundReachesIsWarnedOf() throws IOException {
        String toml = Bench.MEMBRANE
                + Bench.COATED_WATER
                + Bench.domain(500, 400, 250)
                + Bench.until(1)
                + DRIVE
                + Bench.projected("near", 0, 0, -500);
        assertThat(warnings(toml)).doesNotContain("no sound");
        assertThat(warnings(toml + Bench.projected("deep", 0, 0, -10_000))).contains("no sound reaches", "deep");
        assertThat(warnings(toml + Bench.projected("aside", 3000, 0, -500))).contains("no sound reaches", "aside");
    }

    private String warnings(String toml) throws IOException {
        return Bench.summary(Bench.run(folder, toml)).get("warnings").toString();
    }

    /** The shape is lopsided, so that no symmetry hides a wrong sign; the run ends while the membranes still move. */
    @Test
    @Tag("slow")
    void aProjectedProbeMatchesOneInADeepDomainOfLossyLayers() throws IOException {
        StringBuilder table = new StringBuilder("x (um), y (um), w\n");
        for (int n = 0; n < 21 * 21; n++) {
            double x = n % 21 / 10.0 - 1;
            double y = Math.floorDiv(n, 21) / 10.0 - 1;
            table.append(60 * x + ", " + 70 * y + ", "
                    + Math.pow((1 - x * x) * (1 - y * y), 2) * (0.3 + x + y / 2 + x * y) + "\n");
        }
        Files.writeString(folder.resolve("shape.csv"), table);
        String common = Bench.MEMBRANE
                        .replace("radius = \"65 um\"", "size = [\"120 um\", \"140 um\"]")
                        .replace("clamped(0,1)", "shape.csv")
                        .replace("6.4e-11", "2e-11")
                + Bench.array(2, 1, 1)
                + Bench.COATED_WATER.replace("thickness", "attenuation = \"4 dB/cm/MHz^1.5\"\nthickness")
                + "attenuation = \"2 dB/cm/MHz\"\n"
                + Bench.until(2.2) + DRIVE.replace("1.2 us", "2.4 us") + "weights = [1, 0.4]\n";
        Results deep = Bench.run(
                folder,
                common
                        + Bench.domain(1100, 800, 1300)
                        + Bench.probe("deep", 500, 350, -1200)
                        + Bench.probe("near", -300, 200, -400));
        Results shallow = Bench.run(
                folder,
                common
                        + Bench.domain(400, 300, 250)
                        + Bench.projected("deep", 500, 350, -1200)
                        + Bench.projected("near", -300, 200, -400));
        assertThat(Bench.error(shallow.pressure("deep"), deep.pressure("deep"))).isLessThan(0.01);
        assertThat(Bench.error(shallow.pressure("near"), deep.pressure("near"))).isLessThan(0.01);
    }

    /** Membranes too heavy to feel each other move alike: the pattern is the array factor times the element's. */
    @Test
    void theFarFieldIsThatOfTheClosedForm() {
        Results run = Bench.run(
                folder,
                Bench.MEMBRANE.replace("6.4e-11", "1e-7") + Bench.array(5, 1, 2) + Bench.WATER
                        + Bench.domain(800, 400, 200) + Bench.until(2) + DRIVE
                        + "[mesh]\ntolerance = \"10 %\"\n[[directivity]]\nname = \"x\"\n[[directivity]]\nname = \"y\"\nazimuth = \"90 deg\"\nfrequency = \"3.2 MHz\"\n");
        for (int degrees = -89; degrees < 90; degrees += 2) {
            double alongX = closedForm(5, 2.5e6, degrees);
            if (alongX > -25) {
                assertThat(directivity(run, "x")[row(degrees)]).isCloseTo(alongX, within(0.05));
            }
            assertThat(directivity(run, "y")[row(degrees)]).isCloseTo(closedForm(2, 3.2e6, degrees), within(0.05));
        }
    }

    /** ∫ W J₀(kr) r dr of a clamped plate is proportional to (λ J₁(λ) J₀(u) − u J₀(λ) J₁(u)) / (λ⁴ − u⁴), u = ka. */
    private static double closedForm(int count, double frequency, double degrees) {
        double k = Math.abs(2 * Math.PI * frequency / 1481 * Math.sin(Math.toRadians(degrees)));
        double factor = Math.sin(count * k * 75e-6) / (count * Math.sin(k * 75e-6));
        double root = 3.19622;
        double u = k * Bench.RADIUS;
        double element = (BesselJ.value(0, u)
                        - u * BesselJ.value(0, root) * BesselJ.value(1, u) / (root * BesselJ.value(1, root)))
                / (1 - Math.pow(u / root, 4));
        return 20 * Math.log10(Math.abs(factor * element));
    }

    @ParameterizedTest
    @CsvSource({"20, rectangular", "-12, hann"})
    void aSteeredBeamPeaksAtItsAngle(double degrees, String apodization) {
        Results run = Bench.run(
                folder,
                Bench.MEMBRANE + Bench.array(24, 1, 1) + Bench.COATED_WATER + Bench.domain(3700, 200, 250)
                        + Bench.until(3) + DRIVE + "steer = \"" + degrees + " deg\"\napodization = \"" + apodization
                        + "\"\n[mesh]\ntolerance = \"10 %\"\n[[directivity]]\nname = \"x\"\n");
        double[] levels = directivity(run, "x");
        int peak = IntStream.range(0, levels.length)
                .boxed()
                .max(Comparator.comparingDouble(row -> levels[row]))
                .orElseThrow();
        assertThat(peak / 4.0 - 90).isCloseTo(degrees, within(1.0));
    }

    @Test
    @Tag("slow")
    void aFocusedBeamCrossesItsDepthAtTheFocus() {
        Results run = Bench.run(
                folder,
                Bench.MEMBRANE + Bench.array(24, 1, 1) + Bench.COATED_WATER + Bench.domain(3700, 200, 250)
                        + Bench.until(3) + DRIVE
                        + "focus = " + Bench.point(600, 0, -2000) + "\n[mesh]\ntolerance = \"10 %\"\n"
                        + map("x", Bench.point(-1000, 0, -2000), Bench.point(1000, 0, -2000), 50));
        double[] peaks = StoredMaps.values(run, "beam_maps/x");
        assertThat(peaks[32])
                .isEqualTo(Arrays.stream(peaks).max().orElseThrow())
                .isGreaterThan(3 * peaks[20]);
    }

    @Test
    void beamMapsHoldThePeaksOfTheExactSolution() {
        String common = Bench.MEMBRANE + Bench.array(3, 1, 1) + Bench.COATED_WATER + Bench.domain(500, 300, 250) + DRIVE
                + "steer = \"25 deg\"\n";
        Results run = Bench.run(
                folder,
                common
                        + Bench.until(2.5)
                        + map("xz", Bench.point(-800, 200, -3600), Bench.point(1200, 200, 0), 50)
                        + map("yz", Bench.point(1000, -400, -2000), Bench.point(1000, 600, -1000), 200)
                        + map("xy", Bench.point(-600, -200, -2000), Bench.point(1000, 200, -2000), 200));
        String fine = "[output]\ninterval = \"2 ns\"\n";
        Signals exact = ExactSolution.of(CaseReader.parse(
                Path.of("case.toml"),
                common
                        + Bench.until(4.5)
                        + fine
                        + Bench.projected("a", 1000, 200, -2000)
                        + Bench.projected("b", -600, 200, -2000)
                        + Bench.projected("c", 100, 200, -150)));
        assertThat(StoredMaps.value(run, "beam_maps/xz", 32, 0, 36)).isCloseTo(peak(exact, "a"), withinPercentage(1));
        assertThat(StoredMaps.value(run, "beam_maps/yz", 0, 3, 0)).isCloseTo(peak(exact, "a"), withinPercentage(1));
        assertThat(StoredMaps.value(run, "beam_maps/xy", 0, 2, 8)).isCloseTo(peak(exact, "a"), withinPercentage(1));
        assertThat(StoredMaps.value(run, "beam_maps/xy", 0, 2, 0)).isCloseTo(peak(exact, "b"), withinPercentage(1));
        assertThat(StoredMaps.value(run, "beam_maps/xz", 69, 0, 18)).isCloseTo(peak(exact, "c"), withinPercentage(2));
    }

    /** A volume of eight million points, under a run that is over at once. */
    @Test
    void checkCountsTheTimeOfALargeMapAndSharesItAmongRanks() {
        String toml = Bench.MEMBRANE + Bench.WATER + Bench.domain(400, 400, 400) + Bench.until(6) + DRIVE;
        Simulation mapped = Bench.load(
                folder, toml + map("m", Bench.point(-5000, -5000, -20_000), Bench.point(5000, 5000, -10_000), 50));
        int added = estimatedSeconds(mapped) - estimatedSeconds(Bench.load(folder, toml));
        assertThat(added).isGreaterThan(5);
        assertThat(mapped.check()).anyMatch(line -> line.endsWith("to project probes and beam maps"));
        assertThat(estimatedSeconds(mapped.withRanks(4))).isLessThan(estimatedSeconds(mapped));
    }

    private static int estimatedSeconds(Simulation simulation) {
        String lines = String.join(" ", simulation.check());
        return Integer.parseInt(lines.replaceFirst(".*estimated time +about (\\d+) s.*", "$1"));
    }

    static String map(String name, String from, String to, int spacing) {
        return "[[beam_map]]\nname = \"" + name + "\"\nfrom = " + from + "\nto = " + to + "\nspacing = \"" + spacing
                + " um\"\n";
    }

    private static double peak(Signals signals, String probe) {
        return Arrays.stream(signals.column(probe + "_Pa")).map(Math::abs).max().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "domain.bottom; rigid; a rigid bottom",
                "domain.sides; rigid; rigid sides",
                "directivity[0].frequency; 6 MHz; raise mesh.max_frequency",
                "beam_map[0].to; [\"3 m\", \"0 m\", \"0 m\"]; more than 2 GB"
            })
    void whatCannotBeProjectedIsRefusedBeforeTheRun(String key, String value, String reason) {
        String toml = Bench.MEMBRANE + Bench.WATER + Bench.domain(400, 400, 400) + Bench.until(2) + DRIVE
                + Bench.projected("p", 0, 0, -900) + "[[directivity]]\nname = \"x\"\n"
                + map("m", Bench.point(0, 0, -900), Bench.point(900, 0, 0), 100);
        assertThatThrownBy(() -> Bench.load(folder, toml).with(key, value).check())
                .hasMessageContaining(reason);
    }

    @Test
    void aPointBelowARigidBottomIsRefused() {
        String toml = Bench.MEMBRANE
                + Bench.WATER
                + Bench.domain(400, 400, 400)
                + Bench.until(2)
                + DRIVE
                + Bench.projected("p", 0, 0, -900);
        assertThatThrownBy(() ->
                        Bench.load(folder, toml).with("domain.bottom", "rigid").check())
                .hasMessageContainingAll("probe[0].at", "below the rigid bottom");
    }
}
