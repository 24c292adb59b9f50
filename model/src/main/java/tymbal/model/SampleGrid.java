package tymbal.model;

/** Evenly spaced points from the lowest corner to the highest, both included. An axis with one point makes a slice. */
public record SampleGrid(Point from, Point to, int countX, int countY, int countZ) {
    public int count(int axis) {
        return axis == 0 ? countX : axis == 1 ? countY : countZ;
    }

    public Point centre() {
        return new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2, (from.z() + to.z()) / 2);
    }

    public long size() {
        return (long) countX * countY * countZ;
    }

    /** The distance between neighbours; 0 along an axis with one point. */
    public double spacing(int axis) {
        return count(axis) == 1 ? 0 : (to.along(axis) - from.along(axis)) / (count(axis) - 1);
    }

    public double coordinate(int axis, int index) {
        return Math.min(from.along(axis) + index * spacing(axis), to.along(axis));
    }
}
