package tymbal.pmut.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import tymbal.model.LayeredMembrane;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;

class RandomStackTest {
    private static final List<String> MATERIALS = List.of("Si", "SiO2", "Si3N4", "Pt", "Mo", "Al", "ScAlN", "PZT");

    /** Linear piezoelectricity has no length of its own. */
    @Property(tries = 8, seed = "13", shrinking = ShrinkingMode.OFF)
    @Tag("slow")
    void aStackAThousandTimesLargerIsTheSameStack(@ForAll long seed) {
        ReducedMembrane small = ReducedMembrane.of(stack(new Random(seed), "um"));
        ReducedMembrane large = ReducedMembrane.of(stack(new Random(seed), "mm"));

        assertThat(small.capacitance()).isPositive().isCloseTo(large.capacitance() / 1e3, withinPercentage(1e-3));
        assertThat(small.modes().getFirst().coupling()).isPositive();
        for (int i = 0; i < small.modes().size(); i++) {
            Mode mode = small.modes().get(i);
            assertThat(mode.frequency()).isCloseTo(large.modes().get(i).frequency() * 1e3, withinPercentage(1e-3));
            assertThat(mode.mass()).isCloseTo(large.modes().get(i).mass() / 1e9, withinPercentage(1e-3));
            assertThat(mode.coupling()).isCloseTo(large.modes().get(i).coupling() / 1e3, withinPercentage(1e-3));
        }
    }

    /** Discs and rings, above and below one whole layer. */
    private static LayeredMembrane stack(Random random, String unit) {
        int layers = random.nextInt(2, 5);
        int whole = random.nextInt(layers);
        int film = (whole + random.nextInt(1, layers)) % layers;
        StringBuilder keys = new StringBuilder("radius = '100 UNIT'\nlayers = [\n");
        for (int i = 0; i < layers; i++) {
            keys.append("{ thickness = '")
                    .append(Math.exp(random.nextDouble(-2, 1)))
                    .append(" UNIT', material = '");
            keys.append(i == film ? "PZT', active = true" : MATERIALS.get(random.nextInt(MATERIALS.size())) + "'");
            if (i != whole) {
                keys.append(random.nextBoolean() ? ", radius = '" : ", inner_radius = '")
                        .append(10 * random.nextInt(5, 9))
                        .append(" UNIT'");
            }
            keys.append(" },\n");
        }
        return Stacks.parse(keys.append("]").toString().replace("UNIT", unit));
    }
}
