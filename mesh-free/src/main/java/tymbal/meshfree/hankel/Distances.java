package tymbal.meshfree.hankel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The lateral distances at which a table will be read.
 *
 * @param sorted all of them, or the two ends of a range
 */
@SuppressWarnings("ArrayRecordComponent")
public record Distances(double[] sorted, boolean isRange) {
    /** Distances that differ by less, in metres, are one. */
    static final double SAME = 1e-12;

    public static Distances between(double nearest, double farthest) {
        return new Distances(new double[] {nearest, farthest}, true);
    }

    /** Where they are few, the table has just these and need not interpolate. */
    public static Distances exactly(DoubleStream distances) {
        double[] all = distances.toArray();
        Arrays.sort(all);
        int kept = 0;
        for (double distance : all) {
            if (kept == 0 || distance > all[kept - 1] + SAME) {
                all[kept++] = distance;
            }
        }
        return new Distances(Arrays.copyOf(all, kept), false);
    }

    double farthest() {
        return sorted[sorted.length - 1];
    }

    /** Those from one distance up to another, if there are any. */
    Optional<Distances> within(double from, double to) {
        if (isRange) {
            return Optional.of(between(Math.max(from, sorted[0]), Math.min(to, sorted[1])))
                    .filter(_ -> sorted[0] < to && sorted[1] >= from);
        }
        double[] kept = Arrays.stream(sorted).filter(r -> r >= from && r < to).toArray();
        return Optional.of(new Distances(kept, false)).filter(_ -> kept.length > 0);
    }
}
