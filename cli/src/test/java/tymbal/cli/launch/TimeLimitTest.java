package tymbal.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeLimitTest {
    @ParameterizedTest
    @CsvSource({
        "0:59, 59",
        "12:03, 723",
        "1:00:01, 3601",
        "2-03:00:00, 183600",
        "UNLIMITED, -1",
        "INVALID, -1",
        "'', -1"
    })
    void readsWhatSqueuePrints(String clock, long seconds) {
        assertThat(TimeLimit.seconds(clock + "\n").orElse(-1)).isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource({"14400, 300", "600, 60", "55, 20", "10, 5"})
    void theMarginLeavesARunMostOfItsTime(long seconds, long margin) {
        assertThat(TimeLimit.margin(seconds)).isEqualTo(margin);
    }
}
