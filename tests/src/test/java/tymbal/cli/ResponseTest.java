package tymbal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.bindings.ChildProcess;
import tymbal.bindings.mpi.Communicator;
import tymbal.meshfree.steady.SteadySolver;
import tymbal.model.Case;
import tymbal.model.SteadyReader;
import tymbal.model.input.Document;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.text.CsvReader;
import tymbal.solver.Run;
import tymbal.solver.RunListener;

/** {@code tymbal response} as a command: its example, its folder, its refusals, and its threads, ranks and checkpoint. */
class ResponseTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("tymbal.checkout"));
    private static final String PAIR = SteadyFolder.ONE_MEMBRANE + """
            [array]
            layout = "rectangular"
            pitch = "200 um"
            channels = 2
            columns = 1
            rows = 1
            [[probe]]
            name = "=1+1"
            at = ["0 um", "0 um", "-2 mm"]
            """;
    private static final String FEW = "response={from = 1 MHz, to = 3 MHz, points = 3}";
    private static final String[] AS_RUN = {
        "solver.method=mesh-free", "time.end=1 us", "drive={amplitude = 1 V, frequency = 2 MHz, duration = 0.5 us}"
    };

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, auto", "0.1, auto", "1, single"})
    void theExampleIsWithinItsTolerance(double percent, String precision) {
        SteadyFolder steady = new SteadyFolder(CHECKOUT.resolve("examples/steady-array.toml"), folder)
                .respond("mesh.tolerance=" + percent + " %", "mesh.precision=" + precision);
        Map<String, double[]> exact =
                CsvReader.columns(CHECKOUT.resolve("tests/src/test/resources/reference/steady-array.csv"));
        assertThat(exact)
                .hasSize(7)
                .allSatisfy((heading, values) -> assertThat(MathArrays.distance(steady.column(heading), values))
                        .as(heading)
                        .isLessThan(percent / 100 * MathArrays.safeNorm(values)));
        assertThat(steady.columns().keySet())
                .startsWith(
                        "frequency_Hz",
                        "axis_Pa_per_V",
                        "side_Pa_per_V",
                        "ch0_V_per_Pa",
                        "ch1_V_per_Pa",
                        "ch2_V_per_Pa",
                        "axis_transmit_phase_deg");
        assertThat(List.of(
                        "touchstone/channels.s3p", "touchstone/ch0.s1p", "spice/channels.lib", "impulse/field-ii.json"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    }

    @Test
    void aRefinedBandHasTheFiguresOfAFineOneAndTheSameBitsOnAnyThreads() throws IOException {
        SteadyFolder refined = SteadyFolder.in(folder, PAIR).respond("--threads", "3");
        SteadyFolder alone = refined.into("alone").respond("--threads", "1");
        SteadyFolder fine =
                refined.into("fine").respond("response={from = 1 MHz, to = 5 MHz, points = 400, network = false}");

        assertSameCurves(refined, alone);
        assertThat(refined.column("frequency_Hz"))
                .isSorted()
                .doesNotHaveDuplicates()
                .hasSizeBetween(66, 200);
        for (String figure : List.of(
                "transmit_sensitivity_Pa_per_V",
                "centre_frequency_Hz",
                "bandwidth_Hz",
                "quality_factor",
                "two_way_bandwidth_Hz")) {
            assertThat(refined.figure("probes", "=1+1", figure))
                    .as(figure)
                    .isCloseTo(fine.figure("probes", "=1+1", figure), withinPercentage(1));
        }
        double[] gain = fine.column("'=1+1_Pa_per_V");
        double half = Arrays.stream(gain).max().orElseThrow() / 2;
        double step = 4e6 / 399;
        assertThat(fine.figure("probes", "=1+1", "bandwidth_Hz") / step)
                .isCloseTo(
                        (double) Arrays.stream(gain)
                                .filter(value -> value > half)
                                .count(),
                        withinPercentage(2));
        assertThat(fine.out().resolve("touchstone/channels.s2p")).doesNotExist();
    }

    private static void assertSameCurves(SteadyFolder one, SteadyFolder other) {
        for (String name : List.of("response.csv", "impedance.csv", "figures.csv", "touchstone/channels.s2p")) {
            assertThat(one.out().resolve(name))
                    .hasSameBinaryContentAs(other.out().resolve(name));
        }
    }

    @Test
    void aStoppedResponseResumesToTheSameBits() throws IOException {
        SteadyFolder whole = SteadyFolder.in(folder, PAIR).respond();
        SteadyFolder stopped = whole.into("stopped").respond(FEW);
        String earlier = Files.readString(stopped.out().resolve("response.csv"));
        Case theCase = SteadyReader.read(Document.read(whole.file(), List.of()));
        SteadySolver solver =
                new SteadySolver(theCase, () -> ReducedMembrane.of(theCase.membrane()), (_, _) -> List.of());

        assertThatThrownBy(() -> Run.execute(
                        theCase, solver, Communicator.single(), 2, stopped.out(), false, stoppingOnProgress()))
                .hasMessageContaining("stopped with");

        assertThat(stopped.out().resolve("response.csv")).hasContent(earlier);
        assertThat(stopped.attempt("response", "--resume", FEW).errors())
                .contains("the case has changed", "response.from");
        assertSameCurves(stopped.respond("--resume"), whole);
        assertThat(stopped.summary().get("resumed_with_frequencies").getAsInt())
                .isBetween(1, whole.column("frequency_Hz").length - 1);
    }

    private static RunListener stoppingOnProgress() {
        AtomicBoolean begun = new AtomicBoolean();
        return new RunListener() {
            @Override
            public void progress(double fraction) {
                begun.set(fraction > 0);
            }

            @Override
            public void warning(String text) {}

            @Override
            public long startedAt() {
                return System.nanoTime();
            }

            @Override
            public boolean stopRequested() {
                return begun.get();
            }
        };
    }

    @Test
    @Tag("slow")
    void ranksGiveTheSameBitsAlsoAfterASignal() throws Exception {
        String many = "response={from = 1 MHz, to = 3 MHz, points = 4000}";
        SteadyFolder whole = SteadyFolder.in(folder, PAIR).respond(many);
        SteadyFolder shared = whole.into("shared");
        try (ChildProcess run = ChildProcess.in(
                folder,
                Map.of(),
                CHECKOUT.resolve("tymbal"),
                "response",
                shared.file(),
                "--out",
                shared.out(),
                "--set",
                many,
                "--ranks",
                2)) {
            run.awaitOutput(" %");
            run.process().destroy();
            assertThat(run.endWith(143)).contains("stopped with", "--resume");
        }
        assertSameCurves(shared.respond(many, "--resume", "--ranks", "3"), whole);
        assertThat(shared.summary().get("ranks").getAsInt()).isEqualTo(3);
    }

    @Test
    void theFolderAloneGivesTheSameReportAgain() throws IOException {
        SteadyFolder steady = SteadyFolder.in(folder, PAIR)
                .respond(
                        "directivity=[{name = xz, frequency = 7 MHz}, {name = atResonance}]",
                        FEW,
                        "drive.steer=20 deg",
                        "array.channels=8",
                        "array.pitch=140 um");
        String page = Files.readString(steady.out().resolve("report.html"));
        Files.delete(steady.out().resolve("report.html"));
        Files.delete(steady.file());

        assertThat(SteadyFolder.execute("report", steady.out().toString()).status())
                .isZero();

        assertThat(steady.out().resolve("report.html")).content().isEqualTo(page);
        assertThat(page).contains("Two-way", "the instant of the largest deflection", "Directivity");
        assertThat(steady.out().resolve("spice/channels.lib")).exists();
        assertThat(steady.figure("directivities", "xz", "beam_angle_deg")).isCloseTo(20, withinPercentage(5));
        assertThat(steady.out().resolve("figures.csv")).content().contains("atResonance,beam_angle_deg");
    }

    @Test
    void neitherARunNorAResponseReplacesTheOther() throws IOException {
        SteadyFolder steady = SteadyFolder.in(folder, PAIR).respond(FEW);
        SteadyFolder run = steady.into("run");
        assertThat(run.attempt(
                                "run",
                                Stream.concat(Stream.of(FEW), Stream.of(AS_RUN)).toArray(String[]::new))
                        .status())
                .isZero();

        assertThat(steady.attempt("run", AS_RUN).errors()).contains("results of tymbal response", "--out");
        assertThat(run.attempt("response", FEW).errors()).contains("results of tymbal run", "--out");

        assertThat(steady.column("frequency_Hz")).containsExactly(1e6, 2e6, 3e6);
        assertThat(run.out().resolve("probes.csv")).exists();
    }

    @Test
    void whatIsNotUsedOrLeftOutIsNamed() throws IOException {
        SteadyFolder steady = SteadyFolder.in(folder, PAIR)
                .respond(
                        FEW,
                        "time.end=1 us",
                        "snapshot=[{name = s, every = 1 us}]",
                        "solver.method=elements",
                        "domain={size = [1 mm, 1 mm, 3 mm], bottom = rigid}",
                        "mesh.tolerance=25 %");
        SteadyFolder wide = steady.into("wide")
                .respond(
                        "array.channels=64",
                        "response={from = 1 MHz, to = 2 MHz, points = 250}",
                        "mesh.tolerance=25 %",
                        "drive.listen_only=" + IntStream.range(1, 64).boxed().toList());

        assertThat(steady.warnings()).contains("time, snapshot: not used", "solver.method", "domain.bottom");
        assertThat(wide.warnings()).contains("response.network");
        assertThat(wide.out().resolve("touchstone/channels.s64p")).doesNotExist();
        assertThat(steady.columns()).doesNotContainKey("ch0_V_per_Pa");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "domain={size = [1 mm, 1 mm, 3 mm], sides = rigid}                        | domain.sides",
                "obstacle=[{shape = box, at = [0 m, 0 m, -1 mm], size = [1 um, 1 um, 1 um]}] | obstacle[0]",
                "mesh={file = case.toml, unit = um}                                       | mesh.file",
                "drive.listen_only=[0, 1]                                                 | no channel gets a voltage",
                "drive.amplitude=1 V                                                      | drive.frequency",
                "response.from=1 MHz                                                      | response.to",
                "response={from = 1 MHz, to = 500 GHz, points = 3}                        | wavelengths across",
                "response={from = 2 MHz, to = 1 MHz, points = 3}                          | response.to",
                "response={from = 1 MHz, to = 2 MHz, points = 1}                          | response.points"
            })
    void whatItCannotDoIsRefusedByName(String override, String named) throws IOException {
        SteadyFolder steady = SteadyFolder.in(folder, PAIR);

        SteadyFolder.Outcome outcome = steady.attempt("response", override);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.errors()).contains(named, "fix:");
        assertThat(steady.out()).doesNotExist();
    }
}
