package tymbal.meshfree.array;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.model.ArrayLayout;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;

class RadiationTest {
    /** The grid is built for ten times the tables' error of 1e-5. */
    @ParameterizedTest
    @CsvSource({
        "dense, false, 2e-5",
        "lattice, true, 2e-5",
        "lattice, false, 2e-5",
        "grid, true, 1e-4",
        "grid, false, 1e-4"
    })
    void multipliesAsTheSumOverAllPairsAndSymmetrically(String product, boolean round, double error) {
        Rig rig = Rig.of(
                product.equals("lattice") ? Rig.lattice(9, 5, 2) : Rig.scattered(8, 4),
                round,
                ArrayLayout.Wiring.PARALLEL);
        Coupling coupling = rig.coupling();
        try (FieldArena arena = new FieldArena(Precision.SINGLE)) {
            Method method = rig.method(product, arena);
            HankelTable table =
                    coupling.plan(coupling.pairs(), method.distances(), arena).newTable(arena);
            table.fill(Rig.VARIABLES, 0, 0);
            Radiation.Loads loads = method.radiation().newLoads(table, arena);
            loads.prepare(Rig.VARIABLES);
            Strip x = rig.random(1, 1, arena);
            Strip found = rig.random(2, 1, arena);
            loads.multiply(x, found);
            Complex[][][] matrices = rig.loads();
            for (int lane = 0; lane < matrices.length; lane++) {
                assertThat(rig.miss(found, lane, multiply(coupling, matrices[lane], x, lane), 0))
                        .isLessThan(error);
            }
            Mechanics mechanics = new Mechanics(coupling.membrane().modes(), rig.sites(), arena);
            mechanics.prepare(Rig.VARIABLES);
            Preconditioner preconditioner =
                    new Preconditioner(rig.sites(), coupling.entries(), method.endless(), arena);
            preconditioner.prepare(table, mechanics);
            expectSymmetry(rig, loads::multiply, arena);
            expectSymmetry(rig, preconditioner::apply, arena);
        }
    }

    private static Complex[] multiply(Coupling coupling, Complex[][] matrix, Strip x, int lane) {
        Complex[] sums = new Complex[matrix.length];
        Arrays.setAll(
                sums,
                row -> IntStream.range(0, matrix.length)
                        .mapToObj(column -> matrix[row][column]
                                .multiply(x.get(column, lane))
                                .multiply(coupling.unit(column % coupling.modes())))
                        .reduce(Complex.ZERO, Complex::add)
                        .multiply(coupling.unit(row % coupling.modes())));
        return sums;
    }

    private static void expectSymmetry(Rig rig, BiConsumer<Strip, Strip> map, FieldArena arena) {
        Vectors vectors = new Vectors(rig.unknowns(), arena);
        Strip x = rig.random(3, 1, arena);
        Strip y = rig.random(4, 1, arena);
        Strip image = rig.random(5, 1, arena);
        map.accept(x, image);
        Complex[] forth = vectors.dot(y, image);
        map.accept(y, image);
        Complex[] back = vectors.dot(x, image);
        for (int lane = 0; lane < Rig.VARIABLES.size(); lane++) {
            assertThat(forth[lane].subtract(back[lane]).norm()).isLessThan(2e-5 * vectors.norm(image)[lane]);
        }
    }
}
