package tymbal.simd.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KernelGeneratorTest {
    @Test
    void generatedKernelsAreCurrent() throws IOException {
        KernelGenerator generator = new KernelGenerator(Path.of(System.getProperty("tymbal.checkout"), "core-simd"));
        Map<Path, String> expected = generator.files();
        assertThat(generator.folder().toFile().listFiles())
                .filteredOn(file -> !file.getName().equals("package-info.java"))
                .allMatch(file -> expected.containsKey(file.toPath()));
        for (Map.Entry<Path, String> file : expected.entrySet()) {
            assertThat(Files.readString(file.getKey()))
                    .withFailMessage("%s is stale: run core-simd/regenerate", file.getKey())
                    .isEqualToIgnoringWhitespace(file.getValue());
        }
    }
}
