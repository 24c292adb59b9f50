package tymbal.elements.hex;

import java.util.stream.IntStream;
import tymbal.model.Point;
import tymbal.simd.GllBasis;

/**
 * Sums ∫ φ_i φ_j on one facet over any quadrature points. Along each axis φ_i φ_j has twice the degree N, so the
 * moments ∫ T_a(u) T_b(v) of the Chebyshev polynomials fix it, at (2N + 1)² products a point in place of (N + 1)⁴.
 */
final class FacetMoments {
    /** By degree from 1: the coefficient of T_a in ℓ_i ℓ_k, at [a][i (N + 1) + k]. */
    private static final double[][][] PRODUCTS = IntStream.rangeClosed(1, GllBasis.MAX_DEGREE)
            .mapToObj(FacetMoments::products)
            .toArray(double[][][]::new);

    private final Facet facet;
    private final double[][] moments;
    private final double[] alongU;
    private final double[] alongV;

    FacetMoments(Facet facet) {
        this.facet = facet;
        alongU = new double[2 * facet.width() - 1];
        alongV = new double[2 * facet.height() - 1];
        moments = new double[alongU.length][alongV.length];
    }

    /** Adds a point by the element's ξ. */
    void add(double weight, Point reference) {
        chebyshev(facet.u(reference), alongU);
        chebyshev(facet.v(reference), alongV);
        for (int a = 0; a < alongU.length; a++) {
            SheetMatrix.addTimes(weight * alongU[a], alongV, moments[a]);
        }
    }

    SheetMatrix matrix() {
        int width = facet.width();
        int height = facet.height();
        double[][] byAxes = new double[width * width][height * height];
        for (int a = 0; a < alongU.length; a++) {
            double[] pairsAlongV = new double[height * height];
            for (int b = 0; b < alongV.length; b++) {
                SheetMatrix.addTimes(moments[a][b], PRODUCTS[height - 2][b], pairsAlongV);
            }
            for (int pair = 0; pair < byAxes.length; pair++) {
                SheetMatrix.addTimes(PRODUCTS[width - 2][a][pair], pairsAlongV, byAxes[pair]);
            }
        }
        double[][] entries = new double[facet.size()][facet.size()];
        for (int row = 0; row < entries.length; row++) {
            for (int l = 0; l < height; l++) {
                for (int k = 0; k < width; k++) {
                    entries[row][k + width * l] = byAxes[row % width * width + k][row / width * height + l];
                }
            }
        }
        return new SheetMatrix(entries);
    }

    private static void chebyshev(double x, double[] values) {
        values[0] = 1;
        values[1] = x;
        for (int a = 2; a < values.length; a++) {
            values[a] = 2 * x * values[a - 1] - values[a - 2];
        }
    }

    /** By the Gauss–Chebyshev rule, which is exact for them. */
    private static double[][] products(int degree) {
        int n = degree + 1;
        int terms = 2 * degree + 1;
        double[][] products = new double[terms][n * n];
        for (int point = 0; point < terms; point++) {
            double angle = Math.PI * (point + 0.5) / terms;
            double[] values = GllBasis.of(degree).values(Math.cos(angle));
            for (int a = 0; a < terms; a++) {
                double weight = (a == 0 ? 1 : 2) * Math.cos(a * angle) / terms;
                for (int pair = 0; pair < n * n; pair++) {
                    products[a][pair] += weight * (values[pair / n] * values[pair % n]);
                }
            }
        }
        return products;
    }
}
