package tymbal.elements.hex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.elements.brick.Absorption;
import tymbal.elements.brick.Block;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Loss;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.Seam;
import tymbal.mesh.hex.brick.BrickFinder;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.brick.MeshSection;
import tymbal.mesh.hex.brick.Neighbourhood;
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
final class BrickedHexes implements Block {
    private static final String NAME = "hexahedra";
    private static final int SECTION_SEGMENTS = 5000;

    /** One node of one element, and one direction of the PML there, in updates of a plain grid node. */
    static final double NODE_WORK = 1.5;

    static final double STRETCHED_WORK = 1.8;

    private final HexFluid fluid;
    private final HexBricks mesh;
    private final Precision precision;
    private final BrickFinder finder;

    BrickedHexes(HexFluid fluid, Precision precision) {
        this.fluid = fluid;
        this.precision = precision;
        mesh = fluid.bricks();
        finder = new BrickFinder(mesh);
    }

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
            Census census = fluid.census(brick);
            graph.work(
                    brick,
                    Work.REST,
                    NODE_WORK * perElement(brick) * mesh.overview(brick).elements() + census.seamNodes());
            graph.work(brick, Work.PML, STRETCHED_WORK * perElement(brick) * census.stretchedTerms());
            for (Census.Sharers seam : census.seams()) {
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
        Census census = fluid.census(brick);
        long reals = 3 * storage(brick) + census.reals() + census.seamNodes();
        long perElement = Integer.BYTES * perElement(brick) + 100;
        return reals * precision.bytes()
                + (long) Double.BYTES * census.nodes()
                + 12 * census.seamNodes()
                + perElement * mesh.overview(brick).elements()
                + fluid.mortarBytes(brick, precision);
    }

    @Override
    public long storage(int brick) {
        return HexStep.storage(fluid.census(brick).nodes(), precision);
    }

    @Override
    public boolean holds(int brick, List<Medium> media, int medium) {
        return Stream.concat(
                        Stream.of(brick), fluid.census(brick).seams().stream().flatMap(seam -> seam.bricks().stream()))
                .anyMatch(sharer -> fluid.census(sharer).media().contains(media.get(medium)));
    }

    @Override
    public double[] massShares(int brick, List<Medium> media, int medium) {
        Assembly assembly = new Assembly(new Neighbourhood(mesh, brick), brick);
        double[] all = assembly.mass();
        double[] part = assembly.mass(media.get(medium));
        double[] shares = new double[(int) storage(brick)];
        Arrays.setAll(shares, node -> node < all.length ? part[node] / all[node] : 0);
        return shares;
    }

    @Override
    public List<Brick> build(int[] numbers, RankResources resources) {
        Garbage garbage = new Garbage();
        List<Brick> built = new ArrayList<>();
        for (int number : numbers) {
            built.add(build(number, resources));
            garbage.collectIfGrown();
        }
        return built;
    }

    private Brick build(int number, RankResources resources) {
        Neighbourhood around = new Neighbourhood(mesh, number);
        Assembly assembly = new Assembly(around, number);
        HexInterior interior = new HexInterior(NAME, assembly, mesh.elementNumbers(number), fluid, resources);
        double[] mass = assembly.mass();
        List<Seam> seams = new ArrayList<>();
        for (SharedNodes shared : SharedNodes.of(around)) {
            int[] sharers = shared.bricks();
            int[] subjects = Arrays.stream(sharers)
                    .map(sharer -> fluid.census(sharer).subject(sharers))
                    .toArray();
            Runs shares = runs(shared.nodes(), node -> interior.mass(node) / mass[node]);
            seams.add(new Seam(number, shares, sharers, subjects, resources));
        }
        double[] absorption = assembly.absorption();
        int[] absorbing = IntStream.range(0, mass.length)
                .filter(node -> absorption[node] > 0)
                .toArray();
        List<Loss> losses = absorbing.length == 0
                ? List.of()
                : List.of(new Absorption(runs(absorbing, node -> absorption[node] / mass[node]), resources));
        return new Brick(number, fluid.census(number).distinctNodes(), interior, seams, losses, resources.arena());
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
        List<Integer> degrees = degrees();
        List<Census> censuses = mesh.known().mapToObj(fluid::census).toList();
        return String.format(
                Locale.ROOT,
                "%,d hexahedra, degree %s, edges %s to %s, %,d nodes",
                elements(),
                degrees.stream().map(String::valueOf).collect(Collectors.joining(" and ")),
                Quantity.format(
                        censuses.stream()
                                .mapToDouble(Census::shortestEdge)
                                .min()
                                .orElseThrow(),
                        "m"),
                Quantity.format(
                        censuses.stream().mapToDouble(Census::longestEdge).max().orElseThrow(), "m"),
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
