package tymbal.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import tymbal.model.input.Spelling;
import tymbal.results.ColumnName;
import tymbal.results.FileNames;
import tymbal.results.text.CsvReader;

/** The series in a results folder, in SI units. Each call reads the folder as it is then. */
public final class Results {

    private final Path folder;

    private Results(Path folder) {
        this.folder = folder;
    }

    /** The results of an earlier run. */
    public static Results in(Path folder) {
        return new Results(folder);
    }

    public Path folder() {
        return folder;
    }

    /** The output times in seconds. Every series has one value for each. */
    public double[] times() {
        return column(FileNames.CHANNELS, ColumnName.TIME);
    }

    /** The pressure in pascals at the probe of that name. */
    public double[] pressure(String probe) {
        return column(FileNames.PROBES, ColumnName.pressure(probe));
    }

    /** The voltage in volts of a channel, counted from 0. */
    public double[] voltage(int channel) {
        return column(FileNames.CHANNELS, ColumnName.voltage(channel));
    }

    /** The motional charge in coulombs of a channel, counted from 0. */
    public double[] motionalCharge(int channel) {
        return column(FileNames.CHANNELS, ColumnName.motionalCharge(channel));
    }

    /** The current in amperes into the membranes of a channel, counted from 0. */
    public double[] current(int channel) {
        return column(FileNames.CHANNELS, ColumnName.current(channel));
    }

    private double[] column(String name, ColumnName column) {
        String heading = column.title();
        Path file = folder.resolve(name);
        try {
            return CsvReader.column(
                    file,
                    heading,
                    headings -> new SimulationException(
                            file + ": no column " + Spelling.quote(heading) + "; "
                                    + Spelling.suggest(heading, headings),
                            true,
                            null));
        } catch (NoSuchFileException e) {
            throw new SimulationException(folder + ": this folder has no " + name + " from a finished run", true, e);
        } catch (IOException | UncheckedIOException | NumberFormatException | IndexOutOfBoundsException e) {
            throw new SimulationException(file + ": the file is damaged or cannot be read: " + e.getMessage(), true, e);
        }
    }
}
