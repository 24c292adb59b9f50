package tymbal.meshfree.array;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Blocks;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/** A stored block for each pair of sites, which serves both directions: all pairs of a small array, or the near ones. */
record PairRadiation(List<Offset> positions, Pairs pairs, Entries entries) implements Radiation {
    /** So many blocks are applied both ways while they are in the cache. */
    private static final int CHUNK = 32;

    private Offset offset(int pair) {
        return positions.get(pairs.first()[pair]).plus(-1, positions.get(pairs.second()[pair]));
    }

    @Override
    public DoubleStream distances() {
        return DoubleStream.concat(
                DoubleStream.of(0),
                IntStream.range(0, pairs.count())
                        .mapToDouble(pair -> offset(pair).length()));
    }

    @Override
    public Loads newLoads(HankelTable table, FieldArena arena) {
        LaneKernels kernels = LaneKernels.of(arena.precision());
        int width = Strip.width(arena.precision());
        int[] sites = IntStream.range(0, positions.size()).toArray();
        Blocks diagonal = new Blocks(sites, sites, entries.shape(width, width));
        Blocks forth = new Blocks(pairs.first(), pairs.second(), diagonal.shape());
        Blocks back = forth.transposed();
        Strip own = Strip.allocate(entries.count(), arena).every(0);
        Strip blocks =
                Strip.allocate((long) pairs.count() * entries.count(), arena).every(entries.count());
        return new Loads() {
            @Override
            public void prepare(List<Complex> variables) {
                table.read(0, 0, own.field(), 0);
                for (int pair = 0; pair < pairs.count(); pair++) {
                    Offset offset = offset(pair);
                    table.read(offset.x(), offset.y(), blocks.field(), pair * blocks.step());
                }
            }

            @Override
            public void multiply(Strip amplitudes, Strip loads) {
                Strip from = amplitudes.every(entries.size());
                Strip to = loads.every(entries.size());
                to.clear(sites.length);
                kernels.addBlocks(diagonal, 0, sites.length, own, from, to);
                for (int first = 0; first < pairs.count(); first += CHUNK) {
                    int end = Math.min(first + CHUNK, pairs.count());
                    kernels.addBlocks(forth, first, end, blocks, from, to);
                    kernels.addBlocks(back, first, end, blocks, from, to);
                }
            }
        };
    }
}
