package tymbal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tymbal.model.Case;
import tymbal.model.input.Quantity;
import tymbal.pmut.shape.ReducedMembrane;

/** How a case would be solved and what that takes, put into words line by line. */
public final class Forecast {
    private final List<String> lines = new ArrayList<>();
    private String resources = "";
    private boolean rough;

    /** It begins with what the case asks for. */
    public Forecast(Case theCase, ReducedMembrane membrane) {
        theCase.source().readings().forEach(reading -> add("table", "%s", reading));
        add(
                "array",
                "%s in %s, %s each",
                counted(theCase.array().sites().size(), "membrane"),
                counted(theCase.array().channels(), "channel"),
                counted(membrane.modes().size(), "mode"));
        add(
                "accuracy",
                "%.3g %% up to %s",
                100 * theCase.mesh().tolerance(),
                Quantity.format(theCase.maxFrequency(), "Hz"));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    public void add(String label, String format, Object... values) {
        lines.add(String.format(Locale.ROOT, "%-16s", label) + String.format(Locale.ROOT, format, values));
    }

    /** The bytes are those of each rank. */
    public void addResources(double bytes, double seconds, int ranks, int threads) {
        String cores = counted(ranks, "rank")
                + (threads > 1 ? " of " + threads + " threads" : "")
                + (ranks * threads > 1 ? ", a core each" : "");
        add("memory", "about %s per rank", Memory.format(bytes));
        add("estimated time", "about %s on %s", span(seconds), cores);
        resources = "about " + span(seconds) + " on " + cores + "; " + Memory.format(bytes) + " per rank";
    }

    /** Some figures are estimates, as the true ones would take long. */
    public void markRough() {
        rough = true;
    }

    public boolean isRough() {
        return rough;
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    /** The time and the memory in one line. */
    public String resources() {
        return resources;
    }

    public static String span(double time) {
        long seconds = Math.round(time);
        return seconds < 120 ? seconds + " s" : seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h";
    }

    private static String counted(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
