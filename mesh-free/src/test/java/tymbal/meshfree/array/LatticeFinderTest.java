package tymbal.meshfree.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatticeFinderTest {
    private static final double PITCH = 3 * Rig.A;

    /** Returns the cell's area, having checked that the lattice gives each offset from the first position. */
    private static double area(List<Offset> positions, double scatter) {
        LatticeFinder.Fit fit = LatticeFinder.find(positions, Rig.A).orElseThrow();
        Lattice lattice = fit.lattice();
        assertThat(fit.miss()).isLessThan(scatter);
        for (int n = 0; n < positions.size(); n++) {
            Offset offset =
                    lattice.offset(lattice.along()[n] - lattice.along()[0], lattice.rows()[n] - lattice.rows()[0]);
            assertThat(positions
                            .get(n)
                            .plus(-1, positions.getFirst())
                            .plus(-1, offset)
                            .length())
                    .isLessThan(2 * scatter);
        }
        return Math.abs(lattice.step().cross(lattice.rise()));
    }

    @ParameterizedTest
    @CsvSource({"0, 1e-12", "0.4, 1e-8", "1.5708, 1e-6", "2, 2e-5"})
    void findsATurnedHexagonalLatticeWithHolesAndScatterInAnyOrder(double angle, double scatter) {
        Random random = new Random(1);
        List<Offset> positions = new ArrayList<>(Rig.lattice(40, 12, angle));
        positions.replaceAll(at -> at.plus(scatter, new Offset(random.nextDouble(), random.nextDouble())));
        Collections.shuffle(positions, random);
        assertThat(area(positions, scatter)).isCloseTo(Math.sqrt(0.75) * PITCH * PITCH, withinPercentage(0.5));
        Embedding embedding = Embedding.exact(
                LatticeFinder.find(positions, Rig.A).orElseThrow().lattice());
        assertThat(embedding.nodes()).isEqualTo(80 * 24);
    }

    @Test
    void refinesTheCellForGapsBetweenChannelsAndTakesASingleRow() {
        List<Offset> gapped = IntStream.range(0, 200)
                .mapToObj(n -> new Offset(n / 10 + n / 20 * 0.5, n % 10 * 1.2).times(PITCH))
                .toList();
        assertThat(area(gapped, 1e-12)).isCloseTo(0.6 * PITCH * PITCH, withinPercentage(1e-6));
        assertThat(area(
                        IntStream.range(0, 50)
                                .mapToObj(n -> new Offset(n, 2 * n).times(PITCH))
                                .toList(),
                        1e-12))
                .isZero();
    }

    @Test
    void findsNoneInASpiral() {
        assertThat(LatticeFinder.find(Rig.spiral(300), Rig.A)).isEmpty();
    }
}
