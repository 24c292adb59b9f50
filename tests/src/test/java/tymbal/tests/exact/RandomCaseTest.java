package tymbal.tests.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tymbal.model.Case;
import tymbal.model.CaseReader;

class RandomCaseTest {
    @Property(tries = 100, seed = "3")
    void everySeedGivesOneValidSmallCase(@ForAll long seed) throws IOException {
        RandomCase drawn = RandomCase.of(seed);
        Case simulation = readBack(drawn);

        ExactScope.check(simulation);
        assertThat(RandomCase.of(seed)).isEqualTo(drawn);
        assertThat(simulation.mesh().tolerance()).isCloseTo(drawn.tolerance(), within(1e-12));
        assertThat(simulation.array().sites()).hasSizeBetween(1, 12);
        assertThat(simulation.time().end() * simulation.frequency()).isBetween(3.0, 40.0);
    }

    /** From a folder, as a case may name a mesh file. */
    private static Case readBack(RandomCase drawn) throws IOException {
        Path folder = Files.createTempDirectory("random-case");
        try {
            return CaseReader.read(drawn.saveIn(folder), List.of());
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }
}
