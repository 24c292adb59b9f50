package tymbal.solver;

import java.nio.file.Path;
import java.util.Optional;

/** A run that could not be finished. It is shown without a stack trace. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Optional<Path> series;
    private final transient Optional<Path> checkpoint;

    public RunFailedException(String message) {
        this(message, Optional.empty(), Optional.empty());
    }

    RunFailedException(String message, Optional<Path> series, Optional<Path> checkpoint) {
        super(message);
        this.series = series;
        this.checkpoint = checkpoint;
    }

    /** The folder of the series that were finished before. */
    public Optional<Path> series() {
        return series;
    }

    /** From which the run can go on. */
    public Optional<Path> checkpoint() {
        return checkpoint;
    }
}
