package tymbal.runtime.record;

import java.nio.file.Path;
import java.util.Optional;
import tymbal.model.BeamMap;

/** Takes what recorders have found by the end of a run. Only the root's words and numbers count. */
public interface Findings {
    /** An entry of summary.json. */
    void summarise(String key, Object value);

    void warn(String text);

    /** On the root, where files are written under their final names. */
    Optional<Path> folder();

    /** Collective. In metres, for each membrane. */
    void peakDeflections(double[] peaks);

    /** Collective. Peak pressures in Pa, x fastest. */
    void beamMap(BeamMap map, double[] peaks);
}
