package tymbal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tymbal.cli.modes.ModePictures;
import tymbal.cli.modes.ModeTable;
import tymbal.meshfree.steady.FluidResonances;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.Membrane;
import tymbal.model.SteadyReader;
import tymbal.model.input.BadInputException;
import tymbal.model.input.Document;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.FileNames;
import tymbal.results.folder.ResultsFolder;

@Command(
        name = "modes",
        description = "Prints a membrane's modes in vacuum and in the case's fluid, and writes " + FileNames.MODE_TABLE
                + " and " + FileNames.MODE_PICTURES + ". Needs only the membrane's tables.",
        footer = {"  tymbal modes case.toml --out out", "  tymbal modes case.toml --set membrane.symmetric_only=false"})
final class ModesCommand implements Runnable {
    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    private Path file = Path.of("");

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides one key of the case. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to add the files to. Default: out.")
    private Path out = Path.of("out");

    @Override
    public void run() {
        Document document = Document.read(file, overrides);
        Membrane membrane = CaseReader.readMembrane(document);
        Optional<Case> inFluid = orWarn(() -> SteadyReader.readLoneMembrane(document, membrane));
        document.source().warnings().forEach(warning -> System.err.println("warning: " + warning));
        try (ResultsFolder folder = ResultsFolder.open(out)) {
            ReducedMembrane reduced = ReducedMembrane.of(membrane);
            Optional<ModeTable.InFluid> loaded = inFluid.flatMap(lone ->
                    orWarn(() -> Optional.of(new ModeTable.InFluid(lone.media(), FluidResonances.of(lone, reduced)))));
            ModeTable.lines(reduced, loaded).forEach(System.out::println);
            ModeTable.csv(reduced, loaded).save(folder.staging().resolve(FileNames.MODE_TABLE));
            Files.writeString(folder.staging().resolve(FileNames.MODE_PICTURES), ModePictures.svg(reduced));
            folder.publishAdditions();
        } catch (IOException e) {
            throw new UncheckedIOException(out + ": cannot write the modes: " + e.getMessage(), e);
        }
        System.err.println(
                "wrote " + out.resolve(FileNames.MODE_TABLE) + " and " + out.resolve(FileNames.MODE_PICTURES));
    }

    /** The modes in vacuum do not depend on the media, and are given whatever is wrong with those. */
    private static <T> Optional<T> orWarn(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            System.err.println("warning: the resonances in the fluid are left out: " + e.getMessage());
            return Optional.empty();
        }
    }
}
