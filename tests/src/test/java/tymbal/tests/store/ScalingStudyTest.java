package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.bindings.ChildProcess;

class ScalingStudyTest {
    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void aWeakStudyGrowsTheCaseAndLabelsItsModel() throws Exception {
        try (ChildProcess study = ChildProcess.in(
                folder,
                Map.of(),
                Lopsided.CHECKOUT.resolve("cluster/scaling"),
                "weak",
                "--tile",
                2,
                "--ranks",
                1,
                "--model",
                6,
                "--set",
                "time.end=0.1 us",
                "--set",
                "mesh.tolerance=20 %")) {
            assertThat(study.status()).as(study.output()).isZero();
        }
        List<String[]> rows = Files.readAllLines(folder.resolve("scaling-weak/scaling.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows).hasSize(3);
        assertThat(rows.get(0)).startsWith("source", "ranks", "nodes").endsWith("efficiency");
        assertThat(rows.get(1)).startsWith("measured", "1").endsWith("1.000");
        assertThat(rows.get(2)).startsWith("model", "6");
        assertThat(Double.parseDouble(rows.get(2)[2]) / Double.parseDouble(rows.get(1)[2]))
                .isBetween(3.0, 9.0);
        assertThat(folder.resolve("scaling-weak/scaling.svg")).content().contains("model, not measured");
    }
}
