package tymbal.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the user fixed about the mesh. The mesher chooses whatever is absent.
 *
 * @param tolerance the relative error allowed in the signals: 0.01 for 1 %
 */
public record MeshOptions(
        double tolerance,
        OptionalDouble maxFrequency,
        Inner inner,
        Outer outer,
        Pml pml,
        Precision precision,
        Optional<MeshFile> file,
        Optional<Tiles> tiles) {

    /** The top of the band, for signals whose highest frequency is this. */
    double maxFrequencyFor(double frequency) {
        return maxFrequency.orElse(2 * frequency);
    }

    /** The block under the array; size is an element's edge. */
    public record Inner(OptionalInt degree, OptionalDouble size, OptionalDouble depth) {}

    /** The block that fills the rest. */
    public record Outer(OptionalInt degree, OptionalDouble size) {}

    public record Pml(OptionalDouble thickness, OptionalDouble reflection) {}

    public enum Precision {
        AUTO,
        SINGLE,
        DOUBLE
    }

    /**
     * The user's own mesh.
     *
     * @param unit metres per unit of the file's coordinates
     * @param offset added to each of its points, once they are in metres
     * @param degree for all volumes
     * @param volumeDegrees by the name of the volume, in place of one degree for all
     * @param absorbing surfaces that absorb, besides those named so
     */
    public record MeshFile(
            Path path,
            double unit,
            Point offset,
            OptionalInt degree,
            Map<String, Integer> volumeDegrees,
            List<String> absorbing) {}

    /**
     * An inner mesh that follows each membrane's rim.
     *
     * @param files the elementary blocks; empty for the built-in ones
     * @param unit metres per unit of the files' coordinates
     */
    public record Tiles(List<Path> files, double unit) {}
}
