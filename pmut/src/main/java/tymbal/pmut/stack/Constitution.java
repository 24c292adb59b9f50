package tymbal.pmut.stack;

import tymbal.model.stack.Material;
import tymbal.model.stack.Piezoelectricity;
import tymbal.model.stack.Stiffness;

/**
 * Linear piezoelectricity as one symmetric matrix from (∇u, ∇φ) to (σ, D): σ = c ∇u + eᵀ ∇φ and D = e ∇u − ε ∇φ.
 * Entry 3f + d of a gradient is the derivative of field f along axis d.
 */
final class Constitution {
    static final int SIZE = 3 * StackMesh.FIELDS;

    static final int XX = 0;
    static final int YY = 4;
    private static final int ZZ = 8;
    private static final int[] XY = {1, 3};
    private static final int[] XZ = {2, 6};
    private static final int[] YZ = {5, 7};
    private static final int FIELD_X = 9;
    private static final int FIELD_Y = 10;
    private static final int FIELD_Z = 11;

    private Constitution() {}

    /** A section turns with the angle, so it sees the mean of a stiffness that varies in the plane. */
    static double[][] of(Material material, PlanarMesh.Form form) {
        Stiffness c = form == PlanarMesh.Form.SECTION ? material.stiffness().meanInPlane() : material.stiffness();
        double[][] matrix = new double[SIZE][SIZE];
        set(matrix, c.c11(), XX, XX);
        set(matrix, c.c11(), YY, YY);
        set(matrix, c.c33(), ZZ, ZZ);
        set(matrix, c.c12(), XX, YY);
        set(matrix, c.c13(), ZZ, XX, YY);
        for (int i = 0; i < 2; i++) {
            set(matrix, c.c66(), XY[i], XY);
            set(matrix, c.c44(), XZ[i], XZ);
            set(matrix, c.c44(), YZ[i], YZ);
        }
        material.piezoelectricity().ifPresent(film -> {
            set(matrix, film.e31(), FIELD_Z, XX, YY);
            set(matrix, film.e33(), FIELD_Z, ZZ);
            set(matrix, film.e15(), FIELD_X, XZ);
            set(matrix, film.e15(), FIELD_Y, YZ);
            set(matrix, -film.eps11() * Piezoelectricity.VACUUM_PERMITTIVITY, FIELD_X, FIELD_X);
            set(matrix, -film.eps11() * Piezoelectricity.VACUUM_PERMITTIVITY, FIELD_Y, FIELD_Y);
            set(matrix, -film.eps33() * Piezoelectricity.VACUUM_PERMITTIVITY, FIELD_Z, FIELD_Z);
        });
        return matrix;
    }

    /** Adds the stiffness of a stress at rest, σ_ij ∂_i u_k ∂_j u_k, to a copy of the matrix. */
    static double[][] stressed(double[][] matrix, double[] stress) {
        double[][] sum = new double[SIZE][];
        for (int row = 0; row < SIZE; row++) {
            sum[row] = matrix[row].clone();
            for (int j = 0; j < 3 && row < FIELD_X; j++) {
                sum[row][row / 3 * 3 + j] += stress[row % 3 * 3 + j];
            }
        }
        return sum;
    }

    /** mapᵀ · matrix · map. */
    static double[][] mapped(double[][] matrix, double[][] map) {
        double[][] right = new double[SIZE][SIZE];
        double[][] both = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int k = 0; k < SIZE; k++) {
                if (matrix[i][k] != 0) {
                    ArrayAlgebra.add(matrix[i][k], map[k], right[i]);
                }
            }
            for (int k = 0; k < SIZE; k++) {
                if (map[i][k] != 0) {
                    ArrayAlgebra.add(map[i][k], right[i], both[k]);
                }
            }
        }
        return both;
    }

    private static void set(double[][] matrix, double value, int row, int... columns) {
        for (int column : columns) {
            matrix[row][column] = value;
            matrix[column][row] = value;
        }
    }
}
