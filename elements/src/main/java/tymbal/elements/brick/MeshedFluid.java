package tymbal.elements.brick;

import java.util.List;
import java.util.Set;
import tymbal.model.Point;
import tymbal.pmut.array.SurfaceLoad;
import tymbal.simd.Precision;

/** A mesh of any kind, before it is cut into bricks. */
public interface MeshedFluid {
    long nodes();

    /** What users should know before they run on it. */
    default List<String> warnings() {
        return List.of();
    }

    /** The length of the element that holds a point of the fluid. */
    double elementSizeAt(Point point);

    /** The longest step that is certain to be stable. */
    double stableStep(SurfaceLoad membranes);

    /** Cuts it into bricks of about this many nodes. */
    Layout cut(Precision precision, long nodesPerBrick);

    /**
     * What a rank needs to build these bricks of a layout. Cut alike, it gives the same brick numbers. It answers
     * only for those bricks and the points in them, so it cannot be planned on.
     */
    default MeshedFluid partFor(Layout layout, Set<Integer> bricks) {
        return this;
    }
}
