package tymbal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tymbal.report.SignalFiguresTest.at;
import static tymbal.report.SignalFiguresTest.number;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamFiguresTest {
    /** sinc(x) = 1/2 at ±0.60335, and its first side lobe is at −13.26 dB. */
    private static final double SINC_WIDTH = 1.2067;

    private static final double SINC_SIDE_LOBE = -13.26;
    private static final String VOLUME = "snapshot=[{name = 'a/b', field = 'peak', spacing = '0.1 mm'}]";

    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void aPeakMapGivesTheFocusBeyondTheStrongerFieldOnTheArray() {
        JsonObject beam = at(new SyntheticRun(folder, VOLUME).withFields().figures(), "snapshots", "a/b")
                .getAsJsonObject();

        assertThat(number(beam, "focal_depth_m")).isCloseTo(SyntheticRun.FOCUS, withinPercentage(0.1));
        assertThat(number(beam, "focal_pressure_Pa")).isCloseTo(1e3, withinPercentage(0.1));
        assertThat(number(beam, "beam_width_x_m"))
                .isCloseTo(SINC_WIDTH * SyntheticRun.FIRST_NULL, withinPercentage(0.5));
        assertThat(number(beam, "beam_width_y_m"))
                .isCloseTo(2 * SINC_WIDTH * SyntheticRun.FIRST_NULL, withinPercentage(0.5));
        assertThat(number(beam, "side_lobe_dB")).isCloseTo(SINC_SIDE_LOBE, within(0.1));
    }

    @Test
    void aMapThatMissesTheBeamSaysSo() {
        String map =
                "beam_map=[{name = 'm', from = ['0.3 mm', '0 mm', '-2 mm'], to = ['0.9 mm', '0 mm', '-1 mm'], spacing = '0.1 mm'}]";
        JsonObject reasons = at(new SyntheticRun(folder, map).withFields().figures(), "beam_maps", "m", "left_out")
                .getAsJsonObject();

        assertThat(reasons.keySet()).containsExactly("focal_depth_m", "beam_width_x_m", "side_lobe_dB");
    }

    @Test
    void withoutTheFieldFileTheOtherFiguresRemain() {
        JsonObject figures = new SyntheticRun(folder, VOLUME).figures();

        assertThat(at(figures, "snapshots", "a/b", "left_out", "focal_depth_m").getAsString())
                .contains("results.h5");
        assertThat(number(figures, "probes", "axis", "peak_pressure_Pa")).isPositive();
    }

    @Test
    void aPatternGivesItsAngleWidthAndSideLobe() {
        SyntheticRun run = new SyntheticRun(folder, "directivity=[{name = 'xz'}]");
        run.write(
                "directivity.csv",
                IntStream.rangeClosed(-180, 180)
                        .mapToObj(i ->
                                i / 2.0 + "," + 20 * Math.log10(Math.abs(SyntheticRun.sinc((i / 2.0 - 20.2) / 12))))
                        .collect(Collectors.joining("\n", "angle_deg,xz_dB\n", "\n")));
        JsonObject pattern = at(run.figures(), "directivities", "xz").getAsJsonObject();

        assertThat(number(pattern, "beam_angle_deg")).isCloseTo(20.2, within(0.01));
        assertThat(number(pattern, "beam_width_deg")).isCloseTo(12 * SINC_WIDTH, within(0.02));
        assertThat(number(pattern, "side_lobe_dB")).isCloseTo(SINC_SIDE_LOBE, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"0.001, false", "0.4, false", "3, true"})
    void aSideLobeMustStandOutFromItsMinimum(double rise, boolean counts) {
        SyntheticRun run = new SyntheticRun(folder, "directivity=[{name = 'xz'}]");
        run.write(
                "directivity.csv",
                IntStream.rangeClosed(-180, 180)
                        .mapToObj(i -> i / 2.0 + ","
                                + Math.max(-Math.pow(i / 20.0, 2), -15 + rise * Math.pow(Math.sin(i / 20.0), 2)))
                        .collect(Collectors.joining("\n", "angle_deg,xz_dB\n", "\n")));
        JsonObject pattern = at(run.figures(), "directivities", "xz").getAsJsonObject();
        assertThat(pattern.has("side_lobe_dB")).isEqualTo(counts);
        if (counts) {
            assertThat(number(pattern, "side_lobe_dB")).isCloseTo(-15 + rise, within(0.02));
        } else {
            assertThat(at(pattern, "left_out", "side_lobe_dB").getAsString()).contains("1 dB");
        }
    }
}
