package tymbal.meshfree.projection;

import tymbal.meshfree.hankel.CutOff;
import tymbal.meshfree.hankel.Effort;
import tymbal.meshfree.hankel.Sources;
import tymbal.meshfree.hankel.Taper;
import tymbal.model.SampleGrid;
import tymbal.simd.Precision;

/**
 * The plane waves with which the field on a grid is added up. On planes near the array they leave out the highest
 * wavenumbers, whose field ends within a radius around each membrane.
 */
final class WavePlan {
    /** Of a transform of n values, for each n log₂ n, with the way there and back. */
    private static final double FFT_SECONDS = 2.5e-9;

    private static final double SPREAD_SECONDS = 30e-9;

    private final Radiator radiator;
    private final double radius;
    private final Taper low;
    private final double deep;
    private final CutOff cut;
    private final double[] periods = new double[2];

    WavePlan(Radiator radiator, SampleGrid grid, double radius) {
        this.radiator = radiator;
        this.radius = radius;
        low = Taper.from(travelling(radiator.topOmega()), radius, radiator.smoothError());
        deep = CutOff.evanescent(low.to() - low.from(), radiator.error());
        double shallowest = Math.abs(grid.to().z());
        Sources sources = radiator.sources();
        double own = radiator.modes().reach();
        cut = new CutOff(
                sources.farthest(grid.from(), grid.to()) + own,
                highest(radiator.topOmega(), shallowest),
                isShallow(shallowest) ? radius : 0,
                radiator.error());
        for (int axis = 0; axis < 2; axis++) {
            double offset = Math.max(
                    grid.to().along(axis) - sources.low().along(axis),
                    sources.high().along(axis) - grid.from().along(axis));
            periods[axis] = offset + own + cut.end();
        }
    }

    /** No plane that is not shallow lies nearer than a quarter of the radius. */
    private double travelling(double omega) {
        return radiator.layers().highestWavenumber(omega, radius / 4);
    }

    /** Whether the highest wavenumbers reach a depth, and must be summed there site by site. */
    boolean isShallow(double depth) {
        return depth < deep;
    }

    /** The part of a wave that is added up here on a shallow plane. */
    Taper low() {
        return low;
    }

    double highest(double omega, double depth) {
        return isShallow(depth) ? low.to() : travelling(omega) + CutOff.evanescent(depth, radiator.error());
    }

    /** The same, once the field is cut off. */
    double band(double omega, double depth) {
        return Math.min(cut.highest(), highest(omega, depth)) + cut.spread();
    }

    CutOff cut() {
        return cut;
    }

    /** The distance along x or y between the copies of the array that even steps in wavenumber make. */
    double period(int axis) {
        return periods[axis];
    }

    /** The axis along which a tile has fewer points, and its waves are added up first. */
    static int across(long countX, long countY) {
        return countY <= countX ? 1 : 0;
    }

    /** The wavenumbers along an axis, from 0 up to a band. */
    private double count(int axis, double band) {
        return band * periods[axis] / (2 * Math.PI) + 1;
    }

    private double waves(double band) {
        return Math.PI / 4 * count(0, band) * count(1, band);
    }

    private double whole() {
        return cut.highest() + cut.spread();
    }

    /** Of the grid on which the sites are spread: all its points along an axis, and those that the array covers. */
    private double length(int axis) {
        return 2 * WaveAxis.OVERSAMPLING * count(axis, whole());
    }

    private double covered(int axis) {
        double extent =
                radiator.sources().high().along(axis) - radiator.sources().low().along(axis);
        return length(axis) * extent / periods[axis] + WaveAxis.taps(radiator.error());
    }

    private double transformSeconds(int axis) {
        return FFT_SECONDS * length(axis) * Math.log(length(axis)) / Math.log(2);
    }

    /** Of the array's spectrum for one batch, as far as a depth needs it. */
    double spectrumSeconds(double omega, double depth, int across) {
        double band = band(omega, depth);
        return radiator.modes().columns()
                * (SPREAD_SECONDS
                                * WaveAxis.taps(radiator.error())
                                * radiator.sources().count()
                        + covered(1 - across) * transformSeconds(across)
                        + 2 * count(across, band) * transformSeconds(1 - across)
                        + 8 * Effort.TAP * waves(band));
    }

    /** Of so many points of one plane, for one batch. */
    double planeSeconds(double omega, double depth, int countX, int countY) {
        double band = band(omega, depth);
        double fewer = Math.min(countX, countY);
        double products = 8 * Math.max(4, fewer) * waves(band)
                + 4 * fewer * Math.max(countX, countY) * count(1 - across(countX, countY), band);
        return cut.fillSeconds(highest(omega, depth), radiator.precision())
                + (CutOff.TAPS + 4) * Effort.TAP * waves(band)
                + Effort.MULTIPLY_ADD * products;
    }

    /** Of the tables alone. */
    FieldCost setup() {
        double waves = waves(whole());
        int modes = radiator.modes().columns();
        double numbers = 4 * count(0, whole()) * count(1, whole())
                + 2 * Math.max(count(0, whole()) * covered(1), count(1, whole()) * covered(0));
        return new FieldCost(
                cut.planSeconds(radiator.precision()) + (2 * modes + 1) * Effort.SHAPE * waves,
                0,
                cut.planBytes(radiator.precision())
                        + Double.BYTES * waves * (4 * modes + CutOff.TAPS + 1)
                        + radiator.precision().bytes()
                                * Math.pow(WaveAxis.taps(radiator.error()), 2)
                                * radiator.sources().count(),
                2 * Precision.VECTOR_BYTES * numbers);
    }
}
