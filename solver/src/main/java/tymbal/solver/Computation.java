package tymbal.solver;

/** What fills one results folder: a solver's run in time, or the steady state. */
public interface Computation {
    /** How many of these cores make one process faster, with a thread on each. */
    default int usefulThreads(int cores) {
        return cores;
    }

    /** On the root alone, before the results folder is touched. */
    void prepare(int ranks);

    /** Collective. Fills the run's results. */
    void solve(Run run);
}
