package tymbal.runtime.step;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.elements.brick.Block;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Phases;
import tymbal.elements.brick.Phases.Phase;
import tymbal.elements.brick.PointSources;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.WettedFaces;
import tymbal.elements.brick.WettedFaces.Placement;
import tymbal.meshfree.incident.IncidentField;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.PointSource;
import tymbal.pmut.array.Channels;
import tymbal.pmut.array.Circuits;
import tymbal.pmut.array.Membranes;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.plan.Scheme;
import tymbal.simd.FieldArena;
import tymbal.simd.state.State;
import tymbal.simd.state.Stateful;

/** One rank's share of the coupled system, at one time level. It starts at rest. */
public final class CoupledSystem implements Stateful, AutoCloseable {
    private final Plan plan;
    private final Communicator ranks;
    private final RankResources resources;

    private final RankMembranes own;
    private final Circuits circuits;
    private final Membranes membranes;
    private final WettedFaces wettedFaces;
    private final Fluid fluid;
    private final @Nullable IncidentField incidentField;
    private final IncidentField.@Nullable Loads incidentLoads;
    private long level;

    /** On one thread. */
    public CoupledSystem(Plan plan, Communicator ranks) {
        this(plan, ranks, 1);
    }

    public CoupledSystem(Plan plan, Communicator ranks, int threads) {
        this.plan = plan;
        this.ranks = ranks;
        Scheme scheme = plan.scheme();
        resources = RankResources.open(
                scheme.membrane(),
                plan.theCase().media(),
                scheme.step(),
                scheme.precision(),
                scheme.floor(),
                ranks,
                threads,
                plan.partition()::owner);
        Map<Integer, Brick> bricks = buildBricks();
        BitSet owned = new BitSet();
        List<Placement> placements = plan.placements().stream()
                .filter(placement -> placement.bricks().stream().anyMatch(bricks::containsKey))
                .toList();
        for (int membrane = 0; membrane < placements.size(); membrane++) {
            owned.set(membrane, plan.ownerOf(placements.get(membrane)) == ranks.rank());
        }
        List<Site> sites = placements.stream().map(Placement::site).toList();
        circuits = new Circuits(
                scheme.theCase(),
                scheme.membrane().capacitance(),
                sites,
                owned,
                sharedChannels(),
                scheme.step(),
                resources.arena());
        membranes = new Membranes(scheme.membrane(), sites, scheme.step(), resources.arena());
        own = new RankMembranes(
                ranks,
                membranes,
                placements.stream().mapToInt(Placement::number).toArray(),
                plan.placements().stream().mapToInt(plan::ownerOf).toArray());
        wettedFaces = new WettedFaces(placements, membranes, bricks, resources);
        List<PointSource> sources = scheme.theCase().pointSources();
        PointSources.attach(
                scheme.sourcesKnown() ? List.of() : sources, plan.layout(), bricks, scheme.step(), this::level);
        double step = scheme.step().seconds();
        incidentField = IncidentField.of(
                        scheme.theCase(), scheme.sourcesKnown() ? sources : List.of(), scheme.steps() * step)
                .orElse(null);
        incidentLoads = incidentField == null ? null : incidentField.loads(scheme.membrane(), sites, step);
        resources.seal();
        fluid = new Fluid(bricks, resources, threads);
    }

    /** From level n to n + 1: the membranes move under p at level n, and the fluid under the q̈ just used. */
    public void advance() {
        fluid.exchangeTraces();
        circuits.update(time(), membranes);
        if (circuits.needsAllCharges()) {
            ranks.allReduce(circuits.charges().shared(), Reduction.SUM);
        }
        wettedFaces.collectLoads();
        if (incidentLoads != null) {
            incidentLoads.addTo(membranes, time());
        }
        membranes.advance(circuits);
        fluid.phases().charge(Phase.MEMBRANES);
        fluid.advance();
        level++;
    }

    @Override
    public void expose(State state) {
        fluid.bricks().forEach(brick -> brick.expose(state));
        state.rows("membranes/amplitude", own.numbers(), membranes.modes(), membranes.amplitude());
        state.rows("membranes/previous_amplitude", own.numbers(), membranes.modes(), membranes.previous());
        state.rows("membranes/losses", own.numbers(), Membranes.LOSSES, membranes.losses());
        state.rows("membranes/circuit", own.numbers(), Channels.CARRIES, circuits.carries());
    }

    /** Goes on from a level whose fields and amplitudes were set from outside. */
    public void continueFrom(long given) {
        level = given;
        fluid.bricks().forEach(Brick::wake);
        fluid.post();
    }

    private Map<Integer, Brick> buildBricks() {
        Map<Integer, Brick> bricks = new TreeMap<>();
        int[] own = plan.partition().bricksOf(ranks.rank());
        for (Block block : plan.layout().blocks()) {
            int[] inBlock = Arrays.stream(own)
                    .filter(brick -> brick >= block.firstBrick() && brick < block.firstBrick() + block.brickCount())
                    .toArray();
            for (Brick brick : block.build(inBlock, resources)) {

                bricks.put(brick.number(), brick);
            }
        }
        plan.layout().interfaces().forEach(between -> between.attach(bricks, resources));
        return bricks;
    }

    /** The channels whose membranes are stepped by more than one rank. */
    private BitSet sharedChannels() {
        int[] firstRank = new int[plan.theCase().array().channels()];
        Arrays.fill(firstRank, -1);
        BitSet shared = new BitSet();
        for (Placement placement : plan.placements()) {
            int channel = placement.site().channel();
            for (int brick : placement.bricks()) {
                if (firstRank[channel] < 0) {
                    firstRank[channel] = plan.partition().owner(brick);
                } else if (firstRank[channel] != plan.partition().owner(brick)) {
                    shared.set(channel);
                }
            }
        }
        return shared;
    }

    public long level() {
        return level;
    }

    public double time() {
        return level * resources.step().seconds();
    }

    public Plan plan() {
        return plan;
    }

    public Fluid fluid() {
        return fluid;
    }

    public RankPressure pressure() {
        return new RankPressure(
                fluid, plan.layout(), plan.theCase().domain().size(), resources, Optional.ofNullable(incidentField));
    }

    public Membranes membranes() {
        return membranes;
    }

    public RankMembranes rankMembranes() {
        return own;
    }

    public Phases phases() {
        return fluid.phases();
    }

    /** Memory that lives as long as the simulation. */
    public FieldArena arena() {
        return resources.arena();
    }

    @Override
    public void close() {
        fluid.close();
        resources.close();
    }
}
