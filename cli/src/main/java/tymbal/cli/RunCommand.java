package tymbal.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tymbal.cli.launch.Purpose;

@Command(
        name = "run",
        description = "Runs a case and writes its results. Ctrl-C writes a checkpoint and stops.",
        footer = {
            "  tymbal run case.toml --out out",
            "  tymbal run case.toml --ranks 2 --set mesh.tolerance=\"0.3 %%\"",
            "  tymbal run case.toml --out out --resume",
            "  tymbal run case.toml --verify",
            "  mpirun -np 128 tymbal run case.toml --out out"
        })
final class RunCommand implements Runnable {
    @Mixin
    private final CaseOptions options = new CaseOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "The results folder. Default: out.")
    private Path out = Path.of("out");

    @Option(names = "--resume", description = "Continues from the checkpoint in the results folder.")
    private boolean resume;

    @Option(names = "--verify", description = "Holds the run against a closer one, and prints each signal's error.")
    private boolean verify;

    @Option(names = "--quiet", description = "Prints only warnings and errors.")
    private boolean quiet;

    @Override
    public void run() {
        Verification verification = verify ? new Verification(options) : null;
        options.run(List.of(), out, resume, Purpose.RUN, quiet);
        if (verification != null) {
            verification.print(verification.addTo(out, quiet));
        }
    }
}
