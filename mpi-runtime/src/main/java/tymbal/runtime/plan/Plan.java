package tymbal.runtime.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import tymbal.elements.brick.Block;
import tymbal.elements.brick.Layout;
import tymbal.elements.brick.RelaxationTerm;
import tymbal.elements.brick.WettedFaces.Placement;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Snapshot;
import tymbal.partition.BrickGraph;
import tymbal.partition.Partition;
import tymbal.partition.Work;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.SummaryKeys;
import tymbal.simd.Precision;
import tymbal.solver.Memory;

/** A scheme cut into bricks and shared out among ranks. The root makes it, and the others get a
 * {@link Handout}. It holds no field. */
public record Plan(
        Scheme scheme,
        int ranks,
        long nodesPerBrick,
        Layout layout,
        List<Placement> placements,
        BrickGraph graph,
        Partition partition) {
    /** Up to this rank count the bricks are the same, so the result does not depend on it. */
    private static final int FEW_RANKS = 16;

    private static final long BRICKS_FOR_FEW_RANKS = 96;
    private static final long BRICKS_PER_RANK = 12;
    public static final long MOST_NODES_PER_BRICK = 300_000;

    /** One mode of one membrane, in updates of a plain node. */
    private static final double MODE_WORK = 120;

    /** Plain updates per second on one core of a recent server, for estimates. */
    private static final double UPDATES_PER_SECOND_AND_LANE = 5e7;

    /** A thread needs a few bricks to share the work evenly. */
    private static final long NODES_WORTH_A_THREAD = 100_000;

    public static Plan of(Case theCase, int ranks) {
        return of(Scheme.of(theCase, ReducedMembrane.of(theCase.membrane()), ranks), ranks);
    }

    public static Plan of(Scheme scheme, int ranks) {
        long share = scheme.mesh().nodes() / (ranks > FEW_RANKS ? BRICKS_PER_RANK * ranks : BRICKS_FOR_FEW_RANKS);
        return of(scheme, ranks, Math.clamp(share, ranks > FEW_RANKS ? 2000 : 60_000, MOST_NODES_PER_BRICK));
    }

    public static Plan of(Scheme scheme, int ranks, long nodesPerBrick) {
        Layout layout = scheme.mesh().cut(scheme.precision(), nodesPerBrick);
        BrickGraph.Builder builder = BrickGraph.builder(layout.brickCount());
        layout.blocks().forEach(block -> block.weigh(builder));
        layout.interfaces().forEach(between -> between.weigh(builder));
        for (int brick = 0; brick < layout.brickCount(); brick++) {
            Block block = layout.blockOf(brick);
            int memories = RelaxationTerm.fields(block, brick, scheme.theCase().media());
            if (memories > 0) {
                builder.work(brick, Work.REST, RelaxationTerm.work(memories) * block.storage(brick));
            }
        }
        List<Placement> placements = new ArrayList<>();
        int modes = scheme.membrane().modes().size();
        for (Site site : scheme.theCase().array().sites()) {
            int[] under = layout.bricksUnder(site, scheme.membrane().outline());
            placements.add(new Placement(
                    placements.size(), site, Arrays.stream(under).boxed().toList()));
            for (int brick : under) {
                builder.work(brick, Work.MEMBRANES, MODE_WORK * modes);
                if (brick != under[0]) {
                    builder.exchange(under[0], brick, 2L * modes * Double.BYTES);
                }
            }
        }
        BrickGraph graph = builder.build();
        Plan plan = new Plan(
                scheme, ranks, nodesPerBrick, layout, List.copyOf(placements), graph, Partition.of(graph, ranks));
        Memory.require(scheme.theCase(), (double) layout.nodes(), (double) plan.bytesPerRank(), ranks);
        return plan;
    }

    /** How many of these cores make the run faster. */
    public static int usefulThreads(Scheme scheme, int cores) {
        return Math.clamp(scheme.mesh().nodes() / NODES_WORTH_A_THREAD, 1, cores);
    }

    public Case theCase() {
        return scheme.theCase();
    }

    /** The rank that counts a membrane's charge and records its motion. */
    public int ownerOf(Placement placement) {
        return partition.owner(placement.bricks().getFirst());
    }

    /** Of the rank that needs most, with the series that it records. */
    public long bytesPerRank() {
        long bricks = IntStream.range(0, ranks)
                .mapToLong(rank -> Arrays.stream(partition.bricksOf(rank))
                        .mapToLong(this::bytesOf)
                        .sum())
                .max()
                .orElseThrow();
        return bricks + bytesBesideFluid(theCase(), ProjectionPlan.of(scheme, ranks), ranks);
    }

    static long bytesBesideFluid(Case theCase, Optional<ProjectionPlan> projection, int ranks) {
        long series = theCase.outputRows()
                * (theCase.probes().size() + 3L * theCase.array().channels())
                * Double.BYTES;

        long maps = theCase.snapshots().stream().mapToLong(Plan::bytesFor).sum() / ranks;
        return Memory.PROCESS_BYTES
                + maps
                + projection.map(its -> (long) its.bytes()).orElse(0L)
                + series
                + 300L * theCase.array().sites().size();
    }

    /** On all ranks together: the four levels around a frame, or a sample and its sum; and the frame being written. */
    private static long bytesFor(Snapshot snapshot) {
        long doubles = snapshot.field() == Snapshot.Field.PRESSURE ? 4 : 2;
        return snapshot.grid().size() * (doubles * Double.BYTES + Float.BYTES);
    }

    private long bytesOf(int brick) {
        Block block = layout.blockOf(brick);
        int memories = RelaxationTerm.fields(block, brick, theCase().media());
        return block.bytes(brick)
                + (memories == 0
                        ? 0
                        : memories * block.storage(brick) * scheme.precision().bytes());
    }

    /** A rough figure for the time loop, with one core for each rank. */
    public double estimatedSeconds() {
        double work =
                IntStream.range(0, layout.brickCount()).mapToDouble(graph::work).sum();
        return seconds(scheme, work / ranks * partition.imbalance());
    }

    /** The mesh's entry in the summary. */
    public Map<String, Object> summary() {
        Resolution.Pml pml = scheme.resolution().pml();
        Map<String, Object> mesh = new LinkedHashMap<>();
        mesh.put(SummaryKeys.TOLERANCE, theCase().mesh().tolerance());
        mesh.put(SummaryKeys.MAX_FREQUENCY, theCase().maxFrequency());
        mesh.put(SummaryKeys.PRECISION, scheme.precision().name().toLowerCase(Locale.ROOT));
        mesh.put(SummaryKeys.STABLE_STEP, scheme.stableStep());
        mesh.put(SummaryKeys.BRICKS, layout.brickCount());
        mesh.put(SummaryKeys.PML_THICKNESS, pml.thickness());
        mesh.put(SummaryKeys.PML_REFLECTION, Math.min(pml.sideReflection(), pml.bottomReflection()));
        mesh.put(
                SummaryKeys.BLOCKS, layout.blocks().stream().map(Block::summary).toList());
        return mesh;
    }

    private static double seconds(Scheme scheme, double workPerStep) {
        return seconds(scheme.precision(), workPerStep * scheme.steps());
    }

    static double seconds(Precision precision, double work) {
        return work / (UPDATES_PER_SECOND_AND_LANE * precision.lanes());
    }
}
