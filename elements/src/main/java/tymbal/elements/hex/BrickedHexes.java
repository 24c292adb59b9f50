package tymbal.elements.hex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.elements.brick.Block;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.Seam;
import tymbal.mesh.hex.brick.BrickFinder;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.brick.MeshSection;
import tymbal.mesh.hex.brick.SharedNodes;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Medium;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.model.input.Quantity;
import tymbal.partition.BrickGraph;
import tymbal.partition.Work;
import tymbal.simd.Precision;
import tymbal.simd.Runs;
import tymbal.simd.hex.HexStep;

/** A hexahedral mesh as the solver sees it. Its bricks are the first of the layout. */
record BrickedHexes(HexFluid fluid, HexBricks mesh, BrickFinder finder, Precision precision) implements Block {
    static final String NAME = "hexahedra";
    private static final int SECTION_SEGMENTS = 5000;

    /** One node of one element, and one direction of the PML there, in updates of a plain grid node. */
    static final double NODE_WORK = 1.5;

    static final double STRETCHED_WORK = 1.8;

    /** The objects that describe one element, roughly. */
    static final int ELEMENT_BYTES = 100;

    @Override
    public int firstBrick() {
        return 0;
    }

    @Override
    public int brickCount() {
        return mesh.count();
    }

    @Override
    public long nodes() {
        return fluid.hexahedralNodes();
    }

    @Override
    public void weigh(BrickGraph.Builder graph) {
        for (int brick = 0; brick < mesh.count(); brick++) {
            BrickStatistics statistics = fluid.statistics(brick);
            double volume = NODE_WORK * perElement(brick) * mesh.overview(brick).elements();
            graph.work(brick, Work.REST, volume + statistics.seamNodes());
            graph.work(brick, Work.PML, STRETCHED_WORK * perElement(brick) * statistics.stretchedTerms());
            for (BrickStatistics.Sharers seam : statistics.seams()) {
                for (int other : seam.bricks()) {
                    if (other != brick) {
                        graph.exchange(brick, other, (long) seam.nodes() * precision.bytes());
                    }
                }
            }
        }
    }

    @Override
    public long bytes(int brick) {
        BrickStatistics statistics = fluid.statistics(brick);
        long reals = 3 * storage(brick) + statistics.reals() + statistics.seamNodes();
        long perElement = Integer.BYTES * perElement(brick) + ELEMENT_BYTES;
        return reals * precision.bytes()
                + (long) Double.BYTES * statistics.nodes()
                + Seam.RUN_BYTES * statistics.seamNodes()
                + perElement * mesh.overview(brick).elements()
                + fluid.mortarBytes(brick, precision);
    }

    @Override
    public long storage(int brick) {
        return HexStep.storage(fluid.statistics(brick).nodes(), precision);
    }

    @Override
    public boolean holds(int brick, List<Medium> media, int medium) {
        return Stream.concat(
                        Stream.of(brick),
                        fluid.statistics(brick).seams().stream().flatMap(seam -> seam.bricks().stream()))
                .anyMatch(sharer -> fluid.statistics(sharer).media().contains(media.get(medium)));
    }

    @Override
    public double[] massShares(int brick, List<Medium> media, int medium) {
        Assembly assembly = Assembly.of(mesh, brick);
        double[] all = assembly.mass();
        double[] part = assembly.mass(media.get(medium));
        double[] shares = new double[(int) storage(brick)];
        Arrays.setAll(shares, node -> node < all.length ? part[node] / all[node] : 0);
        return shares;
    }

    @Override
    public List<Brick> build(int[] numbers, RankResources resources) {
        HeapTrimmer heap = new HeapTrimmer();
        List<Brick> built = new ArrayList<>();
        for (int number : numbers) {
            built.add(build(number, resources));
            heap.collectIfGrown();
        }
        return built;
    }

    private Brick build(int number, RankResources resources) {
        Assembly assembly = Assembly.of(mesh, number);
        HexInterior interior = new HexInterior(assembly, mesh.elementNumbers(number), fluid, resources);
        double[] mass = assembly.mass();
        List<Seam> seams = new ArrayList<>();
        for (SharedNodes shared : SharedNodes.of(assembly.around())) {
            int[] sharers = shared.bricks();
            int[] subjects = Arrays.stream(sharers)
                    .map(sharer -> fluid.statistics(sharer).subject(sharers))
                    .toArray();
            Runs shares = runs(shared.nodes(), node -> interior.mass(node) / mass[node]);
            seams.add(new Seam(number, shares, sharers, subjects, resources));
        }
        double[] absorption = assembly.absorption();
        int[] absorbing = IntStream.range(0, mass.length)
                .filter(node -> absorption[node] > 0)
                .toArray();
        Runs rates = runs(absorbing, node -> absorption[node] / mass[node]);
        return new Brick(
                this, number, fluid.statistics(number).distinctNodes(), interior, seams, List.of(rates), resources);
    }

    private static Runs runs(int[] nodes, IntToDoubleFunction weight) {
        return new Runs(nodes, Arrays.stream(nodes).mapToDouble(weight).toArray(), 1);
    }

    @Override
    public OptionalInt brickAt(Point point) {
        return fluid.isLeftToGrid(point) ? OptionalInt.empty() : finder.brickAt(point);
    }

    @Override
    public List<Integer> bricksUnder(Site site, Outline outline) {
        return finder.bricksUnder(site, outline);
    }

    @Override
    public String describe() {
        DoubleSummaryStatistics edges = mesh.known()
                .mapToObj(fluid::statistics)
                .flatMapToDouble(statistics -> DoubleStream.of(statistics.shortestEdge(), statistics.longestEdge()))
                .summaryStatistics();
        return String.format(
                Locale.ROOT,
                "%,d hexahedra, degree %s, edges %s to %s, %,d nodes",
                elements(),
                degrees().stream().map(String::valueOf).collect(Collectors.joining(" and ")),
                Quantity.format(edges.getMin(), "m"),
                Quantity.format(edges.getMax(), "m"),
                nodes());
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("name", NAME);
        summary.put("kind", NAME);
        summary.put("nodes", nodes());
        summary.put("elements", elements());
        summary.put("element_degrees", degrees());
        summary.put("section_m", MeshSection.of(mesh, SECTION_SEGMENTS));
        return summary;
    }

    private long elements() {
        return IntStream.range(0, mesh.count())
                .mapToLong(brick -> mesh.overview(brick).elements())
                .sum();
    }

    private List<Integer> degrees() {
        return IntStream.range(0, mesh.count())
                .mapToObj(brick -> mesh.overview(brick).degree())
                .distinct()
                .sorted()
                .toList();
    }

    private long perElement(int brick) {
        long n = mesh.overview(brick).degree() + 1L;
        return n * n * n;
    }
}
