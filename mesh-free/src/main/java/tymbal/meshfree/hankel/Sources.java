package tymbal.meshfree.hankel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Point;

/** Where the membranes lie, in strips along x, so that those near a place are found at once. */
public final class Sources {
    private final double[] xs;
    private final double[] ys;
    private final double radius;
    private final double lowestY;
    private final double highestY;
    private final double lowestX;
    private final double highestX;

    /** By strip, which is a radius wide: its sites in the order of their x. */
    private final int[][] strips;

    /** A place is reached by the sites within the radius, which may be infinite. */
    public Sources(List<Site> sites, double radius) {
        this.radius = radius;
        xs = sites.stream().mapToDouble(Site::x).toArray();
        ys = sites.stream().mapToDouble(Site::y).toArray();
        lowestX = Arrays.stream(xs).min().orElseThrow();
        highestX = Arrays.stream(xs).max().orElseThrow();
        lowestY = Arrays.stream(ys).min().orElseThrow();
        highestY = Arrays.stream(ys).max().orElseThrow();
        Map<Integer, List<Integer>> byStrip = IntStream.range(0, xs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> xs[site]))
                .collect(Collectors.groupingBy(site -> strip(ys[site])));
        strips = IntStream.rangeClosed(0, strip(highestY))
                .mapToObj(strip -> byStrip.getOrDefault(strip, List.of()).stream()
                        .mapToInt(site -> site)
                        .toArray())
                .toArray(int[][]::new);
    }

    private int strip(double y) {
        return (int) ((y - lowestY) / radius);
    }

    /** Of the rectangle that just holds the sites. */
    public Point low() {
        return new Point(lowestX, lowestY, 0);
    }

    public Point high() {
        return new Point(highestX, highestY, 0);
    }

    public int count() {
        return xs.length;
    }

    /** No site is nearer to the rectangle between two corners, along the baffle. */
    public double nearest(Point low, Point high) {
        return Math.hypot(
                Math.max(0, Math.max(lowestX - high.x(), low.x() - highestX)),
                Math.max(0, Math.max(lowestY - high.y(), low.y() - highestY)));
    }

    /** No site is farther from any of its points. */
    public double farthest(Point low, Point high) {
        return Math.hypot(
                Math.max(highestX - low.x(), high.x() - lowestX), Math.max(highestY - low.y(), high.y() - lowestY));
    }

    /** Of each site from a place. */
    public DoubleStream distances(double x, double y) {
        return IntStream.range(0, xs.length)
                .mapToDouble(n -> Math.sqrt((x - xs[n]) * (x - xs[n]) + (y - ys[n]) * (y - ys[n])));
    }

    /** The sites that reach one place after another. It belongs to one thread. */
    public final class Choice {
        private final int[] chosen = new int[xs.length];
        private int count;
        private double x;
        private double y;

        public Choice around(double placeX, double placeY) {
            x = placeX;
            y = placeY;
            count = 0;
            int middle = Math.clamp(strip(y), 0, strips.length - 1);
            for (int strip = Math.max(0, middle - 1); strip <= Math.min(strips.length - 1, middle + 1); strip++) {
                addFrom(strips[strip]);
            }
            return this;
        }

        private void addFrom(int[] strip) {
            int first = 0;
            for (int end = strip.length; first < end; ) {
                int middle = (first + end) >>> 1;
                if (xs[strip[middle]] < x - radius) {
                    first = middle + 1;
                } else {
                    end = middle;
                }
            }
            for (int n = first; n < strip.length && xs[strip[n]] <= x + radius; n++) {
                chosen[count] = strip[n];
                if (dx(count) * dx(count) + dy(count) * dy(count) <= radius * radius) {
                    count++;
                }
            }
        }

        int count() {
            return count;
        }

        int source(int index) {
            return chosen[index];
        }

        double dx(int index) {
            return x - xs[chosen[index]];
        }

        double dy(int index) {
            return y - ys[chosen[index]];
        }
    }
}
