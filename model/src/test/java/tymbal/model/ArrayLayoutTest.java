package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.input.BadInputException;

class ArrayLayoutTest {
    @Test
    void oddRowsOfAHexagonalArrayMoveByHalfAPitch() {
        List<Site> sites = Examples.read("coated-array").array().sites();
        // Six columns and the shift span 5.5 pitches; four rows span 3 · √3/2.
        assertThat(sites.get(0).x()).isCloseTo(-2.75 * 150e-6, within(1e-18));
        assertThat(sites.get(0).y()).isCloseTo(-0.75 * Math.sqrt(3) * 150e-6, within(1e-18));
        assertThat(sites.get(1).x()).isCloseTo(-2.25 * 150e-6, within(1e-18));
        assertThat(sites.getLast().x()).isCloseTo(2.75 * 150e-6, within(1e-18));
        assertThat(List.of(
                        sites.get(7).channel(),
                        sites.get(8).channel(),
                        sites.get(23).channel()))
                .containsExactly(0, 1, 2);
    }

    @Test
    void aMatrixNumbersItsChannelsAlongXFirst() {
        ArrayLayout array = Examples.read("pulse-echo", "array.channels=[3, 2]", "array.columns=1", "array.rows=1")
                .array();
        assertThat(array.sites())
                .contains(new Site(150e-6, -75e-6, 2, 1), new Site(-150e-6, 75e-6, 3, 1))
                .hasSize(6);
    }

    @Test
    void theSpreadHasItsDeviationAndDoesNotDependOnWhichAreDead() {
        List<Site> sites = Examples.read("array-64", "array.spread=2 %", "array.seed=7")
                .array()
                .sites();
        double variance = sites.stream()
                .mapToDouble(site -> Math.pow(site.frequencyFactor() - 1, 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance)).isCloseTo(0.02, withinPercentage(3));
        ArrayLayout damaged = Examples.read("array-64", "array.spread=2 %", "array.seed=7", "array.dead=[0]")
                .array();
        assertThat(damaged.deadSites()).containsExactly(sites.getFirst());
        assertThat(damaged.sites()).isEqualTo(sites.subList(1, sites.size()));
        assertThat(Examples.read("array-64", "array.spread=2 %").array().sites().getFirst())
                .isNotEqualTo(sites.getFirst());
    }

    @Test
    void aQuarterOfAMillionMembranesMayTouch() {
        assertThat(Examples.read(
                                "array-64",
                                "array.channels=250",
                                "array.rows=500",
                                "array.pitch=130 um",
                                "domain.size=[0.1 m, 0.1 m, 0.1 m]")
                        .array()
                        .sites())
                .hasSize(250_000);
    }

    @Property(tries = 300, seed = "1")
    void theOverlapSearchAgreesWithAllPairs(@ForAll long seed, @ForAll boolean round) {
        Random random = new Random(seed);
        List<Site> sites = Stream.generate(() -> new Site(random.nextDouble(-40, 40), random.nextDouble(-40, 40), 0, 1))
                .limit(25)
                .toList();
        boolean anyPair = false;
        for (int i = 0; i < sites.size(); i++) {
            for (int j = 0; j < i; j++) {
                double dx = Math.abs(sites.get(i).x() - sites.get(j).x());
                double dy = Math.abs(sites.get(i).y() - sites.get(j).y());
                anyPair |= round ? Math.hypot(dx, dy) < 2 : dx < 4 && dy < 1;
            }
        }
        assertThat(Overlap.find(sites, round ? new Outline.Circle(1) : new Outline.Rectangle(2, 0.5))
                        .isPresent())
                .isEqualTo(anyPair);
    }

    @Test
    void positionsComeFromAFileWhoseDigestIsPartOfTheCase(@TempDir Path folder) throws IOException {
        Case read = withPositions(folder, "channel;y [mm];x (µm)\n1;0,2;-100\n0;0;0\n");
        assertThat(read.array().sites().getFirst().x()).isCloseTo(-100e-6, within(1e-18));
        assertThat(read.array().sites().getFirst().y()).isCloseTo(200e-6, within(1e-18));
        assertThat(read.array().channels()).isEqualTo(2);
        assertThat(withPositions(folder, "0,0,0").source().values().get("array.file"))
                .startsWith("sha256:")
                .isNotEqualTo(read.source().values().get("array.file"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x_um,y_um,channel/0,0,0/100,0,0 | sites.csv:3: this membrane overlaps the one at x = 0 m
            0,0,0/200,0,0                   | sites.csv:2: this membrane reaches outside
            0,0,2                           | channel 1 has no membrane
            0,0,0.5                         | sites.csv:1: 0.5 is not a channel
            x (mil),y (mil),channel/0,0,0   | heading of column 1: unknown unit
            0                               | cannot tell which column is x, y
            """)
    void badPositionsAreNamedWithTheirLine(String rows, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> withPositions(folder, rows.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static Case withPositions(Path folder, String table) throws IOException {
        Files.writeString(folder.resolve("sites.csv"), table);
        return CaseReader.parse(
                folder.resolve("case.toml"), Examples.text("single-water") + "\n[array]\nfile = \"sites.csv\"\n");
    }
}
