package tymbal.runtime;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.model.Probe;
import tymbal.results.Series;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.record.Projection;
import tymbal.solver.Run;
import tymbal.solver.RunListener;
import tymbal.solver.Workers;

/** The part of a run that follows its last step and may take longer than all of them. Every rank has one. */
final class Projecting {

    /** A shorter projection needs no checkpoint, as a request to stop can wait for its end. */
    private static final double SECONDS_WORTH_A_CHECKPOINT = 0.5;

    private final Projection projection;
    private final Run run;
    private final double seconds;
    private final double shareOfSteps;

    /** Given the expected seconds of the steps. */
    Projecting(Projection projection, Run run, double stepping) {
        this.projection = projection;
        this.run = run;
        seconds = projection.plan().seconds();

        shareOfSteps = stepping / (stepping + seconds);
    }

    /** Of the whole run's progress. */
    double shareOfSteps() {
        return shareOfSteps;
    }

    boolean isLong() {
        return seconds >= SECONDS_WORTH_A_CHECKPOINT;
    }

    /** Collective. Saves the series that are finished first. */
    void run(Series series, List<Probe> probes, ResultsWriter results) throws IOException {
        List<Series.Column> meshed = IntStream.range(0, probes.size())
                .filter(n -> !probes.get(n).projected())
                .mapToObj(series.probes()::get)
                .toList();
        run.saveEarly(new Series(series.rows(), series.interval(), meshed, series.channels()));
        RunListener listener = run.listener();
        listener.progress(shareOfSteps);
        double work = projection.plan().work();
        Workers workers = new Workers(
                run.ranks(),
                run.threads(),
                done -> listener.progress(shareOfSteps + (1 - shareOfSteps) * Math.min(1, done / work)),
                () -> isLong() && listener.stopRequested());
        try {
            projection.project(results, workers);
        } catch (Workers.Stopped e) {
            throw run.ended("stopped in the projection, after the last step", true);
        } catch (OutOfMemoryError e) {
            throw run.ended("out of memory in the projection (" + e.getMessage() + ")", isLong());
        }
        listener.progress(1);
    }
}
