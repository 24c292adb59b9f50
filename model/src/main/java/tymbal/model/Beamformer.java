package tymbal.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.model.ArrayLayout.Site;

/** Delays and weights that shape a beam. A channel counts as a point at the centre of its membranes, dead ones included. */
final class Beamformer {
    private static final int BISECTIONS = 60;

    /** The shear speed over that of pressure waves: above it lie plastics, glass and metals, and below it rubber. */
    private static final double STIFF = 0.2;

    private final double[] x;
    private final double[] y;
    private final DoubleSummaryStatistics spanX = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics spanY = new DoubleSummaryStatistics();
    private final OptionalDouble pitch;

    Beamformer(ArrayLayout array) {
        x = new double[array.channels()];
        y = new double[array.channels()];
        pitch = array.pitch();
        int[] counts = new int[array.channels()];
        for (List<Site> sites : List.of(array.sites(), array.deadSites())) {
            for (Site site : sites) {
                x[site.channel()] += site.x();
                y[site.channel()] += site.y();
                counts[site.channel()]++;
                spanX.accept(site.x());
                spanY.accept(site.y());
            }
        }
        Arrays.setAll(x, i -> x[i] / counts[i]);
        Arrays.setAll(y, i -> y[i] / counts[i]);
    }

    /** Whether the channels' centres differ along x (0) or y (1), by more than rounding. */
    boolean spreadsAlong(int axis) {
        DoubleSummaryStatistics centres = DoubleStream.of(axis == 0 ? x : y).summaryStatistics();
        return centres.getMax() - centres.getMin()
                > 1e-9 * Math.max(spanX.getMax() - spanX.getMin(), spanY.getMax() - spanY.getMin());
    }

    /** The lateral slowness is the same in all flat layers, so only the speed where the angle is meant counts. */
    double[] steeringDelays(Direction direction, double speed) {
        return fromZero(IntStream.range(0, x.length)
                .mapToDouble(
                        i -> (x[i] * Math.sin(direction.towardsX()) + y[i] * Math.sin(direction.towardsY())) / speed)
                .toArray());
    }

    double[] focusingDelays(Point focus, List<Medium> media, double frequency) {
        return fromZero(IntStream.range(0, x.length)
                .mapToDouble(
                        i -> -travelTime(Math.hypot(x[i] - focus.x(), y[i] - focus.y()), -focus.z(), media, frequency))
                .toArray());
    }

    /** The product of the window along x and along y, each reaching half a pitch past the outermost membranes. */
    double[] weights(Window window) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> window.at(fraction(x[i], spanX)) * window.at(fraction(y[i], spanY)))
                .toArray();
    }

    private double fraction(double position, DoubleSummaryStatistics span) {
        double extent = span.getMax() - span.getMin();
        double width = extent + pitch.orElse(x.length > 1 ? extent / (x.length - 1) : 0);
        return width == 0 ? 0.5 : 0.5 + (position - (span.getMin() + span.getMax()) / 2) / width;
    }

    /** Fermat's ray: t = p r + Σ d √(1/c² − p²), at the slowness p whose ray covers r = Σ d p / √(1/c² − p²). */
    private static double travelTime(double distance, double depth, List<Medium> media, double frequency) {
        double[] depths = new double[media.size()];
        double left = depth;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        int crossed = 0;
        for (; left > 0 && crossed < media.size(); crossed++) {
            depths[crossed] = Math.min(left, media.get(crossed).thickness());
            left -= depths[crossed];
            if (left > 0 && isThinPlate(media.get(crossed), frequency)) {
                depths[crossed] = 0;
            } else {
                high = Math.min(high, 1 / media.get(crossed).speed());
            }
        }
        double time = 0;
        for (int i = 0; i < BISECTIONS; i++) {
            double p = (low + high) / 2;
            double covered = 0;
            time = p * distance;
            for (int layer = 0; layer < crossed; layer++) {
                if (depths[layer] == 0) {
                    continue;
                }
                double slowness = 1 / media.get(layer).speed();
                double vertical = Math.sqrt(slowness * slowness - p * p);
                covered += depths[layer] * p / vertical;
                time += depths[layer] * vertical;
            }
            if (covered < distance) {
                low = p;
            } else {
                high = p;
            }
        }
        return time;
    }

    /** It moves as a whole and delays all rays alike. Fermat's ray would run along it, where little sound goes. */
    private static boolean isThinPlate(Medium medium, double frequency) {
        return medium.shear()
                        .filter(shear -> shear.speed() > STIFF * medium.speed())
                        .isPresent()
                && medium.thickness() < medium.speed() / (2 * frequency);
    }

    private static double[] fromZero(double[] times) {
        double first = DoubleStream.of(times).min().orElseThrow();
        return DoubleStream.of(times).map(time -> time - first).toArray();
    }
}
