package tymbal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.bindings.hdf5.Seal;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.Method;
import tymbal.model.input.BadInputException;

class ReportFilesTest {
    @TempDir
    Path folder;

    private Path subfolder(String name) throws IOException {
        return Files.createDirectory(folder.resolve(name));
    }

    @Test
    void aNameThatLooksLikeAFormulaStaysText() {
        SyntheticRun run = new SyntheticRun(folder, "probe[0].name='=1+1'");

        assertThat(run.figures().getAsJsonObject("probes").keySet()).containsExactly("=1+1");
        assertThat(run.read("figures.csv"))
                .contains("probes,'=1+1,peak_pressure_Pa,")
                .doesNotContain(",=");
        assertThat(run.read("response.csv")).startsWith("frequency_Hz,'=1+1_Pa_per_V\n");
    }

    @Test
    void theSummaryKeepsWhatTheRunWroteAndASecondReportChangesNothing() {
        SyntheticRun run = new SyntheticRun(folder);
        run.figures();
        List<String> first = List.of(run.read("summary.json"), run.read("report.html"));
        run.figures();

        assertThat(first.getFirst()).contains("\"nodes\": 1234567,", "\"time_step_s\": 4e-9,");
        assertThat(List.of(run.read("summary.json"), run.read("report.html"))).isEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"probes.csv", "channels.csv", "summary.json", "setup.json", "results.h5"})
    void aTruncatedFileIsNamedAsDamaged(String name) throws IOException {
        SyntheticRun run = new SyntheticRun(folder).withFields();
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length / 2));

        assertThatThrownBy(run::figures)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(name + ": the file is damaged");
    }

    @Test
    void withoutTheResultsFileTheStoredBeamFiguresAndPicturesStay() throws IOException {
        SyntheticRun run =
                new SyntheticRun(folder, "snapshot=[{name = 'beam', field = 'peak', spacing = '0.1 mm'}]").withFields();
        var figures = run.figures();
        String table = run.read("figures.csv");
        String page = run.read("report.html");
        Files.delete(folder.resolve("results.h5"));

        for (int again = 0; again < 2; again++) {
            assertThat(run.figures()).isEqualTo(figures);
            assertThat(run.read("figures.csv")).isEqualTo(table).contains("beam,focal_depth_m,0.");
            assertThat(run.read("report-earlier.html")).isEqualTo(page);
        }
    }

    @Test
    void oneWrongBitInTheResultsFileIsNamedAsDamage() throws IOException {
        SyntheticRun run = new SyntheticRun(folder).withFields();
        Path file = folder.resolve("results.h5");
        Seal.append(file, Communicator.single());
        run.figures();
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);

        assertThatThrownBy(run::figures).hasMessageContaining("results.h5: the file is damaged");
    }

    @Test
    void aFolderWithoutResultsOrOfALaterFormatIsRefused() {
        assertThatThrownBy(() -> Report.write(folder, folder)).hasMessageContaining("results folder of a finished run");
        SyntheticRun run = new SyntheticRun(folder);
        run.write("setup.json", run.read("setup.json").replace("\"format_version\":1", "\"format_version\":2"));
        assertThatThrownBy(run::figures).hasMessageContaining("it has format 2");
    }

    @Test
    void verificationMeasuresTheDifferenceOfTwoRuns() throws IOException {
        SyntheticRun run = new SyntheticRun(subfolder("run"), "drive.amplitude=2.04 V");
        SyntheticRun finer = new SyntheticRun(subfolder("finer"));

        Map<String, Double> errors = Report.writeVerified(run.folder, finer.folder, Method.ELEMENTS, run.folder);

        assertThat(errors).containsOnlyKeys("axis_Pa", "ch0_motional_C", "ch1_V", "ch1_motional_C");
        assertThat(errors.values()).allSatisfy(error -> assertThat(error).isCloseTo(0.02, withinPercentage(0.01)));
        assertThat(run.read("summary.json")).contains("\"estimated_errors\"");
        assertThat(run.read("report.html")).contains("2.00 %", "above the tolerance");
    }

    @Test
    void aSweepHasARowForEachRunAndAnEmptyCellForWhatIsLeftOut() throws IOException {
        SweepReport sweep = new SweepReport("case.toml", List.of("time.end"));
        for (String end : List.of("1.5 us", "10 us")) {
            SyntheticRun run = new SyntheticRun(subfolder(end), "time.end=" + end);
            run.figures();
            sweep.add(List.of(end), run.folder);
        }
        sweep.write(folder);

        List<List<String>> table = Files.readAllLines(folder.resolve("sweep.csv")).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
        int bandwidth = table.getFirst().indexOf("probes.axis.bandwidth_Hz");
        assertThat(table).extracting(List::getFirst).containsExactly("time.end", "1.5 us", "10 us");
        assertThat(table.get(1).get(bandwidth)).isEmpty();
        assertThat(Double.parseDouble(table.get(2).get(bandwidth))).isCloseTo(866e3, withinPercentage(1));
    }
}
