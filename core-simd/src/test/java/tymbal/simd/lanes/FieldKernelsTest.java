package tymbal.simd.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/** Each kernel against its scalar twin, on seeded numbers. */
class FieldKernelsTest {
    private static final int COUNT = 7;
    private static final int TAPS = 5;
    private static final int ROWS = 20;

    /** The numbers from one half of a row of waves to the other. */
    private static final int APART = 2 * COUNT + 3;

    private final Random random = new Random(11);

    private Strip numbers(int count, FieldArena arena) {
        Strip strip = Strip.allocate(count, arena);
        for (long n = 0; n < strip.field().size(); n++) {
            strip.field().set(n, random.nextDouble(-1, 1));
        }
        return strip;
    }

    private FieldKernels.Readings readings() {
        return new FieldKernels.Readings(
                TAPS,
                random.ints(COUNT, 0, ROWS - TAPS).toArray(),
                random.doubles(COUNT * TAPS, -1, 1).toArray());
    }

    private static Complex read(FieldKernels.Readings readings, int n, Strip column, int lane) {
        return IntStream.range(0, TAPS)
                .mapToObj(
                        tap -> column.get(readings.rows()[n] + tap, lane).multiply(readings.weights()[n * TAPS + tap]))
                .reduce(Complex.ZERO, Complex::add);
    }

    private static void expect(Strip found, long index, int lane, Complex exact) {
        assertThat(found.get(index, lane).subtract(exact).norm())
                .isLessThan(found.field().precision() == Precision.SINGLE ? 1e-5 : 1e-13);
    }

    /** Bit 0 of the parity is for the first function, and is set for a sine. */
    private static int place(int wave, int parity) {
        return 2 * wave + parity % 2 + parity / 2 * APART;
    }

    @ParameterizedTest
    @EnumSource(Precision.class)
    void sum(Precision precision) {
        try (FieldArena arena = new FieldArena(precision)) {
            int columns = 3;
            Strip table = numbers(ROWS * columns, arena);
            Strip amplitudes = numbers(ROWS * columns, arena);
            Strip out = numbers(2, arena);
            List<Complex> before = IntStream.range(0, precision.lanes())
                    .mapToObj(lane -> out.get(1, lane))
                    .toList();
            FieldKernels.Readings readings = readings();
            int[] sources = random.ints(COUNT, 0, ROWS).toArray();
            FieldKernels.of(precision)
                    .sum(readings, COUNT, table.field(), columns, sources, amplitudes.field(), out.field(), out.step());
            for (int lane = 0; lane < precision.lanes(); lane++) {
                Complex exact = before.get(lane);
                for (int n = 0; n < COUNT * columns; n++) {
                    Complex reading =
                            read(readings, n / columns, table.from(n % columns).every(columns), lane);
                    exact = exact.add(reading.multiply(
                            amplitudes.get((long) sources[n / columns] * columns + n % columns, lane)));
                }
                expect(out, 1, lane, exact);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Precision.class)
    void scale(Precision precision) {
        try (FieldArena arena = new FieldArena(precision)) {
            Strip table = numbers(ROWS, arena);
            Strip in = numbers(2 * APART, arena);
            Strip out = numbers(2 * APART, arena);
            FieldKernels.Readings readings = readings();
            FieldKernels.of(precision)
                    .scale(readings, COUNT, table.field(), in.field(), out.field(), APART * in.step());
            for (int lane = 0; lane < precision.lanes(); lane++) {
                for (int n = 0; n < 4 * COUNT; n++) {
                    int at = place(n / 4, n % 4);
                    expect(out, at, lane, in.get(at, lane).multiply(read(readings, n / 4, table, lane)));
                }
            }
        }
    }

    /** In each direction, two sines make a cosine with a minus sign. */
    @ParameterizedTest
    @EnumSource(Precision.class)
    void convolve(Precision precision) {
        try (FieldArena arena = new FieldArena(precision)) {
            Strip in = numbers(2 * APART, arena);
            Strip before = numbers(2 * APART, arena);
            Strip out = Strip.allocate(2L * APART, arena);
            out.field().segment().copyFrom(before.field().segment());
            double[] shapes = random.doubles(4L * COUNT, -1, 1).toArray();
            FieldKernels.of(precision).convolve(shapes, COUNT, in.field(), out.field(), APART * in.step());
            for (int lane = 0; lane < precision.lanes(); lane++) {
                for (int n = 0; n < 4 * COUNT; n++) {
                    Complex exact = before.get(place(n / 4, n % 4), lane);
                    for (int parity = 0; parity < 4; parity++) {
                        int other = parity ^ (n % 4);
                        double sign = Integer.bitCount(parity & other) == 1 ? -1 : 1;
                        exact = exact.add(
                                in.get(place(n / 4, other), lane).multiply(sign * shapes[n / 4 * 4 + parity]));
                    }
                    expect(out, place(n / 4, n % 4), lane, exact);
                }
            }
        }
    }
}
