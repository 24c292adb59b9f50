package tymbal.solver;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;

/** Tells how far some work has come, and ends it on all ranks together when one is asked to stop. */
public final class Pace {
    /** Of the whole, between two reports. */
    private static final double LEAST_ADVANCE = 0.002;

    /** Thrown on every rank at the same point. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Communicator ranks;
    private final double expected;
    private final DoubleConsumer progress;
    private final BooleanSupplier stopRequested;
    private double done;
    private double reported;

    /** Work is measured in expected seconds; progress goes from 0 to 1. */
    public Pace(Communicator ranks, double expected, DoubleConsumer progress, BooleanSupplier stopRequested) {
        this.ranks = ranks;
        this.expected = expected;
        this.progress = progress;
        this.stopRequested = stopRequested;
    }

    public void advance(double seconds) {
        done += seconds / expected;
        if (done >= reported + LEAST_ADVANCE && done < 1) {
            reported = done;
            progress.accept(done);
        }
    }

    /** Once true, a rank may leave its work undone: the next {@link #agree} will throw. */
    public boolean isStopping() {
        return stopRequested.getAsBoolean();
    }

    /** Collective. */
    public void agree() {
        if (ranks.allReduce(isStopping() ? 1 : 0, Reduction.MAX) > 0) {
            throw new Stopped();
        }
    }
}
