package tymbal.results.checkpoint;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tymbal.model.input.CaseSource;

/** The case's values in a checkpoint's header. Comments, order and the choice of units are no part of them. */
final class StoredCase {
    private static final String PREFIX = "case.";
    private static final String FREE_TO_CHANGE = "output.checkpoint_every";
    private static final int MOST_NAMED = 8;

    private StoredCase() {}

    static void put(CaseSource source, Header header) {
        header.put("case_text", source.text());
        source.values().forEach((key, value) -> header.put(PREFIX + key, value));
    }

    static void requireUnchanged(Header header, CaseSource source, Path checkpoint) {
        Map<String, String> then = header.textsUnder(PREFIX);
        Map<String, String> now = source.values();
        List<String> changed = Stream.concat(then.keySet().stream(), now.keySet().stream())
                .distinct()
                .sorted()
                .filter(key -> !key.equals(FREE_TO_CHANGE) && !same(then.get(key), now.get(key)))
                .toList();
        if (changed.isEmpty()) {
            return;
        }
        String key = changed.getFirst();
        List<String> others = changed.subList(1, Math.min(changed.size(), MOST_NAMED));
        throw new BadCheckpointException(
                source.place(key),
                "the case has changed since " + checkpoint + " was written: this was " + shown(then.get(key))
                        + " and is now " + shown(now.get(key))
                        + (others.isEmpty() ? "" : "; also changed: " + String.join(", ", others))
                        + (changed.size() > MOST_NAMED ? " and " + (changed.size() - MOST_NAMED) + " more" : ""),
                "undo the change");
    }

    /** A value in other units may differ in its last bit. */
    private static boolean same(@Nullable String then, @Nullable String now) {
        if (then == null || now == null || then.equals(now)) {
            return Objects.equals(then, now);
        }
        try {
            double before = Double.parseDouble(then);
            return Math.abs(Double.parseDouble(now) - before) <= 2 * Math.ulp(before) && then.contains(".");
        } catch (NumberFormatException notNumbers) {
            return false;
        }
    }

    private static String shown(@Nullable String value) {
        return value == null ? "not given" : value;
    }
}
