package tymbal.simd.grid;

import java.util.ArrayList;
import java.util.List;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.GllBasis;
import tymbal.simd.GridKernel;
import tymbal.simd.RowKernels;
import tymbal.simd.generated.GridKernels;

/**
 * Lx as a band matrix, which serves any mix of degrees. It acts on the rises u_(j+1) − u_j, so that a constant gives
 * exactly zero. Each diagonal costs a load that is not aligned.
 */
final class BandedRows implements RowSweep {
    /** Some diagonals on one vector of each row; no more than stay in sixteen registers beside the sums. */
    private record Pass(int column, int firstRise, Field band) {}

    private final RowKernels rowKernels;
    private final GridKernel kernel;
    private final Pass[] passes;
    private final int pitch;
    private final int rows;

    BandedRows(Grid grid, FieldArena arena) {
        int reach = grid.axis(0).highestDegree();
        int diagonals = 2 * reach <= GllBasis.MAX_DEGREE ? 2 * reach : reach;
        int lanes = arena.precision().lanes();
        rowKernels = RowKernels.of(arena.precision());
        kernel = GridKernels.of(arena.precision(), diagonals);
        pitch = grid.pitch();
        rows = grid.nodes(1);
        double[][] band = band(grid.axis(0), reach, pitch);
        List<Pass> found = new ArrayList<>();
        for (int column = 0; column < pitch; column += lanes) {
            for (int first = 0; first < 2 * reach; first += diagonals) {
                double[] part = new double[diagonals * lanes];
                for (int d = 0; d < diagonals; d++) {
                    System.arraycopy(band[first + d], column, part, d * lanes, lanes);
                }
                found.add(new Pass(column, column + first - reach, arena.constant(part)));
            }
        }
        passes = found.toArray(Pass[]::new);
    }

    /** By diagonal and node. Diagonal d weighs the rise from node i + d − reach to the next. */
    private static double[][] band(Axis axis, int reach, int pitch) {
        double[][] band = new double[2 * reach][pitch];
        for (int e = 0; e < axis.size(); e++) {
            Interval element = axis.element(e);
            for (int a = 0; a <= element.degree() && !element.stretched(); a++) {
                int node = axis.firstNode(e) + a;
                double beyond = 0;
                for (int b = element.degree(); b > 0; b--) {
                    beyond += element.stiffness(a, b) / axis.mass(node);
                    band[b - 1 - a + reach][node] = beyond;
                }
            }
        }
        return band;
    }

    @Override
    public void apply(Field u, Field v, long at, double scale, Field work) {
        rowKernels.rises(u, at, (long) pitch * rows, work, Grid.GUARD);
        for (Pass pass : passes) {
            kernel.sweepColumn(
                    work, Grid.GUARD + pass.firstRise(), pass.band(), scale, v, at + pass.column(), pitch, rows);
        }
    }
}
