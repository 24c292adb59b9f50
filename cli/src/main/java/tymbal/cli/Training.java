package tymbal.cli;

import java.util.List;
import java.util.stream.Stream;

/** Takes a short case through both solvers and the steady state, so that the build can archive what they load. */
final class Training {
    private static final String STACK =
            "membrane={radius = '60 um', mode_count = 1, layers = [{material = 'Si', thickness = '4 um'}, {material = 'AlN', thickness = '1 um'}]}";

    private Training() {}

    /** Given the case file, and a folder for the results. */
    public static void main(String[] arguments) {
        String open = "domain.sides=pml";
        List<List<String>> commands = List.of(
                List.of("run"),
                List.of("run", "--set", "solver.method=mesh-free", "--set", open, "--set", STACK),
                List.of("response", "--set", open, "--set", "response={from = '1 MHz', to = '5 MHz', points = 17}"));
        int status = 0;
        for (int n = 0; n < commands.size() && status == 0; n++) {
            Stream<String> common = Stream.of(arguments[0], "--ranks", "1", "--quiet", "--out", arguments[1] + "/" + n);
            status = Main.commandLine()
                    .execute(Stream.concat(commands.get(n).stream(), common).toArray(String[]::new));
        }
        System.exit(status);
    }
}
