package tymbal.cli.launch;

import tymbal.solver.RunFailedException;

/** What a run was started for, which decides what its user can do when it ends early. */
public enum Purpose {
    RUN,
    /** The steady state. */
    RESPONSE,
    SWEEP,

    /** Its folder is discarded. */
    VERIFICATION;

    /** With the way on, if there is one. */
    Failure explain(Throwable cause) {
        if (this == VERIFICATION || !(cause instanceof RunFailedException failed)) {
            return Failure.of(cause);
        }
        String how = this == SWEEP ? "give the same command again" : "add --resume";
        return new Failure(
                failed.getMessage()
                        + failed.series()
                                .map(folder -> "; the finished series are in " + folder)
                                .orElse("")
                        + failed.checkpoint()
                                .map(file -> "; " + how + " to continue from " + file)
                                .orElse(""),
                false);
    }
}
