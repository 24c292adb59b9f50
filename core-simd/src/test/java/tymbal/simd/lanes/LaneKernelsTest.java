package tymbal.simd.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/** Each kernel against the same sums, one lane at a time. */
class LaneKernelsTest {
    private static final int COUNT = 7;

    private final Random random = new Random(1);

    /** With gaps between its values, and not at the start of its field. */
    private Strip random(int count, FieldArena arena) {
        Strip all = Strip.allocate(2L * count + 1, arena);
        for (long n = 0; n < all.field().size(); n++) {
            all.field().set(n, random.nextGaussian());
        }
        return all.from(1).every(2);
    }

    private static Complex[][] read(Strip strip, int count) {
        return table(count, strip.field().precision(), strip::get);
    }

    private static Complex[][] table(int count, Precision precision, BiFunction<Integer, Integer, Complex> value) {
        Complex[][] values = new Complex[count][precision.lanes()];
        for (int n = 0; n < count; n++) {
            int index = n;
            Arrays.setAll(values[n], lane -> value.apply(index, lane));
        }
        return values;
    }

    private static void expect(Strip found, int count, BiFunction<Integer, Integer, Complex> twin) {
        Precision precision = found.field().precision();
        Complex[][] exact = table(count, precision, twin);
        double size = Arrays.stream(exact)
                .flatMap(Arrays::stream)
                .mapToDouble(Complex::norm)
                .max()
                .orElseThrow();
        for (int n = 0; n < count; n++) {
            for (int lane = 0; lane < precision.lanes(); lane++) {
                assertThat(found.get(n, lane).subtract(exact[n][lane]).norm() / size)
                        .as("value %d of %d, lane %d", n, count, lane)
                        .isLessThan(precision == Precision.SINGLE ? 1e-6 : 1e-14);
            }
        }
    }

    private static Complex sum(int count, IntFunction<Complex> term) {
        return IntStream.range(0, count).mapToObj(term).reduce(Complex.ZERO, Complex::add);
    }

    @ParameterizedTest
    @EnumSource
    void copiesMultipliesAndInverts(Precision precision) {
        try (FieldArena arena = new FieldArena(precision)) {
            LaneKernels kernels = LaneKernels.of(precision);
            Strip a = random(COUNT, arena);
            Strip x = random(COUNT, arena);
            Strip out = Strip.allocate(COUNT, arena);
            kernels.copy(3, a, new int[] {6, 2, 4}, out, new int[] {2, 0, 1});
            expect(out, COUNT, (n, lane) -> n < 3 ? a.get(2 * n + 2, lane) : Complex.ZERO);
            kernels.multiplyAdd(COUNT, a, x, a.every(0), out);
            expect(
                    out,
                    COUNT,
                    (n, lane) -> a.get(n, lane).multiply(x.get(n, lane)).add(a.get(0, lane)));
            Complex[][] before = read(x, COUNT);
            kernels.negativeReciprocal(COUNT, x);
            expect(x, COUNT, (n, lane) -> before[n][lane].reciprocal().negate());
        }
    }

    @ParameterizedTest
    @EnumSource
    void sumsProducts(Precision precision) {
        try (FieldArena arena = new FieldArena(precision)) {
            Strip a = random(COUNT, arena);
            Strip x = random(COUNT, arena);
            Strip sums = Strip.allocate(2, arena);
            LaneKernels.of(precision).dot(COUNT, a, x, sums.field());
            expect(
                    sums,
                    2,
                    (part, lane) -> sum(
                            COUNT,
                            n -> x.get(n, lane)
                                    .multiply(
                                            part == 0
                                                    ? a.get(n, lane).getReal()
                                                    : a.get(n, lane).getImaginary())));
        }
    }

    @ParameterizedTest
    @EnumSource
    void addsBlocksAndTheirTransposes(Precision precision) {
        try (FieldArena arena = new FieldArena(precision)) {
            Strip a = random(4 * 6, arena);
            Strip x = random(3 * 3, arena);
            long[] entries = LongStream.range(0, 6).map(n -> n * a.step()).toArray();
            Blocks blocks =
                    new Blocks(new int[] {1, 0, 2, 0}, new int[] {1, 2, 0, 1}, new Blocks.Shape(entries, 3, x.step()));
            for (boolean turned : new boolean[] {false, true}) {
                Strip y = random(3 * 3, arena);
                Complex[][] exact = read(y, 3 * 3);
                for (int n = 6; n < 4 * 6; n++) {
                    int row = 3 * blocks.rows()[n / 6] + n % 6 / 3;
                    int column = 3 * blocks.columns()[n / 6] + n % 3;
                    Complex[] target = exact[turned ? column : row];
                    for (int lane = 0; lane < precision.lanes(); lane++) {
                        target[lane] = target[lane].add(a.get(n, lane).multiply(x.get(turned ? row : column, lane)));
                    }
                }
                LaneKernels.of(precision)
                        .addBlocks(turned ? blocks.transposed() : blocks, 1, 4, a.every(6), x.every(3), y.every(3));
                expect(y, 3 * 3, (n, lane) -> exact[n][lane]);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void spreadsOntoAGridAndGathersFromIt(Precision precision) {
        try (FieldArena arena = new FieldArena(precision)) {
            Stencils stencils = new Stencils(
                    new int[] {1, 0},
                    new int[] {1, 7},
                    2,
                    3,
                    5,
                    random(18, arena).field());
            Strip values = random(2 * 2, arena);
            Strip grid = random(5 * 4, arena);
            Strip spread = Strip.allocate(5 * 4, arena);
            Strip gathered = Strip.allocate(2 * 2, arena);
            double[][] matrix = new double[2 * 2][5 * 4];
            for (int n = 0; n < 2 * 2 * 9; n++) {
                int node = stencils.corners()[n / 18] + n % 9 / 3 * 5 + n % 3;
                matrix[2 * stencils.owners()[n / 18] + n / 9 % 2][node] =
                        stencils.weights().get(n);
            }
            for (int n = 0; n < 2; n++) {
                LaneKernels.of(precision).spread(stencils, n, values, spread);
                LaneKernels.of(precision).gather(stencils, n, grid, gathered);
            }
            expect(
                    spread,
                    5 * 4,
                    (node, lane) -> sum(2 * 2, n -> values.get(n, lane).multiply(matrix[n][node])));
            expect(
                    gathered,
                    2 * 2,
                    (n, lane) -> sum(5 * 4, node -> grid.get(node, lane).multiply(matrix[n][node])));
        }
    }

    @ParameterizedTest
    @EnumSource
    void transformsAsTheSumsSay(Precision precision) {
        try (FieldArena arena = new FieldArena(precision)) {
            for (int length : new int[] {1, 2, 3, 4, 5, 18, 32, 50, 60}) {
                LaneFft fft = new LaneFft(length, arena);
                Strip x = random(length, arena);
                Complex[][] before = read(x, length);
                Strip out = random(length, arena);
                fft.forward(x, out);
                fft.backward(x, x);
                for (int sign : new int[] {-1, 1}) {
                    expect(
                            sign < 0 ? out : x,
                            length,
                            (k, lane) -> sum(
                                    length,
                                    n -> before[n][lane].multiply(
                                            new Complex(0, sign * 2 * Math.PI * (k * n % length) / length).exp())));
                }
            }
        }
        assertThat(IntStream.of(0, 7, 11, 183, 255).map(LaneFft::goodSize)).containsExactly(1, 8, 12, 192, 256);
    }
}
