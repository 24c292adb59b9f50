package tymbal.elements.grid;

import java.util.List;
import tymbal.elements.brick.Footprint;
import tymbal.elements.brick.Interior;
import tymbal.elements.brick.Phases;
import tymbal.elements.brick.Phases.Phase;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.SampleBox;
import tymbal.elements.brick.SamplePoints;
import tymbal.elements.brick.Scratch;
import tymbal.elements.brick.Stencil;
import tymbal.mesh.grid.Box;
import tymbal.mesh.grid.GridBlock;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Point;
import tymbal.simd.Field;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Grid;
import tymbal.simd.grid.GridStep;
import tymbal.simd.grid.StretchedLayer;
import tymbal.simd.state.Region;
import tymbal.simd.state.State;

/** The spectral elements of a brick of a grid; see Komatitsch and Tromp, Geophys. J. Int. 139 (1999) 806–822. */
final class GridInterior implements Interior {
    private final Grid grid;
    private final GridBlock block;
    private final Box box;
    private final GridStep volume;
    private final Scratch sheets;
    private final StretchedLayer[] layers;
    private final GridFootprints footprints;

    GridInterior(Grid grid, GridBlock block, Box box, GridFootprints footprints, RankResources resources) {
        this.block = block;
        this.box = box;
        this.grid = grid;
        this.footprints = footprints;
        volume = new GridStep(grid, resources.step(), resources.arena());
        sheets = resources.sheets();
        sheets.reserve(volume.workSize());
        layers = StretchedLayer.of(grid, resources.step(), resources.arena()).toArray(StretchedLayer[]::new);
    }

    @Override
    public void step(Field now, Field next, Phases phases) {
        for (int element = 0; element < volume.layers(); element++) {
            volume.apply(element, now, next, sheets.field());
            phases.charge(Phase.VOLUME);
            for (StretchedLayer layer : layers) {
                layer.apply(element, now, next);
            }
            phases.charge(Phase.PML);
        }
    }

    @Override
    public Stencil stencilAt(Point point) {
        int[] first = new int[3];
        double[][] values = new double[3][];
        for (int direction = 0; direction < 3; direction++) {
            Axis axis = grid.axis(direction);
            int element = axis.elementAt(point.along(direction));
            first[direction] = axis.firstNode(element);
            values[direction] = axis.element(element).values(point.along(direction));
        }
        int nx = values[0].length;
        int ny = values[1].length;
        return Stencil.product(
                values[0],
                values[1],
                values[2],
                n -> grid.index(first[0] + n % nx, first[1] + n / nx % ny, first[2] + n / nx / ny));
    }

    @Override
    public Footprint footprint(Site site) {
        return footprints.of(grid, site);
    }

    @Override
    public List<SampleBox> sampleBoxes(int brick, SamplePoints points, RankResources resources) {
        return GridSampleBox.cover(grid, points, resources);
    }

    /** The array's axes are the block's nodes along z, y and x. */
    @Override
    public void expose(State state, String name, Field nodal) {
        Region nodes = new Region(
                new long[] {firstNode(2), firstNode(1), firstNode(0)},
                new long[] {grid.nodes(2), grid.nodes(1), grid.nodes(0)});
        state.box(block.name() + "/" + name, nodes, nodal, (row, i) -> Grid.GUARD + row * grid.pitch() + i);
    }

    /** An array for each direction, whose axes are the element along it, the memory, the sheet and the line. */
    @Override
    public void exposeMemories(State state) {
        for (StretchedLayer layer : layers) {
            int direction = layer.direction();
            int sheets = grid.nodes(layer.sheetDirection());
            Region memories = new Region(
                    new long[] {0, firstNode(layer.sheetDirection()), firstNode(layer.lineDirection())},
                    new long[] {layer.memoriesPerLine(), sheets, grid.nodes(layer.lineDirection())});
            state.box(
                    block.name() + "/pml_" + "xyz".charAt(direction),
                    memories.at((long) box.from(direction) + layer.element()),
                    layer.memory(),
                    (row, line) -> layer.memoryIndex((int) row % sheets, (int) line, (int) row / sheets));
        }
    }

    private int firstNode(int direction) {
        return block.axis(direction).firstNode(box.from(direction));
    }

    @Override
    public void forEachNode(NodeVisitor visitor) {
        Axis x = grid.axis(0);
        Axis y = grid.axis(1);
        Axis z = grid.axis(2);
        for (int k = 0; k < grid.nodes(2); k++) {
            for (int j = 0; j < grid.nodes(1); j++) {
                for (int i = 0; i < grid.nodes(0); i++) {
                    Point position = new Point(x.position(i), y.position(j), z.position(k));
                    visitor.visit(grid.index(i, j, k), position, grid.mass(i, j, k));
                }
            }
        }
    }
}
