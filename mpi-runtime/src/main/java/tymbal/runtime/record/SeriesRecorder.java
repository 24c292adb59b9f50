package tymbal.runtime.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Stencil;
import tymbal.meshfree.incident.IncidentField;
import tymbal.model.Case;
import tymbal.model.Probe;
import tymbal.results.ColumnName;
import tymbal.results.Series;
import tymbal.runtime.plan.LowPass;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.runtime.step.RankPressure;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.State;
import tymbal.solver.rows.Resampler;

/** Records the probes and the channels. Each rank keeps its own probes until the end. */
public final class SeriesRecorder implements Recorder {
    private record Tap(int column, Brick brick, Stencil stencil, boolean filtered) {}

    private final Communicator ranks;
    private final Optional<IncidentField> incident;
    private final Case theCase;
    private final Tap[] taps;
    private final int probes;
    private final Field table;
    private final LowPass lowPass;

    /** A ring of the latest levels for each tap. */
    private final Field unfiltered;

    private final Resampler resampler;
    private final ChannelRecorder channels;

    public SeriesRecorder(Scheme scheme, RankMembranes own, RankPressure pressure, FieldArena arena) {
        ranks = own.ranks();
        incident = pressure.incident();
        theCase = scheme.theCase();
        probes = theCase.probes().size();
        List<Tap> found = new ArrayList<>();
        Predicate<Probe> filtered = scheme.filtered();
        for (int column = 0; column < probes; column++) {
            Probe probe = theCase.probes().get(column);
            Optional<Brick> brick = probe.projected() ? Optional.empty() : pressure.brickAt(probe.at());
            if (brick.isPresent()) {
                found.add(new Tap(
                        column, brick.get(), brick.get().interior().stencilAt(probe.at()), filtered.test(probe)));
            }
        }
        taps = found.toArray(Tap[]::new);
        lowPass = new LowPass(scheme.probeStride());
        unfiltered = arena.allocate((long) taps.length * lowPass.length(), Precision.DOUBLE);
        table = arena.allocate((long) theCase.outputRows() * probes, Precision.DOUBLE);
        resampler = new Resampler(
                probes,
                theCase.outputRows(),
                theCase.output().interval() / scheme.step().seconds(),
                arena,
                this::add);
        channels = new ChannelRecorder(scheme, own, arena);
    }

    @Override
    public void observe(long level) {
        long filtered = level - lowPass.reach();
        boolean needed = resampler.needs(filtered);
        for (int n = 0; n < taps.length; n++) {
            Tap tap = taps[n];
            long ring = (long) n * lowPass.length();
            unfiltered.set(
                    ring + level % lowPass.length(),
                    tap.stencil().of(tap.brick().pressure()));
            if (needed) {
                double pressure = tap.filtered()
                        ? lowPass.at(filtered, unfiltered, ring)
                        : unfiltered.get(ring + Math.floorMod(filtered, lowPass.length()));
                resampler.set(filtered, tap.column(), pressure);
            }
        }
        resampler.complete(filtered);
        channels.observe(level);
    }

    @Override
    public void expose(State state) {
        int rows = resampler.rowsDone(state.level() - lowPass.reach());
        state.sum("series/rows", table.slice(0, (long) rows * probes));
        if (lowPass.reach() > 0) {
            int[] columns = Stream.of(taps).mapToInt(Tap::column).toArray();
            state.rows("series/unfiltered", columns, lowPass.length(), unfiltered);
        }
        state.sum("series/recent", resampler.recent());
        channels.expose(state);
    }

    /** On the root: the whole series of a probe that is not read from the mesh. */
    public void add(int probe, double[] pressures) {
        for (int row = 0; row < pressures.length; row++) {
            add(row, probe, pressures[row]);
        }
    }

    /** Collective, once, at the end. Only the root's series are whole. */
    public Series collect(long level) {
        ranks.reduceToRoot(table.segment(), Reduction.SUM);
        List<Series.Column> pressures = new ArrayList<>();
        for (int probe = 0; probe < probes; probe++) {
            int column = probe;
            incident.filter(_ -> ranks.isRoot()).ifPresent(wave -> addIncident(wave, column));
            pressures.add(ColumnName.pressure(theCase.probes().get(probe).name())
                    .with(row -> table.get((long) row * probes + column)));
        }
        return new Series(theCase.outputRows(), theCase.output().interval(), pressures, channels.collect(level));
    }

    private void addIncident(IncidentField field, int probe) {
        double[] pressures = new double[theCase.outputRows()];
        field.addSeries(theCase.probes().get(probe).at(), theCase.output().interval(), pressures);
        add(probe, pressures);
    }

    private void add(int row, int probe, double value) {
        table.add((long) row * probes + probe, value);
    }
}
