package tymbal.meshfree;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tymbal.meshfree.transients.TransientPlan;
import tymbal.model.Case;
import tymbal.model.Method;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.solver.Forecast;
import tymbal.solver.Run;
import tymbal.solver.Solver;

/** Solves a case under flat layers frequency by frequency, with the layers' exact response in place of a mesh. */
public final class MeshFreeSolver implements Solver {
    /** The tolerance of a run that another is held against, over that of the other. */
    private static final double REFERENCE = 0.1;

    private static final double LEAST_TOLERANCE = 1e-6;

    private final Case theCase;
    private final Supplier<ReducedMembrane> membrane;

    /** Only the root asks for the membrane. */
    public MeshFreeSolver(Case theCase, Supplier<ReducedMembrane> membrane) {
        this.theCase = theCase;
        this.membrane = membrane;
    }

    /** The same series from this solver, with a far smaller error. */
    public static Refinement finer(Case theCase) {
        double percent =
                100 * Math.max(LEAST_TOLERANCE, REFERENCE * theCase.mesh().tolerance());
        return new Refinement(
                List.of(
                        "solver.method=" + Method.MESH_FREE.label(),
                        "snapshot=[]",
                        "beam_map=[]",
                        "directivity=[]",
                        "mesh={tolerance=" + percent + " %, max_frequency=" + theCase.maxFrequency() + " Hz}",
                        "time={end=" + theCase.time().end() + " s}",
                        "output={interval=" + theCase.output().interval() + " s}"),
                Optional.empty());
    }

    @Override
    public Forecast forecast(int ranks, int threads, boolean full) {
        return new TransientPlan(theCase, membrane.get()).forecast(ranks, threads);
    }

    @Override
    public Refinement refinement(int ranks) {
        return finer(theCase);
    }

    @Override
    public void prepare(int ranks) {
        forecast(ranks, 1, true);
    }

    @Override
    public void solve(Run run) {
        ReducedMembrane shared = run.ranks().size() == 1
                ? membrane.get()
                : ReducedMembrane.fromBytes(run.ranks()
                        .broadcast(run.ranks().isRoot() ? membrane.get().toBytes() : new byte[0]));
        new TransientPlan(theCase, shared).solve(run);
    }
}
