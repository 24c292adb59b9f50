package tymbal.runtime.step;

import tymbal.bindings.mpi.Communicator;
import tymbal.pmut.array.Membranes;

/**
 * The membranes that one rank steps: all that touch one of its bricks.
 *
 * @param numbers of these in the whole array, in the order of their state
 * @param owners for each membrane of the array, the rank that answers for it
 */
@SuppressWarnings("ArrayRecordComponent")
public record RankMembranes(Communicator ranks, Membranes state, int[] numbers, int[] owners) {
    /** Whether this rank answers for one of its membranes. */
    public boolean owns(int membrane) {
        return owners[numbers[membrane]] == ranks.rank();
    }
}
