package tymbal.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tymbal.model.Case;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.runtime.plan.Handout;
import tymbal.runtime.plan.Meshing;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.plan.PlanText;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.plan.StoredScheme;
import tymbal.runtime.step.CoupledSystem;
import tymbal.solver.Forecast;
import tymbal.solver.Run;
import tymbal.solver.Solver;

/** Spectral elements in the time domain. It makes each of its stages once, and only when that is needed. */
public final class ElementSolver implements Solver {
    private final Case theCase;
    private final Supplier<ReducedMembrane> membrane;
    private @Nullable Meshing meshing;
    private @Nullable Scheme scheme;
    private @Nullable Plan fresh;

    /** Only the root asks for the membrane. */
    public ElementSolver(Case theCase, Supplier<ReducedMembrane> membrane) {
        this.theCase = theCase;
        this.membrane = membrane;
    }

    @Override
    public int usefulThreads(int cores) {
        return meshing(1).isSlowToMake() ? cores : Plan.usefulThreads(scheme(1), cores);
    }

    @Override
    public Forecast forecast(int ranks, int threads, boolean full) {
        return !full && meshing(ranks).isSlowToMake()
                ? PlanText.estimate(theCase, membrane.get(), meshing(ranks), ranks, threads)
                : PlanText.of(Plan.of(scheme(ranks), ranks), threads);
    }

    @Override
    public Refinement refinement(int ranks) {
        return FinerMesh.of(theCase, meshing(ranks).resolution().inner());
    }

    @Override
    public void prepare(int ranks) {
        fresh = Plan.of(scheme(ranks), ranks);
    }

    @Override
    public void solve(Run run) {
        Plan plan =
                fresh == null ? Handout.receive(theCase, run.ranks()) : Handout.send(resumed(fresh, run), run.ranks());
        try (CoupledSystem system = new CoupledSystem(plan, run.ranks(), run.threads())) {
            run.write(plan.scheme().membrane(), results -> new ElementRun(system, run, results).complete());
        }
    }

    private static Plan resumed(Plan fresh, Run run) {
        return run.checkpoints()
                .origin()
                .map(file -> Plan.of(StoredScheme.in(file, fresh.scheme()), fresh.ranks()))
                .orElse(fresh);
    }

    /** The ranks only bound the mesh's size. */
    private Meshing meshing(int ranks) {
        if (meshing == null) {
            meshing = Scheme.meshing(theCase, membrane.get(), ranks);
        }
        return meshing;
    }

    private Scheme scheme(int ranks) {
        if (scheme == null) {
            scheme = Scheme.of(theCase, membrane.get(), meshing(ranks));
        }
        return scheme;
    }
}
