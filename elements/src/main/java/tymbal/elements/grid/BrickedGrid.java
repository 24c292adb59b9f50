package tymbal.elements.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tymbal.elements.brick.Block;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.Seam;
import tymbal.mesh.grid.Box;
import tymbal.mesh.grid.GridBlock;
import tymbal.mesh.grid.GridBricks;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Medium;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.model.input.Quantity;
import tymbal.partition.BrickGraph;
import tymbal.partition.Work;
import tymbal.simd.Precision;
import tymbal.simd.Runs;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Grid;
import tymbal.simd.grid.Interval;

/** A grid block as the solver sees it. */
public record BrickedGrid(GridBricks bricks, int firstBrick, Precision precision) implements Block {
    private static final List<String> AXES = List.of("x", "y", "z");

    /** The work of one PML memory along x, y and z; lines along x are copied first. */
    private static final double[] MEMORY_WORK = {0.6, 0.3, 0.3};

    @Override
    public int brickCount() {
        return bricks.count();
    }

    @Override
    public long nodes() {
        return bricks.block().nodes();
    }

    @Override
    public void weigh(BrickGraph.Builder graph) {
        for (int brick = 0; brick < bricks.count(); brick++) {
            Grid grid = bricks.grid(brick);
            graph.work(firstBrick + brick, Work.REST, (double) grid.storage());
            for (int direction = 0; direction < 3; direction++) {
                graph.work(firstBrick + brick, Work.PML, MEMORY_WORK[direction] * memories(grid, direction));
            }
            for (BoundaryPart part : BoundaryPart.of(bricks, brick)) {
                for (BoundaryPart copy : part.copies()) {
                    if (copy.brick() != brick) {
                        graph.exchange(firstBrick + brick, firstBrick + copy.brick(), part.nodes() * precision.bytes());
                    }
                }
            }
        }
    }

    @Override
    public long bytes(int brick) {
        Grid grid = bricks.grid(brick - firstBrick);
        long surface = IntStream.range(0, 3)
                .mapToLong(d -> 2 * grid.nodes() / grid.nodes(d))
                .sum();
        long memories = IntStream.range(0, 3).mapToLong(d -> memories(grid, d)).sum();
        long runs = 2 * grid.nodes() / grid.nodes(0);
        return (2 * grid.storage() + 2 * surface + memories) * precision.bytes() + Seam.RUN_BYTES * runs;
    }

    private long memories(Grid grid, int direction) {
        long lines = (long) precision.padded(grid.nodes(direction == 0 ? 1 : 0)) * grid.nodes(direction == 2 ? 1 : 2);
        return lines
                * grid.axis(direction).elements().stream()
                        .filter(Interval::stretched)
                        .mapToLong(e -> 2L * (e.degree() + 1))
                        .sum();
    }

    @Override
    public List<Brick> build(int[] numbers, RankResources resources) {
        GridFootprints footprints = new GridFootprints(resources);
        return Arrays.stream(numbers)
                .mapToObj(number -> build(number, footprints, resources))
                .toList();
    }

    private Brick build(int number, GridFootprints footprints, RankResources resources) {
        Grid grid = bricks.grid(number - firstBrick);
        List<Seam> seams = new ArrayList<>();
        List<Runs> absorbing = new ArrayList<>();
        long distinct = grid.nodes();
        for (BoundaryPart part : BoundaryPart.of(bricks, number - firstBrick)) {
            List<BoundaryPart> copies = part.copies();
            if (copies.size() > 1) {
                int[] sharers = copies.stream()
                        .mapToInt(copy -> firstBrick + copy.brick())
                        .toArray();
                int[] subjects = copies.stream().mapToInt(BoundaryPart::subject).toArray();
                Runs shares = part.runs(plane -> part.mass(plane) / sum(copies, copy -> copy.mass(plane)));
                seams.add(new Seam(number, shares, sharers, subjects, resources));
                distinct -= sharers[0] == number ? 0 : part.nodes();
            }
            if (sum(copies, copy -> copy.absorption(0)) > 0) {
                absorbing.add(part.runs(
                        plane -> sum(copies, copy -> copy.absorption(plane)) / sum(copies, copy -> copy.mass(plane))));
            }
        }
        GridInterior interior =
                new GridInterior(grid, bricks.block(), bricks.box(number - firstBrick), footprints, resources);
        return new Brick(this, number, distinct, interior, seams, absorbing, resources);
    }

    private static double sum(List<BoundaryPart> copies, ToDoubleFunction<BoundaryPart> term) {
        double sum = 0;
        for (BoundaryPart copy : copies) {
            sum += term.applyAsDouble(copy);
        }
        return sum;
    }

    @Override
    public OptionalInt brickAt(Point point) {
        int[] at = new int[3];
        for (int direction = 0; direction < 3; direction++) {
            Axis axis = bricks.block().axis(direction);
            double position = point.along(direction);
            if (Math.abs(position - Math.clamp(position, axis.from(), axis.to())) > 1e-9 * (axis.to() - axis.from())) {
                return OptionalInt.empty();
            }
            at[direction] = axis.elementAt(position);
        }
        Box element = Box.single(at[0], at[1], at[2]);
        return bricks.covering(element).stream()
                .mapToInt(brick -> firstBrick + brick)
                .findFirst();
    }

    @Override
    public List<Integer> bricksUnder(Site site, Outline outline) {
        GridBlock block = bricks.block();
        if (block.hole().isPresent()) {
            return List.of();
        }
        int[] x = GridFootprints.covered(block.axis(0), site.x(), outline.halfX());
        int[] y = GridFootprints.covered(block.axis(1), site.y(), outline.halfY());
        int top = block.axis(2).size();
        return bricks.covering(new Box(x[0], x[1] + 1, y[0], y[1] + 1, top - 1, top)).stream()
                .map(brick -> firstBrick + brick)
                .toList();
    }

    @Override
    public boolean holds(int brick, List<Medium> media, int medium) {
        return Arrays.stream(planeShares(brick, media, medium)).anyMatch(share -> share > 0);
    }

    @Override
    public double[] massShares(int brick, List<Medium> media, int medium) {
        Grid grid = bricks.grid(brick - firstBrick);
        double[] ofPlane = planeShares(brick, media, medium);
        double[] shares = new double[(int) grid.storage()];
        for (int k = 0; k < ofPlane.length; k++) {
            Arrays.fill(shares, (int) grid.index(0, 0, k), (int) grid.index(0, 0, k + 1), ofPlane[k]);
        }
        return shares;
    }

    private double[] planeShares(int brick, List<Medium> media, int medium) {
        Axis axis = bricks.block().axis(2);
        double top = media.stream().limit(medium).mapToDouble(Medium::thickness).sum();
        double[] shares = new double[axis.nodes()];
        for (int e = 0; e < axis.size(); e++) {
            Interval element = axis.element(e);
            double depth = -(element.from() + element.to()) / 2;
            boolean inMedium = depth > top && depth < top + media.get(medium).thickness();
            for (int a = 0; inMedium && a <= element.degree(); a++) {
                shares[axis.firstNode(e) + a] += element.weight(a) * element.compliance();
            }
        }
        Box box = bricks.box(brick - firstBrick);
        return IntStream.rangeClosed(axis.firstNode(box.fromZ()), axis.firstNode(box.toZ()))
                .mapToDouble(node -> shares[node] / axis.mass(node))
                .toArray();
    }

    @Override
    public long storage(int brick) {
        return bricks.grid(brick - firstBrick).storage();
    }

    @Override
    public String describe() {
        GridBlock block = bricks.block();
        var sizes = block.axes().stream()
                .flatMap(axis -> axis.elements().stream())
                .mapToDouble(Interval::size)
                .summaryStatistics();
        return String.format(
                Locale.ROOT,
                "%s: grid of %d x %d x %d elements, degree %d, edges %s to %s, %,d nodes",
                block.name(),
                block.axis(0).size(),
                block.axis(1).size(),
                block.axis(2).size(),
                block.axes().stream().mapToInt(Axis::highestDegree).max().orElseThrow(),
                Quantity.format(sizes.getMin(), "m"),
                Quantity.format(sizes.getMax(), "m"),
                nodes());
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> edges = new LinkedHashMap<>();
        Map<String, Object> degrees = new LinkedHashMap<>();
        for (int direction = 0; direction < 3; direction++) {
            Axis axis = bricks.block().axis(direction);
            edges.put(AXES.get(direction), axis.edges());
            degrees.put(
                    AXES.get(direction),
                    axis.elements().stream().mapToInt(Interval::degree).toArray());
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("name", bricks.block().name());
        summary.put("kind", "grid");
        summary.put("nodes", nodes());
        summary.put("edges_m", edges);
        summary.put("degrees", degrees);
        return summary;
    }
}
