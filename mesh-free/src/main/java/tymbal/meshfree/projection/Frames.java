package tymbal.meshfree.projection;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Effort;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.RowKernels;
import tymbal.simd.RowKernels.Product;

/** The pressure at given times, each a sum over the lines. */
record Frames(FrequencyLines lines, List<Double> times) implements Readout {
    @Override
    public double start(double depth) {
        return 0;
    }

    @Override
    public int values() {
        return times.size();
    }

    @Override
    public int samples() {
        return times.size();
    }

    @Override
    public double seconds(Precision precision) {
        return times.size() * (4 * Effort.TAP + Effort.MULTIPLY_ADD * 2 * lines.count() / precision.lanes());
    }

    @Override
    public double bytesPerThread() {
        return 2.0 * Double.BYTES * lines.count() * times.size();
    }

    @Override
    public Reader newReader(FieldArena arena) {
        int terms = 2 * lines.count();
        Field weights = arena.allocate((long) times.size() * terms);
        for (int line = 0; line < lines.count(); line++) {
            double weight = lines.weight(line);
            for (int frame = 0; frame < times.size(); frame++) {
                Complex turn = lines.variable(line).multiply(times.get(frame)).exp();
                weights.set((long) frame * terms + 2L * line, weight * turn.getReal());
                weights.set((long) frame * terms + 2L * line + 1, -weight * turn.getImaginary());
            }
        }
        int lanes = arena.precision().lanes();
        Field sums = arena.allocate((long) times.size() * lanes);
        Product product = new Product(times.size(), lanes, terms, terms, lanes, lanes);
        RowKernels kernels = RowKernels.of(arena.precision());
        return (spectra, points, incident, values) -> {
            kernels.multiply(product, weights, 0, spectra.field(), spectra.at(), sums, 0, false);
            for (int lane = 0; lane < points; lane++) {
                for (int frame = 0; frame < times.size(); frame++) {
                    values[lane][frame] = sums.get((long) frame * lanes + lane) + incident.at(lane, times.get(frame));
                }
            }
        };
    }
}
