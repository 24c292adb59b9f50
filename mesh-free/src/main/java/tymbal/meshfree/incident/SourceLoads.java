package tymbal.meshfree.incident;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.meshfree.incident.Monopole.Rings;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.array.Membranes;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.SurfacePoint;
import tymbal.pmut.shape.UniformCubic;

/** ∫ W p of a known point source on each mode, as a weighted sum of its pressures at some radii on the baffle. */
final class SourceLoads implements IncidentField.Loads {
    /** Along each axis of a membrane. Near the source they are so many that they lie closer than it is deep. */
    private static final int FEWEST_POINTS = 24;

    private static final int MOST_POINTS = 400;
    private static final double POINTS_PER_DISTANCE = 8;

    /** The mean of 1/r over a square of side 1, from its middle, is 1 over this. */
    private static final double MEAN_RADIUS = 0.284;

    /** The weights of the radii from the first on. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sum(int first, double[] weights) {}

    private final KnownSource source;
    private final double step;
    private final double nearest;
    private final Radii radii;
    private final Rings rings;
    private final double[] pressures;
    private final Sum[][] sums;

    /** The sites are a rank's own. The radii span the whole array, so that they are the same on every rank. */
    SourceLoads(KnownSource source, ReducedMembrane membrane, Aperture array, List<Site> sites, double step) {
        this.source = source;
        this.step = step;
        Outline outline = membrane.outline();
        double least = Math.min(outline.halfX(), outline.halfY()) / (10 * MOST_POINTS);
        nearest = Math.max(source.depth() < least ? least : 0, source.nearest(array.low(), array.high()));
        double farthest = source.farthest(array.low(), array.high());
        radii = new Radii(source.depth(), nearest, farthest, source.wavelength());
        rings = source.monopole().onPlane(0, nearest, farthest);
        pressures = new double[radii.count()];
        ModeRule usual = ModeRule.of(membrane, FEWEST_POINTS);
        double width = 2 * Math.max(outline.halfX(), outline.halfY());
        sums = new Sum[sites.size()][];
        Arrays.setAll(sums, n -> {
            Site site = sites.get(n);
            double aside = source.nearest(
                    new Point(site.x() - outline.halfX(), site.y() - outline.halfY(), 0),
                    new Point(site.x() + outline.halfX(), site.y() + outline.halfY(), 0));
            double across = Math.min(MOST_POINTS, POINTS_PER_DISTANCE * width / Math.hypot(aside, source.depth()));
            return sums(site, across > FEWEST_POINTS ? ModeRule.of(membrane, (int) across) : usual);
        });
    }

    private Sum[] sums(Site site, ModeRule rule) {
        double[][] weights = new double[rule.terms().length][radii.count()];
        double[] cubic = new double[4];
        for (Point image : source.images()) {
            for (int i = 0; i < rule.points().size(); i++) {
                SurfacePoint point = rule.points().get(i);
                double x = site.x() + point.x() - image.x();
                double y = site.y() + point.y() - image.y();
                // A point that the source all but hits stands for the mean over its area.
                double hit = MEAN_RADIUS * MEAN_RADIUS * point.area() - image.z() * image.z();
                double place = radii.place(Math.max(nearest, Math.sqrt(Math.max(hit, x * x + y * y))));
                int first = radii.before(place);
                UniformCubic.weigh(place - first - 1, cubic);
                for (int mode = 0; mode < weights.length; mode++) {
                    for (int n = 0; n < cubic.length; n++) {
                        weights[mode][first + n] += cubic[n] * rule.terms()[mode][i];
                    }
                }
            }
        }
        return Arrays.stream(weights).map(SourceLoads::trimmed).toArray(Sum[]::new);
    }

    private static Sum trimmed(double[] weights) {
        int[] used =
                IntStream.range(0, weights.length).filter(n -> weights[n] != 0).toArray();
        return used.length == 0
                ? new Sum(0, new double[0])
                : new Sum(used[0], Arrays.copyOfRange(weights, used[0], used[used.length - 1] + 1));
    }

    @Override
    public void addTo(Membranes membranes, double time) {
        // The first step also gets the push of what the band-limited field holds before it.
        int earlier = time == 0 ? (int) (source.lead() / step) : 0;
        for (int n = 0; n < pressures.length; n++) {
            pressures[n] = 0;
            for (int back = 0; back <= earlier; back++) {
                pressures[n] += rings.pressure(radii.get(n), time - back * step);
            }
        }
        for (int membrane = 0; membrane < sums.length; membrane++) {
            for (int mode = 0; mode < sums[membrane].length; mode++) {
                Sum sum = sums[membrane][mode];
                double load = 0;
                for (int n = 0; n < sum.weights().length; n++) {
                    load += sum.weights()[n] * pressures[sum.first() + n];
                }
                membranes.load().add(membranes.index(membrane, mode), load);
            }
        }
    }
}
