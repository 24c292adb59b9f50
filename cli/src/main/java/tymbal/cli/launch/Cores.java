package tymbal.cli.launch;

import java.util.OptionalInt;
import tymbal.solver.Computation;

/**
 * The processes and threads that the user has asked for.
 *
 * @param threads in each process
 */
public record Cores(OptionalInt ranks, OptionalInt threads) {
    public static final Cores ANY = new Cores(OptionalInt.empty(), OptionalInt.empty());

    static int available() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** With neither count given, one process takes the cores that help. */
    int threadsFor(Computation work) {
        return threads.orElseGet(() -> ranks.isEmpty() ? work.usefulThreads(available()) : 1);
    }
}
