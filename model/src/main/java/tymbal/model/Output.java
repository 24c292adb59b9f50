package tymbal.model;

import java.util.OptionalDouble;

/**
 * The spacing of output rows and of checkpoints, both in simulated time.
 *
 * @param amplitudeStride the modal amplitudes are stored at every so many rows; 0 leaves them out
 */
public record Output(double interval, OptionalDouble checkpointEvery, int amplitudeStride) {
    /** Of the steady state. */
    static final Output NONE = new Output(Double.POSITIVE_INFINITY, OptionalDouble.empty(), 0);
}
