package tymbal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tymbal.api.Simulation;
import tymbal.api.SimulationException;
import tymbal.cli.launch.Failure;
import tymbal.cli.launch.Launch;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.BadInputException;
import tymbal.model.Case;
import tymbal.report.Report;
import tymbal.runtime.output.ResultsFolder;

/** {@code run --verify}: repeats a run on a finer mesh, and takes the difference as each signal's error. */
final class Verification {
    private static final int MAX_STEP_DIVISOR = 16;

    private final double tolerance;
    private final Simulation finer;

    /** Checks the finer case too, so that it is refused before any work. */
    Verification(CaseOptions options) {
        options.refuseLauncher("--verify");
        Case coarse = options.read(List.of());
        tolerance = coarse.mesh().tolerance();
        Resolution chosen = Launch.resolution(coarse, options.ranks());
        finer = finer(options, coarse, chosen.inner(), 2);
        if (!Refinement.isWhole(coarse, chosen.inner())) {
            System.err.println("warning: --verify cannot refine hexahedra that have the highest degree, and leaves out"
                    + " their error; to include it, use smaller elements of a lower degree");
        }
    }

    /** A step that the user fixed must shrink until it is stable on the finer mesh. */
    private static Simulation finer(CaseOptions options, Case coarse, Resolution.Inner chosen, int stepDivisor) {
        List<String> refinement = Refinement.of(coarse, chosen, stepDivisor);
        try {
            Launch.check(
                    options.read(refinement),
                    options.ranks(),
                    coarse.time().step().isPresent());
            return options.simulation(refinement);
        } catch (BadInputException e) {
            if (coarse.time().step().isPresent() && stepDivisor < MAX_STEP_DIVISOR) {
                return finer(options, coarse, chosen, 2 * stepDivisor);
            }
            throw new Failure("the finer run of --verify cannot be made: " + e.getMessage(), true);
        }
    }

    /** Returns the errors by column. The finer run's own files are discarded. */
    Map<String, Double> addTo(Path out, boolean quiet) {
        if (!quiet) {
            System.err.println("verifying with a finer run");
        }
        try (ResultsFolder results = ResultsFolder.open(out);
                ProgressDisplay display = ProgressDisplay.onStandardError(quiet)) {
            Path finerFolder =
                    finer.withListener(display).run(results.draft("finer")).folder();
            Map<String, Double> errors = Report.writeVerified(out, finerFolder, results.staging());
            results.publishAdditions();
            return errors;
        } catch (SimulationException e) {
            // The finer run's checkpoint has gone with its folder.
            String cause = String.valueOf(e.getMessage()).replaceFirst("; (the finished series|add --resume).*", "");
            throw new Failure("the results are complete, but the finer run of --verify is not: " + cause, false);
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
