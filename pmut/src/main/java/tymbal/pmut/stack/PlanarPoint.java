package tymbal.pmut.stack;

import java.util.ArrayList;
import java.util.List;
import tymbal.simd.GllBasis;
import tymbal.simd.Quadrature;

/**
 * A Gauss point of an element of the planar mesh, with each column's basis function N there.
 *
 * @param area the point's weight: dx dy, or r dr in a section
 * @param alongX ∂N/∂x, or ∂N/∂r in a section
 * @param alongY ∂N/∂y, or N/r in a section, from which the Fourier order makes the derivative around the axis
 */
@SuppressWarnings("ArrayRecordComponent")
record PlanarPoint(double area, double[] value, double[] alongX, double[] alongY) {
    static List<PlanarPoint> of(PlanarMesh planar, int[] columns) {
        GllBasis basis = GllBasis.of(planar.degree());
        Quadrature rule = Quadrature.gauss(planar.degree() + 1);
        double[] x = new double[columns.length];
        double[] y = new double[columns.length];
        for (int a = 0; a < columns.length; a++) {
            x[a] = planar.x(columns[a]);
            y[a] = planar.y(columns[a]);
        }
        List<PlanarPoint> points = new ArrayList<>();
        for (int i = 0; i < rule.size(); i++) {
            double[] values = basis.values(rule.point(i));
            double[] slopes = basis.slopes(rule.point(i));
            if (planar.form() == PlanarMesh.Form.SECTION) {
                double r = ArrayAlgebra.dot(values, x);
                double stretch = ArrayAlgebra.dot(slopes, x);
                points.add(new PlanarPoint(
                        rule.weight(i) * stretch * r,
                        values,
                        ArrayAlgebra.scaled(1 / stretch, slopes),
                        ArrayAlgebra.scaled(1 / r, values)));
                continue;
            }
            for (int j = 0; j < rule.size(); j++) {
                double[] across = basis.values(rule.point(j));
                points.add(mapped(
                        rule.weight(i) * rule.weight(j),
                        ArrayAlgebra.outer(across, values),
                        ArrayAlgebra.outer(across, slopes),
                        ArrayAlgebra.outer(basis.slopes(rule.point(j)), values),
                        x,
                        y));
            }
        }
        return points;
    }

    private static PlanarPoint mapped(
            double weight, double[] value, double[] alongS, double[] alongT, double[] x, double[] y) {
        double xs = ArrayAlgebra.dot(alongS, x);
        double xt = ArrayAlgebra.dot(alongT, x);
        double ys = ArrayAlgebra.dot(alongS, y);
        double yt = ArrayAlgebra.dot(alongT, y);
        double jacobian = xs * yt - xt * ys;
        double[] alongX = ArrayAlgebra.scaled(yt / jacobian, alongS);
        ArrayAlgebra.add(-ys / jacobian, alongT, alongX);
        double[] alongY = ArrayAlgebra.scaled(xs / jacobian, alongT);
        ArrayAlgebra.add(-xt / jacobian, alongS, alongY);
        return new PlanarPoint(weight * jacobian, value, alongX, alongY);
    }
}
