package tymbal.pmut.stack;

import java.util.List;

/** The consistent mass ∫ ρ N_a N_b, kept cell by cell. The potential has none. */
final class MassMatrix {
    private final List<Cell> cells;
    private final List<double[][]> blocks;

    MassMatrix(StackMesh mesh) {
        cells = mesh.cells();
        blocks = cells.stream().map(MassMatrix::integrate).toList();
    }

    private static double[][] integrate(Cell cell) {
        double[][] block = new double[cell.functions()][cell.functions()];
        for (Cell.Point point : cell.points()) {
            for (int a = 0; a < block.length; a++) {
                ArrayAlgebra.add(
                        cell.layer().material().density() * point.volume() * point.value()[a], point.value(), block[a]);
            }
        }
        return block;
    }

    double[] times(double[] vector) {
        return times(vector, 0);
    }

    /** The mass that moves normal to the membrane. */
    double normalMass(double[] vector) {
        return ArrayAlgebra.dot(vector, times(vector, StackMesh.NORMAL));
    }

    private double[] times(double[] vector, int firstField) {
        double[] product = new double[vector.length];
        for (int c = 0; c < cells.size(); c++) {
            double[][] block = blocks.get(c);
            for (int field = firstField; field <= StackMesh.NORMAL; field++) {
                int[] unknowns = cells.get(c).unknowns(field);
                double[] local = ArrayAlgebra.gather(vector, unknowns);
                double[] sum = new double[local.length];
                for (int a = 0; a < local.length; a++) {
                    ArrayAlgebra.add(local[a], block[a], sum);
                }
                ArrayAlgebra.scatter(sum, unknowns, product);
            }
        }
        return product;
    }
}
