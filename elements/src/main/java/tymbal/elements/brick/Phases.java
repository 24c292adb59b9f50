package tymbal.elements.brick;

/** A stopwatch that charges the time since its last reading to a phase of the step. */
@SuppressWarnings("EnumOrdinal")
public final class Phases {
    public enum Phase {
        VOLUME,
        PML,
        INTERFACE,
        MEMBRANES,
        SEAMS,
        WAITING,
        OUTPUT
    }

    private final long[] nanos = new long[Phase.values().length];
    private long last = System.nanoTime();

    public void restart() {
        last = System.nanoTime();
    }

    public void charge(Phase phase) {
        long now = System.nanoTime();
        nanos[phase.ordinal()] += now - last;
        last = now;
    }

    public double seconds(Phase phase) {
        return nanos[phase.ordinal()] * 1e-9;
    }
}
