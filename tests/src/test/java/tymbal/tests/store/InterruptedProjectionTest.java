package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.api.Listener;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.bindings.ChildProcess;

/** Stops and failures after the last step, in a projection that takes a second or two. */
class InterruptedProjectionTest {
    private static final String MAP =
            "[{name = 'm', from = ['-3 mm', '-3 mm', '-9 mm'], to = ['3 mm', '3 mm', '-3 mm'], spacing = '100 um'}]";
    private static final String SERIES = "before-projection";
    private static final List<Double> PROGRESS_IN_PROJECTION = new ArrayList<>();

    @TempDir
    static Path whole;

    @TempDir
    Path folder;

    @BeforeAll
    static void runWithoutMishap() {
        mapped().withListener(inProjection(whole, PROGRESS_IN_PROJECTION::add)).run(whole);
    }

    private static Simulation mapped() {
        return Lopsided.here().with("beam_map", MAP);
    }

    private static Listener inProjection(Path out, DoubleConsumer action) {
        return new Listener() {
            @Override
            public void progress(double fraction) {
                if (Files.exists(out.resolve(SERIES))) {
                    action.accept(fraction);
                }
            }

            @Override
            public void warning(String text) {}
        };
    }

    @Test
    void theProjectionShowsProgressAndLeavesNothingBehind() {
        assertThat(PROGRESS_IN_PROJECTION).hasSizeGreaterThan(20).isSorted().endsWith(1.0);
        assertThat(PROGRESS_IN_PROJECTION.get(PROGRESS_IN_PROJECTION.size() - 2))
                .isGreaterThan(0.9);
        assertThat(whole.resolve(SERIES)).doesNotExist();
        assertThat(whole.resolve("checkpoint.h5")).doesNotExist();
    }

    @Test
    void aFailureLeavesTheSeriesAndTheEarlierResultsAndResumesToTheSameBits() throws IOException {
        Lopsided.here().with("drive.amplitude", "3 V").run(folder);
        String earlier = Files.readString(folder.resolve("channels.csv"));
        Simulation failing = mapped().withListener(inProjection(folder, _ -> {
            throw new IllegalStateException("a fault");
        }));

        assertThatThrownBy(() -> failing.run(folder)).hasMessageContaining("a fault");

        assertThat(folder.resolve("channels.csv")).hasContent(earlier);
        assertThat(folder.resolve(SERIES).resolve("channels.csv"))
                .hasSameBinaryContentAs(whole.resolve("channels.csv"));
        assertThatThrownBy(() -> Results.in(folder.resolve(SERIES)).pressure("projected"))
                .hasMessageContaining("no column");
        mapped().resume(folder);
        Numbers.in(folder).mustMatch(Numbers.in(whole), 0);
        assertThat(folder.resolve("figures.csv")).hasSameTextualContentAs(whole.resolve("figures.csv"));
        assertThat(folder.resolve(SERIES)).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    @Tag("slow")
    void sigtermStopsItAndTheRunResumes(int ranks) throws Exception {
        Path out = folder.resolve("out");
        try (ChildProcess run = Lopsided.launch(out, ranks, "--set", "beam_map=" + MAP)) {
            while (!Files.exists(out.resolve(SERIES))) {
                assertThat(run.process().waitFor(Duration.ofMillis(1))).isFalse();
            }
            run.process().destroy();
            assertThat(run.endWith(143)).contains("stopped in the projection", SERIES, "--resume");
        }
        assertThat(out.resolve("probes.csv")).doesNotExist();

        mapped().resume(out);

        assertThat(out.resolve("summary.json")).content().contains("resumed_at_step");
        Numbers.in(out).mustMatch(Numbers.in(whole), 1e-10);
    }
}
