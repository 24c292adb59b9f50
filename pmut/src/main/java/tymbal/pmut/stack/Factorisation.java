package tymbal.pmut.stack;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064CSC;

/**
 * L D Lᵀ of the stiffness with some unknowns held at zero. The matrix is quasi-definite, so it needs no pivoting and
 * the mesh's order stands. It is scaled to a unit diagonal: stiffness and permittivity lie twenty decades apart.
 */
final class Factorisation {
    private final int[] free;
    private final double[] scale;
    private final SparseQDLDL factors = new SparseQDLDL();
    private final boolean stable;

    Factorisation(StackMesh mesh, StiffnessMatrix matrix, IntPredicate held) {
        free = IntStream.range(0, mesh.unknowns()).filter(held.negate()).toArray();
        scale = Arrays.stream(free)
                .mapToDouble(unknown ->
                        1 / Math.sqrt(Math.abs(matrix.values[unknown][matrix.values[unknown].length - 1])))
                .toArray();
        long potentials = Arrays.stream(free)
                .filter(unknown -> mesh.field(unknown) == StackMesh.POTENTIAL)
                .count();
        stable = factors.factor(freePart(matrix)) && negativePivots() == potentials;
    }

    /** By Sylvester's law of inertia, each negative pivot beyond the potentials' is a deflection that releases energy. */
    boolean isStable() {
        return stable;
    }

    /** The load on held unknowns is ignored, and they stay zero. */
    double[] solve(double[] load) {
        double[] part = ArrayAlgebra.gather(load, free);
        Arrays.setAll(part, i -> part[i] * scale[i]);
        factors.ftran(part);
        Arrays.setAll(part, i -> part[i] * scale[i]);
        double[] solution = new double[load.length];
        ArrayAlgebra.scatter(part, free, solution);
        return solution;
    }

    private long negativePivots() {
        MatrixStore<Double> pivots = factors.getD();
        return IntStream.range(0, free.length)
                .filter(i -> pivots.doubleValue(i, i) < 0)
                .count();
    }

    private R064CSC freePart(StiffnessMatrix matrix) {
        int[] place = new int[matrix.rows.length];
        Arrays.fill(place, StackMesh.NONE);
        for (int i = 0; i < free.length; i++) {
            place[free[i]] = i;
        }
        int most =
                Arrays.stream(free).map(unknown -> matrix.rows[unknown].length).sum();
        int[] starts = new int[free.length + 1];
        int[] rows = new int[most];
        double[] values = new double[most];
        int count = 0;
        for (int column = 0; column < free.length; column++) {
            for (int i = 0; i < matrix.rows[free[column]].length; i++) {
                int row = place[matrix.rows[free[column]][i]];
                if (row != StackMesh.NONE) {
                    rows[count] = row;
                    values[count++] = matrix.values[free[column]][i] * scale[row] * scale[column];
                }
            }
            starts[column + 1] = count;
        }
        return new R064CSC(free.length, free.length, values, rows, starts);
    }
}
