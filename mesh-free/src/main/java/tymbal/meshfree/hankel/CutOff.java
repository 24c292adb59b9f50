package tymbal.meshfree.hankel;

import tymbal.simd.Precision;

/**
 * The sizes of a {@link CutOffSpectrum}.
 *
 * @param reach the field is left as it is up to this distance to the side
 * @param highest the last wavenumber of the field before the cut
 * @param blur the distance over which a filter on that field's wavenumbers spreads it
 */
public record CutOff(double reach, double highest, double blur, double error) {
    public static final int TAPS = 6;

    /** The distance over which the field is faded out, in reaches. */
    private static final double FADE = 0.4;

    /** The table's spacing times the reach, for an error of 1e-5 at half the reach. */
    private static final double SPACING = 0.5;

    /** How far the wavenumbers must go on beyond those that travel, at a depth. */
    public static double evanescent(double depth, double error) {
        return -ZoneGrid.DECAY * Math.log(error) / depth;
    }

    /** Over the distance. */
    Taper window() {
        return new Taper(reach, end(), Math.sqrt(-Math.log(error)));
    }

    /** Nothing is left beyond this distance. */
    public double end() {
        return (1 + FADE) * reach;
    }

    double spacing() {
        return SPACING / reach * Math.pow(error / 1e-5, 1.0 / TAPS);
    }

    /** The cut and the table's interpolation carry a wavenumber no farther than this. */
    public double spread() {
        return window().reach() + TAPS * spacing() / 2;
    }

    WavenumberRule wavenumbers() {
        return new WavenumberRule(highest, end() + blur, error);
    }

    /** The same kind of rule, over the distance. Gauss's own weights follow twice the wavenumber that it is made for. */
    WavenumberRule radii() {
        return new WavenumberRule(end(), highest + spread(), error);
    }

    double rows() {
        return (highest + spread()) / spacing() + 2 * TAPS;
    }

    private double band() {
        return Math.min(1, 2.5 * spread() / highest) * wavenumbers().size();
    }

    public double planSeconds(Precision precision) {
        return radii().size()
                * (Effort.BESSEL * (rows() + wavenumbers().size())
                        + Effort.MULTIPLY_ADD * rows() * band() / precision.lanes());
    }

    public double planBytes(Precision precision) {
        return precision.bytes() * (radii().size() * wavenumbers().size() + rows() * band());
    }

    /** Of a batch whose wavenumbers end at the given one. */
    public double fillSeconds(double last, Precision precision) {
        double nodes = wavenumbers().size() * last / highest + 8 * WavenumberRule.POINTS;
        return Effort.WEIGHT * precision.lanes() * nodes
                + Effort.MULTIPLY_ADD * 2 * band() * (last + spread()) / spacing();
    }
}
