package tymbal.cli.launch;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tymbal.meshfree.MeshFreeSolver;
import tymbal.meshfree.steady.SteadySolver;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.Method;
import tymbal.model.input.BadInputException;
import tymbal.model.input.Document;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.runtime.ElementSolver;
import tymbal.solver.Computation;
import tymbal.solver.Forecast;
import tymbal.solver.Solver;

/** Which solver a case goes to, and what can be said of it before it runs. */
public final class Solvers {

    private Solvers() {}

    static Computation toRun(Case read, Supplier<ReducedMembrane> membrane) {
        return read.isSteady()
                ? new SteadySolver(read, membrane, new SteadyExports(read, membrane))
                : of(Method.of(read), read, membrane);
    }

    static Solver of(Method method, Case read, Supplier<ReducedMembrane> membrane) {
        return method == Method.ELEMENTS ? new ElementSolver(read, membrane) : new MeshFreeSolver(read, membrane);
    }

    /**
     * The plan in words, with the other solver's estimate, for the cores asked for or else for those that a run would take.
     *
     * @param full whether to make even modes or a mesh that take long, in place of an estimate
     */
    public static List<String> check(Case read, Cores cores, boolean full) {
        Method method = Method.of(read);
        Optional<ReducedMembrane> rough = full ? Optional.empty() : ReducedMembrane.rough(read.membrane());
        ReducedMembrane membrane = rough.orElseGet(() -> ReducedMembrane.of(read.membrane()));
        Forecast forecast = forecast(method, read, membrane, cores, full);
        forecast.add("solver", "%s", method.label());
        forecast.add(
                "other solver", "%s: %s", method.other().label(), alternative(method.other(), read, membrane, cores));
        if (forecast.isRough()) {
            forecast.add("note", "these figures are estimates; check --full makes the mesh, and checks it too");
        }
        if (rough.isPresent()) {
            forecast.add(
                    "note", "these figures rest on an estimate of the stack's modes; check --full solves for them");
        }
        return forecast.lines();
    }

    /** Refuses a case that could not run. */
    public static void require(Case read, Cores cores, boolean full) {
        Optional<ReducedMembrane> rough = full ? Optional.empty() : ReducedMembrane.rough(read.membrane());
        forecast(Method.of(read), read, rough.orElseGet(() -> ReducedMembrane.of(read.membrane())), cores, full);
    }

    private static Forecast forecast(Method method, Case read, ReducedMembrane membrane, Cores cores, boolean full) {
        Solver solver = of(method, read, () -> membrane);
        return solver.forecast(cores.ranks().orElse(1), cores.threadsFor(solver), full);
    }

    private static String alternative(Method method, Case read, ReducedMembrane membrane, Cores cores) {
        Optional<Method.Hindrance> hindrance = method.hindrance(read);
        if (hindrance.isPresent()) {
            return "it cannot have " + hindrance.get();
        }
        try {
            // The elements ask more of the domain, which the reader checks.
            Case other = method == Method.MESH_FREE
                    ? read
                    : CaseReader.read(new Document(
                            read.source().file(), read.source().text(), List.of("solver.method=" + method.label())));
            return forecast(method, other, membrane, cores, false).resources();
        } catch (BadInputException e) {
            return "it refuses this case, as " + e.problem();
        }
    }

    /** The changes that give a case to the mesh-free solver, with a far lower tolerance. */
    public static List<String> asReference(Case read) {
        return MeshFreeSolver.finer(read).overrides();
    }

    public static Solver.Refinement refinement(Case read, Cores cores) {
        ReducedMembrane membrane = ReducedMembrane.of(read.membrane());
        return of(Method.of(read), read, () -> membrane)
                .refinement(cores.ranks().orElse(Cores.available()));
    }
}
