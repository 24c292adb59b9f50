package tymbal.meshfree.incident;

import java.util.Arrays;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.hipparchus.util.FastMath;
import tymbal.pmut.shape.UniformCubic;

/** Distances from a source's vertical, between which cubics follow both its waves and its 1/r. */
final class Radii {
    /** Cubics then miss 6e-4 of the shortest wave, and less of 1/r. */
    private static final double PER_WAVELENGTH = 16;

    private static final double PER_E_FOLD = 8;

    private final double core;
    private final double wavelength;
    private final double first;
    private final double spacing;
    private final double[] radii;

    /** On a plane at this height above or below the source, for waves no shorter than the wavelength. */
    Radii(double height, double nearest, double farthest, double wavelength) {
        this.wavelength = wavelength;
        core = Math.max(height, nearest);
        double end = Math.max(farthest, nearest + Math.min(core, wavelength) / 100);
        first = stretched(nearest);
        radii = new double[Math.max(4, (int) (stretched(end) - first) + 2)];
        spacing = (stretched(end) - first) / (radii.length - 1);
        BisectionSolver solver = new BisectionSolver(1e-9 * Math.min(core, wavelength));
        Arrays.setAll(radii, n -> solver.solve(200, r -> stretched(r) - first - n * spacing, -end, 2 * end));
    }

    int count() {
        return radii.length;
    }

    double get(int n) {
        return Math.abs(radii[n]);
    }

    /** Where a radius lies, counted in radii. */
    double place(double radius) {
        return (stretched(radius) - first) / spacing;
    }

    /** The first of the four radii around a place. */
    int before(double place) {
        return Math.clamp((long) place - 1, 0, radii.length - 4);
    }

    /** Between histories, one for each radius. */
    double interpolate(History[] histories, double radius, double time) {
        double place = place(radius);
        int n = before(place);
        return UniformCubic.through(
                histories[n].at(time),
                histories[n + 1].at(time),
                histories[n + 2].at(time),
                histories[n + 3].at(time),
                place - n);
    }

    private double stretched(double radius) {
        return PER_E_FOLD * FastMath.asinh(radius / core) + PER_WAVELENGTH * radius / wavelength;
    }
}
