package tymbal.tests.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tymbal.api.Simulation;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.tests.exact.BandError;
import tymbal.tests.exact.ExactSolution;
import tymbal.tests.exact.RandomCase;

/** Whatever the case, the automatic mesh meets its tolerance. {@code tests/random-cases} runs more of them. */
class RandomCasesTest {
    private static final List<Double> RATIOS = new ArrayList<>();

    @TempDir
    Path folder;

    /**
     * The mesher's rules were fitted to these. Seed 201 has a probe beside a rim; 321 has one that hears what the switch
     * leaves in the inner block; 1010 has a mesh file; 9021 has a weak probe between a wave and its echo.
     */
    private static final long[] FITTED = {3, 4, 201, 321, 1010, 9021};

    /** No rule was fitted to a seed from this one on. One that has to be moves to the others, and the next replaces it. */
    private static final long UNSEEN = 20_000;

    static LongStream seeds() {
        Long first = Long.getLong("tymbal.seed");
        long stride = Long.getLong("tymbal.stride", 1);
        return first == null
                ? LongStream.concat(LongStream.of(FITTED), LongStream.range(UNSEEN, UNSEEN + 4))
                : LongStream.iterate(first, seed -> seed + stride).limit(Long.getLong("tymbal.cases", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void theErrorIsWithinTheTolerance(long seed) throws IOException {
        RandomCase drawn = RandomCase.of(seed);
        Path file = drawn.saveIn(folder);
        Simulation.load(file)
                .withRanks(Math.min(drawn.ranks(), Integer.getInteger("tymbal.ranks", drawn.ranks())))
                .run(folder.resolve("out"));
        mustMeetItsTolerance(drawn, CaseReader.read(file, List.of()));
    }

    /** A seed's mesh file is left out, and the walls are then those of its domain. */
    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void soItIsWithoutAMesh(long seed) throws IOException {
        RandomCase drawn = RandomCase.of(seed);
        Path file = drawn.saveIn(folder);
        String mesh = "{tolerance = " + drawn.tolerance() + "}";
        Simulation.load(file)
                .with("solver.method", "mesh-free")
                .with("mesh", mesh)
                .run(folder.resolve("out"));
        mustMeetItsTolerance(drawn, CaseReader.read(file, List.of("mesh=" + mesh)));
    }

    private void mustMeetItsTolerance(RandomCase drawn, Case theCase) {
        BandError error = BandError.of(theCase, folder.resolve("out"), ExactSolution.of(theCase));
        RATIOS.add(error.worst() / drawn.tolerance());
        System.out.printf(
                Locale.ROOT,
                "seed %d: %.2f of %.1f %% (%s)%n",
                drawn.seed(),
                RATIOS.getLast(),
                100 * drawn.tolerance(),
                error);
        assertThat(error.worst()).as("%s in%n%s", error, drawn.toml()).isLessThan(drawn.tolerance());
    }

    @AfterAll
    static void printSpread() {
        List<Double> sorted = RATIOS.stream().sorted().toList();
        for (int percentile : new int[] {10, 50, 90, 100}) {
            double ratio = sorted.get(Math.ceilDiv(sorted.size() * percentile, 100) - 1);
            System.out.printf(Locale.ROOT, "error over tolerance, percentile %d: %.2f%n", percentile, ratio);
        }
    }
}
