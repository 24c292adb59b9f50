package tymbal.meshfree.incident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.meshfree.layers.Layers;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.lines.SignalTransform;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.model.SampleGrid;
import tymbal.pmut.shape.ClampedDisc;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ModeShape;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

class IncidentSpectraTest {
    private static final double A = 65e-6;
    private static final double END = 4e-6;
    private static final String BURST = "frequency=2.5 MHz, waveform=gaussian, bandwidth=80 %";
    private static final String PLATEN =
            "medium=[{name=PDMS, thickness=200 um}, {name=glass, thickness=300 um}, {name=water}]";
    private static final FrequencyLines LINES = new FrequencyLines(1.6 * END, 9 / (1.6 * END), 2e6, 0.5e6);

    /** The second mode is odd, so it tells the two sides apart. */
    private static final ReducedMembrane MEMBRANE = new ReducedMembrane(
            new Outline.Circle(A),
            1e-12,
            List.of(
                    mode(ClampedDisc.shape(1, A)),
                    mode((x, y) -> (x + y / 2) / A * Math.pow(1 - (x * x + y * y) / (A * A), 2))));

    private static Mode mode(ModeShape shape) {
        return new Mode(shape, 4e6, 1e-10, 1e-4, 0);
    }

    private static Case read(String... overrides) {
        List<String> all = new ArrayList<>(List.of("time.end=4 us"));
        all.addAll(List.of(overrides));
        return CaseReader.read(Path.of(System.getProperty("tymbal.checkout"), "examples", "coated-array.toml"), all);
    }

    private static String source(String at) {
        return "point_source=[{at=" + at + ", amplitude=1 mm^3/s, delay=0.2 us, " + BURST + "}]";
    }

    /** The lines reach to three times the band's top, and come in batches. */
    private static double[] synthesised(Case theCase, Precision precision, int site, int mode, int rows) {
        FrequencyLines wide = new FrequencyLines(LINES.period(), LINES.damping(), 6e6, 2e6);
        IncidentSpectra spectra = IncidentSpectra.of(theCase, MEMBRANE, LINES).orElseThrow();
        int lanes = precision.lanes();
        double[] series = new double[rows];
        try (FieldArena arena = new FieldArena(precision)) {
            for (int batch = 0; batch < wide.batches(lanes); batch++) {
                Field forces =
                        arena.allocate(4L * lanes * theCase.array().sites().size());
                spectra.addLoads(wide.batch(batch, lanes), -1, forces);
                for (int lane = 0; lane < lanes; lane++) {
                    long at = 2L * (2L * site + mode) * lanes + lane;
                    int line = batch * lanes + lane;
                    Complex term = new Complex(forces.get(at), forces.get(at + lanes)).multiply(-wide.weight(line));
                    for (int row = 0; row < rows; row++) {
                        series[row] += wide.variable(line)
                                .multiply(row * END / rows)
                                .exp()
                                .multiply(term)
                                .getReal();
                    }
                }
            }
        }
        return series;
    }

    private static void expectTheLoadsOfTheField(Case theCase, Precision precision) {
        int number = theCase.array().sites().size() - 2;
        Site site = theCase.array().sites().get(number);
        IncidentField.Plane baffle = IncidentField.of(theCase, theCase.pointSources(), END)
                .orElseThrow()
                .onPlane(
                        new SampleGrid(
                                new Point(site.x() - A, site.y() - A, 0),
                                new Point(site.x() + A, site.y() + A, 0),
                                2,
                                2,
                                1),
                        0);
        ModeRule rule = ModeRule.of(MEMBRANE, 16);
        for (int mode = 0; mode < 2; mode++) {
            double[] found = synthesised(theCase, precision, number, mode, 100);
            double size = 0;
            double error = 0;
            for (int row = 0; row < found.length; row++) {
                double load = 0;
                for (int n = 0; n < rule.points().size(); n++) {
                    load += rule.terms()[mode][n]
                            * baffle.at(
                                    site.x() + rule.points().get(n).x(),
                                    site.y() + rule.points().get(n).y(),
                                    row * END / found.length);
                }
                size += load * load;
                error += (found[row] - load) * (found[row] - load);
            }

            assertThat(Math.sqrt(error / size)).as("mode %d", mode).isLessThan(1e-3);
        }
    }

    /** Glass has its critical angles at 15 and 27 degrees. */
    @ParameterizedTest
    @CsvSource({"8, SINGLE", "20, DOUBLE", "40, DOUBLE"})
    void aPlaneWaveLoadsTheModesThroughAPlate(int degrees, Precision precision) {
        expectTheLoadsOfTheField(
                read(PLATEN, "plane_wave={amplitude=1 kPa, angle=[" + degrees + " deg, -5 deg], " + BURST + "}"),
                precision);
    }

    /** At this angle the coating rings for milliseconds. No sound runs ahead, so strong damping gives the exact history. */
    @Test
    void aWaveThatThePlateTrapsDoesNotWrapAround() {
        Case trapped = read(PLATEN, "plane_wave={amplitude=1 kPa, angle=16 deg, " + BURST + "}");
        History found = new IncidentWave(trapped, END).onPlane(0);
        Layers layers = Layers.of(trapped);
        SignalTransform burst =
                new SignalTransform(trapped.planeWave().orElseThrow().signal());
        FrequencyLines lines = new FrequencyLines(4 * END, 3 / END, 8e6, 2e6);
        double slowness = Math.sin(Math.toRadians(16)) / 1481;
        double[] exact = new double[100];
        double[] parts = new double[2];
        for (int line = 0; line < lines.count(); line++) {
            Complex s = lines.variable(line);
            layers.ofRisingWave(s, trapped.domain().size().z())
                    .pressure(slowness * s.getImaginary(), -slowness * s.getReal(), 0, parts);
            Complex term =
                    new Complex(parts[0], parts[1]).multiply(burst.at(s, END)).multiply(lines.weight(line));
            for (int row = 0; row < exact.length; row++) {
                exact[row] += s.multiply(row * END / exact.length)
                        .exp()
                        .multiply(term)
                        .getReal();
            }
        }
        double peak = found.peakBefore(END);
        for (int row = 0; row < exact.length; row++) {
            assertThat(found.at(row * END / exact.length)).isCloseTo(exact[row], within(1e-3 * peak));
        }
        assertThat(IncidentLimits.warning(trapped)).isEmpty();
    }

    @Test
    void soundThatRunsAheadOfTheStartIsWarnedOf() {
        Case early = read(PLATEN, "medium[1].name=steel", "plane_wave={amplitude=1 kPa, angle=45 deg, " + BURST + "}");
        assertThat(IncidentLimits.warning(early).orElseThrow()).startsWith("plane_wave.angle");
    }

    @Test
    void aSourceLoadsTheModesAsItsSphericalWavesDo() {
        expectTheLoadsOfTheField(
                read("medium=[{name=water}]", "domain.bottom=rigid", source("[100 um, -200 um, -900 um]")),
                Precision.SINGLE);
    }

    @Test
    void aSourceLoadsTheModesThroughAPlate() {
        expectTheLoadsOfTheField(read(PLATEN, source("[100 um, -200 um, -700 um]")), Precision.DOUBLE);
    }

    @Test
    void aSourceThatSoundsAfterThePeriodDoesNotWrapAround() {
        Case late = read(source("[0 um, 0 um, -1 mm]"), "point_source[0].delay=6 us");
        assertThat(synthesised(late, Precision.DOUBLE, 0, 0, 10)).containsOnly(0);
    }

    @Test
    void sourcesWhoseFieldCannotBeHadAreRefused() {
        String source = source("[0 um, 0 um, -1 mm]");
        assertThatCode(() -> IncidentLimits.require(read(PLATEN, source, "time.end=40 us")))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> IncidentLimits.require(read(source, "probe[1].at=[0 um, 0 um, -1 mm]")))
                .hasMessageContaining("probe[1].at: it lies on a point source");
        assertThatThrownBy(() -> IncidentLimits.require(read(PLATEN, source, "time.end=2 ms")))
                .hasMessageContaining("point_source: the sources' own field");
        assertThatThrownBy(() -> IncidentLimits.require(read(source, "time.end=9 ms", "output.interval=1 us")))
                .hasMessageContaining("periods of mesh.max_frequency");
    }
}
