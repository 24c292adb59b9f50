package tymbal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.report.page.Item.Extent;
import tymbal.results.hdf5.FieldReader;
import tymbal.results.read.Summary;
import tymbal.results.setup.Setup;

/** The array from above, and the domain with its mesh in section. */
final class Drawings {
    private static final int MAX_MEMBRANES = 25_000;
    private static final int MAX_SEGMENTS = 20_000;
    private static final int MAX_MARKS = 200;

    private final Setup setup;
    private final Setup.Membranes membranes;

    Drawings(Setup setup) {
        this.setup = setup;
        membranes = setup.membranes();
    }

    List<Item> array(FieldReader fields) {

        Item motion = fields.peakDeflections(membranes.x().length)
                .map(peaks -> arrayMap(
                        membranes, "Peak deflection of each membrane", new Item.Axis("deflection", "m"), i -> peaks[i]))
                .orElseGet(() -> noMotion(fields));
        return List.of(channels(membranes), motion);
    }

    static Item channels(Setup.Membranes membranes) {
        return arrayMap(
                membranes,
                "Channels",
                new Item.Axis("channel", ""),
                i -> membranes.channel()[i]);
    }

    static Item noMotion(FieldReader fields) {
        return new Item.Notes(List.of("The membranes' motion is not drawn: " + fields.absence() + "."), false);
    }

    static Item arrayMap(Setup.Membranes membranes, String title, Item.Axis axis, IntToDoubleFunction value) {
        int live = membranes.x().length;
        int all = live + membranes.deadX().length;
        // An even stride would draw stripes where it beats with the rows; the golden ratio scatters the choice.
        int[] shown = IntStream.range(0, all)
                .filter(i -> i * 0.6180339887498949 % 1 * all < MAX_MEMBRANES)
                .toArray();
        float[] x = floats(shown, i -> i < live ? membranes.x()[i] : membranes.deadX()[i - live]);
        float[] y = floats(shown, i -> i < live ? membranes.y()[i] : membranes.deadY()[i - live]);
        Extent centres = extent(range(x, 0, 1), range(y, 0, 1));
        double margin = 1.5 * Math.max(membranes.halfX(), membranes.halfY());
        return new Item.ArrayMap(
                title,
                new Extent(centres.x0() - margin, centres.x1() + margin, centres.y0() - margin, centres.y1() + margin),
                membranes.round(),
                membranes.halfX(),
                membranes.halfY(),
                x,
                y,
                floats(shown, i -> i < live ? value.applyAsDouble(i) : Double.NaN),
                axis,
                ((shown.length < all ? shown.length + " of " + all + " membranes are drawn. " : "")
                                + (all > live ? "Dead membranes are hollow." : ""))
                        .strip());
    }

    Item section(List<Summary.Block> mesh) {
        Setup.Triple size = setup.domain();
        Extent domain = new Extent(-size.x() / 2, size.x() / 2, -size.z(), 0);
        List<Item.Block> blocks = mesh.stream()
                .flatMap(block -> drawn(block, MAX_SEGMENTS / mesh.size()).stream())
                .sorted(Comparator.comparingDouble(block -> -area(block.extent())))
                .toList();
        Extent all = blocks.stream().map(Item.Block::extent).reduce(domain, Drawings::union);
        return new Item.Section(
                "Section at y = 0",
                all,
                domain,
                blocks,
                setup.media().stream()
                        .map(layer -> new Item.Region(
                                layer.name(),
                                new Extent(
                                        all.x0(),
                                        all.x1(),
                                        layer.bottom() < size.z() ? -layer.bottom() : all.y0(),
                                        -layer.top())))
                        .toList(),
                bodies(),
                setup.probes().stream()
                        .limit(MAX_MARKS)
                        .map(probe -> new Item.Label(
                                probe.name(), probe.at().x(), probe.at().z()))
                        .toList(),
                "Lines are element edges. The dashed frame is the domain, and the PML lies outside it. The array, obstacles and probes are seen along y.");
    }

    /** The obstacles, and the array as a thin bar on top of the fluid. */
    private List<Extent> bodies() {
        DoubleSummaryStatistics x = range(membranes.x(), 0, 1);
        Extent array = new Extent(
                x.getMin() - membranes.halfX(),
                x.getMax() + membranes.halfX(),
                0,
                setup.domain().z() / 80);
        Stream<Extent> obstacles = setup.obstacles().stream()
                .map(body -> new Extent(
                        body.centre().x() - body.size().x() / 2,
                        body.centre().x() + body.size().x() / 2,
                        body.centre().z() - body.size().z() / 2,
                        body.centre().z() + body.size().z() / 2));
        return Stream.concat(Stream.of(array), obstacles).toList();
    }

    private static Optional<Item.Block> drawn(Summary.Block block, int maxSegments) {
        List<double[]> segments = new ArrayList<>(Objects.requireNonNullElse(block.sectionM(), List.of()));
        Map<String, double[]> edges = Objects.requireNonNullElse(block.edgesM(), Map.of());
        double[] x = edges.get("x");
        double[] y = edges.get("y");
        double[] z = edges.get("z");
        if (x != null && y != null && z != null && y[0] * y[y.length - 1] <= 0) {
            Arrays.stream(x).forEach(at -> segments.add(new double[] {at, z[0], at, z[z.length - 1]}));
            Arrays.stream(z).forEach(at -> segments.add(new double[] {x[0], at, x[x.length - 1], at}));
        }
        if (segments.isEmpty()) {
            return Optional.empty();
        }
        float[] flat = floats(
                IntStream.range(0, 4 * Math.min(segments.size(), Math.max(1, maxSegments)))
                        .toArray(),
                i -> segments.get(i / 4)[i % 4]);
        return Optional.of(new Item.Block(extent(range(flat, 0, 2), range(flat, 1, 2)), flat));
    }

    private static Extent extent(DoubleSummaryStatistics x, DoubleSummaryStatistics y) {
        return new Extent(x.getMin(), x.getMax(), y.getMin(), y.getMax());
    }

    private static Extent union(Extent a, Extent b) {
        return new Extent(
                Math.min(a.x0(), b.x0()), Math.max(a.x1(), b.x1()), Math.min(a.y0(), b.y0()), Math.max(a.y1(), b.y1()));
    }

    private static double area(Extent extent) {
        return (extent.x1() - extent.x0()) * (extent.y1() - extent.y0());
    }

    private static DoubleSummaryStatistics range(float[] values, int first, int stride) {
        return IntStream.iterate(first, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> values[i])
                .summaryStatistics();
    }

    private static float[] floats(int[] indices, IntToDoubleFunction value) {
        float[] values = new float[indices.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) value.applyAsDouble(indices[i]);
        }
        return values;
    }
}
