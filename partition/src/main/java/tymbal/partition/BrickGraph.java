package tymbal.partition;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;

/** What each brick costs in a step, and the bytes that pairs of bricks exchange in it. */
@SuppressWarnings("serial") // It passes only between the ranks of one run.
public final class BrickGraph implements Serializable {
    private final double[] work;
    private final int[] firstEdge;
    private final int[] neighbours;
    private final long[] bytes;

    private BrickGraph(double[] work, int[] firstEdge, int[] neighbours, long[] bytes) {
        this.work = work;
        this.firstEdge = firstEdge;
        this.neighbours = neighbours;
        this.bytes = bytes;
    }

    public static Builder builder(int bricks) {
        return new Builder(bricks);
    }

    public int bricks() {
        return firstEdge.length - 1;
    }

    public double work(int brick, Work kind) {
        return work(brick, kind.index());
    }

    /** Its work of all kinds. */
    public double work(int brick) {
        double total = 0;
        for (int kind = 0; kind < Work.KINDS; kind++) {
            total += work(brick, kind);
        }
        return total;
    }

    double work(int brick, int kind) {
        return work[brick * Work.KINDS + kind];
    }

    /** A brick's edges run from its first to the next brick's first. */
    int firstEdge(int brick) {
        return firstEdge[brick];
    }

    int neighbour(int edge) {
        return neighbours[edge];
    }

    long bytes(int edge) {
        return bytes[edge];
    }

    long bytesBetween(int brick, int other) {
        int edge = Arrays.binarySearch(neighbours, firstEdge[brick], firstEdge[brick + 1], other);
        return edge < 0 ? 0 : bytes[edge];
    }

    /** Adds up work and traffic; the graph does not depend on the order in which exchanges are given. */
    public static final class Builder {
        private final int bricks;
        private final double[] work;
        private int[] ends = new int[32];
        private long[] sizes = new long[16];
        private int exchanges;

        private Builder(int bricks) {
            this.bricks = bricks;
            work = new double[bricks * Work.KINDS];
        }

        /** Adds to a brick's work, in a unit of time common to all kinds. */
        public Builder work(int brick, Work kind, double cost) {
            if (!(cost >= 0 && Double.isFinite(cost))) {
                throw new IllegalArgumentException("brick " + brick + " cannot have work " + cost);
            }
            work[Objects.checkIndex(brick, bricks) * Work.KINDS + kind.index()] += cost;
            return this;
        }

        /** Adds to the bytes that pass between two bricks, both ways together. A brick's traffic to itself is free. */
        public Builder exchange(int brick, int other, long bytes) {
            Objects.checkIndex(brick, bricks);
            Objects.checkIndex(other, bricks);
            if (bytes < 0) {
                throw new IllegalArgumentException("bricks cannot exchange " + bytes + " bytes");
            }
            if (brick != other && bytes > 0) {
                if (exchanges == sizes.length) {
                    sizes = Arrays.copyOf(sizes, 2 * exchanges);
                    ends = Arrays.copyOf(ends, 4 * exchanges);
                }
                ends[2 * exchanges] = brick;
                ends[2 * exchanges + 1] = other;
                sizes[exchanges++] = bytes;
            }
            return this;
        }

        public BrickGraph build() {
            int[] firstEnd = new int[bricks + 1];
            long[] listed = listByBrick(firstEnd);
            int[] firstEdge = new int[bricks + 1];
            int[] neighbours = new int[listed.length];
            long[] bytes = new long[listed.length];
            int edges = 0;
            for (int brick = 0; brick < bricks; brick++) {
                Arrays.sort(listed, firstEnd[brick], firstEnd[brick + 1]);
                for (int i = firstEnd[brick]; i < firstEnd[brick + 1]; i++) {
                    int other = (int) (listed[i] >> 32);
                    if (edges == firstEdge[brick] || neighbours[edges - 1] != other) {
                        neighbours[edges++] = other;
                    }
                    bytes[edges - 1] += sizes[(int) listed[i]];
                }
                firstEdge[brick + 1] = edges;
            }
            return new BrickGraph(
                    work.clone(), firstEdge, Arrays.copyOf(neighbours, edges), Arrays.copyOf(bytes, edges));
        }

        /** Each exchange from both its ends, as the other brick in the high half and its own number in the low. */
        private long[] listByBrick(int[] firstEnd) {
            for (int end = 0; end < 2 * exchanges; end++) {
                firstEnd[ends[end] + 1]++;
            }
            for (int brick = 0; brick < bricks; brick++) {
                firstEnd[brick + 1] += firstEnd[brick];
            }
            int[] next = firstEnd.clone();
            long[] listed = new long[2 * exchanges];
            for (int end = 0; end < listed.length; end++) {
                listed[next[ends[end]]++] = ((long) ends[end ^ 1] << 32) | (end / 2);
            }
            return listed;
        }
    }
}
