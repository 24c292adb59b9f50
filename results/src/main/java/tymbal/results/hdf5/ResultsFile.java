package tymbal.results.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.SampleGrid;
import tymbal.results.Release;
import tymbal.results.ResonantMotion;
import tymbal.results.Series;
import tymbal.results.Spectra;

/** The layout of results.h5. Every method is collective; what is small is written by the root. */
public final class ResultsFile {
    static final String SNAPSHOTS = "snapshots";
    static final String BEAM_MAPS = "beam_maps";
    static final String POSITION = "membranes/position";
    static final String PEAK_DEFLECTION = "membranes/peak_deflection";

    static final String RESONANCE_FREQUENCY = "resonances/frequency";
    static final String RESONANCE_AMPLITUDES = "resonances/amplitudes";

    /** The attribute that holds the user's name of a dataset, as the user wrote it. */
    static final String NAME = "name";

    static final List<String> AXES = List.of("x", "y", "z");

    private static final long FORMAT_VERSION = 1;

    private final Hdf5File file;
    private final Communicator ranks;
    private final List<MapEntry> maps = new ArrayList<>();
    private final List<Site> sites;

    /** Writes what is known before the first step into an empty file. */
    public ResultsFile(Hdf5File file, Communicator ranks, Case theCase, double[] modeFrequencies) {
        this.file = file;
        this.ranks = ranks;
        sites = theCase.array().sites();
        file.setAttribute("format_version", FORMAT_VERSION);
        file.setAttribute("version", Release.VERSION);
        file.writeText("case", theCase.source().text());
        fill(
                create(POSITION, "m", NumberType.DOUBLE, sites.size(), 3),
                () -> sites.stream().flatMapToDouble(site -> DoubleStream.of(site.x(), site.y(), 0)));
        fill(
                file.createDataset("membranes/channel", NumberType.LONG, sites.size()),
                () -> sites.stream().mapToDouble(Site::channel));
        fill(
                create("membranes/mode_frequency", "Hz", NumberType.DOUBLE, modeFrequencies.length),
                () -> DoubleStream.of(modeFrequencies));
    }

    public void write(Series series) {
        fill(
                create("time", "s", NumberType.DOUBLE, series.rows()),
                () -> IntStream.range(0, series.rows()).mapToDouble(series::time));
        series.probes().forEach(probe -> write("probes", probe.name(), probe, series.rows()));
        series.channels().forEach(column -> write("channels", column.title(), column, series.rows()));
    }

    public void write(Spectra spectra) {
        Series.Column frequency = spectra.frequency();
        fill(
                create(frequency.name(), frequency.unit(), NumberType.DOUBLE, spectra.rows()),
                () -> IntStream.range(0, spectra.rows()).mapToDouble(frequency.valueOfRow()));
        spectra.responses().forEach(column -> write("response", column.title(), column, spectra.rows()));
        spectra.impedances().forEach(column -> write("impedance", column.title(), column, spectra.rows()));
    }

    /** Only the root's amplitudes are used. */
    public void write(List<ResonantMotion> motions, int modes) {
        fill(
                create(RESONANCE_FREQUENCY, "Hz", NumberType.DOUBLE, motions.size()),
                () -> motions.stream().mapToDouble(ResonantMotion::frequency));
        fill(
                create(RESONANCE_AMPLITUDES, "m/V", NumberType.FLOAT, motions.size(), sites.size(), modes, 2),
                () -> motions.stream().flatMapToDouble(motion -> DoubleStream.of(motion.amplitudes())));
    }

    private void write(String group, String name, Series.Column column, int rows) {
        Dataset dataset = create(group + "/" + key(name), column.unit(), NumberType.DOUBLE, rows);
        dataset.setAttribute(NAME, name);
        fill(dataset, () -> IntStream.range(0, rows).mapToDouble(column.valueOfRow()));
    }

    /** Only the root's values are used. */
    public void writePeakDeflections(double[] peaks) {
        fill(create(PEAK_DEFLECTION, "m", NumberType.DOUBLE, sites.size()), () -> DoubleStream.of(peaks));
    }

    /** On the root alone. */
    public void writeXdmf(Path folder) throws IOException {
        Xdmf.write(maps, sites.size(), folder);
    }

    /** Lets each rank read, or overwrite, what the others have written. */
    public void sync() {
        file.flush();
        ranks.barrier();
    }

    public Dataset createMap(MapEntry map) {
        maps.add(map);
        SampleGrid grid = map.grid();
        for (int direction = 0; direction < 3; direction++) {
            int axis = direction;
            fill(
                    create(map.axisPath(AXES.get(axis)), "m", NumberType.DOUBLE, grid.count(axis)),
                    () -> IntStream.range(0, grid.count(axis)).mapToDouble(index -> grid.coordinate(axis, index)));
        }
        List<Double> times = map.times();
        if (!times.isEmpty()) {
            Dataset axis = create(map.axisPath("time"), "s", NumberType.DOUBLE, times.size());
            fill(axis, () -> times.stream().mapToDouble(Double::doubleValue));
        }
        Dataset dataset = create(map.path(), "Pa", NumberType.FLOAT, map.shape());
        dataset.setAttribute(NAME, map.name());
        dataset.setAttribute("field", map.field());
        for (int frame = 0; frame < map.times().size(); frame++) {
            file.createView(map.framePath(frame), dataset, NumberType.FLOAT, frame);
        }
        return dataset;
    }

    /** For the caller to fill: in metres, by row, membrane and mode. Empty if the case leaves them out. */
    public Optional<Dataset> createAmplitudes(Case theCase, int modes) {
        if (theCase.amplitudeRows() == 0) {
            return Optional.empty();
        }
        Dataset amplitudes =
                create("membranes/amplitudes", "m", NumberType.FLOAT, theCase.amplitudeRows(), sites.size(), modes);
        amplitudes.setAttribute("stride", (long) theCase.output().amplitudeStride());
        return Optional.of(amplitudes);
    }

    private Dataset create(String path, String units, NumberType type, long... shape) {
        Dataset dataset = file.createDataset(path, type, shape);
        dataset.setAttribute("units", units);
        return dataset;
    }

    private void fill(Dataset dataset, Supplier<DoubleStream> values) {
        if (ranks.isRoot()) {
            dataset.write(Values.of(values.get().toArray()));
        }
        dataset.close();
    }

    /** A user's name with all but ASCII letters, digits, {@code _} and {@code -} percent-encoded, as in a URL. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (byte b : name.getBytes(UTF_8)) {
            boolean plain = b > 0 && (Character.isLetterOrDigit(b) || b == '_' || b == '-');
            key.append(
                    plain
                            ? Character.toString(b)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return key.toString();
    }
}
