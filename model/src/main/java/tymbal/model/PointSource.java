package tymbal.model;

/**
 * A monopole.
 *
 * @param signal its volume flow Q; in free space p = ρ Q̇(t − delay − r/c) / (4πr)
 */
public record PointSource(Point at, Signal signal, double delay) {
    /** In metres. */
    private static final double ON_SOURCE = 1e-9;

    boolean isAt(Point point) {
        return Math.abs(at.x() - point.x()) + Math.abs(at.y() - point.y()) + Math.abs(at.z() - point.z()) < ON_SOURCE;
    }
}
