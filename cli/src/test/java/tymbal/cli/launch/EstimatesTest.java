package tymbal.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.input.BadInputException;

/** What {@code check} estimates, beside what {@code check --full} finds. */
class EstimatesTest {
    @Test
    @Tag("slow")
    void manyHexahedraAreEstimated() {
        Case large = example("obstacle", "domain.size=[9 mm, 9 mm, 9 mm]");
        List<String> estimate = check(large, false);
        assertThat(estimate).anyMatch(line -> line.contains("these figures are estimates"));
        assertAgree(estimate, check(large, true));
    }

    @Test
    void theManyModesOfARectangularStackAreEstimated() {
        Case stack = example(
                "layer-stack",
                "membrane={size=[110 um, 130 um], mode_count=8, symmetric_only=false,"
                        + " layers=[{material=Si, thickness=5 um}, {material=PZT, thickness=2 um, active=true}]}");
        List<String> estimate = check(stack, false);
        assertThat(estimate).anyMatch(line -> line.contains("an estimate of the stack's modes"));
        assertAgree(estimate, check(stack, true));
    }

    @Test
    void aSmallCaseIsPlannedInFull() {
        Case small = example("single-water");
        assertThat(check(small, false)).isEqualTo(check(small, true));
    }

    @Test
    void hexahedraThatCouldNotFitAreRefusedWithoutBeingMade() {
        Case huge = example("obstacle", "domain.size=[150 mm, 150 mm, 150 mm]");
        assertThatThrownBy(() -> check(huge, true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("domain.size")
                .hasMessageContaining("memory");
    }

    private static void assertAgree(List<String> estimate, List<String> full) {
        assertThat(full).noneMatch(line -> line.contains("check --full"));
        for (String counted : List.of("nodes", "steps", "[GM]iB")) {
            assertThat(count(estimate, counted)).as(counted).isCloseTo(count(full, counted), withinPercentage(25));
        }
    }

    private static double count(List<String> lines, String counted) {
        Matcher found = Pattern.compile("([0-9,.]+) " + counted).matcher(String.join("\n", lines));
        assertThat(found.find()).as("%s in %s", counted, lines).isTrue();
        return Double.parseDouble(found.group(1).replace(",", ""));
    }

    private static List<String> check(Case read, boolean full) {
        return Solvers.check(read, new Cores(OptionalInt.of(1), OptionalInt.empty()), full);
    }

    private static Case example(String name, String... overrides) {
        return CaseReader.read(
                Path.of(System.getProperty("tymbal.checkout"), "examples", name + ".toml"), List.of(overrides));
    }
}
