package tymbal.meshfree.array;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.meshfree.hankel.Harmonics;
import tymbal.meshfree.layers.Layers;
import tymbal.model.ArrayLayout;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.Outline;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ModeShape;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;

/** Small arrays under the 64-channel probe's coating, and their matrices written out in SI units. */
record Rig(ArrayLayout array, Coupling coupling) {
    static final double A = 65e-6;
    static final double OMEGA = 2 * Math.PI * 4e6;
    static final Case PROBE =
            CaseReader.read(Path.of(System.getProperty("tymbal.checkout"), "examples", "array-64.toml"), List.of());
    static final List<Complex> VARIABLES = List.of(new Complex(2.5e5, OMEGA), new Complex(1, 0.55 * OMEGA));
    static final int CHANNELS = 3;

    /** With a spread of the frequencies, and each site on any channel. */
    static Rig of(List<Offset> positions, boolean round, ArrayLayout.Wiring wiring) {
        Random random = new Random(1);
        List<Site> sites = positions.stream()
                .map(at -> new Site(at.x(), at.y(), random.nextInt(CHANNELS), 1 + 0.03 * random.nextGaussian()))
                .toList();
        return new Rig(
                new ArrayLayout(sites, List.of(), CHANNELS, wiring, OptionalDouble.empty()),
                new Coupling(round ? ReducedMembrane.of(PROBE.membrane()) : oblong(), Layers.of(PROBE), OMEGA, 1e-5));
    }

    /** Its second shape has no symmetry at all. */
    private static ReducedMembrane oblong() {
        ModeShape even = (x, y) -> Math.pow((1 - Math.pow(x / A, 2)) * (1 - Math.pow(y / (0.8 * A), 2)), 2);
        ModeShape skew = (x, y) -> even.at(x, y) * (2 * x + y + A / 4) / A;
        return new ReducedMembrane(
                new Outline.Rectangle(A, 0.8 * A),
                2e-11,
                List.of(new Mode(even, 4e6, 6e-11, 2e-4, 0.01), new Mode(skew, 7e6, 3e-11, -1e-4, 0.02)));
    }

    /** Hexagonal and turned, with holes. */
    static List<Offset> lattice(int columns, int rows, double angle) {
        Random random = new Random(2);
        Offset step = new Offset(Math.cos(angle), Math.sin(angle)).times(3 * A);
        Offset rise = new Offset(-step.y(), step.x()).times(Math.sqrt(0.75));
        return IntStream.range(0, columns * rows)
                .filter(_ -> random.nextDouble() > 0.1)
                .mapToObj(n -> step.times(n / rows + 0.5 * (n % rows % 2)).plus(n % rows, rise))
                .toList();
    }

    /** On no lattice, and without overlaps. */
    static List<Offset> scattered(int columns, int rows) {
        Random random = new Random(3);
        return IntStream.range(0, columns * rows)
                .mapToObj(n ->
                        new Offset(n / rows * 3 + random.nextDouble(), n % rows * 3 + random.nextDouble()).times(A))
                .toList();
    }

    /** A sunflower's seeds. */
    static List<Offset> spiral(int count) {
        double turn = Math.PI * (3 - Math.sqrt(5));
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> new Offset(Math.cos(n * turn), Math.sin(n * turn)).times(1.4 * A * Math.sqrt(n)))
                .toList();
    }

    List<Site> sites() {
        return array.sites();
    }

    int unknowns() {
        return sites().size() * coupling.modes();
    }

    List<Offset> positions() {
        return sites().stream().map(Offset::of).toList();
    }

    Method method(String product, FieldArena arena) {
        return switch (product) {
            case "dense" ->
                new Method(
                        new PairRadiation(positions(), Pairs.all(sites().size()), coupling.entries()),
                        Optional.empty());
            case "grid" ->
                new Method(
                        new GridRadiation(positions(), coupling, Split.of(coupling, 5 * A, 1.15), arena),
                        Optional.empty());
            default -> {
                Lattice lattice =
                        LatticeFinder.find(positions(), A).orElseThrow().lattice();
                yield new Method(
                        new LatticeRadiation(Embedding.exact(lattice), coupling.entries()),
                        Optional.of(EndlessArray.on(lattice)));
            }
        };
    }

    Strip random(long seed, double size, FieldArena arena) {
        Random random = new Random(seed);
        Strip values = Strip.allocate(unknowns(), arena);
        for (int n = 0; n < unknowns(); n++) {
            for (int lane = 0; lane < VARIABLES.size(); lane++) {
                values.set(n, lane, size * random.nextGaussian(), size * random.nextGaussian());
            }
        }
        return values;
    }

    /** Z by lane, row and column, with every ordered pair read from a table of its own. */
    Complex[][][] loads() {
        int modes = coupling.modes();
        Complex[][][] loads = new Complex[VARIABLES.size()][unknowns()][unknowns()];
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Harmonics pairs = Harmonics.ofPairs(coupling.membrane(), coupling.topWavenumber(), coupling.error());
            DoubleStream distances = sites().stream()
                    .flatMapToDouble(to -> sites().stream()
                            .mapToDouble(from ->
                                    Offset.of(to).plus(-1, Offset.of(from)).length()));
            HankelTable table =
                    coupling.plan(pairs, Distances.exactly(distances), arena).newTable(arena);
            table.fill(VARIABLES, 0, 0);
            Strip block = Strip.allocate((long) modes * modes, arena);
            for (int to = 0; to < sites().size(); to++) {
                for (int from = 0; from < sites().size(); from++) {
                    Offset offset = Offset.of(sites().get(to)).plus(-1, Offset.of(sites().get(from)));
                    table.read(offset.x(), offset.y(), block.field(), 0);
                    for (int n = 0; n < modes * modes; n++) {
                        for (int lane = 0; lane < loads.length; lane++) {
                            loads[lane][to * modes + n / modes][from * modes + n % modes] = block.get(n, lane);
                        }
                    }
                }
            }
        }
        return loads;
    }

    /** Relative, with each value weighed by a power of its mode's unit. */
    double miss(Strip found, int lane, Complex[] exact, int power) {
        double wrong = 0;
        double size = 0;
        for (int n = 0; n < exact.length; n++) {
            double weight = Math.pow(coupling.unit(n % coupling.modes()), power);
            wrong += Math.pow(weight * found.get(n, lane).subtract(exact[n]).norm(), 2);
            size += Math.pow(weight * exact[n].norm(), 2);
        }
        return Math.sqrt(wrong / size);
    }
}
