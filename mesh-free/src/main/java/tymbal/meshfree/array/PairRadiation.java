package tymbal.meshfree.array;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.meshfree.hankel.Harmonics;
import tymbal.model.ArrayLayout;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Blocks;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/**
 * A stored block for each listed pair of sites, which serves both directions: all pairs of a small array, or the near
 * ones of a large one. It preconditions with the inverse of each membrane's own block.
 */
final class PairRadiation implements Radiation {
    /** So many blocks are applied both ways while they are in the cache. */
    private static final int CHUNK = 32;

    private final List<ArrayLayout.Site> sites;
    private final Entries entries;
    private final Pairs pairs;
    private final HankelPlan plan;

    PairRadiation(List<ArrayLayout.Site> sites, Pairs pairs, Coupling coupling, Harmonics sources, FieldArena arena) {
        this.sites = sites;
        this.pairs = pairs;
        entries = coupling.entries();
        DoubleStream distances =
                IntStream.range(0, pairs.count()).mapToDouble(n -> Math.sqrt(dx(n) * dx(n) + dy(n) * dy(n)));
        plan = coupling.plan(sources, Distances.exactly(DoubleStream.concat(DoubleStream.of(0), distances)), arena);
    }

    private double dx(int pair) {
        return sites.get(pairs.first()[pair]).x()
                - sites.get(pairs.second()[pair]).x();
    }

    private double dy(int pair) {
        return sites.get(pairs.first()[pair]).y()
                - sites.get(pairs.second()[pair]).y();
    }

    @Override
    public Loads newLoads(FieldArena arena) {
        return new Stored(arena);
    }

    private final class Stored implements Loads {
        private final int modes = entries.size();
        private final LaneKernels kernels;
        private final HankelTable table;
        private final Blocks diagonal;
        private final Blocks forth;
        private final Blocks back;
        private final Strip own;
        private final Strip blocks;
        private final Strip inverses;
        private final Strip one;
        private final BlockInverse inverse;

        Stored(FieldArena arena) {
            kernels = LaneKernels.of(arena.precision());
            table = plan.newTable(arena);
            int width = Strip.width(arena.precision());
            int[] inOrder = IntStream.range(0, sites.size()).toArray();
            diagonal = new Blocks(inOrder, inOrder, entries.shape(width, width));
            forth = new Blocks(pairs.first(), pairs.second(), diagonal.shape());
            back = forth.transposed();
            own = Strip.allocate(entries.count(), arena);
            blocks = Strip.allocate((long) pairs.count() * entries.count(), arena)
                    .every(entries.count());
            inverses = Strip.allocate((long) sites.size() * entries.count(), arena);
            one = Strip.allocate(1, arena).every(0);
            one.setAll(0, 1);
            inverse = new BlockInverse(entries, sites.size(), arena);
        }

        @Override
        public void prepare(List<Complex> variables, Mechanics mechanics) {
            table.fill(variables, 0, 0);
            table.read(0, 0, own.field(), 0);
            for (int n = 0; n < pairs.count(); n++) {
                table.read(dx(n), dy(n), blocks.field(), n * blocks.step());
            }
            IntFunction<Strip> entry = n -> inverses.from(n).every(entries.count());
            for (int n = 0; n < entries.count(); n++) {
                kernels.copy(sites.size(), own.from(n).every(0), diagonal.rows(), entry.apply(n), diagonal.rows());
            }
            for (int mode = 0; mode < modes; mode++) {
                Strip target = entry.apply(entries.of(mode, mode));
                kernels.multiplyAdd(sites.size(), one, mechanics.of(mode), target, target);
            }
            inverse.invert(sites.size(), entry, 1);
        }

        @Override
        public void multiply(Strip amplitudes, Strip loads) {
            Strip from = amplitudes.every(modes);
            Strip to = loads.every(modes);
            to.clear(sites.size());
            kernels.addBlocks(diagonal, 0, sites.size(), own.every(0), from, to);
            for (int first = 0; first < pairs.count(); first += CHUNK) {
                int end = Math.min(first + CHUNK, pairs.count());
                kernels.addBlocks(forth, first, end, blocks, from, to);
                kernels.addBlocks(back, first, end, blocks, from, to);
            }
        }

        @Override
        public void precondition(Strip forces, Strip amplitudes) {
            Strip to = amplitudes.every(modes);
            to.clear(sites.size());
            kernels.addBlocks(diagonal, 0, sites.size(), inverses.every(entries.count()), forces.every(modes), to);
        }
    }
}
