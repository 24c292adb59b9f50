package tymbal.model.stack;

/**
 * The part of a membrane that a layer or an electrode covers: of the outline's kind, centred, and with a hole if it is
 * a ring or a frame. On a round membrane the half widths are radii, the same along x and y.
 */
public record Patch(double halfX, double halfY, double holeX, double holeY) {
    /** Lengths that differ by less than this share are the same edge. */
    public static final double TOLERANCE = 1e-6;

    /** For a point (x, y) of the first quadrant, or (r, 0). The edges belong to the patch. */
    public boolean contains(double x, double y) {
        return reaches(halfX, x) && reaches(halfY, y) && (reaches(x, holeX) || reaches(y, holeY));
    }

    public boolean reachesAsFarAs(Patch other) {
        return reaches(halfX, other.halfX) && reaches(halfY, other.halfY);
    }

    public boolean covers(Patch other) {
        return reachesAsFarAs(other) && reaches(other.holeX, holeX) && reaches(other.holeY, holeY);
    }

    private static boolean reaches(double length, double other) {
        return length * (1 + 2 * TOLERANCE) >= other;
    }
}
