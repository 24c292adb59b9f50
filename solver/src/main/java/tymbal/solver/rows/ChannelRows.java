package tymbal.solver.rows;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tymbal.model.Case;
import tymbal.pmut.array.Channels;
import tymbal.results.ColumnName;
import tymbal.results.Series;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.TimeStep;
import tymbal.simd.state.State;
import tymbal.simd.state.Stateful;

/**
 * Steps the channels' circuits through the motional charges of one time level after another, and keeps each channel's
 * voltage, motional charge and current at the output times. Both states of a circuit run throughout, so that no row is
 * interpolated across the switch.
 */
public final class ChannelRows implements Resampler.Sink, Stateful {

    // What is resampled for each channel.
    private static final int MOTIONAL = 0;
    private static final int WHILE_DRIVEN = 1;
    private static final int WHILE_OPEN = 2;

    // What is kept for each channel, after its motional charge.
    private static final int VOLTAGE = 1;
    private static final int CURRENT = 2;
    private static final int EACH = 3;

    private final Case theCase;
    private final double step;
    private final Channels channels;

    private final Field carries;
    private final Field table;
    private final Resampler resampler;
    private final double[] resampled;
    private long replayed;

    /** The capacitance is one membrane's. */
    public ChannelRows(Case theCase, double capacitance, TimeStep timeStep, FieldArena arena) {
        this.theCase = theCase;
        step = timeStep.seconds();
        channels = new Channels(theCase, capacitance, timeStep);
        carries = arena.allocate((long) Channels.CARRIES * channels.count(), Precision.DOUBLE);
        resampled = new double[EACH * channels.count()];
        table = arena.allocate((long) theCase.outputRows() * resampled.length, Precision.DOUBLE);
        resampler = new Resampler(
                resampled.length, theCase.outputRows(), theCase.output().interval() / step, arena, this);
    }

    /** Takes the levels in order, from 0 on. */
    public void advance(long level, IntToDoubleFunction motionalOfChannel) {
        replayed = level;
        double time = replayed * step;
        for (int channel = 0; channel < channels.count(); channel++) {
            double motional = motionalOfChannel.applyAsDouble(channel);
            double drive = channels.meanDrive(channel, time);
            double opened = channels.openShare(channel, time) * motional;
            double open = channels.openCharge(channel, opened, carries, channel);
            resampler.set(replayed, EACH * channel + MOTIONAL, motional);
            resampler.set(
                    replayed,
                    EACH * channel + WHILE_DRIVEN,
                    channels.drivenCharge(channel, drive, motional, carries, channel));
            resampler.set(
                    replayed, EACH * channel + WHILE_OPEN, open + channels.cableShare(channel) * (motional - opened));
        }
        resampler.complete(replayed);
    }

    @Override
    public void accept(int row, int column, double value) {
        resampled[column] = value;
    }

    @Override
    public void endRow(int row) {
        double time = row * theCase.output().interval();
        double place = time / step - (double) (replayed - 2);
        for (int channel = 0; channel < channels.count(); channel++) {
            boolean open = channels.isOpen(channel, time);
            int charge = EACH * channel + (open ? WHILE_OPEN : WHILE_DRIVEN);
            int motional = EACH * channel + MOTIONAL;
            double current = slope(charge, place) / step;
            double voltage = channels.voltage(channel, resampled[charge], resampled[motional]);
            if (!open && channels.hasIdealSources()) {
                voltage = theCase.drive().orElseThrow().voltage(channel, time);
            } else if (open && channels.drainsFast(channel)) {
                voltage = channels.loadVoltage(channel, current, slope(motional, place) / step);
            }
            table.set(index(row, channel) + MOTIONAL, resampled[motional]);
            table.set(index(row, channel) + VOLTAGE, voltage);
            table.set(index(row, channel) + CURRENT, current);
        }
    }

    /** Of the cubic through the last four levels, s steps after the second of them. */
    private double slope(int column, double s) {
        double first = resampler.valuesAt(replayed - 3).get(column);
        double second = resampler.valuesAt(replayed - 2).get(column);
        double third = resampler.valuesAt(replayed - 1).get(column);
        double fourth = resampler.valuesAt(replayed).get(column);
        double bend = first - 2 * second + third;
        double twist = fourth - 3 * third + 3 * second - first;
        return third - second + (s - 0.5) * bend + (3 * s * s - 1) / 6 * twist;
    }

    @Override
    public void expose(State state) {
        int[] shared = {0};

        state.rows("channels/carries", shared, (int) carries.size(), carries);
        state.rows("channels/recent", shared, (int) resampler.recent().size(), resampler.recent());
        int[] rows = IntStream.range(0, resampler.rowsDone(state.level())).toArray();
        state.rows("channels/rows", rows, resampled.length, table);
    }

    public List<Series.Column> columns() {
        List<ColumnName> names = ColumnName.ofChannels(channels.count());
        int pairs = 2 * channels.count();
        return IntStream.range(0, names.size())
                .mapToObj(n -> n < pairs
                        ? column(names.get(n), n / 2, n % 2 == 0 ? VOLTAGE : MOTIONAL)
                        : column(names.get(n), n - pairs, CURRENT))
                .toList();
    }

    private Series.Column column(ColumnName name, int channel, int which) {
        return name.with(row -> table.get(index(row, channel) + which));
    }

    private long index(int row, int channel) {
        return (long) row * resampled.length + (long) EACH * channel;
    }
}
