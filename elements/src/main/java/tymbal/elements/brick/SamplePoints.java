package tymbal.elements.brick;

import java.util.stream.IntStream;
import tymbal.model.Point;
import tymbal.model.SampleGrid;

/**
 * A grid of sample points, and which brick answers for each. A point on a face goes to the brick above it along each
 * axis, or to the one below where the domain ends, so that blocks of any kind agree without asking one another.
 */
public record SamplePoints(SampleGrid grid, Point domainSize, Layout layout) {
    /** Of the domain's size: far above rounding and the blocks' tolerances, and far below any element. */
    private static final double NUDGE = 1e-7;

    public Point point(int i, int j, int k) {
        return new Point(grid.coordinate(0, i), grid.coordinate(1, j), grid.coordinate(2, k));
    }

    /** How many points along an axis belong below a position. */
    public int below(int axis, double position) {
        return (int) IntStream.range(0, grid.count(axis))
                .filter(index -> nudged(axis, index) < position)
                .count();
    }

    public boolean belongsTo(int brick, int i, int j, int k) {
        return layout.brickAt(new Point(nudged(0, i), nudged(1, j), nudged(2, k)))
                        .orElse(-1)
                == brick;
    }

    private double nudged(int axis, int index) {
        double size = domainSize.along(axis);
        return Math.min(grid.coordinate(axis, index) + NUDGE * size, (axis == 2 ? 0 : size / 2) - NUDGE * size);
    }
}
