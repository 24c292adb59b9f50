package tymbal.elements.brick;

import java.util.Arrays;
import tymbal.simd.Field;

/** A weighted sum of some nodes of a brick. */
public final class Stencil {
    private final long[] indices;
    private final double[] weights;

    public Stencil(long[] indices, double[] weights) {
        this.indices = indices;
        this.weights = weights;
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
