package tymbal.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.SampleGrid;
import tymbal.model.input.Document;
import tymbal.results.text.Csv;
import tymbal.results.text.StoredFile;

/**
 * A results folder whose figures are known in closed form. Each membrane is one damped oscillator, each probe hears
 * channel 0's velocity, a listening channel moves a tenth as much as that, and each map holds a Gaussian–sinc beam.
 */
final class SyntheticRun {
    static final double RESONANCE = 2.5e6;
    static final double OMEGA = 2 * Math.PI * RESONANCE;
    static final double DAMPING = 0.1;
    static final double MASS = 1e-10;
    static final double COUPLING = 2e-4;
    static final double CAPACITANCE = 27e-12;
    static final double PASCALS_PER_VELOCITY = 1e5;
    static final double LEAK = 0.1;
    static final double FOCUS = 3.03e-3;
    static final double FIRST_NULL = 0.7e-3;

    private static final int STEPS_PER_ROW = 50;
    private static final String CASE = """
            [membrane]
            radius = "65 um"
            capacitance = "27 pF"
            modes = [{ shape = "clamped(0,1)", frequency = "2.5 MHz", mass = "1e-10 kg", coupling = "2e-4 N/V" }]
            [array]
            layout = "hexagonal"
            pitch = "150 um"
            channels = 2
            columns = 2
            rows = 3
            [[medium]]
            name = "water"
            density = "1000 kg/m^3"
            speed = "1481 m/s"
            [domain]
            size = ["6 mm", "4 mm", "6 mm"]
            [drive]
            amplitude = "2 V"
            frequency = "2.5 MHz"
            duration = "0.4 us"
            window = "rectangular"
            listen_only = [1]
            [time]
            end = "10 us"
            [output]
            interval = "10 ns"
            [[probe]]
            name = "axis"
            at = ["0 mm", "0 mm", "-1 mm"]
            """;

    final Path folder;
    final Case simulation;
    /** ∫ 2ζωm q̇² dt of one membrane of channel 0. */
    double dissipated;

    private final double[] deflection;
    private final double[] velocity;

    SyntheticRun(Path folder, String... overrides) {
        this(CASE, folder, overrides);
    }

    /** Without the drive: the source that the overrides name pushes the membranes as a voltage would. */
    static SyntheticRun receiving(Path folder, String... overrides) {
        return new SyntheticRun(CASE.replaceFirst("(?s)\\[drive].*(?=\\[time])", ""), folder, overrides);
    }

    private SyntheticRun(String toml, Path folder, String... overrides) {
        this.folder = folder;
        simulation = CaseReader.read(new Document(Path.of("synthetic.toml"), toml, List.of(overrides)));
        deflection = new double[simulation.outputRows()];
        velocity = new double[deflection.length];
        oscillate(t -> simulation
                .drive()
                .map(drive -> drive.voltage(0, t))
                .orElseGet(() -> simulation.signals().getFirst().at(t)));
        writeSeries();
        write("summary.json", """
                {"version": "0.1.0", "nodes": 1234567, "steps": 2500, "time_step_s": 4e-9, "ranks": 2, "setup_s": 0.4,
                 "loop_s": 12.5, "node_updates_per_s": 2.5e8, "peak_rss_bytes": 4e8, "membrane_capacitance_F": 27e-12,
                 "energy_J": {"radiated": 3e-12, "dissipated": 1e-12, "stored": 1e-16},
                 "phases_s": {"fluid": 9, "membranes": 2, "exchange": 1.5}, "warnings": ["a <i>warning</i>"],
                 "mesh": {"blocks": [
                  {"name": "inner", "kind": "grid", "degrees": {"x": [4, 4], "y": [4], "z": [5]},
                   "edges_m": {"x": [-1e-3, 0, 1e-3], "y": [-1e-3, 1e-3], "z": [-5e-4, 0]}},
                  {"name": "outer", "kind": "hexahedra", "element_degrees": [3], "elements": 1,
                   "section_m": [[-4e-3, 0, -4e-3, -7e-3], [-4e-3, -7e-3, 4e-3, -7e-3], [4e-3, -7e-3, 4e-3, 0]]}]}}
                """);
        Report.describe(simulation, folder);
    }

    /** Writes the report, and returns the figures in summary.json. */
    JsonObject figures() {
        Report.write(folder, folder);
        return JsonParser.parseString(read("summary.json")).getAsJsonObject().getAsJsonObject("figures");
    }

    SyntheticRun withFields() {
        try (Hdf5File file = Hdf5File.create(folder.resolve("results.h5"), Communicator.single())) {
            double[] peaks = simulation.array().sites().stream()
                    .mapToDouble(site -> 1e-9 * (2 + Math.cos(4e3 * site.x() + 2e3 * site.y())))
                    .toArray();
            file.createDataset("/membranes/peak_deflection", NumberType.DOUBLE, peaks.length)
                    .write(Values.of(peaks));
            simulation.beamMaps().forEach(map -> writeMap(file, "/beam_maps/", map.name(), map.grid(), List.of()));
            simulation.snapshots().forEach(map -> writeMap(file, "/snapshots/", map.name(), map.grid(), map.times()));
        }
        return this;
    }

    String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }

    /** The midpoint rule on m (q̈ + 2ζω q̇ + ω² q) = ηV. */
    private void oscillate(DoubleUnaryOperator voltage) {
        double step = simulation.output().interval() / STEPS_PER_ROW;
        double q = 0;
        double v = 0;
        for (int n = 0; n < STEPS_PER_ROW * (deflection.length - 1); n++) {
            double force = COUPLING / MASS * voltage.applyAsDouble((n + 0.5) * step) - OMEGA * OMEGA * q;
            double mean = (v + step / 2 * force) / (1 + DAMPING * OMEGA * step + Math.pow(OMEGA * step / 2, 2));
            q += step * mean;
            v = 2 * mean - v;
            dissipated += 2 * DAMPING * OMEGA * MASS * mean * mean * step;
            deflection[n / STEPS_PER_ROW + 1] = q;
            velocity[n / STEPS_PER_ROW + 1] = v;
        }
    }

    private void writeSeries() {
        double[] times = IntStream.range(0, deflection.length)
                .mapToDouble(row -> row * simulation.output().interval())
                .toArray();
        Map<String, double[]> probes = new LinkedHashMap<>(Map.of("time_s", times));
        simulation.probes().forEach(probe -> probes.put(probe.name() + "_Pa", scaled(velocity, PASCALS_PER_VELOCITY)));
        StoredFile.write(folder.resolve("probes.csv"), Csv.rounded(probes));
        Map<String, double[]> channels = new LinkedHashMap<>(Map.of("time_s", times));
        double membranes =
                (double) simulation.array().sites().size() / simulation.array().channels();
        for (int i = 0; i < simulation.array().channels(); i++) {
            int channel = i;
            boolean listens = simulation
                    .drive()
                    .map(drive -> drive.listenOnly().contains(channel))
                    .orElse(true);
            double coupling = (listens ? LEAK : 1) * COUPLING;
            channels.put(
                    "ch" + i + "_V",
                    listens
                            ? scaled(deflection, -coupling / CAPACITANCE)
                            : Arrays.stream(times)
                                    .map(t -> simulation.drive().orElseThrow().voltage(0, t))
                                    .toArray());
            channels.put("ch" + i + "_motional_C", scaled(deflection, membranes * coupling));
            channels.put("ch" + i + "_A", scaled(velocity, membranes * coupling));
        }
        StoredFile.write(folder.resolve("channels.csv"), Csv.rounded(channels));
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    /** The beam is off the axis and twice as wide in y as in x, so that swapped axes show. */
    private static void writeMap(Hdf5File file, String group, String name, SampleGrid grid, List<Double> times) {
        float[] values = new float[(int) grid.size() * Math.max(1, times.size())];
        for (int i = 0; i < values.length; i++) {
            double x = grid.coordinate(0, i % grid.countX()) - 0.4e-3;
            double y = grid.coordinate(1, i / grid.countX() % grid.countY());
            double depth = -grid.coordinate(2, i / grid.countX() / grid.countY() % grid.countZ());
            double beam = Math.abs(sinc(x / FIRST_NULL) * sinc(y / (2 * FIRST_NULL)))
                    * Math.exp(-Math.pow((depth - FOCUS) / 2e-3, 2));
            double lag =
                    times.isEmpty() ? 0 : (Math.hypot(x, depth) / 1481 - times.get(i / (int) grid.size())) * RESONANCE;
            double onArray = depth < 1e-4 ? 3 : 0;
            values[i] = (float)
                    (1e3 * (times.isEmpty() ? beam + onArray : Math.sin(2 * Math.PI * lag) * Math.exp(-lag * lag)));
        }
        long[] shape = {times.size(), grid.countZ(), grid.countY(), grid.countX()};
        var dataset = file.createDataset(
                group + name.hashCode(), NumberType.FLOAT, times.isEmpty() ? Arrays.copyOfRange(shape, 1, 4) : shape);
        dataset.write(Values.of(values));
        dataset.setAttribute("name", name);
    }
}
