package tymbal.simd.grid;

import java.util.stream.IntStream;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.FoldKernel;
import tymbal.simd.GridKernel.Shares;
import tymbal.simd.Precision;
import tymbal.simd.generated.FoldKernels;

/**
 * Lx with one element in each lane, where all have the same degree, a power of two. A plane is taken as one long row
 * of such elements, in which those that fall on padding or on the PML have no share.
 */
final class FoldedRows implements RowSweep {
    /** Processors with these vectors pick from two of them in one instruction, which folding needs in order to pay. */
    private static final int VECTOR_BYTES = 64;

    private final FoldKernel kernel;
    private final Field shares;
    private final int offset;
    private final int groups;

    FoldedRows(Grid grid, FieldArena arena) {
        Axis axis = grid.axis(0);
        int[] plain = plain(axis);
        int degree = axis.element(plain[0]).degree();
        int lanes = arena.precision().lanes();
        int perRow = grid.pitch() / degree;
        kernel = FoldKernels.of(arena.precision(), degree);
        offset = axis.firstNode(plain[0]) % degree;
        groups = Math.ceilDiv(perRow * grid.nodes(1), lanes);
        double[] values = new double[3 * lanes * groups];
        for (int e : plain) {
            Shares element = axis.shares(e);
            for (int row = 0; row < grid.nodes(1); row++) {
                int place = row * perRow + axis.firstNode(e) / degree;
                int at = 3 * lanes * (place / lanes) + place % lanes;
                values[at] = element.first();
                values[at + lanes] = element.inner();
                values[at + 2 * lanes] = element.last();
            }
        }
        shares = arena.constant(values);
    }

    static boolean suits(Axis axis) {
        int[] plain = plain(axis);
        if (plain.length == 0 || Precision.VECTOR_BYTES != VECTOR_BYTES) {
            return false;
        }
        int degree = axis.element(plain[0]).degree();
        return FoldKernel.DEGREES.contains(degree)
                && IntStream.of(plain)
                        .allMatch(e -> axis.element(e).degree() == degree
                                && (axis.firstNode(e) - axis.firstNode(plain[0])) % degree == 0);
    }

    private static int[] plain(Axis axis) {
        return IntStream.range(0, axis.size())
                .filter(e -> !axis.element(e).stretched())
                .toArray();
    }

    @Override
    public void apply(Field u, Field v, long at, double scale, Field work) {
        kernel.fold(u, at + offset, groups, work);
        kernel.sweep(work, groups, shares);
        kernel.unfold(work, groups, scale, v, at + offset);
    }
}
