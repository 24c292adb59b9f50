package tymbal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tymbal.model.input.BadInputException;
import tymbal.report.Report;
import tymbal.results.FileNames;
import tymbal.results.folder.ResultsFolder;

@Command(
        name = "report",
        description = "Writes the figures and " + FileNames.REPORT + " again, from a results folder alone.",
        footer = "  tymbal report out")
final class ReportCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "The results folder of a finished run.")
    private Path folder = Path.of("");

    @Override
    public void run() {
        if (!Files.isRegularFile(folder.resolve(FileNames.SUMMARY))) {
            throw new BadInputException(
                    folder.toString(),
                    "there is no " + FileNames.SUMMARY + " here",
                    "give the results folder of a finished run");
        }
        try (ResultsFolder results = ResultsFolder.open(folder)) {
            Report.write(folder, results.staging());
            results.publishAdditions();
        }
        System.out.println(folder.resolve(FileNames.REPORT));
    }
}
