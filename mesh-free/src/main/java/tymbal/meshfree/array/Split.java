package tymbal.meshfree.array;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.meshfree.hankel.Taper;
import tymbal.model.Outline;

/**
 * Splits the layers' response at a taper F of the wavenumber (after Ewald). G·(1 − F) holds no wave that travels, so it
 * acts only within a gap between membranes; G·F has no short waves, so a grid can carry it.
 *
 * @param spacing of the grid
 * @param blur the standard deviation of the Gaussian that smooths the shapes for the grid
 * @param side the nodes along a shape's stencil
 */
record Split(double gap, Taper taper, double spacing, double blur, int side) {
    /** The shapes' own spectra have fallen to less than this where the grid aliases them. */
    private static final double ALIASED = 0.1;

    private static final int SAMPLES = 64;

    /**
     * The bounds below, over the tables' error. The product errs by less than a tenth of its bounds, and that error is causal, so
     * undamping does not amplify it.
     */
    private static final double LEEWAY = 50;

    private static final double COARSEST = 3e-3;

    /** The grid samples the highest wavenumber that matters so many times more often than it must. */
    static Split of(Coupling coupling, double gap, double oversampling) {
        double error = Math.min(COARSEST, LEEWAY * coupling.error());
        Taper taper = Taper.from(coupling.layers().highestWavenumber(coupling.topOmega(), gap), gap, error);
        double[] heard = IntStream.range(0, SAMPLES)
                .mapToDouble(n -> taper.from() + (taper.to() - taper.from()) * n / SAMPLES)
                .filter(k -> ALIASED * taper.at(k) > error)
                .toArray();
        double sampling = 2 * oversampling * heard[heard.length - 1];
        // The alias of k lies at sampling − k, where the Gaussian is lower by exp(−blur² sampling (sampling − 2k) / 2).
        double variance = DoubleStream.of(heard)
                .map(k -> 2 * Math.log(ALIASED * taper.at(k) / error) / (sampling * (sampling - 2 * k)))
                .max()
                .orElseThrow();
        // What is cut off a stencil grows when the Gaussian is divided out again.
        double growth = DoubleStream.of(heard)
                .map(k -> taper.at(k) * Math.exp(variance * k * k / 2))
                .max()
                .orElseThrow();
        Outline outline = coupling.membrane().outline();
        double half = Math.max(outline.halfX(), outline.halfY())
                + Math.sqrt(2 * variance * Math.log(ALIASED * growth / error));
        double spacing = 2 * Math.PI / sampling;
        return new Split(gap, taper, spacing, Math.sqrt(variance), (int) Math.ceil(2 * half / spacing));
    }

    /** The nodes that the stencils of sites over such an extent cover. */
    int nodes(double extent) {
        return (int) Math.min(Integer.MAX_VALUE / 4.0, extent * (1 / spacing)) + side;
    }
}
