package tymbal.meshfree.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldLUDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.ArrayLayout.Wiring;
import tymbal.pmut.shape.Mode;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;
import tymbal.solver.RunFailedException;
import tymbal.solver.Workers;

class ArrayEquationsTest {
    private static Complex elastance(int channel, int lane) {
        return new Complex(1e10 * channel, 3e9 * lane);
    }

    private static ArrayEquations equations(Rig rig, String product, FieldArena arena) {
        ArrayEquations equations =
                new ArraySystem(rig.array(), rig.coupling(), rig.method(product, arena), arena).newEquations(arena);
        equations.prepare(Rig.VARIABLES);
        equations.terminate(ArrayEquationsTest::elastance);
        return equations;
    }

    private static Complex[] direct(Rig rig, Complex[][] matrix, Strip forces, int lane) {
        List<Mode> modes = rig.coupling().membrane().modes();
        Complex s = Rig.VARIABLES.get(lane);
        for (int row = 0; row < matrix.length; row++) {
            Site site = rig.sites().get(row / modes.size());
            Mode mode = modes.get(row % modes.size());
            double omega = site.frequencyFactor() * mode.angularFrequency();
            Complex own = s.add(2 * mode.dampingRatio() * omega).multiply(s).add(omega * omega);
            matrix[row][row] = matrix[row][row].add(own.multiply(mode.mass()));
            for (int column = 0; column < matrix.length; column++) {
                Site other = rig.sites().get(column / modes.size());
                if (rig.array().wiring() == Wiring.PARALLEL ? other.channel() == site.channel() : other.equals(site)) {
                    double couplings =
                            mode.coupling() * modes.get(column % modes.size()).coupling();
                    matrix[row][column] = matrix[row][column].add(
                            elastance(site.channel(), lane).multiply(couplings));
                }
            }
        }
        Complex[] right = IntStream.range(0, matrix.length)
                .mapToObj(n -> forces.get(n, lane))
                .toArray(Complex[]::new);
        return new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(ComplexField.getInstance(), matrix))
                .getSolver()
                .solve(new ArrayFieldVector<>(right))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "dense, true, PARALLEL, SINGLE, 1e-25",
        "dense, false, SEPARATE, DOUBLE, 1",
        "grid, true, PARALLEL, DOUBLE, 1e-10",
        "lattice, true, SEPARATE, DOUBLE, 1e-10",
        "lattice, false, PARALLEL, SINGLE, 1e25"
    })
    void agreesWithADirectSolveWhateverTheSizeOfTheForces(
            String product, boolean round, Wiring wiring, Precision precision, double size) {
        Rig rig = Rig.of(product.equals("lattice") ? Rig.lattice(6, 5, 0.3) : Rig.scattered(5, 4), round, wiring);
        try (FieldArena arena = new FieldArena(precision)) {
            Strip forces = rig.random(4, size, arena);
            Strip found = rig.random(5, 1, arena);
            equations(rig, product, arena).solve(forces.field(), found.field(), 1e-6, () -> false);
            Complex[][][] loads = rig.loads();
            for (int lane = 0; lane < loads.length; lane++) {
                assertThat(rig.miss(found, lane, direct(rig, loads[lane], forces, lane), -1))
                        .isLessThan(1e-4);
            }
        }
    }

    @Test
    void aLaneDoesNotDependOnTheOthersAndNoForceGivesNoMotion() {
        Rig rig = Rig.of(Rig.lattice(7, 6, 0), true, Wiring.PARALLEL);
        try (FieldArena arena = new FieldArena(Precision.SINGLE)) {
            ArrayEquations equations = equations(rig, "lattice", arena);
            Strip forces = rig.random(4, 1e-10, arena);
            Strip together = rig.random(5, 1, arena);
            Strip alone = rig.random(6, 1, arena);
            int slower = equations.solve(forces.field(), together.field(), 1e-4, () -> false);
            IntStream.range(0, rig.unknowns()).forEach(n -> forces.set(n, 1, Complex.ZERO));
            assertThat(equations.solve(forces.field(), alone.field(), 1e-4, () -> false))
                    .isLessThan(slower);
            for (int n = 0; n < rig.unknowns(); n++) {
                assertThat(alone.get(n, 0)).isEqualTo(together.get(n, 0));
                assertThat(alone.get(n, 1).norm()).isZero();
            }
        }
    }

    @Test
    void stopsWhenAskedAndNamesTheFrequencyThatFails() {
        Rig rig = Rig.of(Rig.scattered(2, 2), true, Wiring.PARALLEL);
        try (FieldArena arena = new FieldArena(Precision.SINGLE)) {
            ArrayEquations equations = equations(rig, "dense", arena);
            Field forces = rig.random(4, 1, arena).field();
            Field found = arena.allocate(forces.size());
            assertThatThrownBy(() -> equations.solve(forces, found, 1e-4, () -> true))
                    .isInstanceOf(Workers.Stopped.class);
            equations.terminate((_, lane) -> lane == 1 ? Complex.NaN : Complex.ZERO);
            assertThatThrownBy(() -> equations.solve(forces, found, 1e-4, () -> false))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageContaining("2.2 MHz");
        }
    }
}
