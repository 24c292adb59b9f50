package tymbal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tymbal.model.input.Column;
import tymbal.model.input.Dimension;
import tymbal.model.input.Meaning;
import tymbal.model.input.NumericTable;
import tymbal.model.input.Quantity;
import tymbal.model.input.Spelling;
import tymbal.model.input.Table;
import tymbal.model.input.TableFile;
import tymbal.model.input.Value;

/** Takes the samples of a signal from its {@code file}. */
final class WaveformTable {
    private final Table keys;
    private final TableFile file;
    /** The table of the case file that holds the keys, such as {@code drive}. */
    private final String owner;

    private WaveformTable(Table keys) {
        this.keys = keys;
        this.file = TableFile.read(keys.get("file"));
        this.owner = keys.get("file").owner();
    }

    /** Rising times from 0 or later, and values: in SI units, unless {@code amplitude} sets their scale. */
    static NumericTable read(Table keys, Dimension dimension) {
        return new WaveformTable(keys).samples(dimension);
    }

    private NumericTable samples(Dimension dimension) {
        Dimension scale = keys.has("amplitude") ? null : dimension;
        Optional<Column> named = keys.find("column").map(this::named);
        Optional<Column> clock = clock(named.isPresent());
        Column values = named.orElseGet(() -> values(dimension, scale));
        if (values.isNumeric()) {
            file.trimTo(values);
        }
        double[] times = times(clock);
        if (scale != null && file.holdsCounts(values)) {
            throw file.error(
                    values.label() + " seems to hold the instrument's raw counts",
                    "export it in physical units, put its unit in its heading, or give " + owner + ".amplitude");
        }
        for (int row = 1; row < times.length; row++) {
            if (times[row] <= times[row - 1]) {
                throw file.error(row, "the time does not rise", "sort the rows by time, and give each time once");
            }
        }
        NumericTable samples = file.table(times, file.numbers("value", values, scale));
        if (scale == null) {
            file.tell("its peak is scaled to " + owner + ".amplitude");
        }
        file.finish();
        return samples;
    }

    private Column named(Value key) {
        String name = Quantity.plain(key.text());
        List<Column> headed = file.free(column -> column.isNamed(name));
        List<Column> found =
                headed.isEmpty() ? file.free(column -> name.equals(String.valueOf(column.number()))) : headed;
        if (found.size() != 1) {
            throw key.error(
                    (found.isEmpty() ? "no column is " : "several columns are ") + Spelling.quote(name),
                    "give the heading or the number of one of " + TableFile.labels(file.columns()));
        }
        Column column = found.getFirst();
        if (column.meaning() == Meaning.TIME || column.meaning() == Meaning.INDEX) {
            throw key.error(column.label() + " holds no signal", "name the column of the values; numbers count from 1");
        }
        if (name.matches("\\d++") && !name.equals(String.valueOf(column.number()))) {
            file.warn(
                    owner + ".column is taken as the heading of " + column.label(),
                    "check that this is the one you mean");
        }
        return file.take(column);
    }

    /** The column of times or of sample numbers, if there is one. */
    private Optional<Column> clock(boolean valuesAreTaken) {
        Optional<Column> time = file.find("time", Dimension.TIME, Meaning.TIME);
        int forValues = valuesAreTaken ? 0 : 1;
        if (time.isPresent() || file.free(Column::isNumeric).size() <= forValues) {
            return time;
        }
        List<Column> untold = file.candidates(Dimension.TIME, Meaning.UNKNOWN);
        if (untold.size() > forValues + 1 && untold.getFirst().counts() && !keys.has("sample_interval")) {
            file.tell(file.take(untold.getFirst()).label() + " counts the rows");
        }
        return file.find("time", Dimension.TIME, Meaning.X)
                .or(() -> file.candidates(Dimension.TIME, Meaning.UNKNOWN).stream()
                        .findFirst()
                        .filter(first -> file.free(Column::isNumeric).size()
                                > forValues
                                        + file.candidates(null, Meaning.INDEX).size())
                        .filter(first -> !keys.has("sample_interval") || first.counts())
                        .map(first -> file.inOrder(List.of("time"), List.of(first), "head it \"time (s)\"")
                                .getFirst()))
                .or(() -> file.find("index", null, Meaning.INDEX, Meaning.SAMPLE, Meaning.ELEMENT));
    }

    private double[] times(Optional<Column> clock) {
        if (clock.isEmpty()) {
            return evenlySpaced(IntStream.range(0, file.rows()).asDoubleStream().toArray());
        }
        Column column = clock.get();
        boolean index = List.of(Meaning.INDEX, Meaning.SAMPLE, Meaning.ELEMENT).contains(column.meaning())
                || (column.meaning() != Meaning.TIME
                        && !column.hasUnit()
                        && column.counts()
                        && (keys.has("sample_interval") || file.statedInterval().isPresent()));
        if (index) {
            return evenlySpaced(file.numbers("index", column, null));
        }
        keys.refuse("for a file with times, here in " + column.label(), "sample_interval");
        for (int row = 0; row < file.rows(); row++) {
            if (column.cell(row).matches("\\+[\\d.]++[pnuμm]s?")) {
                throw file.error(
                        row, "in SPICE, this time counts from the row before", "give every time from the start");
            }
        }
        double[] times = file.numbers("time", column, Dimension.TIME);
        double start = times[0];
        if (start < 0) {
            file.tell("the first sample, at " + Quantity.format(start, "s") + ", is time 0");
            Arrays.setAll(times, row -> times[row] - start);
        }
        return times;
    }

    private double[] evenlySpaced(double[] indices) {
        OptionalDouble given = keys.optionalPositive("sample_interval", Dimension.TIME);
        double interval = given.orElseGet(() -> file.statedInterval()
                .orElseThrow(() -> file.error(
                        "the table has no column of times, only " + TableFile.labels(file.columns()),
                        "give " + owner + ".sample_interval, like \"10 ns\", or head a column \"time (s)\"")));
        file.tell("samples " + Quantity.format(interval, "s") + " apart, as "
                + (given.isPresent() ? owner + ".sample_interval" : "the file") + " says, from time 0 to "
                + Quantity.format((indices[indices.length - 1] - indices[0]) * interval, "s"));
        return Arrays.stream(indices)
                .map(index -> (index - indices[0]) * interval)
                .toArray();
    }

    /** @param scale null if only the course of the signal counts, which a sensor of any kind may have recorded */
    private Column values(Dimension dimension, @Nullable Dimension scale) {
        String fix = "choose one with " + owner + ".column, by its heading or its number";
        Meaning own = Meaning.of(dimension);
        List<Column> likely = file.candidates(scale, own, Meaning.VALUE, Meaning.CHANNEL, Meaning.Y);
        return file.choose("value", likely, fix)
                .or(() -> file.choose("value", file.candidates(scale, Meaning.UNKNOWN, Meaning.X, Meaning.SAMPLE), fix))
                .or(() -> scale == null
                        ? file.choose(
                                "value", file.candidates(null, Meaning.VOLTAGE, Meaning.PRESSURE, Meaning.FLOW), fix)
                        : Optional.empty())
                .orElseThrow(() -> file.missing(
                        "the " + own.name().toLowerCase(Locale.ROOT),
                        "correct the heading; to take the course of another quantity, give " + owner + ".column and "
                                + owner + ".amplitude"));
    }
}
