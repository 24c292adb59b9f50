package tymbal.meshfree.lines;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.LaneFft;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/** Real signals at t = 0, interval, 2 · interval and so on, from their lines. It belongs to one thread. */
public final class Synthesis {
    private final int count;
    private final int rows;
    private final LaneFft fft;
    private final LaneKernels kernels;
    private final Strip weights;
    private final Strip undamping;
    private final Strip zero;
    private final Strip single;
    private final Strip values;

    /**
     * The lines' period is a {@link LaneFft#goodSize} of intervals, and holds the rows. What the filter rings before
     * t = 0 comes back at the period's end, much amplified, so the rows should end {@link FrequencyLines#ringing} earlier.
     */
    public Synthesis(FrequencyLines lines, double interval, int rows, FieldArena arena) {
        int length = (int) Math.round(lines.period() / interval);
        if (rows > length || Math.abs(length * interval / lines.period() - 1) > 1e-9) {
            throw new IllegalArgumentException("the period is no whole number of intervals, or too short for the rows");
        }
        this.rows = rows;
        count = lines.count();
        fft = new LaneFft(length, arena);
        kernels = LaneKernels.of(arena.precision());
        weights = Strip.allocate(count, arena);
        for (int line = 0; line < count; line++) {
            weights.setAll(line, lines.weight(line));
        }
        undamping = Strip.allocate(rows, arena);
        for (int row = 0; row < rows; row++) {
            undamping.setAll(row, Math.exp(lines.damping() * row * interval));
        }
        zero = Strip.allocate(1, arena).every(0);
        single = Strip.allocate(count, arena);
        values = Strip.allocate(length, arena);
    }

    /** Lines beyond the band are not looked at. */
    public double[] series(Complex[] lines) {
        for (int line = 0; line < count; line++) {
            single.set(line, 0, lines[line]);
        }
        Strip series = series(single);
        double[] signal = new double[rows];
        Arrays.setAll(signal, row -> series.field().get(row * series.step()));
        return signal;
    }

    /**
     * One signal in each lane; value n of the strip is line n. The real parts of the result are the rows, and last until
     * the next call.
     */
    public Strip series(Strip lines) {
        values.clear(fft.length());
        // At the rows, lines that lie a whole sampling rate apart cannot be told apart.
        for (int first = 0; first < count; first += fft.length()) {
            kernels.multiplyAdd(
                    Math.min(fft.length(), count - first), weights.from(first), lines.from(first), values, values);
        }
        fft.backward(values, values);
        kernels.multiplyAdd(rows, undamping, values, zero, values);
        return values;
    }
}
