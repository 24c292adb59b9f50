package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tymbal.model.input.Document;

/** The manual's tables of keys and media against the readers. */
class ManualTest {
    private static final Pattern KEY_ROW = Pattern.compile("(?m)^\\| `([\\w.]+\\.\\w+)` \\|");
    private static final Pattern MEDIUM_ROW =
            Pattern.compile("(?m)^\\| `([^`]+)` \\| ([\\d.]+) \\| ([\\d.]+) \\| ([\\d.]+) \\| (\\d+) \\|");

    /** A case that has each table at least once. */
    static String everyTable() {
        return Examples.text("coated-array") + """
                [plane_wave]
                amplitude = "1 kPa"
                frequency = "2 MHz"
                waveform = "gaussian"
                bandwidth = "60 %"
                angle = ["10 deg", "0 deg"]
                [[point_source]]
                at = ["0 um", "0 um", "-1 mm"]
                amplitude = "1 mm^3/s"
                frequency = "2 MHz"
                duration = "1 us"
                [[obstacle]]
                shape = "disc"
                at = ["0 um", "0 um", "-1.2 mm"]
                radius = "300 um"
                thickness = "25 um"
                [[snapshot]]
                name = "volume"
                every = "1 us"
                [[directivity]]
                name = "xz"
                [[beam_map]]
                name = "xz"
                from = ["-5 mm", "0 mm", "-2 mm"]
                to = ["5 mm", "0 mm", "-30 mm"]
                """;
    }

    @Test
    void givesTheValuesOfTheBuiltInMedia() throws IOException {
        List<MatchResult> rows = MEDIUM_ROW.matcher(manual()).results().toList();
        assertThat(rows).hasSize(8);
        for (MatchResult row : rows) {
            List<String> named = List.of("medium=[{name='" + row.group(1) + "'}]");
            Medium medium = CaseReader.read(Examples.path("single-water"), named)
                    .media()
                    .getFirst();
            double nepersPerMetre = medium.attenuation().map(law -> law.at(1e6)).orElse(0.0);
            assertThat(medium.density()).isEqualTo(Double.parseDouble(row.group(2)));
            assertThat(medium.speed()).isEqualTo(Double.parseDouble(row.group(3)));
            assertThat(medium.shear().map(Medium.Shear::speed).orElse(0.0)).isEqualTo(Double.parseDouble(row.group(5)));
            assertThat(nepersPerMetre / 100 * 20 / Math.log(10))
                    .isCloseTo(Double.parseDouble(row.group(4)), within(1e-12));
        }
    }

    private static String manual() throws IOException {
        return Files.readString(Examples.CHECKOUT.resolve("docs/case-file.md"));
    }

    @Test
    void listsExactlyTheKeysThatTheReadersAccept() throws IOException {
        Document modal = new Document(Path.of("case.toml"), everyTable(), List.of());
        CaseReader.read(modal);
        Set<String> accepted = new TreeSet<>(modal.acceptedKeys());
        Document layered = Document.read(Examples.path("layer-stack"), List.of("material.PZT.eps33=900"));
        CaseReader.read(layered);
        accepted.addAll(layered.acceptedKeys());
        Set<String> leaves = accepted.stream()
                .filter(key -> key.contains("."))
                .filter(key -> accepted.stream().noneMatch(other -> other.startsWith(key + ".")))
                .collect(Collectors.toSet());

        List<String> listed = KEY_ROW.matcher(manual())
                .results()
                .map(row -> row.group(1))
                .flatMap(key -> key.startsWith("SIGNAL.")
                        ? Stream.of("drive", "plane_wave", "point_source").map(table -> key.replace("SIGNAL", table))
                        : Stream.of(key))
                .toList();
        assertThat(listed).containsExactlyInAnyOrderElementsOf(leaves);
    }
}
