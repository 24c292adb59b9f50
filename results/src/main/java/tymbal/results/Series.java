package tymbal.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The signals of a run, with a row at each multiple of the interval. They are views, valid while it is open. */
public record Series(int rows, double interval, List<Column> probes, List<Column> channels) implements Signals {
    public record Column(String name, String unit, IntToDoubleFunction valueOfRow) {
        public String title() {
            return new ColumnName(name, unit).title();
        }
    }

    /** Multiplied in decimal, so that 3 × 10 ns is written as 3.0E-8. */
    public double time(int row) {
        return BigDecimal.valueOf(interval).multiply(BigDecimal.valueOf(row)).doubleValue();
    }

    public boolean isFinite() {
        return Stream.concat(probes.stream(), channels.stream())
                .allMatch(column -> IntStream.range(0, rows)
                        .mapToDouble(column.valueOfRow())
                        .allMatch(Double::isFinite));
    }
}
