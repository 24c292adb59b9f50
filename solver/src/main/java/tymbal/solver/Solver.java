package tymbal.solver;

import java.util.List;
import java.util.Optional;

/** A method of solving, set up for one case. Its methods refuse what it cannot solve. */
public interface Solver {

    /**
     * The changes that make a case finer everywhere.
     *
     * @param overrides each as KEY=VALUE
     * @param gap what cannot be made finer, as a warning
     */
    record Refinement(List<String> overrides, Optional<String> gap) {}

    /** How many of these cores make the run faster, with a rank on each. */
    int usefulRanks(int cores);

    /** In full, nothing is estimated that could be made. */
    Forecast forecast(int ranks, int threads, boolean full);

    Refinement refinement(int ranks);

    /** On the root alone, before the results folder is touched. */
    void prepare(int ranks);

    /** Collective. Fills the run's results. */
    void solve(Run run);
}
