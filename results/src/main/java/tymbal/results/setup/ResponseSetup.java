package tymbal.results.setup;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the report of a steady state needs to know of the case. It is that folder's {@code setup.json}.
 *
 * @param frequency the drive's, where the case names one
 * @param probes their names, and likewise the directivities
 */
public record ResponseSetup(
        int formatVersion,
        String caseName,
        String caseText,
        @Nullable Double frequency,
        Setup.Membranes membranes,
        List<Setup.Channel> channels,
        List<String> probes,
        List<String> directivities) {
    public ResponseSetup {
        // A key that is missing from a damaged file arrives as null.
        Stream.of(caseName, caseText, membranes, channels, probes, directivities)
                .forEach(Objects::requireNonNull);
    }

    public static ResponseSetup read(Path folder) {
        return Setup.read(folder, ResponseSetup.class);
    }
}
