package tymbal.cli.launch;

import java.util.OptionalInt;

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

    /** A process that nobody asked for has the whole machine. */
    int threadsOn(int rankCount) {
        return threads.orElse(ranks.isEmpty() && rankCount == 1 ? available() : 1);
    }
}
