package tymbal.meshfree.hankel;

import tymbal.pmut.shape.UniformCubic;

/**
 * Falls from 1 to 0 between two wavenumbers as ½ erfc, which is flat to exp(−n²) at either end. Its transform is a
 * Gaussian, so it changes a field only within {@link #reach} of the sources.
 *
 * @param steepness n
 */
public record Taper(double from, double to, double steepness) {
    private static final int WIDEST = 6;
    private static final int PER_UNIT = 32;

    /** ½ erfc from −WIDEST to WIDEST, by Simpson's rule. */
    private static final double[] FALL = fall();

    /** For this relative error, beyond this distance from the sources. */
    public static Taper from(double wavenumber, double distance, double error) {
        return new Taper(wavenumber, wavenumber - 4 * Math.log(error) / distance, Math.sqrt(-Math.log(error)));
    }

    public double at(double k) {
        if (k <= from || k >= to) {
            return k <= from ? 1 : 0;
        }
        double place = (steepness * (2 * (k - from) / (to - from) - 1) + WIDEST) * PER_UNIT;
        int first = UniformCubic.first(place, FALL.length);
        return UniformCubic.through(FALL, first, place - first);
    }

    public double reach() {
        return 4 * steepness * steepness / (to - from);
    }

    private static double[] fall() {
        double[] fall = new double[2 * WIDEST * PER_UNIT + 1];
        double step = 1.0 / PER_UNIT;
        for (int n = fall.length - 2; n >= 0; n--) {
            double x = n * step - WIDEST;
            double sum = Math.exp(-x * x) + 4 * Math.exp(-Math.pow(x + step / 2, 2)) + Math.exp(-Math.pow(x + step, 2));
            fall[n] = fall[n + 1] + sum * step / (6 * Math.sqrt(Math.PI));
        }
        return fall;
    }
}
