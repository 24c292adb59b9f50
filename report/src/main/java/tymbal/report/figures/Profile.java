package tymbal.report.figures;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** Amplitudes over time, frequency, distance or angle, and the lobe around their peak. */
final class Profile {
    /** How far a side lobe stands above its neighbouring minimum, at least. Less is a ripple. */
    static final int LOBE_DECIBELS = 1;

    private final double[] values;
    private final IntToDoubleFunction position;
    private final int top;

    Profile(double[] values, double start, double step) {
        this(values, i -> start + step * i);
    }

    Profile(double[] values, IntToDoubleFunction position) {
        this.values = values;
        this.position = position;
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        top = largest;
    }

    int peakIndex() {
        return top;
    }

    boolean peaksInside() {
        return inside(top);
    }

    double peak() {
        return heightNear(top);
    }

    double peakPosition() {
        return position.applyAsDouble(top) + vertex(top);
    }

    /** Where the lobe first falls to half its peak, below it (−1) or above it (+1); empty if it never does. */
    OptionalDouble edge(int direction) {
        return edge(direction, 0.5);
    }

    /** The same for any share of the peak. */
    OptionalDouble edge(int direction, double share) {
        double level = share * peak();
        for (int i = top; i + direction >= 0 && i + direction < values.length; i += direction) {
            if (values[i + direction] < level) {
                return OptionalDouble.of(crossing(i, direction, level));
            }
        }
        return OptionalDouble.empty();
    }

    /** Where the straight line from a sample to its neighbour has the given level. */
    double crossing(int index, int direction, double level) {
        double share = (values[index] - level) / (values[index] - values[index + direction]);
        return position.applyAsDouble(index) + share * step(index, direction);
    }

    /**
     * The highest amplitude on either side that stands out from a minimum before it, over the peak. The minimum must lie
     * under half the peak.
     */
    OptionalDouble sideLobe() {
        double highest = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double lowest = values[top];
            for (int i = top + direction; i >= 0 && i < values.length; i += direction) {
                lowest = Math.min(lowest, values[i]);
                if (lowest < values[top] / 2 && values[i] > lowest * Math.pow(10, LOBE_DECIBELS / 20.0)) {
                    highest = Math.max(highest, heightNear(i));
                }
            }
        }
        return highest > 0 ? OptionalDouble.of(highest / peak()) : OptionalDouble.empty();
    }

    private boolean inside(int i) {
        return i > 0 && i < values.length - 1;
    }

    /** The offset of the top of the parabola through a local maximum and its neighbours; 0 anywhere else. */
    private double vertex(int i) {
        if (!inside(i) || values[i] <= values[i - 1] || values[i] < values[i + 1]) {
            return 0;
        }
        return -slope(i) / (2 * bend(i));
    }

    private double heightNear(int i) {
        return inside(i) ? values[i] + vertex(i) * slope(i) / 2 : values[i];
    }

    /** That parabola is values[i] + slope · x + bend · x². */
    private double slope(int i) {
        return chord(i, 1) - bend(i) * step(i, 1);
    }

    private double bend(int i) {
        return (chord(i, 1) - chord(i, -1)) / (step(i, 1) - step(i, -1));
    }

    private double chord(int i, int direction) {
        return (values[i + direction] - values[i]) / step(i, direction);
    }

    private double step(int i, int direction) {
        return position.applyAsDouble(i + direction) - position.applyAsDouble(i);
    }
}
