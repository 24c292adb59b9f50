package tymbal.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tymbal.model.BeamMap;
import tymbal.runtime.output.ResultsFile;
import tymbal.runtime.record.Findings;

/** Passes a run's findings on to its listener and its results file, and keeps those that belong in the summary. */
final class Notes implements Findings {
    private final RunListener listener;
    private final Optional<Path> folder;
    private final Optional<ResultsFile> file;
    private final Map<String, Object> entries = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    Notes(RunListener listener, Optional<Path> folder, Optional<ResultsFile> file) {
        this.listener = listener;
        this.folder = folder;
        this.file = file;
    }

    @Override
    public void summarise(String key, Object value) {
        entries.put(key, value);
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
        if (folder.isPresent()) {
            listener.warning(text);
        }
    }

    @Override
    public Optional<Path> folder() {
        return folder;
    }

    @Override
    public void peakDeflections(double[] peaks) {
        file.ifPresent(results -> results.writePeakDeflections(peaks));
    }

    @Override
    public void beamMap(BeamMap map, double[] peaks) {
        file.ifPresent(results -> results.write(map, peaks));
    }

    Map<String, Object> entries() {
        return entries;
    }

    List<String> warnings() {
        return warnings;
    }
}
