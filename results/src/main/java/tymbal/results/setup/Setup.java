package tymbal.results.setup;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tymbal.model.input.BadInputException;
import tymbal.results.FileNames;
import tymbal.results.SummaryKeys;
import tymbal.results.text.Json;

/**
 * What the report needs to know of a case, kept as {@code setup.json} so that the folder stands alone: the case's text
 * may name files that are no longer there. SI units.
 *
 * @param wavelength at {@code frequency}, in the slowest medium
 * @param source absent where several sources sound together
 */
@SuppressWarnings("ArrayRecordComponent")
public record Setup(
        int formatVersion,
        String caseName,
        String caseText,
        double tolerance,
        Timing sampling,
        double wavelength,
        Triple domain,
        List<Layer> media,
        List<Body> obstacles,
        Membranes membranes,
        List<Channel> channels,
        @Nullable Source source,
        List<Probe> probes,
        List<FieldMap> maps,
        List<String> directivities) {

    static final int FORMAT_VERSION = 1;

    public Setup {
        // A key that is missing from a damaged file arrives as null.
        Stream.of(
                        caseName,
                        caseText,
                        sampling,
                        domain,
                        media,
                        obstacles,
                        membranes,
                        channels,
                        probes,
                        maps,
                        directivities)
                .forEach(Objects::requireNonNull);
    }

    public static Setup read(Path folder) {
        return read(folder, Setup.class);
    }

    static <T> T read(Path folder, Class<T> type) {
        Path file = folder.resolve(FileNames.SETUP);
        JsonObject json = Json.read(file);
        if (json.get(SummaryKeys.FORMAT_VERSION) instanceof JsonPrimitive version
                && !version.toString().equals(String.valueOf(FORMAT_VERSION))) {
            throw new BadInputException(
                    file.toString(),
                    "it has format " + version + ", and this version of Tymbal reads format " + FORMAT_VERSION,
                    "use the version that wrote it, or run the case again");
        }
        return Json.convert(file, json, type);
    }

    public boolean transmits() {
        return channels.stream().anyMatch(Channel::driven);
    }

    /** The output rows, the nominal frequency of the sources, and the top of the band that the mesh resolves. */
    public record Timing(int rows, double interval, double frequency, double maxFrequency) {
        public int rowsPerPeriod() {
            return (int) Math.ceil(1 / (frequency * interval));
        }
    }

    public record Triple(double x, double y, double z) {
        public double along(int axis) {
            return axis == 0 ? x : axis == 1 ? y : z;
        }
    }

    /** A medium between two depths below the array. */
    public record Layer(String name, double top, double bottom) {}

    public record Body(Triple centre, Triple size) {}

    public record Membranes(
            boolean round,
            double halfX,
            double halfY,
            float[] x,
            float[] y,
            int[] channel,
            float[] deadX,
            float[] deadY) {}

    /** {@code opensAt} is 0 for a channel that only listens, and absent for one that never opens. */
    public record Channel(
            int membranes, boolean driven, @Nullable Double opensAt) {
        public boolean listens() {
            return opensAt != null && opensAt == 0;
        }

        /** The first row that is clear of the switch, whose jump may be smeared over the rows beside it. */
        public int firstOpenRow(Timing sampling) {
            return opensAt == null
                    ? sampling.rows
                    : listens() ? 0 : (int) Math.min(sampling.rows, Math.ceil(opensAt / sampling.interval + 3.5));
        }
    }

    public enum SourceKind {
        DRIVE("V"),
        PLANE_WAVE("Pa"),
        POINT_SOURCE("m3_per_s");

        private final String unit;

        SourceKind(String unit) {
            this.unit = unit;
        }

        public String unit() {
            return unit;
        }
    }

    /**
     * The signal that causes all others; for a drive, that of the strongest channel.
     *
     * @param means its mean over the interval around each row, until it ends; point samples would misplace its jumps
     */
    public record Source(SourceKind kind, double peak, double[] means) {}

    public record Probe(String name, Triple at) {}

    /**
     * A snapshot or a beam map.
     *
     * @param projected true for a beam map
     * @param times empty for a peak or RMS map
     */
    public record FieldMap(
            String name, boolean projected, boolean rms, Triple from, Triple to, int[] counts, double[] times) {
        public double spacing(int axis) {
            return counts[axis] == 1 ? 0 : (to.along(axis) - from.along(axis)) / (counts[axis] - 1);
        }

        public double coordinate(int axis, double index) {
            return from.along(axis) + index * spacing(axis);
        }
    }
}
