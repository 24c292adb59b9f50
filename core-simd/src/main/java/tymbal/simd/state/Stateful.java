package tymbal.simd.state;

/** Something that carries values from one time level to the next. */
public interface Stateful {
    /** Says where those values lie. The same call serves to save and to restore them, and copies nothing itself. */
    void expose(State state);
}
