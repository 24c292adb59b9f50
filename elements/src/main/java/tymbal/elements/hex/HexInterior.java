package tymbal.elements.hex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tymbal.elements.brick.Footprint;
import tymbal.elements.brick.Interior;
import tymbal.elements.brick.Phases;
import tymbal.elements.brick.Phases.Phase;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.Stencil;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.PointLocator;
import tymbal.mesh.hex.brick.GllNumbering;
import tymbal.mesh.hex.brick.MembraneWeights;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Point;
import tymbal.simd.Field;
import tymbal.simd.GllBasis;
import tymbal.simd.hex.Geometry;
import tymbal.simd.hex.HexStep;
import tymbal.simd.hex.Hexahedron;
import tymbal.simd.hex.Stretching;
import tymbal.simd.state.State;

/** The elements of a brick of hexahedra. */
final class HexInterior implements Interior, FacetMortar.Nodes {

    private final HexMesh mesh;
    private final int[] numbers;
    private final int degree;
    private final int perElement;
    private final Stretching stretching;
    private final HexStep volume;
    private final RankResources resources;
    private final double[] mass;

    /** Only the bricks that are asked for points or membranes need these. */
    private @Nullable PointLocator locator;

    private @Nullable MembraneWeights weights;

    /** The elements have their numbers in the whole mesh. */
    HexInterior(Assembly assembly, long[] numbers, HexFluid fluid, RankResources resources) {

        stretching = fluid.layer();
        this.resources = resources;
        this.numbers = Arrays.stream(numbers).mapToInt(Math::toIntExact).toArray();
        mesh = assembly.around().mesh();
        List<Assembly.Term> own = assembly.own();
        mass = assembly.mass(own);
        GllNumbering numbering = assembly.around().numbering();
        degree = numbering.degree();
        perElement = (degree + 1) * (degree + 1) * (degree + 1);
        List<Hexahedron> elements = own.stream()
                .map(term -> new Hexahedron(
                        term.element().geometry(),
                        term.element().mobility(),
                        node -> numbering.node(term.member().element(), node)))
                .toList();
        volume = new HexStep(elements, mass, fluid.unit(), stretching, resources.step(), resources.arena());
        resources.sheets().reserve(volume.workSize());
    }

    @Override
    public void step(Field now, Field next, Phases phases) {
        Field work = resources.sheets().field();
        volume.sumPlain(now, work);
        phases.charge(Phase.VOLUME);
        volume.sumStretched(now, work);
        phases.charge(Phase.PML);
        volume.leap(now, next, work);
        phases.charge(Phase.VOLUME);
    }

    @Override
    public int index(int element, int node) {
        return volume.index(element, node);
    }

    @Override
    public double mass(int element, int node) {
        return mass[index(element, node)];
    }

    double mass(int index) {
        return mass[index];
    }

    @Override
    public Stencil stencilAt(Point point) {
        if (locator == null) {
            locator = new PointLocator(mesh);
        }
        PointLocator.Location found = locator.locate(point).orElseThrow();
        double[][] values = new double[3][];
        Arrays.setAll(
                values, axis -> GllBasis.of(degree).values(found.reference().along(axis)));
        return Stencil.product(values[0], values[1], values[2], node -> index(found.element(), node));
    }

    @Override
    public Footprint footprint(Site site) {
        if (weights == null) {
            weights = new MembraneWeights(mesh, new GllNumbering(mesh), resources.membrane());
        }
        return new HexFootprint(weights.of(site), resources.membrane().modes().size(), mass, resources.step());
    }

    @Override
    public void forEachNode(NodeVisitor visitor) {
        BitSet visited = new BitSet();
        for (int element = 0; element < mesh.elementCount(); element++) {
            Geometry geometry = Element.of(mesh, element).geometry();
            for (int node = 0; node < perElement; node++) {
                int index = index(element, node);
                if (!visited.get(index)) {
                    visited.set(index);
                    Point position = new Point(
                            geometry.position(node, 0), geometry.position(node, 1), geometry.position(node, 2));
                    visitor.visit(index, position, mass[index]);
                }
            }
        }
    }

    /** A table for each degree, with a row for each element. */
    @Override
    public void expose(State state, String field, Field nodal) {
        state.rows(table(field), numbers, perElement, nodal, (element, node) -> index((int) element, (int) node));
    }

    @Override
    public void exposeMemories(State state) {
        for (int element = 0; element < numbers.length && volume.isStretched(); element++) {
            int[] row = {numbers[element]};
            int own = stretching.axes(Element.of(mesh, element).geometry());
            volume.forEachMemory(element, (axis, filter, field, first, stride) -> {
                if ((own >> axis & 1) != 0) {
                    String memory = table("pml_" + "xyz".charAt(axis) + filter);
                    state.rows(memory, row, perElement, field, (_, node) -> first + node * stride);
                }
            });
        }
    }

    private String table(String field) {
        return BrickedHexes.NAME + "/degree_" + degree + "/" + field;
    }
}
