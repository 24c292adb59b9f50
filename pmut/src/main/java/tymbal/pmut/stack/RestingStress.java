package tymbal.pmut.stack;

import java.util.Arrays;
import java.util.Optional;

/**
 * The stress in the released membrane. Where stressed layers end, the residual stresses are out of balance; a linear
 * static solution with shorted electrodes relaxes them.
 */
final class RestingStress {
    private final PlanarMesh.Form form;
    private final double[][] gradientMap;
    private final double[] relaxation;

    private RestingStress(Sector sector) {
        StackMesh mesh = sector.mesh();
        form = mesh.planar().form();
        gradientMap = sector.gradientMap();
        double[] load = new double[mesh.unknowns()];
        for (Cell cell : mesh.cells()) {
            for (Cell.Point point : cell.points()) {
                for (int i = 0; i < 3 * StackMesh.POTENTIAL; i++) {
                    double dilatation = gradientMap[Constitution.XX][i] + gradientMap[Constitution.YY][i];
                    double work = -cell.layer().stress() * point.volume() * dilatation;
                    ArrayAlgebra.scatter(
                            ArrayAlgebra.scaled(work, point.derivatives()[i % 3]), cell.unknowns(i / 3), load);
                }
            }
        }
        relaxation = Eigenproblem.stable(mesh, new StiffnessMatrix(sector, Optional.empty()), sector.shorted())
                .solve(load);
    }

    /** Empty for a stack without residual stress. */
    static Optional<RestingStress> of(StackMesh mesh) {
        return isStressed(mesh) ? Optional.of(new RestingStress(Sector.symmetric(mesh))) : Optional.empty();
    }

    static boolean isStressed(StackMesh mesh) {
        return mesh.stack().layers().stream().anyMatch(layer -> layer.stress() != 0);
    }

    /** σ_ij as entry 3i + j. */
    double[] at(Cell cell, Cell.Point point) {
        double[] derivatives = new double[Constitution.SIZE];
        for (int field = 0; field < cell.fields(); field++) {
            double[] local = ArrayAlgebra.gather(relaxation, cell.unknowns(field));
            for (int axis = 0; axis < 3; axis++) {
                derivatives[3 * field + axis] = ArrayAlgebra.dot(local, point.derivatives()[axis]);
            }
        }
        double[] stress = times(Constitution.of(cell.layer().material(), form), times(gradientMap, derivatives));
        stress[Constitution.XX] += cell.layer().stress();
        stress[Constitution.YY] += cell.layer().stress();
        return stress;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> ArrayAlgebra.dot(row, vector))
                .toArray();
    }
}
