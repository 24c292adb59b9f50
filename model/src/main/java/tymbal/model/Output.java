package tymbal.model;

import java.util.OptionalDouble;

/** The spacing of output rows and of checkpoints, both in simulated time. */
public record Output(double interval, OptionalDouble checkpointEvery) {
    /** Of the steady state. */
    static final Output NONE = new Output(Double.POSITIVE_INFINITY, OptionalDouble.empty());
}
