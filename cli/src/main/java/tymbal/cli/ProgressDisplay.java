package tymbal.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Progress with the time left: a bar that is redrawn on a terminal, and a plain line now and then elsewhere. */
final class ProgressDisplay implements AutoCloseable {
    private static final double SECONDS_BETWEEN_BARS = 0.1;
    private static final double SECONDS_BETWEEN_LINES = 60;
    private static final int WIDEST_BAR = 40;
    private static final int ROOM_FOR_TEXT = 30;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintStream err;
    private final int columns;
    private final boolean quiet;
    private final LongSupplier nanoseconds;
    private final long start;
    /** A resumed run starts part of the way, so the rate is measured from the first report. */
    private double firstFraction = Double.NaN;

    private double firstSeconds;
    private double shownSeconds;
    private int shownTenths = -1;
    private boolean barDrawn;

    /** The columns are the terminal's width, or 0 where there is no terminal. */
    ProgressDisplay(PrintStream err, int columns, boolean quiet, LongSupplier nanoseconds) {
        this.err = err;
        this.columns = columns;
        this.quiet = quiet;
        this.nanoseconds = nanoseconds;
        this.start = nanoseconds.getAsLong();
    }

    void progress(double fraction) {
        double now = seconds();
        if (Double.isNaN(firstFraction)) {
            firstFraction = fraction;
            firstSeconds = now;
        }
        int tenths = (int) (10 * fraction);
        boolean due = tenths > shownTenths
                || now - shownSeconds >= (columns > 0 ? SECONDS_BETWEEN_BARS : SECONDS_BETWEEN_LINES);
        if (quiet || !due) {
            return;
        }
        shownTenths = tenths;
        shownSeconds = now;
        String text = String.format(Locale.ROOT, "%3d %%", (int) (100 * fraction));
        if (fraction > firstFraction && fraction < 1) {
            text += "  " + span((now - firstSeconds) * (1 - fraction) / (fraction - firstFraction)) + " left";
        }
        if (columns > 0) {
            int width = Math.clamp(columns - ROOM_FOR_TEXT, 0, WIDEST_BAR);
            int done = Math.clamp((int) (fraction * width), 0, width);
            err.print(ERASE_LINE + "[" + "#".repeat(done) + "-".repeat(width - done) + "] " + text);
            err.flush();
            barDrawn = true;
        } else {
            err.println(text);
        }
    }

    void warning(String text) {
        eraseBar();
        err.println("warning: " + text);
    }

    /** Says where the results are. Ranks other than the root have heard of no progress, and stay silent. */
    void finish(Path folder) {
        eraseBar();
        if (shownTenths >= 0) {
            err.println("done in " + span(seconds()) + "; results in " + folder);
        }
    }

    @Override
    public void close() {
        eraseBar();
    }

    private void eraseBar() {
        if (barDrawn) {
            err.print(ERASE_LINE);
            barDrawn = false;
        }
    }

    private double seconds() {
        return (nanoseconds.getAsLong() - start) * 1e-9;
    }

    private static String span(double seconds) {
        long whole = Math.max(1, Math.round(seconds));
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole % 3600 / 60 + " min";
    }
}
