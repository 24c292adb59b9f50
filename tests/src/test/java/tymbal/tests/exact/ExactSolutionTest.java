package tymbal.tests.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.model.Case;
import tymbal.model.CaseReader;

class ExactSolutionTest {
    private static final String SHORT = "time.end=\"3 us\"";

    private static Case example(String name, String... overrides) {
        Path file = Path.of(System.getProperty("tymbal.checkout"), "examples", name + ".toml");
        return CaseReader.read(file, List.of(overrides));
    }

    @ParameterizedTest
    @ValueSource(strings = {"single-water", "coated-array", "pulse-echo"})
    void reproducesTheReferenceFiles(String name) {
        Case simulation = example(name);
        Signals exact = ExactSolution.of(simulation);
        Signals reference = Signals.ofReference(name);
        BandError error = BandError.of(simulation, exact, reference);

        assertThat(exact.columns().keySet()).isEqualTo(reference.columns().keySet());
        assertThat(error.worst()).as("%s", error).isLessThan(1e-5);
    }

    @Test
    void wiringMakesNoDifferenceWhereAllMembranesMoveAlike() {
        Case parallel = example("pulse-echo", SHORT);
        Case separate = example("pulse-echo", SHORT, "array.wiring=\"separate\"");

        assertThat(BandError.of(parallel, ExactSolution.of(separate), ExactSolution.of(parallel))
                        .worst())
                .isLessThan(1e-5);
    }

    @Test
    void aLayerCutInTwoIsTheSameLayer() {
        LayeredFluid.Layer water = new LayeredFluid.Layer(1000, 1481, 3e-4);
        LayeredFluid whole = new LayeredFluid(List.of(new LayeredFluid.Layer(1140, 1130, 5e-4), water));
        LayeredFluid cut = new LayeredFluid(
                List.of(new LayeredFluid.Layer(1140, 1130, 2e-4), new LayeredFluid.Layer(1140, 1130, 3e-4), water));
        for (double k : new double[] {0, 9e3, 1.2e4, 1.5e4}) {
            whole.solve(k, new Complex(5e5, 1.6e7));
            cut.solve(k, new Complex(5e5, 1.6e7));
            for (double depth = 0; depth < 8e-4; depth += 7e-5) {
                assertThat(cut.pressure(depth).minus(whole.pressure(depth)).squaredNorm())
                        .isLessThan(1e-16 * whole.pressure(0).squaredNorm());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void refiningChangesARandomCaseFarLessThanAnyTolerance(long seed) {
        Case simulation =
                CaseReader.parse(Path.of("random.toml"), RandomCase.of(seed).toml());
        BandError change =
                BandError.of(simulation, ExactSolution.of(simulation), ExactSolution.refined(simulation, 1.4));

        assertThat(change.worst()).as("%s", change).isLessThan(3e-4);
    }

    @Test
    void refusesACaseThatItCannotSolve() {
        assertThatThrownBy(() -> ExactSolution.of(example("single-water", "domain.sides=\"rigid\"")))
                .hasMessageContaining("open sides");
    }
}
