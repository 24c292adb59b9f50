package tymbal.model.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * Where a case came from.
 *
 * @param overrides each as {@code KEY=VALUE}
 * @param text the case as TOML, with the overrides applied
 * @param values each key given, such as {@code medium[0].speed}, with its value in SI units; for a key that names a
 *     file, the digest of that file
 * @param places for each key and table given, its file and line, or the override that set it
 * @param readings what was taken from each file that the case names, for {@code check} to print
 * @param warnings about input that was accepted, but may not be what the user meant
 */
public record CaseSource(
        Path file,
        List<String> overrides,
        String text,
        SortedMap<String, String> values,
        Map<String, String> places,
        List<String> readings,
        List<String> warnings) {
    public BadInputException error(String key, String problem, String fix) {
        return new BadInputException(place(key), problem, fix);
    }

    /** Of a key, for messages. One that the case leaves out is placed at the nearest table around it. */
    public String place(String key) {
        String given = key;
        while (!given.isEmpty() && !places.containsKey(given)) {
            given = given.substring(0, Math.max(0, Math.max(given.lastIndexOf('.'), given.lastIndexOf('['))));
        }
        return places.getOrDefault(given, file.toString()) + ": " + key;
    }
}
