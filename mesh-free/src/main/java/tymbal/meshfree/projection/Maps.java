package tymbal.meshfree.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.Values;
import tymbal.meshfree.hankel.Sources;
import tymbal.meshfree.incident.IncidentField;
import tymbal.meshfree.layers.Layers;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.model.BeamMap;
import tymbal.model.Case;
import tymbal.model.SampleGrid;
import tymbal.model.Snapshot;
import tymbal.model.input.Quantity;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.hdf5.MapEntry;
import tymbal.results.hdf5.ResultsFile;
import tymbal.results.write.ResultsWriter;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.Region;
import tymbal.solver.Workers;

/** The beam maps and the snapshots of a case, from the amplitudes on all lines. */
public final class Maps {
    /** The columns of a beam map, along each axis, among which the one farthest from any membrane is looked for. */
    private static final int SEARCHED = 9;

    /** The tiles are worked out and written in about so many rounds, so that few results wait in memory. */
    private static final int ROUNDS = 32;

    private static final double ROUND_BYTES = 1e8;

    /** Of one source's incident field, at one point and time. */
    private static final double INCIDENT_SECONDS = 20e-9;

    private record Request(MapEntry entry, Readout readout, boolean hasIncident, MapPlan plan) {}

    private final Case theCase;
    private final FrequencyLines lines;
    private final Precision precision;
    private final List<Request> requests = new ArrayList<>();

    /**
     * Plans the case's beam maps and these of its snapshots, and refuses one that cannot be made, by its key.
     *
     * @param lines their period is longer than {@link #longestWindow} by {@link FrequencyLines#ringing} or more
     * @param error of the tables, as in {@link HankelPlan.Demand}
     */
    public Maps(
            Case theCase,
            ReducedMembrane membrane,
            List<Snapshot> snapshots,
            FrequencyLines lines,
            Precision precision,
            double error) {
        this.theCase = theCase;
        this.lines = lines;
        this.precision = precision;
        if (snapshots.isEmpty() && theCase.beamMaps().isEmpty()) {
            return;
        }
        Layers layers = Layers.of(theCase);
        Radiator radiator = Radiator.of(
                theCase, membrane, layers, lines.variable(lines.count() - 1).getImaginary(), error, precision);
        double tolerance = theCase.mesh().tolerance();
        int sources = theCase.pointSources().size() + (theCase.planeWave().isPresent() ? 1 : 0);
        for (Snapshot snapshot : snapshots) {
            Readout readout = snapshot.field() == Snapshot.Field.PRESSURE
                    ? new Frames(lines, snapshot.times())
                    : new Intensity(
                            lines,
                            snapshot.field() == Snapshot.Field.PEAK,
                            theCase.time().end(),
                            _ -> 0,
                            tolerance);
            plan(
                    radiator,
                    "snapshot[" + theCase.snapshots().indexOf(snapshot) + "]",
                    MapEntry.of(snapshot),
                    readout,
                    sources);
        }
        for (BeamMap map : theCase.beamMaps()) {
            Readout readout = new Intensity(lines, true, window(theCase, map.grid()), layers::travelTime, tolerance);
            plan(radiator, "beam_map[" + theCase.beamMaps().indexOf(map) + "]", MapEntry.of(map), readout, 0);
        }
    }

    private void plan(Radiator radiator, String key, MapEntry entry, Readout readout, int sources) {
        double deepest = -entry.grid().from().z();
        radiator.requireAboveBottom(deepest, key);
        if (!radiator.layers().isOpenFluid() && lines.damping() * readout.start(deepest) > Layers.MOST_NEPERS) {
            throw theCase.source()
                    .error(
                            key,
                            "a depth of " + Quantity.format(deepest, "m")
                                    + " is too far for a run of this length, except in an open fluid",
                            "check the unit, or raise time.end");
        }
        double pointSeconds = readout.seconds(precision) + INCIDENT_SECONDS * sources * readout.samples();
        MapPlan plan = MapPlan.best(radiator, entry.grid(), lines, readout, pointSeconds);
        plan.cost().requireFit(theCase, key);
        requests.add(new Request(entry, readout, sources > 0, plan));
    }

    /** The longest span of time that any point of a map listens to; time.end or more. */
    public static double longestWindow(Case theCase) {
        return theCase.beamMaps().stream()
                .mapToDouble(map -> window(theCase, map.grid()))
                .max()
                .orElse(theCase.time().end());
    }

    /** From the first arrival at a depth, until time.end after the nearest membrane can be heard at each point. */
    private static double window(Case theCase, SampleGrid grid) {
        SampleGrid searched = new SampleGrid(grid.from(), grid.to(), SEARCHED, SEARCHED, 1);
        Sources sources = new Sources(theCase.array().sites(), Double.POSITIVE_INFINITY);
        double aside = IntStream.range(0, SEARCHED * SEARCHED)
                .mapToDouble(n -> sources.distances(
                                searched.coordinate(0, n % SEARCHED), searched.coordinate(1, n / SEARCHED))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
        double depth = -grid.to().z();
        return theCase.time().end() + (Math.hypot(aside, depth) - depth) / theCase.slowestSpeed();
    }

    /** Its seconds are the costs that {@link #write} gives its tasks. */
    public FieldCost cost() {
        return requests.stream().map(request -> request.plan().cost()).reduce(FieldCost.NONE, FieldCost::then);
    }

    /** Collective. Without a results file it does nothing. */
    public void write(Amplitudes amplitudes, Workers workers, ResultsWriter results) {
        results.file().ifPresent(file -> requests.forEach(request -> write(request, amplitudes, workers, file)));
    }

    private void write(Request request, Amplitudes amplitudes, Workers workers, ResultsFile file) {
        // The last sample lies less than a period of the band's top after the end.
        Optional<IncidentField> incident = request.hasIncident()
                ? IncidentField.of(
                        theCase, theCase.pointSources(), theCase.time().end() + 1 / lines.top())
                : Optional.empty();
        MapPlan plan = request.plan();
        Dataset dataset = file.createMap(request.entry());
        try (FieldArena shared = new FieldArena(precision)) {
            Tiles tiles = new Tiles(plan, lines, request.readout(), incident, shared);
            double fitting = ROUND_BYTES
                    / Float.BYTES
                    / plan.tile(0).size()
                    / request.readout().values();
            long each = workers.allThreads()
                    * (long) Math.max(1, Math.min(fitting, (double) plan.tiles() / ROUNDS) / workers.allThreads());
            for (long done = 0; done < plan.tiles(); done += each) {
                long first = done;
                Map<Integer, float[]> found = new ConcurrentSkipListMap<>();
                workers.forEach(
                        (int) Math.min(each, plan.tiles() - first),
                        plan.cost().seconds() / plan.tiles(),
                        precision,
                        arena -> {
                            Tiles.Worker worker = tiles.new Worker(arena, workers::isStopping);
                            return task ->
                                    found.put(task, withProgress(worker, plan.tile(first + task), amplitudes, workers));
                        });
                found.forEach((task, values) ->
                        dataset.write(slab(request.entry(), plan.tile(first + task)), Values.of(values)));
            }
        }
        dataset.close();
    }

    private static float[] withProgress(Tiles.Worker worker, Region tile, Amplitudes amplitudes, Workers workers) {
        DoubleAdder told = new DoubleAdder();
        float[] values = worker.values(tile, amplitudes, share -> {
            told.add(share);
            workers.credit(share);
        });
        workers.credit(-told.sum());
        return values;
    }

    private static Hyperslab slab(MapEntry entry, Region tile) {
        if (entry.times().isEmpty()) {
            return Hyperslab.of(tile.starts(), tile.counts());
        }
        long[] counts = tile.at(0).counts();
        counts[0] = entry.times().size();
        return Hyperslab.of(tile.at(0).starts(), counts);
    }
}
