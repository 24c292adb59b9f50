package tymbal.elements.hex;

import tymbal.simd.Field;
import tymbal.simd.FieldArena;

/** ∫ φ_i ψ_j, for the polynomials φ and ψ of two sheets. */
@SuppressWarnings("ArrayRecordComponent")
record SheetMatrix(double[][] entries) {
    /** Points are added this many at a time, which saves most passes over the entries. */
    private static final int BATCH = 4;

    /** By quadrature, from the values of φ and of ψ at each point. It is fastest if ψ is the larger sheet. */
    static SheetMatrix of(double[] weights, double[][] rowValues, double[][] columnValues) {
        double[][] entries = new double[rowValues[0].length][columnValues[0].length];
        int batched = weights.length - weights.length % BATCH;
        for (int i = 0; i < entries.length; i++) {
            double[] row = entries[i];
            for (int p = 0; p < batched; p += BATCH) {
                double a = weights[p] * rowValues[p][i];
                double b = weights[p + 1] * rowValues[p + 1][i];
                double c = weights[p + 2] * rowValues[p + 2][i];
                double d = weights[p + 3] * rowValues[p + 3][i];
                double[] atA = columnValues[p];
                double[] atB = columnValues[p + 1];
                double[] atC = columnValues[p + 2];
                double[] atD = columnValues[p + 3];
                for (int j = 0; j < row.length; j++) {
                    row[j] += a * atA[j] + b * atB[j] + c * atC[j] + d * atD[j];
                }
            }
            for (int p = batched; p < weights.length; p++) {
                addTimes(weights[p] * rowValues[p][i], columnValues[p], row);
            }
        }
        return new SheetMatrix(entries);
    }

    SheetMatrix transposed() {
        double[][] turned = new double[entries[0].length][entries.length];
        for (int j = 0; j < turned.length; j++) {
            for (int i = 0; i < entries.length; i++) {
                turned[j][i] = entries[i][j];
            }
        }
        return new SheetMatrix(turned);
    }

    /** The least factor by which the given weights of a sheet's squares outweigh this integral of its square. */
    double largestOver(double[] weights) {
        return LargestEigenvalue.of(weights, (x, y) -> {
            for (int i = 0; i < entries.length; i++) {
                addTimes(x[i], entries[i], y);
            }
        });
    }

    /** Times a factor, with its rows padded to whole vectors. */
    Field toField(double factor, FieldArena arena) {
        int pitch = arena.precision().padded(entries[0].length);
        Field field = arena.allocate((long) entries.length * pitch);
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < entries[i].length; j++) {
                field.set((long) i * pitch + j, factor * entries[i][j]);
            }
        }
        return field;
    }

    static void addTimes(double factor, double[] x, double[] y) {
        for (int j = 0; j < y.length; j++) {
            y[j] += factor * x[j];
        }
    }
}
