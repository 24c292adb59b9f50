package tymbal.meshfree.array;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.model.ArrayLayout;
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
     * The least damping of the endless array, over a membrane's own load. Without it, its resonances are sharp where those
     * of the real array are not, and the iteration stalls.
     */
    private static final double DAMPING = 0.02;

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
        surroundings.ifPresent(present -> present.damp(mechanics));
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

        void damp(Mechanics mechanics) {
            for (int mode = 0; mode < entries.size(); mode++) {
                int entry = entries.of(mode, mode);
                for (int lane = 0; lane < lanes; lane++) {
                    double lacking = DAMPING * own.get(entry, lane).norm()
                            - mechanics.of(mode).get(0, lane).getImaginary();
                    term.set(0, lane, 0, Math.max(0, lacking));
                }
                kernels.multiplyAdd(sites, one, term, inverses(entry), inverses(entry));
            }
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
            convolution.transform(table, this::invert);
        }

        /** The symbol comes and goes divided by the number of nodes. */
        private void invert(int column) {
            double count = (double) endless.embedding().nodes();
            shift(column, 1 / count, block);
            shift(column, -1 / count, own);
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
