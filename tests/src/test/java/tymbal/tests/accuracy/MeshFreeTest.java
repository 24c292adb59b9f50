package tymbal.tests.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.model.CaseReader;
import tymbal.tests.exact.BandError;
import tymbal.tests.exact.Signals;

/** The mesh-free solver against exact solutions, which share no code with it. */
class MeshFreeTest {
    @TempDir
    Path out;

    private BandError run(String name, double percent, String... changes) {
        Path file = Path.of(System.getProperty("tymbal.checkout"), "examples", name + ".toml");
        Simulation simulation =
                Simulation.load(file).with("solver.method", "mesh-free").with("mesh.tolerance", percent + " %");
        for (int n = 0; n < changes.length; n += 2) {
            simulation = simulation.with(changes[n], changes[n + 1]);
        }
        simulation.run(out);
        return BandError.of(CaseReader.read(file, List.of()), out, Signals.ofReference(name));
    }

    @ParameterizedTest
    @CsvSource({
        "single-water, 1",
        "single-water, 0.1",
        "coated-array, 1",
        "coated-array, 0.1",
        "pulse-echo, 1",
        "pulse-echo, 0.1",
        "platen, 1",
        "platen, 0.1"
    })
    void anExampleMeetsItsTolerance(String name, double percent) {
        BandError error = run(name, percent);
        assertThat(error.worst()).as("%s", error).isLessThan(percent / 100);
    }

    @Test
    @Tag("slow")
    void theProbeOf64ChannelsMeetsItsTolerance() {
        BandError error = run("array-64", 1);
        assertThat(error.worst()).as("%s", error).isLessThan(0.01);
    }

    @Test
    void singlePrecisionMeetsTheDefaultTolerance() {
        BandError error = run("pulse-echo", 1, "mesh.precision", "single");
        assertThat(error.worst()).as("%s", error).isLessThan(0.01);
    }

    /** The coating is bonded to the baffle. A shear speed of 100 m/s gives it a hundredth of its bulk modulus. */
    @Test
    void aSoftSolidTendsToTheFluid() {
        String loss = "20 dB/cm/MHz";
        double stiff = run("coated-array", 1, "medium[0].shear_speed", "100 m/s", "medium[0].shear_attenuation", loss)
                .worst();
        double soft = run("coated-array", 1, "medium[0].shear_speed", "0.3 m/s", "medium[0].shear_attenuation", loss)
                .worst();
        assertThat(stiff).isGreaterThan(0.1);
        assertThat(soft).isLessThan(0.01);
    }

    /** Far beyond the domain, the pressure falls as 1/r and is only delayed. */
    @Test
    void aProbeMayLieAnywhere() {
        Results results = Simulation.load(
                        Path.of(System.getProperty("tymbal.checkout"), "examples", "single-water.toml"))
                .with("solver.method", "mesh-free")
                .with("time.end", "60 us")
                .with(
                        "probe",
                        "[{name = 'near', at = ['17.772 mm', '0 mm', '-23.696 mm']}, {name = 'far', at = ['35.544 mm', '0 mm', '-47.392 mm']}]")
                .run(out);
        double[] near = Arrays.copyOfRange(results.pressure("near"), 1500, 3500);
        double[] far = Arrays.stream(results.pressure("far"), 3500, 5500)
                .map(p -> 2 * p)
                .toArray();
        assertThat(BandError.between(far, near, 0.05)).isLessThan(0.01);
    }
}
