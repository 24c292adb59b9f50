package tymbal.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import tymbal.cli.launch.Failure;
import tymbal.cli.launch.Launch;

/** The command line. */
@Command(
        name = "tymbal",
        description = "Simulates arrays of piezoelectric micromachined ultrasonic transducers.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        subcommands = {
            RunCommand.class,
            ResponseCommand.class,
            CheckCommand.class,
            SweepCommand.class,
            ReportCommand.class,
            ModesCommand.class,
            InitCommand.class,
            DoctorCommand.class,
            CompletionCommand.class
        },
        footer = {
            "  tymbal init case.toml",
            "  tymbal run case.toml --out out",
            "  tymbal run --help",
            "",
            "Exit status: 0 done, 1 a failed run, 2 bad input."
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        StandardError.reclaim();
        Launch.countFromJvmStart();
        CommandLine command = commandLine();
        try {
            System.exit(command.execute(arguments));
        } catch (OutOfMemoryError e) {
            // Picocli's handler gets exceptions only.
            System.exit(report(e, command.getErr()));
        }
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::refuse)
                .setExecutionExceptionHandler((error, command, parsed) -> report(error, command.getErr()));
    }

    private static int refuse(CommandLine.ParameterException error, String[] arguments) {
        CommandLine command = error.getCommandLine();
        if (arguments.length == 0) {
            command.usage(command.getErr());
        } else {
            command.getErr().println("error: " + error.getMessage());
            command.getErr().println("  fix: " + fix(error, List.of(arguments)));
        }
        return CommandLine.ExitCode.USAGE;
    }

    private static String fix(CommandLine.ParameterException error, List<String> arguments) {
        String help = "see " + error.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        if (!(error instanceof CommandLine.UnmatchedArgumentException unmatched)) {
            return help;
        }
        if (arguments.getFirst().endsWith(".toml")) {
            return "name a command first, like tymbal run CASE.toml";
        }
        if (!unmatched.isUnknownOption() && arguments.stream().anyMatch(word -> word.matches("--(set|vary)(=.*)?"))) {
            return "put a value with spaces in quotes, like --set time.end=\"5 us\"; or " + help;
        }
        List<String> near = unmatched.getSuggestions();
        return near.isEmpty() ? help : "did you mean " + String.join(" or ", near) + "? Or " + help;
    }

    private static int report(Throwable error, PrintWriter err) {
        Failure failure = Failure.of(error);

        err.println("error: " + failure.text());
        return failure.exitStatus();
    }
}
