package tymbal.pmut.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.model.CaseReader;
import tymbal.model.input.BadInputException;
import tymbal.model.input.Document;

/** Tables of the first mode of a disc of radius 65 µm, at a scale of −0.02. */
class TabulatedShapeTest {
    private static final double RADIUS = 65;
    private static final double SCALE = -0.02;
    private static final ModeShape EXACT = ClampedDisc.shape(1, RADIUS);
    private static final String RADIAL = "r (um), w\n";
    private static final String SURFACE = "x (um), y (um), w\n";

    @TempDir
    Path folder;

    @Test
    void radiiInAnyOrder() throws IOException {
        assertRecovers(RADIAL + rows(41, i -> radial(RADIUS * (40 - i) / 40)), 2e-4);
    }

    @Test
    void aScanAlongADiameter() throws IOException {
        assertRecovers(RADIAL + rows(80, i -> radial(RADIUS * (2 * i - 79) / 79)), 2e-4);
    }

    @Test
    void aGrid() throws IOException {
        assertRecovers(SURFACE + grid(41, 41, RADIUS), 1e-3);
    }

    @Test
    @Tag("slow")
    void denseScanLinesFarApart() throws IOException {
        assertRecovers(SURFACE + grid(200, 21, RADIUS), 5e-3);
    }

    @Test
    void aPolarScan() throws IOException {
        assertRecovers(SURFACE + rows(21 * 48, i -> polar(RADIUS * (i % 21) / 20, 2 * Math.PI * (i / 21) / 48)), 1e-3);
    }

    @Test
    void scatteredPoints() throws IOException {
        Random random = new Random(3);
        assertRecovers(
                SURFACE
                        + rows(
                                2000,
                                _ -> polar(RADIUS * Math.sqrt(random.nextDouble()), 2 * Math.PI * random.nextDouble())),
                1e-3);
    }

    @Test
    void refusesTablesThatDoNotCoverTheMembrane() {
        assertRefused(RADIAL + rows(31, i -> radial(2 * i)), "does not cover the membrane: it ends at r = 60 um");
        assertRefused(RADIAL + rows(31, i -> radial(35 + i)), "no sample between r = 0 m and 35 um");
        assertRefused("r, w\n" + rows(66, TabulatedShapeTest::radial), "check the unit");
        assertRefused(SURFACE + grid(20, 20, 55), "its x runs from -55 um to 55 um");
        assertRefused(SURFACE + rows(500, i -> polar(40 + i % 26, i)), "no sample near x =");
        assertRefused(SURFACE + rows(66, i -> surface(i, 20)), "does not cover");
        assertRefused(RADIAL + rows(66, i -> i + ", 0"), "zero all over");
    }

    private void assertRefused(String table, String message) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("mode.csv", message);
    }

    private void assertRecovers(String table, double tolerance) throws IOException {
        Mode mode = read(table);
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double r = RADIUS * random.nextDouble();
            assertThat(mode.shape().at(1e-6 * r * Math.cos(i), 1e-6 * r * Math.sin(i)))
                    .isCloseTo(EXACT.at(r, 0), within(tolerance));
        }
        assertThat(mode.mass()).isCloseTo(1 / (SCALE * SCALE), withinPercentage(0.1));
        assertThat(mode.coupling()).isCloseTo(1 / SCALE, withinPercentage(0.1));
    }

    private Mode read(String table) throws IOException {
        Files.writeString(folder.resolve("mode.csv"), table);
        String text = """
                [membrane]
                radius = "65 um"
                capacitance = "1 pF"
                modes = [{ shape = "mode.csv", frequency = "1 MHz", mass = "1 kg", coupling = "1 N/V" }]
                """;
        return ReducedMembrane.of(CaseReader.readMembrane(new Document(folder.resolve("case.toml"), text, List.of())))
                .modes()
                .getFirst();
    }

    private static String grid(int columns, int lines, double half) {
        return rows(
                columns * lines,
                i -> surface(
                        half * (2.0 * (i % columns) / (columns - 1) - 1),
                        half * (2.0 * (i / columns) / (lines - 1) - 1)));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
    }

    private static String radial(double r) {
        return r + ", " + SCALE * EXACT.at(r, 0);
    }

    private static String polar(double r, double angle) {
        return surface(r * Math.cos(angle), r * Math.sin(angle));
    }

    private static String surface(double x, double y) {
        return x + ", " + y + ", " + SCALE * EXACT.at(x, y);
    }
}
