package tymbal.runtime.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.NumberType;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.SampleBox;
import tymbal.meshfree.incident.IncidentSamples;
import tymbal.model.Snapshot;
import tymbal.results.hdf5.MapEntry;
import tymbal.results.hdf5.ResultsFile;
import tymbal.runtime.step.RankPressure;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.Region;
import tymbal.simd.state.State;

/** The points of a snapshot that lie in one rank's bricks, numbered patch by patch, and their way into the file. */
final class SampledMap {
    private record Part(Brick brick, SampleBox patch, long at) {
        /** MPI-IO gains nothing by merging single rows, of which hexahedral bricks have thousands. */
        boolean isOneRow() {
            return patch.region().size() == patch.region().count(2);
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private final Communicator ranks;
    private final double step;
    private final @Nullable IncidentSamples incident;
    private final Snapshot snapshot;
    private final Dataset dataset;
    private final Field frame;
    private final long collectiveWrites;

    /** Collective. */
    SampledMap(
            RankPressure pressure,
            Communicator ranks,
            double step,
            FieldArena arena,
            Snapshot snapshot,
            ResultsFile file) {
        this.ranks = ranks;
        this.step = step;
        this.snapshot = snapshot;

        long points = 0;
        for (Brick brick : pressure.fluid().bricks()) {
            for (SampleBox patch : pressure.boxes(brick, snapshot.grid())) {
                parts.add(new Part(brick, patch, points));
                points += patch.region().size();
            }
        }
        List<Region> regions = parts.stream().map(part -> part.patch().region()).toList();
        incident = pressure.incident()
                .map(wave -> new IncidentSamples(wave, snapshot.grid(), regions))
                .orElse(null);
        frame = arena.allocate(points, Precision.SINGLE);
        long boxes = parts.stream().filter(part -> !part.isOneRow()).count();
        collectiveWrites = (long) ranks.allReduce((double) boxes, Reduction.MAX);
        dataset = file.createMap(MapEntry.of(snapshot));
        if (ranks.allReduce((double) points, Reduction.SUM)
                < (double) snapshot.grid().size()) {
            blank();
            file.sync();
        }
    }

    /** Leaves NaN at the points outside the fluid. */
    private void blank() {
        List<Region> portions = Region.whole(dataset.shape()).portions();
        for (int n = ranks.rank(); n < portions.size(); n += ranks.size()) {
            float[] blanks = new float[(int) portions.get(n).size()];
            Arrays.fill(blanks, Float.NaN);
            dataset.write(StreamedRows.slab(portions.get(n)), Values.of(blanks));
        }
    }

    int points() {
        return Math.toIntExact(frame.size());
    }

    Communicator ranks() {
        return ranks;
    }

    Dataset dataset() {
        return dataset;
    }

    /** The pressure at the current level. */
    void sample(Field out, long level) {
        for (int n = 0; n < parts.size(); n++) {
            Part part = parts.get(n);
            part.patch().sample(part.brick().pressure(), out, part.at());
        }
        if (incident != null) {
            incident.addTo(out, level * step);
        }
    }

    /** Names a field that has a value for each point as an array along z, y and x. */
    void expose(State state, String name, Field field) {
        for (Part part : parts) {
            Region region = part.patch().region();
            state.box(name, region, field, (row, column) -> part.at() + row * region.count(2) + column);
        }
    }

    void set(int point, double value) {
        frame.set(point, value);
    }

    /** Collective. Writes what was set, at one of the times if the snapshot has any. */
    void write(int time) {
        long written = 0;
        for (Part part : parts) {
            Region region = part.patch().region();
            Hyperslab slab = StreamedRows.slab(snapshot.times().isEmpty() ? region : region.at(time));
            Values values = Values.of(frame.slice(part.at(), region.size()).segment(), NumberType.FLOAT);
            if (part.isOneRow()) {
                dataset.write(slab, values);
            } else {
                dataset.writeCollectively(slab, values);
                written++;
            }
        }
        for (; written < collectiveWrites; written++) {
            dataset.writeCollectively(Hyperslab.none(), Values.of(new float[0]));
        }
    }
}
