package tymbal.tests.exports;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import tymbal.report.export.Exports;

/** Oscillators on a square lattice that radiate as points in a baffle: an array that is exactly passive. */
record Monopoles(int channels, int rows, double density, double speed, double dampingRatio) {
    private static final double MASS = 6.4e-11;
    private static final double OMEGA = 2 * Math.PI * 4e6;
    private static final double COUPLING = 4e-4;
    private static final double CAPACITANCE = 27e-12;
    private static final double VOLUME = 4e-9;
    private static final double RADIUS = 30e-6;
    private static final double PITCH = 150e-6;

    static Monopoles inWater(int channels, int rows) {
        return new Monopoles(channels, rows, 1000, 1481, 0.005);
    }

    static double[] evenly(double from, double to, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> from + (to - from) * i / (points - 1))
                .toArray();
    }

    Exports.Data data(double[] frequencies) {
        List<Exports.Channel> all = IntStream.range(0, channels)
                .mapToObj(c -> new Exports.Channel("ch" + c, rows * CAPACITANCE, 1, null, null, null))
                .toList();
        Complex[][][] admittance =
                DoubleStream.of(frequencies).mapToObj(this::admittance).toArray(Complex[][][]::new);
        return new Exports.Data(frequencies, all, admittance, new Exports.Fluid(density, speed, false));
    }

    Complex[][] admittance(double frequency) {
        double omega = 2 * Math.PI * frequency;
        int count = channels * rows;
        FieldMatrix<Complex> stiffness = MatrixUtils.createFieldMatrix(ComplexField.getInstance(), count, count);
        FieldMatrix<Complex> wiring = MatrixUtils.createFieldMatrix(ComplexField.getInstance(), count, channels);
        double load = -omega * omega * density * VOLUME * VOLUME / (2 * Math.PI);
        double k = omega / speed;
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < count; b++) {
                int across = a / rows - b / rows;
                double r = PITCH * Math.hypot(across, a % rows - b % rows);
                Complex green =
                        a == b ? new Complex(1 / RADIUS, -k) : new Complex(Math.cos(k * r) / r, -Math.sin(k * r) / r);
                stiffness.setEntry(a, b, green.multiply(load));
            }
            stiffness.addToEntry(
                    a, a, new Complex(OMEGA * OMEGA - omega * omega, 2 * dampingRatio * OMEGA * omega).multiply(MASS));
            wiring.setEntry(a, a / rows, new Complex(COUPLING));
        }
        FieldMatrix<Complex> charge = wiring.transposeMultiply(
                new FieldLUDecomposition<>(stiffness).getSolver().solve(wiring));
        for (int c = 0; c < channels; c++) {
            charge.addToEntry(c, c, new Complex(rows * CAPACITANCE));
        }
        return charge.scalarMultiply(new Complex(0, omega)).getData();
    }
}
