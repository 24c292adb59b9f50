package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.tests.exact.BandError;
import tymbal.tests.exact.Signals;

/** Each feature that both solvers have, in both; and which of them a case goes to. */
class SolversAgreeTest {
    private static final String BASE = Bench.MEMBRANE
            + Bench.array(2, 1, 2)
            + Bench.COATED_WATER
            + Bench.domain(900, 900, 600)
            + Bench.until(2.4)
            + Bench.probe("coating", 40, 10, -100)
            + Bench.probe("water", -200, 300, -500);
    private static final String DRIVE = "[drive]\namplitude = \"1 V\"\ndelays = [\"0 ns\", \"90 ns\"]\n" + Bench.BURST;
    private static final String CIRCUIT =
            "circuit={source_resistance = '700 ohm', load_resistance = '2 kohm', cable_capacitance = '20 pF'}";
    private static final String SIGNAL = "frequency = '2.5 MHz', duration = '1.2 us', window = 'hann'";

    @TempDir
    Path folder;

    private Simulation with(String toml, String... changes) {
        Simulation simulation = Bench.load(folder, toml);
        for (String change : changes) {
            simulation = simulation.with(change.split("=", 2)[0], change.split("=", 2)[1]);
        }
        return simulation;
    }

    /** Returns the elements' results, then the other solver's. */
    private List<Results> mustAgree(String toml, String... changes) throws IOException {
        Simulation simulation = with(toml, changes).with("mesh.tolerance", "0.5 %");
        Results meshed = simulation.run(folder.resolve("elements"));
        Results free = simulation.with("solver.method", "mesh-free").run(folder.resolve("mesh-free"));
        Signals found = Signals.ofResults(free.folder());
        Map<String, double[]> expected = Signals.ofResults(meshed.folder()).columns();
        assertThat(found.columns().keySet()).containsExactlyElementsOf(expected.keySet());
        expected.forEach((name, series) -> {
            if (Arrays.stream(series).anyMatch(value -> value != 0)
                    && !(name.endsWith("_A") && !toml.contains("[drive]"))) {
                assertThat(BandError.between(found.column(name), series, 0.05))
                        .as(name)
                        .isLessThan(0.01);
            }
        });
        mustAgreeOn("membranes/amplitudes", meshed, free);
        mustAgreeOn("membranes/peak_deflection", meshed, free);
        for (String part : List.of("radiated", "dissipated")) {
            assertThat(energy(free, part)).as(part).isCloseTo(energy(meshed, part), withinPercentage(2));
        }
        return List.of(meshed, free);
    }

    private static double energy(Results results, String part) throws IOException {
        return Bench.summary(results).getAsJsonObject("energy_J").get(part).getAsDouble();
    }

    private static void mustAgreeOn(String path, Results meshed, Results free) {
        assertThat(Bench.error(StoredMaps.values(free, path), StoredMaps.values(meshed, path)))
                .as(path)
                .isLessThan(0.01);
    }

    @Test
    void onCircuitsThatSwitchDuringTheBurstInALossyCoating() throws IOException {
        mustAgree(BASE + DRIVE, CIRCUIT, "drive.receive_from=0.83 us", "medium[0].attenuation=8 dB/cm/MHz");
    }

    @Test
    @Tag("slow")
    void onSeparateWiringWithADeadMembraneAndSpread() throws IOException {
        mustAgree(
                BASE + DRIVE,
                CIRCUIT,
                "drive.receive_from=0.83 us",
                "array.wiring=separate",
                "array.rows=3",
                "array.dead=[1]",
                "array.spread=8 %");
    }

    @Test
    @Tag("slow")
    void onARectangularStackWithModesThatAreNotSymmetric() throws IOException {
        mustAgree(
                BASE + DRIVE,
                "membrane={size = ['90 um', '140 um'], mode_count = 3, symmetric_only = false, damping_ratio = 0.1, layers = [{material = 'Si', thickness = '4 um'}, {material = 'AlN', thickness = '1 um'}]}");
    }

    @Test
    @Tag("slow")
    void onAnObliquePlaneWaveAndAPointSource() throws IOException {
        mustAgreeOnTheDirectivity(mustAgree(
                BASE,
                "time.end=4 us",
                "directivity=[{name = 'xz'}]",
                "plane_wave={amplitude = '1 kPa', angle = ['20 deg', '-10 deg'], " + SIGNAL + "}",
                "point_source=[{at = ['100 um', '0 um', '-300 um'], amplitude = '1e-9 m^3/s', " + SIGNAL + "}]"));
    }

    @Test
    @Tag("slow")
    void onMapsAndDirectivities() throws IOException {
        List<Results> both = mustAgree(
                BASE + DRIVE,
                "time.end=4 us",
                "snapshot=[{name = 'frames', times = ['0.7 us', '1.1 us'], spacing = '75 um'}, {name = 'peak', field = 'peak', spacing = '150 um'}, {name = 'rms', field = 'rms', spacing = '150 um'}]",
                "beam_map=[{name = 'beam', from = ['-2 mm', '0 mm', '-6 mm'], to = ['2 mm', '0 mm', '-1 mm']}]",
                "directivity=[{name = 'xz'}]");
        for (String path : List.of("snapshots/frames", "snapshots/peak", "snapshots/rms", "beam_maps/beam")) {
            mustAgreeOn(path, both.getFirst(), both.getLast());
        }
        mustAgreeOnTheDirectivity(both);
    }

    private static void mustAgreeOnTheDirectivity(List<Results> both) throws IOException {
        List<double[]> patterns = new ArrayList<>();
        for (Results results : both) {
            patterns.add(Files.readAllLines(results.folder().resolve("directivity.csv")).stream()
                    .skip(1)
                    .mapToDouble(line -> Math.pow(10, Double.parseDouble(line.split(",")[1]) / 20))
                    .toArray());
        }
        assertThat(Bench.error(patterns.getLast(), patterns.getFirst())).isLessThan(0.01);
    }

    @Test
    void aCaseGoesToTheSolverThatCanDoIt() {
        assertThat(with(BASE + DRIVE).check())
                .anyMatch(line -> line.matches("solver +elements"))
                .anyMatch(line -> line.matches("other solver +mesh-free: about \\d+ s.*MiB.*"));
        assertThat(with(BASE + DRIVE, "solver.method=mesh-free", "mesh.inner.degree=3")
                        .check())
                .anyMatch(line -> line.matches("other solver +elements: about \\d+ s.*"))
                .anyMatch(line -> line.contains("mesh.inner: it has no effect"));
        assertThat(with(BASE + DRIVE, "medium[0].shear_speed=300 m/s").check())
                .anyMatch(line -> line.matches("solver +mesh-free"))
                .anyMatch(line -> line.contains("elements: it cannot have a solid layer (medium[0].shear_speed)"));
    }

    @Test
    void aCaseThatASolverCannotDoIsRefusedByItsKeys() {
        assertThatThrownBy(with(BASE + DRIVE, "medium[0].shear_speed=300 m/s", "domain.sides=rigid")::check)
                .hasMessageContainingAll("no solver", "medium[0].shear_speed", "domain.sides");
        assertThatThrownBy(with(BASE + DRIVE, "medium[0].shear_speed=300 m/s", "solver.method=elements")::check)
                .hasMessageContainingAll("solver.method", "medium[0].shear_speed", "set it to \"mesh-free\"");
        assertThatThrownBy(with(BASE + DRIVE, "domain.sides=rigid", "solver.method=mesh-free")::check)
                .hasMessageContainingAll("solver.method", "domain.sides", "set it to \"elements\"");
    }
}
