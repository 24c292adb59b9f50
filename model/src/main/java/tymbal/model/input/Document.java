package tymbal.model.input;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** A case file with its overrides applied, and a record of what has been read from it. */
public final class Document {
    private final Path file;
    private final List<String> overrides;
    private final String text;
    private final Node root;
    private final SortedMap<String, String> values = new TreeMap<>();
    private final Set<String> acceptedKeys = new TreeSet<>();
    private final Set<String> readings = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /**
     * @param file names the text in messages, and anchors the paths in it
     * @param overrides each as {@code KEY=VALUE}
     */
    public Document(Path file, String text, List<String> overrides) {
        Node tree = TomlTree.parse(file.toString(), text);
        for (String override : overrides) {
            tree = Assignment.parse(override).applyTo(tree);
        }
        this.file = file;
        this.overrides = List.copyOf(overrides);
        this.root = tree;
        this.text = overrides.isEmpty() ? text : TomlText.of((Node.Mapping) tree);
    }

    public static Document read(Path file, List<String> overrides) {
        return new Document(file, TextFile.read(file, Limits.CASE_BYTES), overrides);
    }

    public Value root() {
        return new Value(this, root, "", "");
    }

    /** The source, with the values read so far. */
    public CaseSource source() {
        Map<String, String> places = new HashMap<>();
        collectPlaces("", root, places);
        return new CaseSource(
                file,
                overrides,
                text,
                Collections.unmodifiableSortedMap(new TreeMap<>(values)),
                Collections.unmodifiableMap(places),
                List.copyOf(readings),
                List.copyOf(warnings));
    }

    /** Every key that the tables read so far would have accepted. */
    public Set<String> acceptedKeys() {
        return Collections.unmodifiableSet(acceptedKeys);
    }

    Path file() {
        return file;
    }

    void note(String key, String value) {
        values.put(key, value);
    }

    void addReading(String text) {
        readings.add(text);
    }

    void addWarning(String text) {
        warnings.add(text);
    }

    void accept(String key) {
        acceptedKeys.add(key);
    }

    private static void collectPlaces(String key, Node node, Map<String, String> places) {
        places.put(key, node.place());
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((name, child) -> collectPlaces(Value.join(key, name), child, places));
        } else if (node instanceof Node.Sequence sequence) {
            for (int i = 0; i < sequence.items().size(); i++) {
                collectPlaces(key + "[" + i + "]", sequence.items().get(i), places);
            }
        }
    }
}
