package tymbal.results.checkpoint;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import tymbal.bindings.hdf5.Group;

/** All that a checkpoint holds beside its arrays: texts and lists of numbers by key, as JSON. */
public final class Header {
    private static final String DATASET = "header";

    private final JsonObject entries;

    public Header() {
        this(new JsonObject());
    }

    private Header(JsonObject entries) {
        this.entries = entries;
    }

    static Header read(Group file) {
        return new Header(JsonParser.parseString(file.readText(DATASET)).getAsJsonObject());
    }

    /** Collective. */
    void write(Group file) {
        file.writeText(DATASET, entries.toString());
    }

    public void put(String key, String text) {
        entries.addProperty(key, text);
    }

    public void put(String key, double... numbers) {
        JsonArray list = new JsonArray();
        Arrays.stream(numbers).forEach(list::add);
        entries.add(key, list);
    }

    public boolean has(String key) {
        return entries.has(key);
    }

    public String text(String key) {
        return entry(key).getAsString();
    }

    public double[] numbers(String key) {
        return entry(key).getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    public double number(String key) {
        return numbers(key)[0];
    }

    /** The texts whose keys start with a prefix, by the rest of their keys. */
    SortedMap<String, String> textsUnder(String prefix) {
        SortedMap<String, String> texts = new TreeMap<>();
        entries.keySet().stream()
                .filter(key -> key.startsWith(prefix))
                .forEach(key -> texts.put(key.substring(prefix.length()), text(key)));
        return texts;
    }

    private JsonElement entry(String key) {
        return Objects.requireNonNull(entries.get(key), key);
    }
}
