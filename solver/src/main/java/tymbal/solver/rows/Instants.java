package tymbal.solver.rows;

import java.util.function.IntToDoubleFunction;
import tymbal.pmut.shape.UniformCubic;

/** Rising times at which output is due, each as a time level that need not be whole. */
public record Instants(int count, IntToDoubleFunction level) {
    /** From time 0 on. */
    public static Instants regular(int count, double stepsBetween) {
        return new Instants(count, row -> row * stepsBetween);
    }

    /** How many have all four of their levels, once a given one is complete. */
    public int done(long given) {
        return before(given - 1);
    }

    /** Whether a level is among the four of any. */
    public boolean need(long given) {
        return before(given + 2) > before(given - 2);
    }

    /** The cubic's weights at one instant, for its four levels up to the last. */
    public void weigh(int instant, long last, double[] weights) {
        UniformCubic.weigh(level.applyAsDouble(instant) - (double) (last - 2), weights);
    }

    private int before(long given) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (level.applyAsDouble(middle) < (double) given) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
