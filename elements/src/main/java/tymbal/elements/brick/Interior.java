package tymbal.elements.brick;

import java.util.List;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Point;
import tymbal.simd.Field;
import tymbal.simd.state.State;

/** The elements of one brick: all that differs between the kinds of block. Masses count the brick's elements only. */
public interface Interior {

    /** next ← 2 now − next − τ² M⁻¹K now, with the PML. */
    void step(Field now, Field next, Phases phases);

    /** The basis functions at a point of the brick. */
    Stencil stencilAt(Point point);

    /** The part of a membrane that lies on the brick. */
    Footprint footprint(Site site);

    void forEachNode(NodeVisitor visitor);

    /** Names a field on the brick as its part of an array of the block, such as {@code inner/pressure}. */
    void expose(State state, String name, Field nodal);

    /** Names what the elements themselves remember: the PML's memories. */
    void exposeMemories(State state);

    /** The sample points that belong to the brick. */
    default List<SampleBox> sampleBoxes(int brick, SamplePoints points, RankResources resources) {
        return StencilBox.cover(this, brick, points);
    }

    @FunctionalInterface
    interface NodeVisitor {
        void visit(long index, Point position, double mass);
    }
}
