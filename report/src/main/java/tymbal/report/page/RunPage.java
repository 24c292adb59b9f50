package tymbal.report.page;

import java.nio.file.Path;
import java.util.List;
import tymbal.report.figures.Analysis;
import tymbal.results.SummaryKeys;
import tymbal.results.hdf5.FieldReader;
import tymbal.results.read.FinishedRun;
import tymbal.results.read.Summary;
import tymbal.results.setup.Setup;

/** The chapters of {@code report.html}, in order. */
public final class RunPage {
    private static final int MAX_CASE_CHARACTERS = 50_000;

    private RunPage() {}

    public static void write(Path file, FinishedRun run, FieldReader fields, Analysis analysis) {
        Setup setup = run.setup();
        Summary summary = run.summary();
        SignalCharts charts = new SignalCharts(run, analysis);
        FieldPictures pictures = new FieldPictures(setup, fields);
        Drawings geometry = new Drawings(setup);
        RunFacts facts = new RunFacts(summary);

        Page page = new Page(setup.caseName(), subtitle(setup, summary));
        page.add("Warnings", facts.warnings());
        page.add("Figures", Item.joined(FigureTables.of(analysis.figures()), facts.energy()));
        page.add("Accuracy", facts.errors(setup.tolerance()));
        page.add("Probes", charts.probes());
        page.add("Channels", charts.channels());
        page.add("Impedance", SignalCharts.impedance(analysis.impedances()));
        page.add(
                "Beam",
                Item.joined(pictures.beams(), SignalCharts.directivity(setup.directivities(), run.directivity())));
        page.add("Slices", pictures.slices());
        page.add("Array", geometry.array(fields));
        page.add("Mesh", Item.joined(List.of(geometry.section(summary.blocks())), facts.mesh()));
        page.add("Cost", facts.cost());
        page.add("Case", List.of(new Item.Listing(setup.caseName(), shortened(setup.caseText()))));
        page.write(file);
    }

    private static String subtitle(Setup setup, Summary summary) {
        return String.join(
                " · ",
                counted(setup.membranes().x().length, "membrane") + " in "
                        + counted(setup.channels().size(), "channel"),
                Units.format(setup.sampling().frequency(), "Hz"),
                "mesh good up to " + Units.format(setup.sampling().maxFrequency(), "Hz"),
                ("Tymbal " + summary.text(SummaryKeys.VERSION).orElse("")).strip());
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= MAX_CASE_CHARACTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_CASE_CHARACTERS)) + "\n…";
    }
}
