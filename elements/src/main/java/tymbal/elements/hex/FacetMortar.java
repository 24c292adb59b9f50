package tymbal.elements.hex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import tymbal.elements.brick.Coupling;
import tymbal.elements.brick.RankResources;
import tymbal.elements.exchange.Mailbox;
import tymbal.elements.exchange.Slot;
import tymbal.elements.hex.FacePair.Face;
import tymbal.simd.Field;
import tymbal.simd.RowKernels;
import tymbal.simd.RowKernels.Product;
import tymbal.simd.Window;

/**
 * One side of the SIPG terms between two bricks, by quadrature points. Each side posts the trace p and the slope g on
 * its faces. With primes for the other side, the force on a test function with trace v and slope g_v is
 * μ ∫ v (½ (g − g′) − σ (p − p′)) + ½ g_v (p − p′). The points are summed into matrices beforehand.
 */
final class FacetMortar implements Coupling {
    /** Where the nodes of an element lie in a brick's fields, and the masses that they have in the brick. */
    interface Nodes {
        int index(int element, int node);

        double mass(int element, int node);
    }

    /**
     * With the product of a matrix and two sheets (p, g / C) of a slot, the force on v grows by onTrace · p + onSlope · g,
     * and that on g_v / C by fromTrace · p.
     */
    private record Link(
            boolean own, long at, Product shape, Field matrix, double onTrace, double onSlope, double fromTrace) {}

    /** The forces on a face are in units of its μ C times its area. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sheet(Face face, long at, Window row, int[] indices, double[] lifts, Link[] links) {}

    private final RankResources resources;
    private final Slot sent;
    private final Slot received;
    private final Sheet[] sheets;
    private final double[] layers;
    private final double[] values;

    /**
     * Couples one side of some pairs of faces, and declares its slots.
     *
     * @param first whether this is the side of the pairs' first faces
     */
    FacetMortar(List<FacePair> pairs, boolean first, int brick, int otherBrick, Nodes nodes, RankResources resources) {
        this.resources = resources;
        Map<Face, List<FacePair>> own = byFace(pairs, first);
        Map<Face, Long> ownPlaces = new HashMap<>();
        Map<Face, Long> otherPlaces = new HashMap<>();
        Mailbox traces = resources.traces();
        // Two bricks may have two mortars, one led by each.
        sent = traces.declare(brick, 2 * otherBrick + (first ? 0 : 1), lay(own, ownPlaces), otherBrick);
        received =
                traces.declare(otherBrick, 2 * brick + (first ? 1 : 0), lay(byFace(pairs, !first), otherPlaces), brick);
        sheets = own.entrySet().stream()
                .map(face -> sheet(
                        face.getValue(),
                        first,
                        Objects.requireNonNull(ownPlaces.get(face.getKey())),
                        otherPlaces,
                        nodes))
                .toArray(Sheet[]::new);
        layers = new double
                [Arrays.stream(sheets)
                        .mapToInt(sheet -> sheet.indices.length)
                        .max()
                        .orElse(0)];
        values = new double[layers.length];
    }

    private static Map<Face, List<FacePair>> byFace(List<FacePair> pairs, boolean first) {
        return pairs.stream()
                .collect(Collectors.groupingBy(pair -> pair.face(first), LinkedHashMap::new, Collectors.toList()));
    }

    /** Gives each face the place of its two sheets in a slot, and returns the slot's length. */
    private static long lay(Map<Face, List<FacePair>> faces, Map<Face, Long> places) {
        long length = 0;
        for (Face face : faces.keySet()) {
            places.put(face, length);
            length += 2L * face.facet().size();
        }
        return length;
    }

    /** Of the face that these pairs have in common. */
    private Sheet sheet(List<FacePair> pairs, boolean first, long at, Map<Face, Long> otherPlaces, Nodes nodes) {
        Face face = pairs.getFirst().face(first);
        int width = resources.precision().padded(face.facet().size());
        List<Link> links = new ArrayList<>();
        double steepness = face.joined().steepness();
        double unit =
                face.facet().area(0) * face.facet().size() * pairs.getFirst().mobility();
        for (FacePair pair : pairs) {
            Face other = pair.face(!first);
            links.add(new Link(
                    false,
                    Objects.requireNonNull(otherPlaces.get(other)),
                    shape(other, width),
                    pair.onto(first).toField(pair.mobility() / unit, resources.arena()),
                    pair.penalty() / steepness,
                    -other.joined().steepness() / steepness / 2,
                    -0.5));
        }
        DoubleSummaryStatistics penalties =
                pairs.stream().mapToDouble(FacePair::penalty).summaryStatistics();
        boolean uniform = penalties.getMax() - penalties.getMin() < 1e-12 * penalties.getMax();
        Product shape = shape(face, width);
        Field plain = withItself(pairs, first, pair -> pair.mobility() / unit);
        links.add(new Link(true, at, shape, plain, uniform ? -penalties.getMax() / steepness : 0, 0.5, 0.5));
        if (!uniform) {
            Field penalised = withItself(pairs, first, pair -> pair.mobility() / unit * pair.penalty() / steepness);
            links.add(new Link(true, at, shape, penalised, -1, 0, 0));
        }
        int[] local = face.facet().layers();
        double lift = resources.step().squared() * (unit * steepness);
        double[] lifts = Arrays.stream(local)
                .mapToDouble(node -> lift / nodes.mass(face.element(), node))
                .toArray();
        int[] indices = Arrays.stream(local)
                .map(node -> nodes.index(face.element(), node))
                .toArray();
        resources.sheets().reserve(4L * width);
        return new Sheet(face, at, Window.packed(width, 1), indices, lifts, links.toArray(Link[]::new));
    }

    /** ∫ factor · φ_i φ_j over all that lies against one face. */
    private Field withItself(List<FacePair> pairs, boolean first, ToDoubleFunction<FacePair> factor) {
        FacetMoments moments = new FacetMoments(pairs.getFirst().face(first).facet());
        pairs.forEach(pair -> pair.addTo(moments, first, factor.applyAsDouble(pair)));
        return moments.matrix().toField(1, resources.arena());
    }

    private static Product shape(Face source, int width) {
        return new Product(2, width, source.facet().size(), source.facet().size(), width, width);
    }

    @Override
    public void post(Field now) {
        Field slots = resources.traces().field();
        for (Sheet sheet : sheets) {
            for (int n = 0; n < sheet.indices.length; n++) {
                layers[n] = now.get(sheet.indices[n]);
            }
            sheet.face.facet().trace(layers, values);
            int size = sheet.face.facet().size();
            double length = 1 / sheet.face.joined().steepness();
            for (int n = 0; n < 2 * size; n++) {
                double value = n < size ? values[n] : length * values[n];
                slots.set(sent.at() + sheet.at + n, Math.abs(value) < resources.floor() ? 0 : value);
            }
        }
    }

    @Override
    public boolean isSilent() {
        return resources.traces().isSilent(received);
    }

    @Override
    public void apply(Field now, Field next) {
        Field work = resources.sheets().field();
        for (Sheet sheet : sheets) {
            sumForces(sheet, work);
            int size = sheet.face.facet().size();
            double length = 1 / sheet.face.joined().steepness();
            for (int n = 0; n < size; n++) {
                values[n] = work.get(n);
                values[size + n] = length * work.get((long) sheet.row.width() + n);
            }
            sheet.face.facet().lift(values, layers);
            for (int n = 0; n < sheet.indices.length; n++) {
                next.add(sheet.indices[n], sheet.lifts[n] * layers[n]);
            }
        }
    }

    /** Into the first two rows of the work field; the next two hold each product. */
    private void sumForces(Sheet sheet, Field work) {
        RowKernels kernels = resources.kernels();
        Window row = sheet.row;
        long width = row.width();
        for (int n = 0; n < sheet.links.length; n++) {
            Link link = sheet.links[n];
            long from = (link.own() ? sent : received).at() + link.at();
            kernels.multiply(link.shape(), resources.traces().field(), from, link.matrix(), 0, work, 2 * width, false);
            kernels.combine(link.onTrace(), work, 2 * width, row, n == 0 ? 0 : 1, work, 0, row);
            kernels.combine(link.onSlope(), work, 3 * width, row, 1, work, 0, row);
            kernels.combine(link.fromTrace(), work, 2 * width, row, n == 0 ? 0 : 1, work, width, row);
        }
    }
}
