package tymbal.elements.brick;

import java.util.ArrayList;
import java.util.List;
import tymbal.mesh.hex.Bounds;
import tymbal.model.Point;
import tymbal.simd.Field;
import tymbal.simd.state.Region;

/** A run of sample points along x, each with a stencil of its own. It serves any kind of brick. */
record StencilBox(Region region, List<Stencil> stencils) implements SampleBox {
    /** A curved element may bulge beyond its nodes. */
    private static final double MARGIN = 0.05;

    static List<SampleBox> cover(Interior interior, int brick, SamplePoints points) {
        List<Point> nodes = new ArrayList<>();
        interior.forEachNode((_, position, _) -> nodes.add(position));
        Bounds extent = Bounds.around(nodes.toArray(Point[]::new));
        int[] from = new int[3];
        int[] to = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            double margin = MARGIN * extent.size().along(axis);
            from[axis] = points.below(axis, extent.low().along(axis) - margin);
            to[axis] = points.below(axis, extent.high().along(axis) + margin);
        }
        List<SampleBox> boxes = new ArrayList<>();
        List<Stencil> run = new ArrayList<>();
        for (int k = from[2]; k < to[2]; k++) {
            for (int j = from[1]; j < to[1]; j++) {
                for (int i = from[0]; i <= to[0]; i++) {
                    if (i < to[0] && points.belongsTo(brick, i, j, k)) {
                        run.add(interior.stencilAt(points.point(i, j, k)));
                    } else if (!run.isEmpty()) {
                        Region region = new Region(new long[] {k, j, i - run.size()}, new long[] {1, 1, run.size()});
                        boxes.add(new StencilBox(region, List.copyOf(run)));
                        run.clear();
                    }
                }
            }
        }
        return boxes;
    }

    @Override
    public void sample(Field pressure, Field out, long at) {
        for (int n = 0; n < stencils.size(); n++) {
            out.set(at + n, stencils.get(n).of(pressure));
        }
    }
}
