package tymbal.solver;

import java.nio.file.Path;

/** Hears how a run goes, and may ask it to stop. */
public interface RunListener {
    /** The part of the run that is done, from 0 to 1. The steps and a projection count by their estimated times. */
    void progress(double fraction);

    void warning(String text);

    /** The reading of {@link System#nanoTime} from which the set-up time counts. */
    long startedAt();

    default boolean stopRequested() {
        return false;
    }

    /** On the root, once the run's files are closed. What it adds to their folder is published with them. */
    default void beforePublishing(Path staging) {}
}
