package tymbal.runtime.record;

import java.io.IOException;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.step.Observer;
import tymbal.simd.state.Stateful;

/** An observer that keeps what it has seen, also across a checkpoint. */
public interface Recorder extends Observer, Stateful {
    /** Collective, after the last step. */
    default void finish(ResultsWriter results) throws IOException {}
}
