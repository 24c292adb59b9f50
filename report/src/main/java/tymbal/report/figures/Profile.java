package tymbal.report.figures;

import java.util.OptionalDouble;

/** Amplitudes at even steps of time, frequency, distance or angle, and the lobe around their peak. */
final class Profile {
    /** How far a side lobe stands above its neighbouring minimum, at least. Less is a ripple. */
    static final int LOBE_DECIBELS = 1;

    private final double[] values;
    private final double start;
    private final double step;
    private final int top;

    Profile(double[] values, double start, double step) {
        this.values = values;
        this.start = start;
        this.step = step;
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
        return start + step * (top + vertex(top));
    }

    /** Where the lobe first falls to half its peak, below it (−1) or above it (+1); empty if it never does. */
    OptionalDouble edge(int direction) {
        double half = peak() / 2;
        for (int i = top; i + direction >= 0 && i + direction < values.length; i += direction) {
            if (values[i + direction] < half) {
                return OptionalDouble.of(crossing(i, direction, half));
            }
        }
        return OptionalDouble.empty();
    }

    /** Where the straight line from a sample to its neighbour has the given level. */
    double crossing(int index, int direction, double level) {
        double share = (values[index] - level) / (values[index] - values[index + direction]);
        return start + step * (index + direction * share);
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
        return (values[i + 1] - values[i - 1]) / (2 * (2 * values[i] - values[i - 1] - values[i + 1]));
    }

    private double heightNear(int i) {
        return inside(i) ? values[i] + vertex(i) * (values[i + 1] - values[i - 1]) / 4 : values[i];
    }
}
