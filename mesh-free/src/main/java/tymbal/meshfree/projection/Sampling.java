package tymbal.meshfree.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.Erf;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Medium;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.model.SampleGrid;
import tymbal.pmut.array.Aperture;

/**
 * The frequencies and wavenumbers with which some points are projected. Even steps in wavenumber repeat the array, so
 * its copies are put too far away to be heard in time. Even steps in frequency repeat time, so all is damped by
 * exp(−σt) and undamped at the end.
 *
 * @param top the highest frequency that passes unchanged
 * @param window how long each point listens, from the {@link #firstArrival} at its depth
 * @param width the distance between the array's copies
 */
public record Sampling(Case theCase, double top, List<PlaneStack> slabs, long points, double window, double width) {
    /** σ times the period. */
    private static final double NEPERS = 8;

    private static final double PERIOD_OVER_WINDOW = 1.6;

    // The filter that ends the band, in units of its top: where it is halfway, its width and its end.
    private static final double FILTER_MIDDLE = 1.2;
    private static final double FILTER_WIDTH = 0.09;
    static final double FILTER_END = 1.45;

    /** The periods at the top of the band over which that filter rings. */
    private static final double RINGING = 10;

    /** A map close to the array may add this many wavenumbers along each axis for its near field. */
    private static final int NEAR_FIELD_WAVENUMBERS = 100;

    /** The columns of a map, along each axis, among which the one farthest from any membrane is looked for. */
    private static final int SEARCHED = 9;

    /** The projected probes, in their order, if there are any. They listen until the run ends. */
    public static Optional<Sampling> ofProbes(Case theCase, Aperture aperture, double top) {
        List<Point> probes = theCase.probes().stream()
                .filter(Probe::projected)
                .map(Probe::at)
                .toList();
        List<PlaneStack> slabs = new ArrayList<>();
        double window = 0;
        double width = 0;
        for (Point at : probes) {
            SampleGrid grid = new SampleGrid(at, at, 1, 1, 1);
            double own = Math.max(0, theCase.time().end() - firstArrival(theCase, -at.z()));
            slabs.addAll(PlaneStack.cut(
                    theCase,
                    grid,
                    slabs.size(),
                    PlaneStack.BESIDE / aperture.distanceTo(new Point(at.x(), at.y(), 0))));
            window = Math.max(window, own);
            width = Math.max(width, width(theCase, aperture, grid, own + lead(top)));
        }
        return probes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Sampling(theCase, top, slabs, probes.size(), window, width));
    }

    /** Each point of a map listens for as long as the run lasted, from when the nearest membrane can be heard. */
    public static Sampling ofMap(Case theCase, Aperture aperture, SampleGrid grid) {
        SampleGrid searched = new SampleGrid(grid.from(), grid.to(), SEARCHED, SEARCHED, 1);
        double aside = 0;
        for (int column = 0; column < searched.size(); column++) {
            double x = searched.coordinate(0, column % SEARCHED);
            double y = searched.coordinate(1, column / SEARCHED);
            double nearest = Double.POSITIVE_INFINITY;
            for (Site site : theCase.array().sites()) {
                nearest = Math.min(nearest, (x - site.x()) * (x - site.x()) + (y - site.y()) * (y - site.y()));
            }
            aside = Math.max(aside, Math.sqrt(nearest));
        }
        double depth = -grid.to().z();
        double slowest = theCase.slowestSpeed();
        double window = theCase.time().end() + (Math.hypot(aside, depth) - depth) / slowest;
        double width = width(theCase, aperture, grid, window + lead(theCase.maxFrequency()));
        double widest = Math.PI * Math.max(theCase.maxFrequency() / slowest, 2 * NEAR_FIELD_WAVENUMBERS / width);
        return new Sampling(
                theCase, theCase.maxFrequency(), PlaneStack.cut(theCase, grid, 0, widest), grid.size(), window, width);
    }

    /** A wave from a distance ρ aside is later than one from straight above by (√(z² + ρ²) − z) / c, or more. */
    private static double width(Case theCase, Aperture aperture, SampleGrid grid, double window) {
        double fastest = theCase.media().stream()
                .mapToDouble(Medium::unrelaxedSpeed)
                .max()
                .orElseThrow();
        double detour = fastest * window;
        double offset = 0;
        for (int axis = 0; axis < 2; axis++) {
            offset = Math.max(offset, grid.to().along(axis) - aperture.low().along(axis));
            offset = Math.max(offset, aperture.high().along(axis) - grid.from().along(axis));
        }
        return offset + Math.sqrt(detour * (detour - 2 * grid.from().z()));
    }

    /** The time that a front takes straight down to a depth. */
    public static double firstArrival(Case theCase, double depth) {
        double time = 0;
        double left = depth;
        for (Medium medium : theCase.media()) {
            double within = Math.min(left, medium.thickness());
            time += within / medium.unrelaxedSpeed();
            left -= within;
        }
        return time;
    }

    /** How long before its first arrival a signal may begin, once it is filtered. */
    static double lead(double top) {
        return RINGING / 2 / top;
    }

    double period() {
        return PERIOD_OVER_WINDOW * window + RINGING / top;
    }

    double damping() {
        return NEPERS / period();
    }

    int lines() {
        return (int) (FILTER_END * top * period() + 1);
    }

    /** s = σ + iω. */
    Complex variable(int line) {
        return new Complex(damping(), 2 * Math.PI * line / period());
    }

    /** A line's weight in the Fourier series of a real signal, with the filter. */
    double weight(int line) {

        return (line == 0 ? 0.5 : 1) / period() * Erf.erfc((line / period() / top - FILTER_MIDDLE) / FILTER_WIDTH);
    }

    double spacing() {
        return 2 * Math.PI / width;
    }

    /** The highest wavenumber that a slab needs at a line. */
    double highest(PlaneStack slab, int line) {
        return slab.highest(variable(line).getImaginary(), damping());
    }

    /** The same for all slabs, in spacings. */
    int highest(int line) {
        return (int)
                (slabs.stream().mapToDouble(slab -> highest(slab, line)).max().orElseThrow() / spacing());
    }
}
