package tymbal.solver;

import java.util.List;
import java.util.Optional;

/** A method of solving, set up for one case. Its methods refuse what it cannot solve. */
public interface Solver extends Computation {

    /**
     * The changes that make a case finer everywhere.
     *
     * @param overrides each as KEY=VALUE
     * @param gap what cannot be made finer, as a warning
     */
    record Refinement(List<String> overrides, Optional<String> gap) {}

    /** In full, nothing is estimated that could be made. */
    Forecast forecast(int ranks, int threads, boolean full);

    Refinement refinement(int ranks);
}
