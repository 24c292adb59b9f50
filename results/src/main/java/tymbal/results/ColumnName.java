package tymbal.results;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The heading of a column in a CSV file: what it holds, and in which unit. Headings are a promise to users. */
public record ColumnName(String name, String unit) {
    public static final ColumnName TIME = new ColumnName("time", "s");
    public static final ColumnName ANGLE = new ColumnName("angle", "deg");
    public static final ColumnName FREQUENCY = new ColumnName("frequency", "Hz");

    /** The mean electrical power that all membranes take, for a source with an amplitude of 1 V. */
    public static final ColumnName POWER = new ColumnName("power", "W").per("V2");

    public static final List<String> OF_FIGURES = List.of("group", "name", "figure", "value", SummaryKeys.LEFT_OUT);
    public static final List<String> OF_MODES =
            List.of("mode", FREQUENCY.title(), "mass_kg", "coupling_N_per_V", "capacitance_F");

    /** After those, where the case names a fluid. */
    public static final List<String> OF_MODES_IN_FLUID = List.of("fluid_" + FREQUENCY.title(), "fluid_quality_factor");

    /** The last column of a sweep's table. */
    public static final String FOLDER = "folder";

    /** What a channel is called in every file. */
    public static String channel(int channel) {
        return "ch" + channel;
    }

    public static ColumnName pressure(String probe) {
        return new ColumnName(probe, "Pa");
    }

    public static ColumnName voltage(int channel) {
        return new ColumnName(channel(channel), "V");
    }

    public static ColumnName motionalCharge(int channel) {
        return new ColumnName(channel(channel) + "_motional", "C");
    }

    public static ColumnName current(int channel) {
        return new ColumnName(channel(channel), "A");
    }

    /** The columns of so many channels. The currents come after all others. */
    public static List<ColumnName> ofChannels(int count) {
        Stream<ColumnName> first =
                IntStream.range(0, count).boxed().flatMap(n -> Stream.of(voltage(n), motionalCharge(n)));
        return Stream.concat(first, IntStream.range(0, count).mapToObj(ColumnName::current))
                .toList();
    }

    public static ColumnName level(String directivity) {
        return new ColumnName(directivity, "dB");
    }

    public static ColumnName resistance(String channel) {
        return new ColumnName(channel + "_resistance", "ohm");
    }

    public static ColumnName reactance(String channel) {
        return new ColumnName(channel + "_reactance", "ohm");
    }

    public static ColumnName phase(String curve) {
        return new ColumnName(curve + "_phase", "deg");
    }

    /** This signal over a source, as in {@code axis_Pa_per_V}. */
    public ColumnName per(String sourceUnit) {
        return new ColumnName(name, unit + "_per_" + sourceUnit);
    }

    public String title() {
        return name + "_" + unit;
    }

    public Series.Column with(IntToDoubleFunction valueOfRow) {
        return new Series.Column(name, unit, valueOfRow);
    }
}
