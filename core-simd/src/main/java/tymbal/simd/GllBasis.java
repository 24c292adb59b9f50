package tymbal.simd;

import java.util.stream.IntStream;

/**
 * The Lagrange polynomials ℓ_0 … ℓ_p on the Gauss–Lobatto–Legendre nodes of [−1, 1]. Integrating on the same nodes
 * makes the mass diagonal: the spectral elements of Komatitsch and Tromp, Geophys. J. Int. 139 (1999) 806–822. For the
 * nodes and the barycentric formulas see Kopriva, Implementing Spectral Methods for Partial Differential Equations,
 * Springer 2009.
 */
public final class GllBasis {
    public static final int MAX_DEGREE = 8;

    private static final GllBasis[] BASES =
            IntStream.rangeClosed(1, MAX_DEGREE).mapToObj(GllBasis::new).toArray(GllBasis[]::new);

    private final int degree;
    private final double[] nodes;
    private final double[] weights;
    private final double[] barycentric;
    private final double[][] derivative;

    private GllBasis(int degree) {
        this.degree = degree;
        nodes = new double[degree + 1];
        weights = new double[degree + 1];
        barycentric = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            nodes[i] = 2 * i > degree ? -nodes[degree - i] : 2 * i == degree ? 0 : lobattoNode(i);
            double legendre = legendre(degree, nodes[i]);
            weights[i] = 2 / (degree * (degree + 1) * legendre * legendre);
        }
        for (int i = 0; i <= degree; i++) {
            barycentric[i] = 1 / productOfDistances(i, nodes[i]);
        }
        derivative = new double[degree + 1][degree + 1];
        for (int q = 0; q <= degree; q++) {
            for (int i = 0; i <= degree; i++) {
                if (i != q) {
                    derivative[q][i] = barycentric[i] / barycentric[q] / (nodes[q] - nodes[i]);
                    derivative[q][q] -= derivative[q][i];
                }
            }
        }
    }

    public static GllBasis of(int degree) {
        return BASES[degree - 1];
    }

    public int degree() {
        return degree;
    }

    public double node(int i) {
        return nodes[i];
    }

    public double weight(int i) {
        return weights[i];
    }

    /** ℓ_i′ at node q. */
    public double derivative(int q, int i) {
        return derivative[q][i];
    }

    /** ∫ ℓ_i′ ℓ_j′ over [−1, 1]. */
    public double stiffness(int i, int j) {
        double sum = 0;
        for (int q = 0; q <= degree; q++) {
            sum += weights[q] * derivative[q][i] * derivative[q][j];
        }
        return sum;
    }

    /** ℓ_i(x) for each i. */
    public double[] values(double x) {
        double[] values = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            values[i] = barycentric[i] * productOfDistances(i, x);
        }
        return values;
    }

    /** ℓ_i′(x) for each i. */
    public double[] slopes(double x) {
        double[] values = values(x);
        double[] slopes = new double[degree + 1];
        for (int q = 0; q <= degree; q++) {
            for (int i = 0; i <= degree; i++) {
                slopes[i] += values[q] * derivative[q][i];
            }
        }
        return slopes;
    }

    private double productOfDistances(int skipped, double x) {
        double product = 1;
        for (int j = 0; j <= degree; j++) {
            if (j != skipped) {
                product *= x - nodes[j];
            }
        }
        return product;
    }

    /** Newton's method on x P_p − P_(p−1), whose roots are the nodes and whose slope is (p + 1) P_p. */
    private double lobattoNode(int i) {
        double x = -Math.cos(Math.PI * i / degree);
        for (int iteration = 0; iteration < 20; iteration++) {
            double top = legendre(degree, x);
            x -= (x * top - legendre(degree - 1, x)) / ((degree + 1) * top);
        }
        return x;
    }

    private static double legendre(int n, double x) {
        double lower = 0;
        double value = 1;
        for (int k = 0; k < n; k++) {
            double higher = ((2 * k + 1) * x * value - k * lower) / (k + 1);
            lower = value;
            value = higher;
        }
        return value;
    }
}
