package tymbal.runtime.step;

/** Looks at each time level, and changes nothing in it. */
public interface Observer {
    /** Allocates nothing, except on the rare levels at which it writes. */
    void observe(long level);
}
