package tymbal.meshfree;

import java.util.function.Supplier;
import tymbal.model.Case;
import tymbal.model.input.BadInputException;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.solver.Run;
import tymbal.solver.Solver;

public final class MeshFreeSolver implements Solver {
    public MeshFreeSolver(Case theCase, Supplier<ReducedMembrane> membrane) {}

    public static Refinement finer(Case theCase) {
        throw new UnsupportedOperationException();
    }

    public int usefulRanks(int cores) {
        return 1;
    }

    public tymbal.solver.Forecast forecast(int ranks, int threads, boolean full) {
        throw new BadInputException("", "", "");
    }

    public Refinement refinement(int ranks) {
        return null;
    }

    public void prepare(int ranks) {}

    public void solve(Run run) {}
}
