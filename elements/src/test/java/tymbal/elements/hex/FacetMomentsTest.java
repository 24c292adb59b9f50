package tymbal.elements.hex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tymbal.model.Point;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.hex.Geometry;

class FacetMomentsTest {
    @Property(seed = "1", tries = 40)
    void giveTheSumOverThePoints(@ForAll long seed) {
        Random random = new Random(seed);
        double[] cube =
                IntStream.range(0, 24).mapToDouble(n -> (n / 3) >> (n % 3) & 1).toArray();
        Facet facet = new Facet(new Geometry(cube, random.ints(3, 1, 9).toArray()), random.nextInt(6));
        double[] weights = random.doubles(random.nextInt(1, 12)).toArray();
        double[][] values = new double[weights.length][];
        FacetMoments moments = new FacetMoments(facet);
        for (int n = 0; n < weights.length; n++) {
            Point reference = new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            moments.add(weights[n], reference);
            values[n] = facet.values(reference);
        }
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Field summed = SheetMatrix.of(weights, values, values).toField(1, arena);
            Field expanded = moments.matrix().toField(1, arena);
            assertThat(LongStream.range(0, summed.size())
                            .mapToDouble(n -> Math.abs(summed.get(n) - expanded.get(n)))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-13);
        }
    }
}
