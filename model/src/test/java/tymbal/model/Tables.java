package tymbal.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tymbal.model.input.NumericTable;

/** Small cases that read a table: a stored export, or rows that a test writes. */
final class Tables {
    static final Path STORED = Examples.CHECKOUT.resolve("model/src/test/resources/tables");

    private Tables() {}

    /** In the rows, ¶ ends a line and → is a tab. */
    static Path write(Path folder, String rows) {
        try {
            return Files.writeString(
                    folder.resolve("t.csv"), rows.replace('¶', '\n').replace('→', '\t'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Case withWaveform(Path file, String... overrides) {
        return CaseReader.read(
                STORED.resolve("wave.toml"),
                Stream.concat(Stream.of("drive.file=" + file), Stream.of(overrides))
                        .toList());
    }

    static Case withPositions(Path file) {
        return CaseReader.read(STORED.resolve("case.toml"), List.of("array.file=" + file));
    }

    static Case withShape(Path file) {
        return CaseReader.read(STORED.resolve("case.toml"), List.of("membrane.modes[0].shape=" + file));
    }

    static Signal signal(Case read) {
        return read.drive().orElseThrow().signal();
    }

    static NumericTable shape(Case read) {
        return ((ModalMembrane.Tabulated)
                        ((ModalMembrane) read.membrane()).modes().getFirst().shape())
                .samples();
    }
}
