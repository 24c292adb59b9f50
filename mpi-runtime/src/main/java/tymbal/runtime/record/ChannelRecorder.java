package tymbal.runtime.record;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tymbal.bindings.mpi.Reduction;
import tymbal.model.Case;
import tymbal.pmut.array.ChannelCharges;
import tymbal.results.Series;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.State;
import tymbal.solver.rows.ChannelRows;

/** Records the channels. The ranks add up their membranes' charges for many levels at once, and without rounding. */
final class ChannelRecorder implements Recorder {
    private static final int BATCH = 32;

    private final RankMembranes own;
    private final int channels;
    private final int[] channelOf;
    private final ChannelCharges pending;
    private final ChannelRows rows;

    /** Of each channel at each level of a batch. */
    private final IntToDoubleFunction[] charges = new IntToDoubleFunction[BATCH];

    ChannelRecorder(Scheme scheme, RankMembranes own, FieldArena arena) {
        this.own = own;
        Case theCase = scheme.theCase();
        channels = theCase.array().channels();
        channelOf = IntStream.of(own.numbers())
                .map(number -> theCase.array().sites().get(number).channel())
                .toArray();
        BitSet all = new BitSet();
        all.set(0, BATCH * channels);
        pending = new ChannelCharges(
                all.length(),
                all,
                ChannelCharges.typical(theCase, scheme.membrane().capacitance()),
                arena);
        rows = new ChannelRows(theCase, scheme.membrane().capacitance(), scheme.step(), arena);
        Arrays.setAll(charges, slot -> channel -> pending.of(slot * channels + channel));
    }

    @Override
    public void observe(long level) {
        int slot = (int) (level % BATCH);
        for (int membrane = 0; membrane < channelOf.length; membrane++) {
            if (own.owns(membrane)) {
                pending.add(slot * channels + channelOf[membrane], own.state().motionalCharge(membrane));
            }
        }
        if (slot == BATCH - 1) {
            replay(level - slot, slot + 1);
        }
    }

    private void replay(long first, int levels) {
        own.ranks().allReduce(pending.shared(), Reduction.SUM);
        for (int slot = 0; slot < levels; slot++) {
            rows.advance(first + slot, charges[slot]);
        }
        pending.clear();
    }

    @Override
    public void expose(State state) {
        state.sum("channels/pending", new Field(pending.shared(), Precision.DOUBLE));
        rows.expose(state);
    }

    /** Collective, once, at the end. */
    List<Series.Column> collect(long level) {
        int levels = (int) ((level + 1) % BATCH);
        replay(level + 1 - levels, levels);
        return rows.columns();
    }
}
