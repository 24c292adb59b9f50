package tymbal.results.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tymbal.results.ColumnName;
import tymbal.results.FileNames;
import tymbal.results.SummaryKeys;
import tymbal.results.Transfer;
import tymbal.results.setup.ResponseSetup;
import tymbal.results.text.Csv;
import tymbal.results.text.CsvReader;
import tymbal.results.text.StoredFile;

/** The text files of a finished steady state. */
public final class FinishedResponse {
    private final Path path;
    private final Summary summary;
    private final ResponseSetup setup;
    private final Map<String, double[]> responses;
    private final Map<String, double[]> impedances;
    private final List<double[]> directivity;

    public FinishedResponse(Path path) {
        this.path = path;
        summary = new Summary(path);
        setup = ResponseSetup.read(path);
        responses = overFrequency(FileNames.RESPONSE);
        impedances = overFrequency(FileNames.IMPEDANCE);
        directivity = setup.directivities().isEmpty()
                ? List.of()
                : FinishedRun.inOrder(
                        path.resolve(FileNames.DIRECTIVITY),
                        CsvReader.columns(path.resolve(FileNames.DIRECTIVITY)),
                        setup.directivities().size());
    }

    public ResponseSetup setup() {
        return setup;
    }

    public Summary summary() {
        return summary;
    }

    public double[] frequencies() {
        return response(ColumnName.FREQUENCY);
    }

    /** Without a way for a plane wave to arrive, there are no receive and two-way responses. */
    public boolean receives() {
        return responses.containsKey(
                Transfer.RECEIVE.magnitude(ColumnName.channel(0)).title());
    }

    public double[] response(ColumnName column) {
        return required(responses, FileNames.RESPONSE, column);
    }

    public double[] impedance(ColumnName column) {
        return required(impedances, FileNames.IMPEDANCE, column);
    }

    /** The angles in degrees, then each pattern in dB; empty where none was asked for. */
    public List<double[]> directivity() {
        return directivity;
    }

    private double[] required(Map<String, double[]> columns, String file, ColumnName column) {
        return Optional.ofNullable(columns.get(Csv.guarded(column.title())))
                .orElseThrow(() -> StoredFile.damaged(path.resolve(file), "it has no column " + column.title()));
    }

    private Map<String, double[]> overFrequency(String file) {
        Map<String, double[]> columns = CsvReader.columns(path.resolve(file));
        int rows = required(columns, file, ColumnName.FREQUENCY).length;
        int expected = (int) summary.number(SummaryKeys.FREQUENCIES).orElse(1);
        if (rows != expected) {
            throw StoredFile.damaged(path.resolve(file), "it has " + rows + " rows of " + expected);
        }
        return columns;
    }
}
