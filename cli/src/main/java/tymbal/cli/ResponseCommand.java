package tymbal.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tymbal.cli.launch.Purpose;

@Command(
        name = "response",
        description = "Solves the steady state over frequency: transmit, receive and two-way responses, and impedance.",
        footer = {
            "  tymbal response case.toml --out out",
            "  tymbal response case.toml --set response.network=true",
            "  tymbal response case.toml --out out --resume"
        })
final class ResponseCommand implements Runnable {
    @Mixin
    private final CaseOptions options = new CaseOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "The results folder, not that of a run. Default: out.")
    private Path out = Path.of("out");

    @Option(
            names = "--resume",
            description = "Continues from the checkpoint that Ctrl-C has left in the results folder.")
    private boolean resume;

    @Option(names = "--quiet", description = "Prints only warnings and errors.")
    private boolean quiet;

    @Override
    public void run() {
        options.run(List.of(), out, resume, Purpose.RESPONSE, quiet);
    }
}
