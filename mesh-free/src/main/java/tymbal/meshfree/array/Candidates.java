package tymbal.meshfree.array;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tymbal.model.Outline;
import tymbal.simd.FieldArena;

/**
 * The methods that an array could take, and what each would cost. The times are nanoseconds for a whole vector of lanes,
 * as measured with AVX2 at 3 GHz; only their ratios decide the choice.
 */
final class Candidates {
    /** Fewer sites are done before the FFT's kernels are compiled. */
    private static final int SMALL = 100;

    /** A position may lie off its lattice's node by this share of the tolerance, in radians of the shortest wave. */
    private static final double SLACK = 0.03;

    /** With more nodes than this for each site, an endless array is not worth its FFTs. */
    private static final long EMPTIEST = 40;

    /** No more nodes or pairs can be numbered, or stored. */
    private static final double MOST = 5e8;

    private static final double PER_ENTRY = 2.5;
    private static final double PER_TRANSFORMED = 8;
    private static final double PER_WEIGHT = 0.8;
    private static final double PER_READ = 60;
    private static final double PER_UNKNOWN = 50;
    private static final double PER_TABLE = 5e6;

    /** Typical of a transient, counting the products before and after the iteration. */
    private static final double ITERATIONS_NEAR_LATTICE = 10;

    private static final double ITERATIONS_ELSEWHERE = 40;

    /** The vectors that the iteration and the preconditioner keep. */
    private static final int VECTORS = 12;

    private static final int GAPS = 12;
    private static final double[] OVERSAMPLINGS = {1.05, 1.15, 1.3, 1.6};

    /** One method, not yet built. */
    record Candidate(String name, Work work, Function<FieldArena, Method> build) {}

    /**
     * For a batch of frequencies.
     *
     * @param values complex ones, in each thread
     * @param weights real ones that the threads share
     */
    record Work(double once, double perIteration, double values, double weights) {
        Work plus(Work other) {
            return new Work(
                    once + other.once,
                    perIteration + other.perIteration,
                    values + other.values,
                    weights + other.weights);
        }

        Work iterated(double iterations) {
            return new Work(once + iterations * perIteration, 0, values, weights);
        }
    }

    private final List<Offset> positions;
    private final Coupling coupling;
    private final Entries entries;
    private final Bounds bounds;
    private final double size;
    private final Optional<LatticeFinder.Fit> fit;
    private final Optional<EndlessArray> endless;

    private Candidates(List<Offset> positions, Coupling coupling) {
        this.positions = positions;
        this.coupling = coupling;
        entries = coupling.entries();
        bounds = Bounds.of(positions);
        Outline outline = coupling.membrane().outline();
        size = Math.min(outline.halfX(), outline.halfY());
        fit = positions.size() < SMALL ? Optional.empty() : LatticeFinder.find(positions, size);
        endless = fit.map(found -> EndlessArray.on(found.lattice()))
                .filter(array -> array.embedding().nodes() < EMPTIEST * positions.size());
    }

    /** Its work is all in {@link Work#once}. */
    static Candidate cheapest(List<Offset> positions, Coupling coupling, double tolerance) {
        Candidates all = new Candidates(positions, coupling);
        if (positions.size() < SMALL) {
            return all.dense();
        }
        Optional<Candidate> onLattice = all.onLattice(tolerance);
        // No grid comes near a lattice with few holes.
        Stream<Candidate> gridded = onLattice.isPresent() && all.endless.isPresent() ? Stream.empty() : all.gridded();
        return Stream.concat(Stream.concat(onLattice.stream(), Stream.of(all.dense())), gridded)
                .min(Comparator.comparingDouble(candidate -> candidate.work().once()))
                .orElseThrow();
    }

    private Candidate dense() {
        int sites = positions.size();
        return candidate(
                "dense",
                pairs(sites * (sites - 1.0) / 2),
                _ -> new PairRadiation(positions, Pairs.all(sites), entries));
    }

    private Optional<Candidate> onLattice(double tolerance) {
        double slack = SLACK * tolerance * Math.min(size, 1 / coupling.topWavenumber());
        return fit.filter(found -> found.miss() <= slack)
                .map(found -> Embedding.exact(found.lattice()))
                .map(exact -> candidate(
                        "FFT on the lattice",
                        convolution((double) exact.nodes(), entries),
                        _ -> new LatticeRadiation(exact, entries)));
    }

    /** A wider gap has more near pairs and a coarser grid. */
    private Stream<Candidate> gridded() {
        double reach = 2 * coupling.radius();
        return DoubleStream.iterate(reach, gap -> Math.sqrt(2) * gap)
                .limit(GAPS)
                .boxed()
                .flatMap(gap -> {
                    Work near = pairs(Pairs.estimate(positions, reach + gap));
                    return DoubleStream.of(OVERSAMPLINGS)
                            .mapToObj(oversampling -> gridded(near, Split.of(coupling, gap, oversampling)));
                });
    }

    private Candidate gridded(Work near, Split split) {
        double nodes = (double) split.nodes(bounds.width()) * split.nodes(bounds.height());
        double weights = (double) positions.size() * entries.size() * split.side() * split.side();
        Work spreading = new Work(2 * PER_TABLE, 2 * PER_WEIGHT * weights, nodes, weights);
        return candidate(
                "FFT on a grid",
                near.plus(spreading).plus(convolution(4 * nodes, new Entries(1, true))),
                arena -> new GridRadiation(positions, coupling, split, arena));
    }

    private Candidate candidate(String name, Work product, Function<FieldArena, Radiation> build) {
        double nodes = endless.map(array -> array.embedding().nodes()).orElse(0L);
        Work all = product.plus(convolution(nodes, entries)).plus(common());
        return new Candidate(
                name,
                all.iterated(endless.isPresent() ? ITERATIONS_NEAR_LATTICE : ITERATIONS_ELSEWHERE),
                arena -> new Method(build.apply(arena), endless));
    }

    private Work common() {
        double unknowns = (double) positions.size() * entries.size();
        return new Work(
                PER_TABLE, PER_UNKNOWN * unknowns, VECTORS * unknowns + (double) positions.size() * entries.count(), 0);
    }

    private Work pairs(double count) {
        double once = count > MOST ? Double.POSITIVE_INFINITY : count * (PER_READ + 6 * PER_ENTRY * entries.count());
        return new Work(once, 2 * count * block(entries), count * entries.count(), 4 * count);
    }

    /** Half of the rows are transformed, and half of the symbol is stored. */
    private static Work convolution(double nodes, Entries entries) {
        double once = nodes / 2 * (PER_READ + (3 * PER_TRANSFORMED + 6 * PER_ENTRY) * entries.count());
        return new Work(
                nodes > MOST ? Double.POSITIVE_INFINITY : once,
                nodes * (3 * PER_TRANSFORMED * entries.size() + block(entries)),
                nodes / 2 * (entries.size() + entries.count()),
                nodes / 2);
    }

    private static double block(Entries entries) {
        return PER_ENTRY * (entries.size() * entries.size() + 1);
    }
}
