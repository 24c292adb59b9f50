package tymbal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tymbal.cli.launch.Cores;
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
    private static final int MAX_THREADS = 4096;

    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    private Path file = Path.of("");

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides one key of the case. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--ranks", paramLabel = "N", description = "Processes to use. Default: 1.")
    private @Nullable Integer ranks;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads in each process. Default: the cores that help, or 1 with --ranks.")
    private @Nullable Integer threads;

    private @Nullable String text;

    /** For commands that make several runs: the ranks of an MPI launcher can join only one. */
    void refuseLauncher(String what) {
        if (Launch.joinsLauncher(cores().ranks())) {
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

    /** The file is read once, so that all runs of a command see the same case. The display leaves its stream open. */
    @SuppressWarnings("ClosingStandardOutputStreams")
    void run(List<String> further, Path out, boolean resume, Purpose purpose, boolean quiet) {
        Job job = new Job(file, text(), with(further), out, resume, purpose, cores(), Launch.startOfSetUp());
        int columns = Integer.getInteger("tymbal.terminal.columns", 0);
        try (ProgressDisplay display = new ProgressDisplay(System.err, columns, quiet, System::nanoTime)) {
            Launch.run(job, new Events(display::progress, display::warning));
            if (purpose == Purpose.RUN || purpose == Purpose.RESPONSE) {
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

    Cores cores() {
        return new Cores(
                count("--ranks", ranks, "processes", MAX_RANKS), count("--threads", threads, "threads", MAX_THREADS));
    }

    private static OptionalInt count(String flag, @Nullable Integer given, String what, int most) {
        if (given != null && (given < 1 || given > most)) {
            throw new BadInputException(flag + " " + given, "this is not a number of " + what, "give 1 to " + most);
        }
        return given == null ? OptionalInt.empty() : OptionalInt.of(given);
    }

    private List<String> with(List<String> further) {
        return Stream.concat(overrides.stream(), further.stream()).toList();
    }
}
