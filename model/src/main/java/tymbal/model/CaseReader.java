package tymbal.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import tymbal.model.input.Dimension;
import tymbal.model.input.Document;
import tymbal.model.input.Limits;
import tymbal.model.input.Quantity;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads a case file and makes every check that needs no mesh. */
public final class CaseReader {
    static final String[] TABLES = {
        "membrane",
        "material",
        "array",
        "medium",
        "domain",
        "obstacle",
        "drive",
        "circuit",
        "plane_wave",
        "point_source",
        "time",
        "response",
        "solver",
        "mesh",
        "output",
        "probe",
        "snapshot",
        "directivity",
        "beam_map"
    };
    private static final int ROWS_PER_PERIOD = 40;
    private static final double MAX_STEPS = 1e9;

    private CaseReader() {}

    /** Reads a file and applies overrides, each as {@code KEY=VALUE}. */
    public static Case read(Path file, List<String> overrides) {
        return read(Document.read(file, overrides));
    }

    /** Reads text that is already in memory; the file names it in messages and anchors its paths. */
    public static Case parse(Path file, String toml) {
        return read(new Document(file, toml, List.of()));
    }

    /** Reads only the membrane's tables, so that a file may leave out the others. */
    public static Membrane readMembrane(Document document) {
        return MembraneReader.read(document.root().table(TABLES));
    }

    public static Case read(Document document) {
        Table root = document.root().table(TABLES);
        Membrane membrane = MembraneReader.read(root);
        MeshOptions mesh = MeshReader.read(root);
        boolean meshFile = mesh.file().isPresent();
        Optional<Method> method =
                root.table("solver", "method").find("method").map(value -> value.choice(Method.class));
        Domain given = root.has("domain") ? DomainReader.read(root, meshFile) : DomainReader.ENDLESS;
        List<Medium> media = MediumReader.read(root, given, meshFile);
        boolean meshFree =
                method.map(Method.MESH_FREE::equals).orElse(media.stream().anyMatch(Medium::isSolid));
        Domain fluid = meshFree ? DomainReader.withoutOpenWalls(given) : DomainReader.read(root, meshFile);
        List<Obstacle> obstacles = DomainReader.obstacles(root, fluid);
        ArrayLayout array = ArrayReader.read(root, membrane.outline(), fluid);
        Optional<Drive> drive =
                root.find("drive").map(value -> DriveReader.read(value, array, media, SignalReader::read));
        Optional<PlaneWave> planeWave =
                root.find("plane_wave").map(value -> SourceReader.planeWave(value, media, SignalReader::read));
        List<PointSource> pointSources = SourceReader.pointSources(root, fluid, obstacles, media);
        List<Probe> probes = ProbeReader.read(root, fluid, obstacles);
        List<Signal> signals = Case.signals(drive, planeWave, pointSources);
        double frequency = signals.stream()
                .mapToDouble(Signal::frequency)
                .max()
                .orElseThrow(() ->
                        root.error("drive", "nothing makes a sound", "add [drive], [plane_wave] or [[point_source]]"));
        Time time = time(root);
        double wavelength = media.stream().mapToDouble(Medium::speed).min().orElseThrow() / frequency;
        Domain domain = root.has("domain")
                ? given
                : DomainReader.around(
                        array,
                        membrane.outline(),
                        media,
                        Stream.concat(
                                probes.stream().map(Probe::at),
                                pointSources.stream().map(PointSource::at)),
                        wavelength);
        Case read = new Case(
                membrane,
                array,
                RelaxationFit.fitted(media, signals, mesh.maxFrequencyFor(frequency), document.source()),
                domain,
                obstacles,
                drive,
                DriveReader.circuit(root),
                planeWave,
                pointSources,
                time,
                ResponseOptions.read(root),
                method,
                mesh,
                output(root, time, frequency),
                probes,
                MapReader.snapshots(root, domain, fluid, time, wavelength),
                MapReader.directivities(root, frequency),
                MapReader.beamMaps(root, wavelength),
                document.source());
        if (read.maxFrequency() < frequency) {
            throw read.source()
                    .error(
                            "mesh.max_frequency",
                            "the band ends below the signal's own " + Quantity.format(frequency, "Hz"),
                            "raise it, or leave it out for twice that frequency");
        }
        return read;
    }

    private static Time time(Table root) {
        Table table = root.table("time", "end", "step");
        double end = table.get("end").positive(Dimension.TIME);
        OptionalDouble step = table.optionalPositive("step", Dimension.TIME);
        if (step.isPresent() && end / step.getAsDouble() > MAX_STEPS) {
            throw table.error(
                    "step", "the run would take more than a billion steps", "check the unit, or leave the step out");
        }
        return new Time(end, step);
    }

    private static Output output(Table root, Time time, double frequency) {
        Table table = root.table("output", "interval", "checkpoint_every", "amplitudes", "amplitude_stride");
        double interval = table.optionalPositive("interval", Dimension.TIME)
                .orElse(Math.min(time.end(), 1 / (ROWS_PER_PERIOD * frequency)));
        if (interval > time.end()) {
            throw table.error(
                    "interval",
                    "it is longer than the run, which ends at " + Quantity.format(time.end(), "s"),
                    "shorten it, or raise time.end");
        }
        if (time.end() / interval > Limits.OUTPUT_ROWS) {
            throw table.error(
                    "interval",
                    "the output would have more than " + Limits.OUTPUT_ROWS + " rows",
                    "give more than " + Quantity.format(time.end() / Limits.OUTPUT_ROWS, "s")
                            + ", or check the unit of time.end");
        }
        boolean amplitudes = table.find("amplitudes").map(Value::flag).orElse(true);
        if (!amplitudes) {
            table.refuse("with amplitudes = false", "amplitude_stride");
        }
        int stride = table.find("amplitude_stride")
                .map(value -> value.integer(1, Limits.OUTPUT_ROWS))
                .orElse(amplitudes ? 1 : 0);
        return new Output(interval, table.optionalPositive("checkpoint_every", Dimension.TIME), stride);
    }
}
