package tymbal.model;

import java.util.List;
import java.util.stream.Stream;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.NumericTable;
import tymbal.model.input.Quantity;
import tymbal.model.input.Table;

/** Reads the keys that describe a burst, which the drive, the plane wave and the point sources share. */
final class SignalReader {
    private static final List<String> KEYS = List.of(
            "amplitude",
            "frequency",
            "duration",
            "window",
            "waveform",
            "bandwidth",
            "end_frequency",
            "file",
            "column",
            "sample_interval");
    /** The envelope is down to 4e-5 at both ends. */
    private static final double GAUSSIAN_DEVIATIONS = 9;

    private enum Kind {
        SINE,
        SQUARE,
        CHIRP,
        GAUSSIAN
    }

    private SignalReader() {}

    /** The keys of a burst and a table's own. */
    static String[] keysAnd(String... own) {
        return Stream.concat(KEYS.stream(), Stream.of(own)).toArray(String[]::new);
    }

    /** A steady state needs no burst, but one that is described must be whole. */
    static Signal readIfAny(Table table, Dimension dimension) {
        return KEYS.stream().anyMatch(table::has) ? read(table, dimension) : Signal.STEADY;
    }

    static Signal read(Table table, Dimension dimension) {
        double frequency = table.get("frequency").positive(Dimension.FREQUENCY);
        if (table.has("file")) {
            return sampled(table, dimension, frequency);
        }
        table.refuse("without a file", "column", "sample_interval");
        Kind kind = table.choice("waveform", Kind.SINE);
        if (kind != Kind.GAUSSIAN) {
            table.refuse("unless waveform = \"gaussian\"", "bandwidth");
        }
        if (kind != Kind.CHIRP) {
            table.refuse("unless waveform = \"chirp\"", "end_frequency");
        }
        double amplitude = table.get("amplitude").quantity(dimension);
        return switch (kind) {
            case SINE -> burst(table, amplitude, new Waveform.Sine(frequency), Window.SMOOTH);
            case SQUARE -> burst(table, amplitude, new Waveform.Square(frequency), Window.RECTANGULAR);
            case CHIRP ->
                burst(
                        table,
                        amplitude,
                        new Waveform.Chirp(frequency, table.get("end_frequency").positive(Dimension.FREQUENCY)),
                        Window.SMOOTH);
            case GAUSSIAN -> gaussian(table, amplitude, frequency);
        };
    }

    private static Signal burst(Table table, double amplitude, Waveform waveform, Window usual) {
        return new Signal(
                amplitude, table.get("duration").positive(Dimension.TIME), waveform, table.choice("window", usual));
    }

    private static Signal gaussian(Table table, double amplitude, double frequency) {
        table.refuse("for a Gaussian pulse, whose bandwidth sets its length", "duration", "window");
        double bandwidth = table.get("bandwidth").positive(Dimension.FRACTION);
        if (bandwidth > 2) {
            throw table.error("bandwidth", "must be at most 200 %", "write it with its sign, like \"60 %\"");
        }
        Waveform.Gaussian pulse = new Waveform.Gaussian(frequency, bandwidth);
        return new Signal(amplitude, GAUSSIAN_DEVIATIONS * pulse.deviation(), pulse, Window.RECTANGULAR);
    }

    private static Signal sampled(Table table, Dimension dimension, double frequency) {
        table.refuse("with a waveform from a file", "waveform", "duration", "bandwidth", "end_frequency");
        NumericTable samples = WaveformTable.read(table, dimension);
        double peak = samples.peak(1);
        if (samples.rows() < 2 || peak < (table.has("amplitude") ? Double.MIN_NORMAL : Quantity.SMALLEST)) {
            throw samples.error("the table holds no signal", "give two rows or more, not all zero");
        }
        double duration = samples.get(samples.rows() - 1, 0);
        if (duration < Quantity.SMALLEST || duration * frequency > Limits.OUTPUT_ROWS / 100.0) {
            throw samples.error(
                    "the waveform lasts " + Quantity.format(duration, "s"),
                    "state the unit in the heading, like \"time (us)\"");
        }
        return new Signal(
                table.find("amplitude").map(value -> value.quantity(dimension)).orElse(peak),
                duration,
                new Waveform.Sampled(frequency, samples.scaled(1, 1 / peak)),
                table.choice("window", Window.RECTANGULAR));
    }
}
