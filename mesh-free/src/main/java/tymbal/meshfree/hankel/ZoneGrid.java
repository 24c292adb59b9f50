package tymbal.meshfree.hankel;

import java.util.stream.IntStream;
import tymbal.meshfree.layers.Layers;

/**
 * The wavenumbers and the radii for one range of distances in a {@link HankelPlan}. The farther it lies from the sources,
 * the sooner the wavenumbers may end after the last wave that travels, and the closer they must lie.
 */
final class ZoneGrid {
    static final int TAPS = 6;

    /** A wave is left out when it has decayed to this power of the error. */
    static final double DECAY = 1.2;

    /** The radii's spacing times the highest wavenumber that travels, for an error of 1e-5 at half that wavenumber. */
    private static final double SPACING = 0.7;

    /** The radii in a length over which the near field changes. */
    private static final double PER_DETAIL = 10;

    private final Harmonics sources;
    private final Layers layers;
    private final Distances distances;
    private final double gap;
    private final double error;
    private final WavenumberRule rule;
    private final double first;
    private final int count;
    private final double spacing;

    ZoneGrid(Harmonics sources, Layers layers, Distances distances, HankelPlan.Demand demand) {
        this.sources = sources;
        this.layers = layers;
        this.distances = distances;
        gap = Math.max(0, nearest() - sources.reach());
        error = demand.error();
        double smoothing = Math.max(gap, sources.end().reach());
        rule = new WavenumberRule(
                highest(demand.topOmega(), demand.shallowest()), farthest() + sources.reach() + smoothing, error);
        double travelling = layers.highestWavenumber(demand.topOmega(), gap);
        double near = Math.max(sources.detail(), Math.max(gap, demand.shallowest())) / PER_DETAIL;
        double even = Math.min(SPACING / travelling, near) * Math.pow(error / 1e-5, 1.0 / TAPS);
        first = (Math.floor(nearest() / even) - TAPS / 2.0) * even;
        int needed = (int) ((farthest() - first) / even + TAPS / 2.0 + 2);
        boolean listed = !distances.isRange() && distances.sorted().length <= needed;
        count = listed ? distances.sorted().length : needed;
        spacing = listed ? 0 : even;
    }

    /** The waves that do not travel cancel within the gap between the sources and the nearest distance. */
    Taper taper(double omega) {
        Taper taper = Taper.from(layers.highestWavenumber(omega, gap), gap, error);
        return taper.to() < sources.end().to() ? taper : sources.end();
    }

    /** They also decay on their way down. */
    double highest(double omega, double depth) {
        double decayed =
                layers.highestWavenumber(omega, Math.max(gap, depth)) - DECAY * Math.log(error) / Math.abs(depth);
        return Math.min(decayed, taper(omega).to());
    }

    WavenumberRule rule() {
        return rule;
    }

    double nearest() {
        return distances.sorted()[0];
    }

    double farthest() {
        return distances.farthest();
    }

    int count() {
        return count;
    }

    /** 0 where the radii are just those asked for. */
    double spacing() {
        return spacing;
    }

    double[] radii() {
        return spacing == 0
                ? distances.sorted()
                : IntStream.range(0, count)
                        .mapToDouble(n -> first + n * spacing)
                        .toArray();
    }
}
