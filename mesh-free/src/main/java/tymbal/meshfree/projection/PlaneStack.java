package tymbal.meshfree.projection;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.special.Erf;
import tymbal.meshfree.layers.LayeredWave;
import tymbal.model.Case;
import tymbal.model.Medium;
import tymbal.model.SampleGrid;

/**
 * Some level planes of a grid of points, and the lateral wavenumbers that reach them: those up to ω / speed travel, and
 * a band of the given width above them has not yet decayed.
 *
 * @param firstPlane its lowest plane's index in the grid
 * @param firstPoint the place of the grid's first point among all that are projected together
 */
record PlaneStack(SampleGrid grid, int firstPlane, int planes, long firstPoint, double speed, double evanescent) {
    /** Width times distance at which what the taper leaves out is below 0.1 %: in depth, and beside the array. */
    static final double IN_DEPTH = 12;

    static final double BESIDE = 29;

    private static final int MOST_PLANES = 64;

    /** No slab takes an evanescent band wider than the given one. */
    static List<PlaneStack> cut(Case theCase, SampleGrid grid, long firstPoint, double widest) {
        List<Medium> media = theCase.media();
        double slowest = theCase.slowestSpeed();
        double coating = LayeredWave.beforeLast(media);
        double omega = 2 * Math.PI * theCase.frequency();
        int each = Math.ceilDiv(grid.countZ(), Math.ceilDiv(grid.countZ(), MOST_PLANES));
        List<PlaneStack> slabs = new ArrayList<>();
        for (int first = 0; first < grid.countZ(); first += each) {
            int planes = Math.min(each, grid.countZ() - first);
            double depth = Math.abs(grid.coordinate(2, first + planes - 1));
            PlaneStack any =
                    new PlaneStack(grid, first, planes, firstPoint, slowest, Math.min(widest, IN_DEPTH / depth));
            PlaneStack below = new PlaneStack(
                    grid, first, planes, firstPoint, media.getLast().speed(), IN_DEPTH / (depth - coating));
            slabs.add(depth > coating && below.highest(omega, 0) < any.highest(omega, 0) ? below : any);
        }
        return slabs;
    }

    double depth(int plane) {
        return -grid.coordinate(2, firstPlane + plane);
    }

    /** The damping blurs the edge between waves that travel and waves that decay. */
    double highest(double omega, double damping) {
        return (omega + 2 * damping) / speed + evanescent;
    }

    /** Falls from 1 to 0 over the evanescent band, so smoothly that its effect stays close to the membranes. */
    double taper(double wavenumber, double highest) {
        double across = ((wavenumber - highest) / evanescent + 0.45) / 0.18;
        return across < -4 ? 1 : Erf.erfc(across) / 2;
    }
}
