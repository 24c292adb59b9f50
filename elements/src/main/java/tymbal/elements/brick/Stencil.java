package tymbal.elements.brick;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import tymbal.simd.Field;

/** A weighted sum of some nodes of a brick. */
@SuppressWarnings("ArrayRecordComponent")
public record Stencil(long[] indices, double[] weights) {
    /** The product of an element's polynomials along x, y and z. Its nodes count with x fastest. */
    public static Stencil product(double[] x, double[] y, double[] z, IntToLongFunction indexOfNode) {
        double[] weights = new double[x.length * y.length * z.length];
        Arrays.setAll(weights, n -> x[n % x.length] * y[n / x.length % y.length] * z[n / x.length / y.length]);
        return new Stencil(
                IntStream.range(0, weights.length).mapToLong(indexOfNode).toArray(), weights);
    }

    public double of(Field field) {
        double sum = 0;
        for (int n = 0; n < indices.length; n++) {
            sum += weights[n] * field.get(indices[n]);
        }
        return sum;
    }

    /** The transpose of {@link #of}: adds a multiple of each weight to its node. */
    public void spread(double factor, Field field) {
        for (int n = 0; n < indices.length; n++) {
            field.add(indices[n], factor * weights[n]);
        }
    }

    /** With each weight divided by a value of its node. */
    public Stencil over(double[] ofNode) {
        double[] divided = new double[weights.length];
        Arrays.setAll(divided, n -> weights[n] / ofNode[(int) indices[n]]);
        return new Stencil(indices, divided);
    }
}
