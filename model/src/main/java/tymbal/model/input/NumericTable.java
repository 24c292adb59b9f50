package tymbal.model.input;

import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The numbers taken from a table, each row with the line it came from. */
public final class NumericTable {
    private final Path file;
    private final int[] lines;
    private final double[][] columns;

    NumericTable(Path file, int[] lines, double[]... columns) {
        this.file = file;
        this.lines = lines;
        this.columns = columns;
    }

    public int rows() {
        return lines.length;
    }

    public int columns() {
        return columns.length;
    }

    public double get(int row, int column) {
        return columns[column][row];
    }

    public double[] column(int column) {
        return columns[column].clone();
    }

    /** The largest magnitude in a column. */
    public double peak(int column) {
        return DoubleStream.of(columns[column]).map(Math::abs).max().orElse(0);
    }

    /** A copy with one column multiplied by a factor. */
    public NumericTable scaled(int column, double factor) {
        double[][] scaled = columns.clone();
        scaled[column] =
                DoubleStream.of(columns[column]).map(value -> value * factor).toArray();
        return new NumericTable(file, lines, scaled);
    }

    /** A copy with only these rows. */
    public NumericTable where(IntPredicate kept) {
        int[] rows = IntStream.range(0, rows()).filter(kept).toArray();
        return new NumericTable(
                file,
                IntStream.of(rows).map(row -> lines[row]).toArray(),
                Stream.of(columns)
                        .map(column -> IntStream.of(rows)
                                .mapToDouble(row -> column[row])
                                .toArray())
                        .toArray(double[][]::new));
    }

    public BadInputException error(String problem, String fix) {
        return new BadInputException(file.toString(), problem, fix);
    }

    public BadInputException error(int row, String problem, String fix) {
        return new BadInputException(file + ":" + lines[row], problem, fix);
    }
}
