package tymbal.mesh.grid;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import tymbal.model.Point;
import tymbal.simd.grid.Axis;

/**
 * A tensor-product grid on which the pressure is continuous.
 *
 * @param hole elements that are left out, where another block is set in from above
 * @param absorbing the sides that absorb; the others are rigid, or joined to another block
 */
public record GridBlock(String name, List<Axis> axes, Optional<Box> hole, Set<Side> absorbing) {
    public Axis axis(int direction) {
        return axes.get(direction);
    }

    public Box all() {
        return new Box(0, axis(0).size(), 0, axis(1).size(), 0, axis(2).size());
    }

    /** Whether a side of a box lies on that side of the block. */
    public boolean reaches(Box box, Side side) {
        return box.edge(side) == all().edge(side);
    }

    /** Distinct nodes. */
    public long nodes() {
        long all = 1;
        long inHole = hole.isPresent() ? 1 : 0;
        for (int direction = 0; direction < 3; direction++) {
            all *= axis(direction).nodes();
            if (hole.isPresent()) {
                Box box = hole.get();
                inHole *= axis(direction).firstNode(box.to(direction))
                        - axis(direction).firstNode(box.from(direction))
                        - 1
                        + (reaches(box, Side.of(direction, false)) ? 1 : 0)
                        + (reaches(box, Side.of(direction, true)) ? 1 : 0);
            }
        }
        return all - inHole;
    }

    /** The longest edge of the element that holds a point, or of the nearest one. */
    public double elementSizeAt(Point point) {
        return IntStream.range(0, 3)
                .mapToDouble(
                        n -> axis(n).element(axis(n).elementAt(point.along(n))).size())
                .max()
                .orElseThrow();
    }
}
