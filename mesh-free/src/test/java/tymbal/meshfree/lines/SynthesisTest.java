package tymbal.meshfree.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.LaneFft;
import tymbal.simd.lanes.Strip;

/** A Gaussian burst has a Gaussian transform. */
class SynthesisTest {
    private static final double OMEGA = 2 * Math.PI * 2e6;
    private static final double WIDTH = 0.5e-6;

    private static double burst(double time, double middle) {
        return Math.exp(-Math.pow((time - middle) / WIDTH, 2) / 2) * Math.cos(OMEGA * (time - middle));
    }

    private static Complex transform(Complex s, double middle) {
        Complex above = s.subtract(new Complex(0, OMEGA))
                .multiply(WIDTH)
                .square()
                .divide(2)
                .exp();
        Complex below =
                s.add(new Complex(0, OMEGA)).multiply(WIDTH).square().divide(2).exp();
        return above.add(below).multiply(s.multiply(-middle).exp()).multiply(WIDTH * Math.sqrt(Math.PI / 2));
    }

    /** The longer interval is above the burst's period, so its lines fold. */
    @ParameterizedTest
    @CsvSource({"SINGLE, 20e-9", "DOUBLE, 20e-9", "SINGLE, 700e-9"})
    void eachLaneGivesItsOwnBurst(Precision precision, double interval) {
        int rows = (int) (14e-6 / interval);
        double period = LaneFft.goodSize((int) (20e-6 / interval)) * interval;
        FrequencyLines lines = new FrequencyLines(period, 5 / period, 4e6, 1e6);
        try (FieldArena arena = new FieldArena(precision)) {
            Synthesis synthesis = new Synthesis(lines, interval, rows, arena);
            double[] one = synthesis.series(IntStream.range(0, lines.count())
                    .mapToObj(line -> transform(lines.variable(line), 12e-6))
                    .toArray(Complex[]::new));
            Strip spectra = Strip.allocate(lines.count(), arena);
            for (int n = 0; n < lines.count() * precision.lanes(); n++) {
                int lane = n / lines.count();
                spectra.set(n % lines.count(), lane, transform(lines.variable(n % lines.count()), (6 + lane) * WIDTH));
            }
            Strip many = synthesis.series(spectra);
            for (int row = 0; row < rows; row++) {
                assertThat(one[row]).isCloseTo(burst(row * interval, 12e-6), within(2e-5));
                for (int lane = 0; lane < precision.lanes(); lane++) {
                    assertThat(many.get(row, lane).getReal())
                            .isCloseTo(burst(row * interval, (6 + lane) * WIDTH), within(2e-5));
                }
            }
        }
    }
}
