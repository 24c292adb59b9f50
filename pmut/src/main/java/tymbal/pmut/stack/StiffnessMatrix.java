package tymbal.pmut.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The electro-elastic matrix [K_uu K_uφ; K_φu −K_φφ] over all unknowns of a mesh: its upper triangle, in compressed
 * columns whose last entry is the diagonal.
 */
final class StiffnessMatrix {
    final int[][] rows;
    final double[][] values;

    StiffnessMatrix(Sector sector, Optional<RestingStress> stress) {
        StackMesh mesh = sector.mesh();
        rows = pattern(mesh);
        values = new double[rows.length][];
        Arrays.setAll(values, column -> new double[rows[column].length]);
        int[] place = new int[rows.length];
        for (Cell cell : mesh.cells()) {
            add(cell, integrate(cell, sector, stress), place);
        }
    }

    /** The forces and charges that one volt on the terminal causes while all else is held. */
    double[] terminalColumn() {
        double[] column = new double[rows.length];
        ArrayAlgebra.scatter(values[rows.length - 1], rows[rows.length - 1], column);
        return column;
    }

    private static int[][] pattern(StackMesh mesh) {
        List<List<int[]>> neighbours = Stream.<List<int[]>>generate(ArrayList::new)
                .limit(mesh.unknowns())
                .toList();
        for (Cell cell : mesh.cells()) {
            int[] unknowns = IntStream.range(0, cell.fields())
                    .flatMap(field -> Arrays.stream(cell.unknowns(field)))
                    .filter(unknown -> unknown != StackMesh.NONE)
                    .sorted()
                    .distinct()
                    .toArray();
            for (int unknown : unknowns) {
                neighbours.get(unknown).add(unknowns);
            }
        }
        int[][] rows = new int[mesh.unknowns()][];
        int[] seenBy = new int[rows.length];
        Arrays.fill(seenBy, -1);
        int[] found = new int[rows.length];
        for (int column = 0; column < rows.length; column++) {
            int count = 0;
            for (int[] unknowns : neighbours.get(column)) {
                for (int i = 0; i < unknowns.length && unknowns[i] <= column; i++) {
                    if (seenBy[unknowns[i]] != column) {
                        seenBy[unknowns[i]] = column;
                        found[count++] = unknowns[i];
                    }
                }
            }
            rows[column] = Arrays.copyOf(found, count);
            Arrays.sort(rows[column]);
        }
        return rows;
    }

    /** block[g][b][f][a] = Σ_q volume ∂_i N_a C_(f i)(g j) ∂_j N_b, for fields f and g. */
    private static double[][][][] integrate(Cell cell, Sector sector, Optional<RestingStress> stress) {
        double[][] material =
                Constitution.of(cell.layer().material(), sector.mesh().planar().form());
        double[][] map = sector.gradientMap();
        List<Cell.Point> points = cell.points();
        List<double[][]> laws = points.stream()
                .map(point -> stress.map(rest -> Constitution.stressed(material, rest.at(cell, point)))
                        .orElse(material))
                .map(law -> Constitution.mapped(law, map))
                .toList();
        double[][][][] block = new double[cell.fields()][cell.functions()][cell.fields()][cell.functions()];
        for (int g = 0; g < cell.fields(); g++) {
            for (int b = 0; b < cell.functions(); b++) {
                for (int q = 0; q < points.size() && cell.unknowns(g)[b] != StackMesh.NONE; q++) {
                    addPoint(points.get(q), laws.get(q), g, b, block[g][b]);
                }
            }
        }
        return block;
    }

    private static void addPoint(Cell.Point point, double[][] law, int g, int b, double[][] column) {
        double[] alongX = point.derivatives()[0];
        double[] alongY = point.derivatives()[1];
        double[] alongZ = point.derivatives()[2];
        for (int f = 0; f < column.length; f++) {
            double fluxX = flux(point, law[3 * f], g, b);
            double fluxY = flux(point, law[3 * f + 1], g, b);
            double fluxZ = flux(point, law[3 * f + 2], g, b);
            double[] sum = column[f];
            for (int a = 0; a < sum.length; a++) {
                sum[a] += fluxX * alongX[a] + fluxY * alongY[a] + fluxZ * alongZ[a];
            }
        }
    }

    private static double flux(Cell.Point point, double[] row, int g, int b) {
        double[][] derivatives = point.derivatives();
        return point.volume()
                * (row[3 * g] * derivatives[0][b]
                        + row[3 * g + 1] * derivatives[1][b]
                        + row[3 * g + 2] * derivatives[2][b]);
    }

    /** @param place scratch, for where each row lies in the column at hand */
    private void add(Cell cell, double[][][][] block, int[] place) {
        for (int g = 0; g < cell.fields(); g++) {
            for (int b = 0; b < cell.functions(); b++) {
                int column = cell.unknowns(g)[b];
                if (column == StackMesh.NONE) {
                    continue;
                }
                for (int i = 0; i < rows[column].length; i++) {
                    place[rows[column][i]] = i;
                }
                for (int f = 0; f < cell.fields(); f++) {
                    int[] unknowns = cell.unknowns(f);
                    for (int a = 0; a < unknowns.length; a++) {
                        if (unknowns[a] != StackMesh.NONE && unknowns[a] <= column) {
                            values[column][place[unknowns[a]]] += block[g][b][f][a];
                        }
                    }
                }
            }
        }
    }
}
