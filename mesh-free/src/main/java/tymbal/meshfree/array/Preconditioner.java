package tymbal.meshfree.array;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.model.ArrayLayout;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Blocks;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/**
 * A symmetric approximation to the inverse of the mechanics plus Z. With t the inverse of each membrane's own block, it is
 * t + t G t, where G carries the loads through an {@link EndlessArray} of the mean membrane. That has the own block B, whose
 * inverse is the mean of t over the nodes, and the whole inverse M; so G = B (M − B⁻¹) B. Equal membranes on a full lattice
 * leave just M, and positions near no lattice have only t.
 */
final class Preconditioner {
    /**
     * The least imaginary part of a term of the symbol, over the sum of its distances from its four neighbours. A resonance
     * narrower than the terms' spacing would make some of them huge by chance, and the iteration would stall. Half or
     * twice as much takes about a fifth more iterations on an undamped array.
     */
    private static final double WIDTH = 0.12;

    private final Entries entries;
    private final int sites;
    private final int lanes;
    private final LaneKernels kernels;
    private final Blocks diagonal;
    private final Strip own;
    private final Strip inverses;
    private final Strip one;
    private final BlockInverse inverse;
    private final Optional<Surroundings> surroundings;

    Preconditioner(List<ArrayLayout.Site> all, Entries entries, Optional<EndlessArray> endless, FieldArena arena) {
        this.entries = entries;
        sites = all.size();
        lanes = arena.precision().lanes();
        kernels = LaneKernels.of(arena.precision());
        int[] inOrder = IntStream.range(0, sites).toArray();
        int width = Strip.width(arena.precision());
        diagonal = new Blocks(inOrder, inOrder, entries.shape(width, width));
        own = Strip.allocate(entries.count(), arena);
        inverses = Strip.allocate((long) sites * entries.count(), arena);
        one = Strip.allocate(1, arena).every(0);
        one.setAll(0, 1);
        inverse = new BlockInverse(
                entries,
                Math.max(
                        sites,
                        endless.map(array -> array.embedding().periodAcross()).orElse(0)),
                arena);
        boolean equal = all.stream()
                .allMatch(site -> site.frequencyFactor() == all.getFirst().frequencyFactor());
        surroundings = endless.map(array -> new Surroundings(array, equal && array.fill() == 1, arena));
    }

    void prepare(HankelTable table, Mechanics mechanics) {
        table.read(0, 0, own.field(), 0);
        for (int n = 0; n < entries.count(); n++) {
            kernels.copy(sites, own.from(n).every(0), diagonal.rows(), inverses(n), diagonal.rows());
        }
        for (int mode = 0; mode < entries.size(); mode++) {
            Strip target = inverses(entries.of(mode, mode));
            kernels.multiplyAdd(sites, one, mechanics.of(mode), target, target);
        }
        inverse.invert(sites, this::inverses, 1);
        surroundings.ifPresent(present -> present.prepare(table));
    }

    void apply(Strip forces, Strip amplitudes) {
        surroundings.ifPresentOrElse(present -> present.apply(forces, amplitudes), () -> alone(forces, amplitudes));
    }

    private Strip inverses(int entry) {
        return inverses.from(entry).every(entries.count());
    }

    private void alone(Strip forces, Strip amplitudes) {
        amplitudes.every(entries.size()).clear(sites);
        add(inverses(0), forces, amplitudes);
    }

    /** to += blocks · from, site by site. */
    private void add(Strip blocks, Strip from, Strip to) {
        kernels.addBlocks(diagonal, 0, sites, blocks, from.every(entries.size()), to.every(entries.size()));
    }

    private final class Surroundings {
        private final EndlessArray endless;
        private final boolean uniform;
        private final Convolution convolution;
        private final Vectors bySite;
        private final Strip mean;
        private final Strip block;
        private final Strip term;
        private final Strip nodes;
        private final Strip loaded;

        Surroundings(EndlessArray endless, boolean uniform, FieldArena arena) {
            this.endless = endless;
            this.uniform = uniform;
            convolution = new Convolution(endless.embedding(), entries, arena);
            bySite = new Vectors(sites, arena);
            mean = Strip.allocate(entries.count(), arena);
            block = Strip.allocate(entries.count(), arena);
            term = Strip.allocate(1, arena).every(0);
            nodes = Strip.allocate((long) sites * entries.size(), arena);
            loaded = Strip.allocate((long) sites * entries.size(), arena);
        }

        void prepare(HankelTable table) {
            for (int n = 0; n < entries.count(); n++) {
                Complex[] sums = bySite.dot(one, inverses(n));
                for (int lane = 0; lane < lanes; lane++) {
                    mean.set(n, lane, sums[lane].multiply(endless.fill() / sites));
                    block.set(n, lane, mean.get(n, lane));
                }
            }
            inverse.invert(1, block::from, 1);
            convolution.transform(table);
            // The symbol comes and goes divided by the number of nodes.
            double count = (double) endless.embedding().nodes();
            for (int column = 0; column < convolution.columns(); column++) {
                shift(column, 1 / count, block);
                shift(column, -1 / count, own);
            }
            for (int column = 0; column < convolution.columns(); column++) {
                for (int mode = 0; mode < entries.size(); mode++) {
                    widen(column, entries.of(mode, mode));
                }
            }
            for (int column = 0; column < convolution.columns(); column++) {
                invert(column, count);
            }
        }

        /** Only imaginary parts change, so the order of the terms does not matter. */
        private void widen(int column, int entry) {
            Field symbol = convolution.column(column, entry).field();
            for (int row = 0; row < convolution.height(); row++) {
                long at = convolution.place(column, row, entry);
                long left = convolution.place(column - 1, row, entry);
                long right = convolution.place(column + 1, row, entry);
                long below = convolution.place(column, row - 1, entry);
                long above = convolution.place(column, row + 1, entry);
                for (int lane = 0; lane < lanes; lane++) {
                    double real = symbol.get(at + lane);
                    double change = Math.abs(symbol.get(left + lane) - real)
                            + Math.abs(symbol.get(right + lane) - real)
                            + Math.abs(symbol.get(below + lane) - real)
                            + Math.abs(symbol.get(above + lane) - real);
                    symbol.set(at + lanes + lane, Math.max(symbol.get(at + lanes + lane), WIDTH * change));
                }
            }
        }

        private void invert(int column, double count) {
            inverse.invert(convolution.height(), n -> convolution.column(column, n), 1 / (count * count));
            if (!uniform) {
                shift(column, -1 / count, mean);
            }
        }

        private void shift(int column, double factor, Strip constant) {
            term.setAll(0, factor);
            for (int n = 0; n < entries.count(); n++) {
                Strip target = convolution.column(column, n);
                kernels.multiplyAdd(convolution.height(), term, constant.from(n).every(0), target, target);
            }
        }

        void apply(Strip forces, Strip amplitudes) {
            if (uniform) {
                convolution.apply(forces, amplitudes);
                return;
            }
            alone(forces, amplitudes);
            nodes.every(entries.size()).clear(sites);
            add(block.every(0), amplitudes, nodes);
            convolution.apply(nodes, nodes);
            loaded.every(entries.size()).clear(sites);
            add(block.every(0), nodes, loaded);
            add(inverses(0), loaded, amplitudes);
        }
    }
}
