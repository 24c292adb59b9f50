package tymbal.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tymbal.model.Probe;
import tymbal.runtime.output.ResultsFolder;
import tymbal.runtime.output.SeriesCsv;
import tymbal.runtime.projection.Pace;
import tymbal.runtime.projection.Projection;
import tymbal.runtime.record.Findings;
import tymbal.runtime.record.Series;

/** The part of a run that follows its last step and may take longer than all of them. Every rank has one. */
final class Projecting {
    private static final String SERIES_FOLDER = "before-projection";

    /** A shorter projection needs no checkpoint, as a request to stop can wait for its end. */
    private static final double SECONDS_WORTH_A_CHECKPOINT = 0.5;

    private final Simulation simulation;
    private final Projection projection;
    private final RunListener listener;
    private final double seconds;
    private final double shareOfSteps;

    Projecting(Simulation simulation, Projection projection, RunListener listener) {
        this.simulation = simulation;
        this.projection = projection;
        this.listener = listener;
        seconds = projection.seconds();
        double stepping = simulation.plan().estimatedSeconds();
        shareOfSteps = stepping / (stepping + seconds);
    }

    /** Of the whole run's progress. */
    double shareOfSteps() {
        return shareOfSteps;
    }

    boolean isLong() {
        return seconds >= SECONDS_WORTH_A_CHECKPOINT;
    }

    /**
     * Collective. The finished series go first where the user finds them, whatever then becomes of this process.
     *
     * @param folder on the root
     * @param wayOn what a run that is stopped says of --resume
     */
    void run(Series series, Findings findings, @Nullable ResultsFolder folder, String wayOn) throws IOException {
        String kept = folder == null ? "" : "; the finished series are in " + save(series, folder);
        listener.progress(shareOfSteps);
        Pace pace = new Pace(
                simulation.ranks(),
                seconds,
                fraction -> listener.progress(shareOfSteps + (1 - shareOfSteps) * fraction),
                () -> isLong() && listener.stopRequested());
        try {
            projection.project(findings, pace);
        } catch (Pace.Stopped e) {
            throw new RunFailedException("stopped in the projection, after the last step" + kept + wayOn, e);
        } catch (OutOfMemoryError e) {
            throw new RunFailedException(
                    "out of memory in the projection (" + e.getMessage() + ")" + kept + (isLong() ? wayOn : ""), e);
        }
        listener.progress(1);
    }

    private Path save(Series series, ResultsFolder folder) throws IOException {
        List<Probe> probes = simulation.plan().theCase().probes();
        List<Series.Column> meshed = IntStream.range(0, probes.size())
                .filter(n -> !probes.get(n).projected())
                .mapToObj(series.probes()::get)
                .toList();
        Path draft = folder.draft("interim");
        SeriesCsv.write(
                new Series(series.rows(), series.interval(), meshed, series.channels()),
                Files.createDirectories(draft.resolve(SERIES_FOLDER)));
        folder.publishInterim(draft);
        return folder.path().resolve(SERIES_FOLDER);
    }
}
