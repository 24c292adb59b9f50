package tymbal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import tymbal.cli.launch.Failure;
import tymbal.cli.launch.Purpose;
import tymbal.cli.launch.Solvers;
import tymbal.model.Case;
import tymbal.model.Method;
import tymbal.model.input.BadInputException;
import tymbal.report.Report;
import tymbal.results.folder.ResultsFolder;
import tymbal.solver.Solver;

/** {@code run --verify}: repeats a run with the mesh-free solver or else on a finer mesh, and takes the difference as each signal's error. */
final class Verification {
    private static final int MAX_STEP_DIVISOR = 16;

    private final double tolerance;
    private final CaseOptions options;
    private final List<String> finer;
    private final Method method;

    /** Checks the finer case too, so that it is refused before any work. */
    Verification(CaseOptions options) {
        options.refuseLauncher("--verify");
        Case coarse = options.read(List.of());
        tolerance = coarse.mesh().tolerance();
        this.options = options;
        if (meshFreeApplies(coarse)) {
            method = Method.MESH_FREE;
            finer = Solvers.asReference(coarse);
            return;
        }
        method = Method.of(coarse);
        Solver.Refinement refinement = Solvers.refinement(coarse, options.cores());
        finer = finer(
                method == Method.ELEMENTS ? coarse.time().step() : OptionalDouble.empty(), refinement.overrides(), 2);
        refinement.gap().ifPresent(gap -> System.err.println("warning: --verify " + gap));
    }

    private boolean meshFreeApplies(Case coarse) {
        try {
            Solvers.require(options.read(Solvers.asReference(coarse)), options.cores(), false);
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }

    /** A step that the user fixed must shrink until it is stable on the finer mesh. */
    private List<String> finer(OptionalDouble step, List<String> refinement, int stepDivisor) {
        List<String> overrides = withStep(refinement, step, stepDivisor);
        try {
            Solvers.require(options.read(overrides), options.cores(), step.isPresent());
            return overrides;
        } catch (BadInputException e) {
            if (step.isPresent() && stepDivisor < MAX_STEP_DIVISOR) {
                return finer(step, refinement, 2 * stepDivisor);
            }
            throw new Failure("the finer run of --verify cannot be made: " + e.getMessage(), true);
        }
    }

    static List<String> withStep(List<String> refinement, OptionalDouble step, int divisor) {
        return Stream.concat(
                        refinement.stream(), step.stream().mapToObj(seconds -> "time.step=" + seconds / divisor + " s"))
                .toList();
    }

    /** Returns the errors by column. The finer run's own files are discarded. */
    Map<String, Double> addTo(Path out, boolean quiet) {
        if (!quiet) {
            System.err.println(
                    method == Method.MESH_FREE
                            ? "verifying with a closer run of the mesh-free solver"
                            : "verifying with a finer run");
        }
        try (ResultsFolder results = ResultsFolder.open(out)) {
            Path finerFolder = results.draft("finer");
            try {
                options.run(finer, finerFolder, false, Purpose.VERIFICATION, quiet);
            } catch (RuntimeException | OutOfMemoryError e) {
                throw new Failure(
                        "the results are complete, but the finer run of --verify is not: "
                                + Failure.of(e).text(),
                        false);
            }
            Map<String, Double> errors = Report.writeVerified(out, finerFolder, method, results.staging());
            results.publishAdditions();
            return errors;
        }
    }

    void print(Map<String, Double> errors) {
        errors.forEach((signal, error) -> System.out.printf(Locale.ROOT, "%-24s %7.3f %%%n", signal, 100 * error));
        errors.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(worst -> worst.getValue() > tolerance)
                .ifPresent(worst -> System.err.printf(
                        Locale.ROOT,
                        "warning: the estimated error of %s is %.3f %%, above the tolerance of %.3f %%;"
                                + " lower mesh.tolerance, or refine what the case fixes in [mesh] and time.step%n",
                        worst.getKey(),
                        100 * worst.getValue(),
                        100 * tolerance));
    }
}
