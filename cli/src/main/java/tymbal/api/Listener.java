package tymbal.api;

/** Hears of a run while it goes on, on the thread that started it. */
public interface Listener {
    /** The share of the run that is done, from 0 to 1: of its steps, and of any projection after them. */
    default void progress(double fraction) {}

    /** Something that may make the results less than what was asked for. Goes to standard error unless overridden. */
    default void warning(String text) {
        System.err.println("warning: " + text);
    }
}
