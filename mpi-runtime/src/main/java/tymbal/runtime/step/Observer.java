package tymbal.runtime.step;

/** Looks at the simulation after each step, and changes nothing in it. */
public interface Observer {
    /** Allocates nothing, except on the rare levels at which it writes. */
    void observe();
}
