package tymbal.meshfree.array;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tymbal.model.ArrayLayout;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

class CandidatesTest {
    private static Rig rig(List<Offset> positions) {
        return Rig.of(positions, true, ArrayLayout.Wiring.PARALLEL);
    }

    private static Candidates.Candidate chosen(List<Offset> positions) {
        return Candidates.cheapest(positions, rig(positions).coupling(), 0.01);
    }

    private static List<Offset> shaken(List<Offset> positions, double most) {
        Random random = new Random(1);
        return positions.stream()
                .map(at -> at.plus(most, new Offset(random.nextDouble(), random.nextDouble())))
                .toList();
    }

    @Test
    void eachArrayGetsTheProductThatSuitsIt() {
        assertThat(chosen(Rig.lattice(6, 4, 0)).name()).isEqualTo("dense");
        assertThat(chosen(shaken(Rig.lattice(60, 30, 1), 1e-9)).name()).isEqualTo("FFT on the lattice");
        assertThat(chosen(shaken(Rig.lattice(60, 30, 1), 1e-6)).name()).isEqualTo("FFT on a grid");
        assertThat(chosen(Rig.spiral(2000)).name()).isEqualTo("FFT on a grid");
        assertThat(chosen(Rig.spiral(2000).stream().map(at -> at.times(30)).toList())
                        .name())
                .isEqualTo("dense");
    }

    @Test
    void tenTimesTheSitesNeedAtMostFifteenTimesTheMemory() {
        assertThat(chosen(Rig.spiral(20_000)).work().values())
                .isLessThan(15 * chosen(Rig.spiral(2000)).work().values());
        assertThat(chosen(Rig.lattice(200, 100, 0)).work().values())
                .isLessThan(15 * chosen(Rig.lattice(50, 40, 0)).work().values());
    }

    @Test
    void theEndlessArraySavesIterationsDespiteHolesSpreadAndScatter() {
        Rig rig = rig(shaken(Rig.lattice(20, 16, 0), 1e-5));
        try (FieldArena arena = new FieldArena(Precision.SINGLE)) {
            Method method = chosen(rig.positions()).build().apply(arena);
            assertThat(iterations(rig, method, arena))
                    .isLessThan(iterations(rig, new Method(method.radiation(), Optional.empty()), arena) * 2 / 3);
        }
    }

    private static int iterations(Rig rig, Method method, FieldArena arena) {
        ArrayEquations equations = new ArraySystem(rig.array(), rig.coupling(), method, arena).newEquations(arena);
        equations.prepare(Rig.VARIABLES);
        Field forces = rig.random(1, 1, arena).field();
        return equations.solve(forces, forces, 1e-4, () -> false);
    }
}
