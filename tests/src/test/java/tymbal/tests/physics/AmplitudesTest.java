package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.api.Results;
import tymbal.api.Simulation;

/** The modal amplitudes are most of a large array's results, and may be thinned or left out. */
class AmplitudesTest {
    private static final String PATH = "membranes/amplitudes";
    private static final String CASE = Bench.MEMBRANE + Bench.WATER + Bench.domain(400, 400, 300) + Bench.until(0.5)
            + "[drive]\namplitude = \"1 V\"\n" + Bench.BURST;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"elements", "mesh-free"})
    void fewerRowsChangeNothingElse(String method) {
        Simulation simulation =
                Bench.load(folder, CASE).with("solver.method", method).with("mesh.tolerance", "10 %");
        Results all = simulation.run(folder.resolve("all"));
        Results thinned = simulation.with("output.amplitude_stride", "7").run(folder.resolve("thinned"));
        Results none = simulation.with("output.amplitudes", "false").run(folder.resolve("none"));

        double[] rows = StoredMaps.values(all, PATH);
        assertThat(rows).hasSize(51);
        assertThat(StoredMaps.values(thinned, PATH))
                .containsExactly(Bench.series(8, row -> rows[7 * row]), within(1e-6 * Math.abs(rows[49])));
        assertThatThrownBy(() -> StoredMaps.values(none, PATH)).hasMessageContaining("amplitudes");
        assertThat(none.motionalCharge(0)).isEqualTo(all.motionalCharge(0));
        assertThat(StoredMaps.values(none, "membranes/peak_deflection"))
                .isEqualTo(StoredMaps.values(all, "membranes/peak_deflection"));
    }
}
