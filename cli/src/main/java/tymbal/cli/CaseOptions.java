package tymbal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tymbal.cli.launch.Events;
import tymbal.cli.launch.Job;
import tymbal.cli.launch.Launch;
import tymbal.cli.launch.Purpose;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.input.BadInputException;
import tymbal.model.input.Document;
import tymbal.model.input.Limits;
import tymbal.model.input.TextFile;

/** What the commands that take a case have in common. */
final class CaseOptions {
    private static final int MAX_RANKS = 1_000_000;

    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    private Path file = Path.of("");

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides one key of the case. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--ranks", paramLabel = "N", description = "Processes to use. Default: the cores that help.")
    private @Nullable Integer ranks;

    private @Nullable String text;

    /** For commands that make several runs: the ranks of an MPI launcher can join only one. */
    void refuseLauncher(String what) {
        if (Launch.joinsLauncher(ranks())) {
            throw new BadInputException(
                    what, "it cannot run under an MPI launcher", "start it without one, and give --ranks");
        }
    }

    String fileName() {
        return String.valueOf(file.getFileName());
    }

    /** The case with further overrides after the user's. */
    Case read(List<String> further) {
        return CaseReader.read(new Document(file, text(), with(further)));
    }

    /** The file is read once, so that all runs of a command see the same case. */
    void run(List<String> further, Path out, boolean resume, Purpose purpose, boolean quiet) {
        Job job = new Job(file, text(), with(further), out, resume, purpose, Launch.startOfSetUp());
        int columns = Integer.getInteger("tymbal.terminal.columns", 0);
        try (ProgressDisplay display = new ProgressDisplay(System.err, columns, quiet, System::nanoTime)) {
            Launch.run(job, ranks(), new Events(display::progress, display::warning));
            if (purpose == Purpose.RUN) {
                display.finish(out);
            }
        }
    }

    private String text() {
        if (text == null) {
            text = TextFile.read(file, Limits.CASE_BYTES);
        }
        return text;
    }

    OptionalInt ranks() {
        if (ranks != null && (ranks < 1 || ranks > MAX_RANKS)) {
            throw new BadInputException(
                    "--ranks " + ranks, "this is not a number of processes", "give 1 to " + MAX_RANKS);
        }
        return ranks == null ? OptionalInt.empty() : OptionalInt.of(ranks);
    }

    private List<String> with(List<String> further) {
        return Stream.concat(overrides.stream(), further.stream()).toList();
    }
}
