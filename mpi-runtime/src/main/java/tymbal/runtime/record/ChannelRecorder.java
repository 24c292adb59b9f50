package tymbal.runtime.record;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.bindings.mpi.Reduction;
import tymbal.model.Case;
import tymbal.pmut.array.ChannelCharges;
import tymbal.pmut.array.Channels;
import tymbal.results.ColumnName;
import tymbal.results.Series;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.State;

/**
 * Records each channel's voltage, motional charge and current. The ranks add up their membranes' charges for many
 * levels at once and without rounding; each then steps the channels' circuits through those levels. Both states of a
 * circuit run throughout, so that no row is interpolated across the switch.
 */
final class ChannelRecorder implements Recorder, Resampler.Sink {
    private static final int BATCH = 32;

    // What is resampled for each channel.
    private static final int MOTIONAL = 0;
    private static final int WHILE_DRIVEN = 1;
    private static final int WHILE_OPEN = 2;

    // What is kept for each channel, after its motional charge.
    private static final int VOLTAGE = 1;
    private static final int CURRENT = 2;
    private static final int EACH = 3;

    private final RankMembranes own;
    private final Case theCase;
    private final double step;
    private final Channels channels;
    private final int[] channelOf;
    private final ChannelCharges pending;
    private final Field carries;
    private final Field table;
    private final Resampler resampler;
    private final double[] resampled;
    private long replayed;

    ChannelRecorder(Scheme scheme, RankMembranes own, FieldArena arena) {
        this.own = own;
        theCase = scheme.theCase();
        step = scheme.step().seconds();
        channels = new Channels(theCase, scheme.membrane().capacitance(), scheme.step());
        channelOf = IntStream.of(own.numbers())
                .map(number -> theCase.array().sites().get(number).channel())
                .toArray();
        BitSet all = new BitSet();
        all.set(0, BATCH * channels.count());
        double typical = ChannelCharges.typical(theCase, scheme.membrane().capacitance());
        pending = new ChannelCharges(all.length(), all, typical, arena);
        carries = arena.allocate((long) Channels.CARRIES * channels.count(), Precision.DOUBLE);
        resampled = new double[EACH * channels.count()];
        table = arena.allocate((long) theCase.outputRows() * resampled.length, Precision.DOUBLE);
        resampler = new Resampler(
                resampled.length, theCase.outputRows(), theCase.output().interval() / step, arena, this);
    }

    @Override
    public void observe(long level) {
        int slot = (int) (level % BATCH);
        for (int membrane = 0; membrane < channelOf.length; membrane++) {
            if (own.owns(membrane)) {
                pending.add(
                        slot * channels.count() + channelOf[membrane],
                        own.state().motionalCharge(membrane));
            }
        }
        if (slot == BATCH - 1) {
            replay(level - slot, slot + 1);
        }
    }

    private void replay(long first, int levels) {
        own.ranks().allReduce(pending.shared(), Reduction.SUM);
        for (int slot = 0; slot < levels; slot++) {
            replayed = first + slot;
            double time = replayed * step;
            for (int channel = 0; channel < channels.count(); channel++) {
                double motional = pending.of(slot * channels.count() + channel);
                double drive = channels.meanDrive(channel, time);
                double opened = channels.openShare(channel, time) * motional;
                double open = channels.openCharge(channel, opened, carries, channel);
                resampler.set(replayed, EACH * channel + MOTIONAL, motional);
                resampler.set(
                        replayed,
                        EACH * channel + WHILE_DRIVEN,
                        channels.drivenCharge(channel, drive, motional, carries, channel));
                resampler.set(
                        replayed,
                        EACH * channel + WHILE_OPEN,
                        open + channels.cableShare(channel) * (motional - opened));
            }
            resampler.complete(replayed);
        }
        pending.clear();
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
        state.sum("channels/pending", new Field(pending.shared(), Precision.DOUBLE));
        state.rows("channels/carries", shared, (int) carries.size(), carries);
        state.rows("channels/recent", shared, (int) resampler.recent().size(), resampler.recent());
        int[] rows = IntStream.range(0, resampler.rowsDone(state.level())).toArray();
        state.rows("channels/rows", rows, resampled.length, table);
    }

    /** Collective, once, at the end. The currents come after all other columns. */
    List<Series.Column> collect(long level) {
        int levels = (int) ((level + 1) % BATCH);
        replay(level + 1 - levels, levels);
        List<Series.Column> columns = new ArrayList<>();
        for (int channel = 0; channel < channels.count(); channel++) {
            columns.add(column(ColumnName.voltage(channel), channel, VOLTAGE));
            columns.add(column(ColumnName.motionalCharge(channel), channel, MOTIONAL));
        }
        for (int channel = 0; channel < channels.count(); channel++) {
            columns.add(column(ColumnName.current(channel), channel, CURRENT));
        }
        return columns;
    }

    private Series.Column column(ColumnName name, int channel, int which) {
        return name.with(row -> table.get(index(row, channel) + which));
    }

    private long index(int row, int channel) {
        return (long) row * resampled.length + (long) EACH * channel;
    }
}
