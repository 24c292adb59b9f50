package tymbal.report.figures;

import java.util.Locale;
import java.util.OptionalDouble;

/** One number about one subject, or the reason why the run cannot support it. */
public record Figure(Subject subject, Measure measure, OptionalDouble value, String reason) {
    public enum Group {
        ARRAY,
        PROBES,
        CHANNELS,
        BEAM_MAPS,
        SNAPSHOTS,
        DIRECTIVITIES;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A probe, a channel or a map by its name; the array has none. */
    public record Subject(Group group, String name) {
        static final Subject ARRAY = new Subject(Group.ARRAY, "");
    }
}
