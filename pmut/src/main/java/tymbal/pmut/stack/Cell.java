package tymbal.pmut.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tymbal.model.stack.Layer;
import tymbal.simd.GllBasis;
import tymbal.simd.Quadrature;

/**
 * One layer over one element of the planar mesh: a hexahedron, or a quadrilateral in a section. Its basis functions
 * are those of its columns, times each Lagrange polynomial through the thickness and last times 1, which carries the column.
 */
final class Cell {
    /** A Gauss point, with each basis function's value there and its three derivatives, as {@link PlanarPoint} has them. */
    @SuppressWarnings("ArrayRecordComponent")
    record Point(double volume, double[] value, double[]... derivatives) {}

    private final PlanarMesh planar;
    private final Layer layer;
    private final int degree;
    private final int[] columns;
    private final double[] bottom;
    private final double[] thickness;
    private final int[][] unknowns;

    Cell(PlanarMesh planar, Laminate laminate, Layer layer, int layerIndex, int[] columns, int[][] unknowns) {
        this.planar = planar;
        this.layer = layer;
        this.columns = columns;
        this.unknowns = unknowns;
        degree = laminate.degree(layerIndex);
        bottom = Arrays.stream(columns)
                .mapToDouble(column -> laminate.bottom(layerIndex, column))
                .toArray();
        thickness = Arrays.stream(columns)
                .mapToDouble(column -> laminate.thickness(layerIndex, column))
                .toArray();
    }

    Layer layer() {
        return layer;
    }

    /** Four in the film, else the three displacements. */
    int fields() {
        return unknowns.length;
    }

    int functions() {
        return unknowns[0].length;
    }

    /** The unknown of each basis function. */
    int[] unknowns(int field) {
        return unknowns[field];
    }

    List<Point> points() {
        GllBasis basis = GllBasis.of(degree);
        Quadrature rule = Quadrature.gauss(degree + 1);
        List<Point> points = new ArrayList<>();
        for (PlanarPoint above : PlanarPoint.of(planar, columns)) {
            double stretch = ArrayAlgebra.dot(above.value(), thickness) / 2;
            for (int k = 0; k < rule.size(); k++) {
                double[] through = Arrays.copyOf(basis.values(rule.point(k)), degree + 2);
                through[degree + 1] = 1;
                double[] slopes = Arrays.copyOf(basis.slopes(rule.point(k)), degree + 2);
                double[] alongZ = ArrayAlgebra.outer(ArrayAlgebra.scaled(1 / stretch, slopes), above.value());
                double[] alongX = ArrayAlgebra.outer(through, above.alongX());
                double[] alongY = ArrayAlgebra.outer(through, above.alongY());
                // Where the layer slopes, a step along x at a fixed level is also a step along z.
                double[] height = ArrayAlgebra.scaled((rule.point(k) + 1) / 2, thickness);
                ArrayAlgebra.add(1, bottom, height);
                ArrayAlgebra.add(-slope(above.alongX(), height), alongZ, alongX);
                if (planar.form() != PlanarMesh.Form.SECTION) {
                    ArrayAlgebra.add(-slope(above.alongY(), height), alongZ, alongY);
                }
                points.add(new Point(
                        above.area() * rule.weight(k) * stretch,
                        ArrayAlgebra.outer(through, above.value()),
                        alongX,
                        alongY,
                        alongZ));
            }
        }
        return points;
    }

    /** Exactly zero for a flat layer. */
    private static double slope(double[] derivatives, double[] height) {
        double slope = 0;
        for (int m = 0; m < height.length; m++) {
            slope += derivatives[m] * (height[m] - height[0]);
        }
        return slope;
    }
}
