package tymbal.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tymbal.cli.launch.Purpose;
import tymbal.cli.launch.Solvers;
import tymbal.model.Case;
import tymbal.report.SweepReport;
import tymbal.results.FileNames;
import tymbal.results.folder.ResultsFolder;

@Command(
        name = "sweep",
        description = "Runs a case for each combination of values, and writes a table and plots of the figures."
                + " Given again, it does only what is missing.",
        footer = {
            "  tymbal sweep case.toml --vary array.pitch=\"140 um,150 um,160 um\"",
            "  tymbal sweep case.toml --vary array.rows=2,4 --vary drive.frequency=\"2 MHz,3 MHz\" --out study"
        })
final class SweepCommand implements Runnable {
    private static final int MAX_LABEL = 40;
    private static final int DIGEST_DIGITS = 8;

    @Mixin
    private final CaseOptions options = new CaseOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=VALUE,VALUE,...",
            description = "A key and its values. May be repeated.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Holds the table and a folder for each run. Default: out.")
    private Path out = Path.of("out");

    @Option(names = "--quiet", description = "Prints only warnings and errors.")
    private boolean quiet;

    /** Released scripts may pass it. It changes nothing, as a sweep always continues where it stopped. */
    @SuppressWarnings("unused")
    @Option(names = "--resume", hidden = true)
    private boolean resume;

    private record Point(List<String> values, List<String> overrides, Path folder) {
        /** A run's files are published together, so one of them stands for all. */
        boolean isDone() {
            return Files.exists(folder.resolve(FileNames.REPORT));
        }
    }

    @Override
    public void run() {
        options.refuseLauncher("sweep");
        List<Variation> variations = varied.stream().map(Variation::parse).toList();
        List<String> keys = variations.stream().map(Variation::key).toList();
        List<Point> points = Variation.combinations(variations).stream()
                .map(values -> point(keys, values))
                .toList();
        points.stream()
                .filter(point -> !point.isDone())
                .forEach(point -> Solvers.require(options.read(point.overrides), options.cores(), false));
        SweepReport report = new SweepReport(options.fileName(), keys);
        try (ResultsFolder results = ResultsFolder.open(out)) {
            for (int i = 0; i < points.size(); i++) {
                Point point = points.get(i);
                boolean done = point.isDone();
                say("run " + (i + 1) + " of " + points.size() + ": " + String.join(", ", point.overrides)
                        + (done ? " (done before)" : ""));
                if (!done) {
                    boolean begun = Files.exists(point.folder.resolve(FileNames.CHECKPOINT));
                    options.run(point.overrides, point.folder, begun, Purpose.SWEEP, quiet);
                }
                report.add(point.values, point.folder);
                if (!done || i == points.size() - 1) {
                    report.write(results.staging());
                    results.publishAdditions();
                }
            }
        }
        say("table in " + out.resolve(FileNames.SWEEP_TABLE) + ", plots in " + out.resolve(FileNames.SWEEP_PAGE));
    }

    private Point point(List<String> keys, List<String> values) {
        List<String> overrides = IntStream.range(0, keys.size())
                .mapToObj(i -> keys.get(i) + "=" + values.get(i))
                .toList();
        return new Point(values, overrides, out.resolve(folderName(values, options.read(overrides))));
    }

    /** Ends in a digest of all the case's values, so that a changed case never finds an earlier run's results. */
    private static String folderName(List<String> values, Case read) {
        String label = String.join("_", values).replaceAll("[^A-Za-z0-9._-]", "");
        byte[] content = read.source().values().toString().getBytes(StandardCharsets.UTF_8);
        String digest = UUID.nameUUIDFromBytes(content).toString().substring(0, DIGEST_DIGITS);
        return "run_" + label.substring(0, Math.min(label.length(), MAX_LABEL)) + "_" + digest;
    }

    private void say(String line) {
        if (!quiet) {
            System.err.println(line);
        }
    }
}
