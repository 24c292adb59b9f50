package tymbal.mesh.grid;

/** Elements of a grid: along each direction from one index to before another. */
public record Box(int fromX, int toX, int fromY, int toY, int fromZ, int toZ) {
    public static Box single(int x, int y, int z) {
        return new Box(x, x + 1, y, y + 1, z, z + 1);
    }

    public int from(int direction) {
        return direction == 0 ? fromX : direction == 1 ? fromY : fromZ;
    }

    public int to(int direction) {
        return direction == 0 ? toX : direction == 1 ? toY : toZ;
    }

    /** The index of the element edge at one side. */
    public int edge(Side side) {
        return side.upper() ? to(side.direction()) : from(side.direction());
    }

    public boolean contains(Box other) {
        for (int direction = 0; direction < 3; direction++) {
            if (other.from(direction) < from(direction) || other.to(direction) > to(direction)) {
                return false;
            }
        }
        return true;
    }
}
