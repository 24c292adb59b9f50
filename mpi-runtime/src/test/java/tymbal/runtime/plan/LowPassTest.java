package tymbal.runtime.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

class LowPassTest {
    private static final long LEVEL = 1000;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 37})
    void passesAPolynomialOfDegreeSeven(int stride) {
        LongToDoubleFunction polynomial = level -> Math.pow(1.3 + (double) (level - LEVEL) / stride, 7);
        assertThat(filtered(stride, polynomial)).isCloseTo(polynomial.applyAsDouble(LEVEL), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 37})
    void keepsLongPeriodsAndStopsThoseNearTheStride(int stride) {
        for (double cyclesPerStride = -0.125; cyclesPerStride <= 0.125; cyclesPerStride += 0.025) {
            assertThat(gain(stride, cyclesPerStride)).isCloseTo(1, within(1e-4));
            for (int fold = 1; fold < stride; fold++) {
                assertThat(gain(stride, fold + cyclesPerStride)).isCloseTo(0, within(1e-4));
            }
        }
    }

    private static double gain(int stride, double cyclesPerStride) {
        return filtered(stride, level -> Math.cos(2 * Math.PI * cyclesPerStride * (double) (level - LEVEL) / stride));
    }

    private static double filtered(int stride, LongToDoubleFunction signal) {
        LowPass filter = new LowPass(stride);
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Field ring = arena.allocate(3 + filter.length());
            for (long level = LEVEL - filter.reach(); level <= LEVEL + filter.reach(); level++) {
                ring.set(3 + level % filter.length(), signal.applyAsDouble(level));
            }
            return filter.at(LEVEL, ring, 3);
        }
    }
}
