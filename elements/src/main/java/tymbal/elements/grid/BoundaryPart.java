package tymbal.elements.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tymbal.mesh.grid.GridBricks;
import tymbal.mesh.grid.Side;
import tymbal.simd.Runs;
import tymbal.simd.grid.Grid;

/**
 * A face, an edge or a corner of a brick, without the nodes of its own boundary. Along each direction it lies at the
 * low end (−1), in between (0) or at the high end (+1).
 */
record BoundaryPart(GridBricks bricks, int brick, Grid grid, int x, int y, int z) {
    /** The 26 parts of a brick's surface, less those that have no nodes. */
    static List<BoundaryPart> of(GridBricks bricks, int brick) {
        Grid grid = bricks.grid(brick);
        return IntStream.range(0, 27)
                .filter(n -> n != 13)
                .mapToObj(n -> new BoundaryPart(bricks, brick, grid, n % 3 - 1, n / 3 % 3 - 1, n / 9 - 1))
                .filter(part -> part.nodes() > 0)
                .toList();
    }

    /** Its number among the parts of its brick. */
    int subject() {
        return (x + 1) + 3 * (y + 1) + 9 * (z + 1);
    }

    long nodes() {
        return (long) count(0) * count(1) * count(2);
    }

    /** The same nodes as each brick that has them sees them, in ascending order of bricks; this one among them. */
    List<BoundaryPart> copies() {
        List<BoundaryPart> copies = new ArrayList<>();
        for (int dz = Math.min(z, 0); dz <= Math.max(z, 0); dz++) {
            for (int dy = Math.min(y, 0); dy <= Math.max(y, 0); dy++) {
                for (int dx = Math.min(x, 0); dx <= Math.max(x, 0); dx++) {
                    int other = bricks.neighbour(brick, dx, dy, dz);
                    if (other >= 0) {
                        copies.add(new BoundaryPart(
                                bricks, other, bricks.grid(other), x - 2 * dx, y - 2 * dy, z - 2 * dz));
                    }
                }
            }
        }
        return copies;
    }

    /** Its nodes in runs along x, weighted by a function of the plane; along x and y the sharers differ by no factor. */
    Runs runs(ToDoubleFunction<Integer> weightOfPlane) {
        int[] starts = new int[count(1) * count(2)];
        double[] weights = new double[starts.length];
        for (int plane = 0; plane < count(2); plane++) {
            double weight = weightOfPlane.applyAsDouble(plane);
            for (int row = 0; row < count(1); row++) {
                starts[plane * count(1) + row] =
                        Math.toIntExact(grid.index(first(0), first(1) + row, first(2) + plane));
                weights[plane * count(1) + row] = weight;
            }
        }
        return new Runs(starts, weights, count(0));
    }

    /** M at the first node of one of its planes. */
    double mass(int plane) {
        return grid.mass(first(0), first(1), first(2) + plane);
    }

    /** D = ∫ φ / (ρc) over the absorbing sides, at the same node. */
    double absorption(int plane) {
        int[] node = {first(0), first(1), first(2) + plane};
        double sum = 0;
        for (Side side : bricks.block().absorbing().stream().sorted().toList()) {
            int normal = side.direction();
            if (place(normal) == (side.upper() ? 1 : -1) && bricks.block().reaches(bricks.box(brick), side)) {
                double all = 1;
                for (int direction = 0; direction < 3; direction++) {
                    all *= grid.axis(direction).admittance(node[direction]);
                }
                // The end node belongs to one element, whose weight turns the integral along the normal into a value.
                int end = side.upper() ? grid.axis(normal).size() - 1 : 0;
                sum += all / grid.axis(normal).element(end).weight(0);
            }
        }
        return sum;
    }

    private int place(int direction) {
        return direction == 0 ? x : direction == 1 ? y : z;
    }

    private int first(int direction) {
        return place(direction) > 0 ? grid.nodes(direction) - 1 : place(direction) + 1;
    }

    private int count(int direction) {
        return place(direction) == 0 ? grid.nodes(direction) - 2 : 1;
    }
}
