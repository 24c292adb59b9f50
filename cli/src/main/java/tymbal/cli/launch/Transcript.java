package tymbal.cli.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What mpirun and its ranks have printed, and what that says of how the run has ended. */
final class Transcript {
    private static final int LINES_KEPT = 30;
    private static final int KILLED = 128 + 9;

    private final Events events;
    private final List<String> chatter = new ArrayList<>();
    private boolean begun;
    private boolean published;
    private @Nullable Failure failure;

    Transcript(Events events) {
        this.events = events;
    }

    /** Progress and warnings are passed on at once. */
    void add(String line) {
        Notice.parse(line).ifPresentOrElse(this::take, () -> keep(line));
    }

    private void take(Notice notice) {
        switch (notice.kind()) {
            case PROGRESS -> {
                begun = true;
                events.progress().accept(Double.parseDouble(notice.text()));
            }
            case WARNING -> events.warning().accept(notice.text());
            case PUBLISHED -> published = true;
            case FAILED, BAD_INPUT -> {
                if (failure == null) {
                    failure = new Failure(notice.text(), notice.kind() == Notice.Kind.BAD_INPUT);
                }
            }
        }
    }

    private void keep(String line) {
        if (chatter.size() < LINES_KEPT && !line.matches("[-\\s]*") && !line.startsWith("WARNING: Using incubator")) {
            chatter.add(line);
        }
    }

    /** Throws unless the run has its results. Ranks that are stopped after their last step finish it all the same. */
    void conclude(int status, boolean stopped) {
        if (failure != null) {
            throw failure;
        }
        if (status == 0) {
            chatter.forEach(events.warning());
        } else if (stopped && !begun && !published) {
            throw StopSignal.tooEarly();
        } else if (!(stopped && published)) {
            String reason = status == KILLED
                    ? "a rank was killed, as happens when the memory runs out"
                    : "mpirun ended with status " + status;
            throw new Failure(
                    Stream.concat(Stream.of(reason), chatter.stream()).collect(Collectors.joining("\n")), false);
        }
    }
}
