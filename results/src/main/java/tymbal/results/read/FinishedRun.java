package tymbal.results.read;

import static tymbal.results.FileNames.CHANNELS;
import static tymbal.results.FileNames.DIRECTIVITY;
import static tymbal.results.FileNames.PROBES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tymbal.results.ColumnName;
import tymbal.results.setup.Setup;
import tymbal.results.text.CsvReader;
import tymbal.results.text.StoredFile;

/** The text files of a finished run, read and checked against each other. */
public final class FinishedRun {

    private final Path path;
    private final Setup setup;
    private final Summary summary;
    private final List<double[]> probes;
    private final Map<String, double[]> channels;
    private final List<double[]> directivity;

    public FinishedRun(Path path) {
        this.path = path;
        summary = new Summary(path);
        setup = Setup.read(path);
        probes = inOrder(path.resolve(PROBES), series(PROBES), setup.probes().size());
        channels = series(CHANNELS);
        directivity = setup.directivities().isEmpty() || !Files.exists(path.resolve(DIRECTIVITY))
                ? List.of()
                : inOrder(
                        path.resolve(DIRECTIVITY),
                        CsvReader.columns(path.resolve(DIRECTIVITY)),
                        setup.directivities().size());
    }

    public Setup setup() {
        return setup;
    }

    public Summary summary() {
        return summary;
    }

    public double[] times() {
        return probes.getFirst();
    }

    public double[] pressure(int probe) {
        return probes.get(1 + probe);
    }

    public double[] voltage(int channel) {
        return required(ColumnName.voltage(channel).title());
    }

    public double[] motionalCharge(int channel) {
        return required(ColumnName.motionalCharge(channel).title());
    }

    public Optional<double[]> current(int channel) {
        return Optional.ofNullable(channels.get(ColumnName.current(channel).title()));
    }

    /** The angles in degrees, then each pattern in dB; empty where the run wrote none. */
    public List<double[]> directivity() {
        return directivity;
    }

    private double[] required(String heading) {
        return Optional.ofNullable(channels.get(heading))
                .orElseThrow(() -> StoredFile.damaged(path.resolve(CHANNELS), "it has no column " + heading));
    }

    private Map<String, double[]> series(String name) {
        Map<String, double[]> columns = CsvReader.columns(path.resolve(name));
        int rows = columns.getOrDefault(ColumnName.TIME.title(), new double[0]).length;
        if (rows != setup.sampling().rows()) {
            throw StoredFile.damaged(
                    path.resolve(name),
                    "it has " + rows + " rows of " + setup.sampling().rows());
        }
        return columns;
    }

    static List<double[]> inOrder(Path file, Map<String, double[]> columns, int expected) {
        if (columns.size() != 1 + expected) {
            throw StoredFile.damaged(file, "it has " + columns.size() + " columns, not " + (1 + expected));
        }
        return List.copyOf(columns.values());
    }
}
