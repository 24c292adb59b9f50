package tymbal.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tymbal.cli.launch.Solvers;

@Command(
        name = "check",
        description = "Checks a case and estimates its time and memory with either solver. Runs nothing.",
        footer = {"  tymbal check case.toml", "  tymbal check case.toml --ranks 176"})
final class CheckCommand implements Runnable {
    @Mixin
    private final CaseOptions options = new CaseOptions();

    @Option(names = "--full", description = "Estimates nothing, even if the mesh or the modes take minutes.")
    private boolean full;

    @Override
    public void run() {
        Solvers.check(options.read(List.of()), options.cores(), full).forEach(System.out::println);
    }
}
