package tymbal.cli.launch;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The end of the Slurm job that this process runs in. A run stops itself before it, because Slurm's own signal reaches
 * only the tasks of srun, and makes mpirun kill its ranks at once.
 */
record TimeLimit(String job, Map<String, String> environment) {
    /** Short runs never trouble Slurm's controller. */
    private static final long FIRST_LOOK_SECONDS = 5;

    /** Between later looks, which notice a changed limit. */
    private static final long LOOK_SECONDS = 600;

    private static final long LEAST_MARGIN_SECONDS = 20;
    private static final long MOST_MARGIN_SECONDS = 300;
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,5})-)?(?:(\\d{1,2}):)?(\\d{1,2}):(\\d\\d)");

    static Optional<TimeLimit> ofJob(Map<String, String> environment) {
        return Optional.ofNullable(environment.get("SLURM_JOB_ID"))
                .filter(job -> job.matches("\\d+"))
                .map(job -> new TimeLimit(job, environment));
    }

    /** Waits until it is time to write a checkpoint, and returns false if the run finishes first. */
    boolean awaitMargin(CountDownLatch finished) {
        try {
            long wait = FIRST_LOOK_SECONDS;
            long mostLeft = 0;
            OptionalLong expected = OptionalLong.empty();
            while (!finished.await(wait, TimeUnit.SECONDS)) {
                OptionalLong told = secondsLeft();
                OptionalLong left = told.isPresent() ? told : expected;
                mostLeft = Math.max(mostLeft, left.orElse(0));
                wait = Math.min(LOOK_SECONDS, left.orElse(Long.MAX_VALUE) - margin(mostLeft));
                if (wait <= 0) {
                    return true;
                }
                expected = left.isPresent() ? OptionalLong.of(left.getAsLong() - wait) : left;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    /** A tenth of the time that the run had, within bounds; a run that starts late may still use half of its time. */
    static long margin(long seconds) {
        return Math.min(seconds / 2, Math.clamp(seconds / 10, LEAST_MARGIN_SECONDS, MOST_MARGIN_SECONDS));
    }

    /** Empty if there is no limit, or Slurm does not tell. The variable is new in Slurm 23.02, and never updated. */
    private OptionalLong secondsLeft() {
        Optional<String> told = Program.output(List.of("squeue", "--noheader", "--jobs=" + job, "--format=%L"));
        String end = environment.getOrDefault("SLURM_JOB_END_TIME", "");
        if (told.isEmpty() && end.matches("[1-9]\\d{0,17}")) {
            return OptionalLong.of(Long.parseLong(end) - Instant.now().getEpochSecond());
        }
        return seconds(told.orElse(""));
    }

    /** Of squeue's days-hours:minutes:seconds. */
    static OptionalLong seconds(String clock) {
        Matcher parts = CLOCK.matcher(clock.lines().findFirst().orElse("").strip());
        if (!parts.matches()) {
            return OptionalLong.empty();
        }
        long[] units = {86_400, 3600, 60, 1};
        return OptionalLong.of(IntStream.range(0, units.length)
                .mapToLong(n -> units[n] * Long.parseLong(Objects.requireNonNullElse(parts.group(n + 1), "0")))
                .sum());
    }
}
