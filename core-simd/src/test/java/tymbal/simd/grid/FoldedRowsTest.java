package tymbal.simd.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.FoldKernel;
import tymbal.simd.Precision;

/** A run folds its rows only on vectors of 512 bits, but the kernels are written for any width. */
class FoldedRowsTest {
    private static final double SCALE = -0.01;

    @ParameterizedTest
    @FieldSource("tymbal.simd.FoldKernel#DEGREES")
    void agreesWithTheElementsMatricesAtThisVectorWidth(int degree) {
        compare(degree, Precision.DOUBLE, 1e-14);
        compare(degree, Precision.SINGLE, 1e-6);
    }

    /** {@link GridStepTest} then holds the whole step with them. */
    @Test
    void aStepUsesThemOnVectorsOf512Bits() {
        assumeTrue(
                Precision.VECTOR_BYTES == 64,
                "the kernels for 512 bits need AVX-512; these vectors have " + Byte.SIZE * Precision.VECTOR_BYTES);
        try (FieldArena arena = new FieldArena(Precision.SINGLE)) {
            for (int degree : FoldKernel.DEGREES) {
                assertThat(RowSweep.of(grid(degree, Precision.SINGLE, new Random(1)), arena))
                        .isInstanceOf(FoldedRows.class);
            }
        }
    }

    private static void compare(int degree, Precision precision, double tolerance) {
        Random random = new Random(degree);
        Grid grid = grid(degree, precision, random);
        try (FieldArena arena = new FieldArena(precision)) {
            Field u = arena.allocate(grid.storage());
            Field v = arena.allocate(grid.storage());
            double[] expected = new double[(int) grid.storage()];
            for (int row = 0; row < grid.nodes(1); row++) {
                int start = (int) grid.index(0, row, 0);
                for (int i = 0; i < grid.nodes(0); i++) {
                    u.set(start + i, random.nextDouble(-1, 1));
                }
                addRow(grid.axis(0), u, start, expected);
            }
            Field work = arena.allocate(grid.stride(2) + 2L * Grid.GUARD);
            new FoldedRows(grid, arena).apply(u, v, grid.index(0, 0, 0), SCALE, work);
            double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
            for (int at = 0; at < expected.length; at++) {
                assertThat(v.get(at)).isCloseTo(expected[at], within(tolerance * largest));
            }
        }
    }

    private static void addRow(Axis axis, Field u, int start, double[] sum) {
        for (int e = 0; e < axis.size(); e++) {
            Interval element = axis.element(e);
            int first = axis.firstNode(e);
            for (int a = 0; a <= element.degree() && !element.stretched(); a++) {
                for (int b = 0; b <= element.degree(); b++) {
                    sum[start + first + a] +=
                            SCALE * element.stiffness(a, b) * u.get(start + first + b) / axis.mass(first + a);
                }
            }
        }
    }

    /** A row starts with a PML of degree 7 and has 32 nodes, so that it holds whole elements at any vector width. */
    private static Grid grid(int degree, Precision precision, Random random) {
        List<Interval> row = new ArrayList<>();
        row.add(Interval.plain(0, 1, 7)
                .absorbing(random.doubles(8, 0, 50).boxed().toList()));
        for (int e = 0; e < 24 / degree; e++) {
            double from = row.getLast().to();
            row.add(Interval.plain(from, from + random.nextDouble(0.5, 1), degree));
        }
        Axis across = new Axis(List.of(Interval.plain(0, 1, 4)));
        return new Grid(List.of(new Axis(row), across, across), precision);
    }
}
