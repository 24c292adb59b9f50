package tymbal.partition;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An owner for every brick. The same graph gives the same owners. */
@SuppressWarnings("serial") // It passes only between the ranks of one run.
public final class Partition implements Serializable {
    private final BrickGraph graph;
    private final int[] owners;
    private final int[][] bricksOfRank;

    Partition(BrickGraph graph, int ranks, int[] owners) {
        this.graph = graph;
        this.owners = owners;
        int[] counts = new int[ranks];
        for (int owner : owners) {
            counts[owner]++;
        }
        bricksOfRank = new int[ranks][];
        Arrays.setAll(bricksOfRank, rank -> new int[counts[rank]]);
        for (int brick = owners.length - 1; brick >= 0; brick--) {
            bricksOfRank[owners[brick]][--counts[owners[brick]]] = brick;
        }
    }

    /** Needs METIS, unless there is one rank, or a rank for every brick; then the last ranks stay empty. */
    public static Partition of(BrickGraph graph, int ranks) {
        if (ranks < 1) {
            throw new IllegalArgumentException("there must be at least one rank, not " + ranks);
        }
        Partition cut = new Partition(graph, ranks, RecursiveBisection.owners(graph, ranks));
        if (ranks == 1 || ranks >= graph.bricks()) {
            return cut;
        }
        return new Partition(graph, ranks, new LoadLevelling(graph, cut).owners());
    }

    public int ranks() {
        return bricksOfRank.length;
    }

    public int owner(int brick) {
        return owners[brick];
    }

    /** In ascending order. */
    public int[] bricksOf(int rank) {
        return bricksOfRank[rank].clone();
    }

    public double load(int rank) {
        return Arrays.stream(bricksOfRank[rank]).mapToDouble(graph::work).sum();
    }

    public double load(int rank, Work kind) {
        return Arrays.stream(bricksOfRank[rank])
                .mapToDouble(brick -> graph.work(brick, kind))
                .sum();
    }

    /** The busiest rank's load over the mean load; 1 if there is no work. */
    public double imbalance() {
        return peakOverMean(this::load);
    }

    public double imbalance(Work kind) {
        return peakOverMean(rank -> load(rank, kind));
    }

    private double peakOverMean(IntToDoubleFunction load) {
        var loads = IntStream.range(0, ranks()).mapToDouble(load).summaryStatistics();
        return loads.getMax() == 0 ? 1 : loads.getMax() / loads.getAverage();
    }

    /** The bytes that a rank sends and receives in a step. */
    public long haloBytes(int rank) {
        return cutEdges(rank).mapToLong(graph::bytes).sum();
    }

    /** How many other ranks it exchanges them with. */
    public int neighbours(int rank) {
        return (int) cutEdges(rank)
                .map(edge -> owners[graph.neighbour(edge)])
                .distinct()
                .count();
    }

    private IntStream cutEdges(int rank) {
        return Arrays.stream(bricksOfRank[rank])
                .flatMap(brick -> IntStream.range(graph.firstEdge(brick), graph.firstEdge(brick + 1)))
                .filter(edge -> owners[graph.neighbour(edge)] != rank);
    }
}
