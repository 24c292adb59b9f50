package tymbal.results.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.annotations.SerializedName;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tymbal.results.FileNames;
import tymbal.results.SummaryKeys;
import tymbal.results.text.Json;
import tymbal.results.text.StoredFile;

/** {@code summary.json}: what the run says of itself. The report adds keys, and keeps all that it does not know. */
public final class Summary {

    /** A block of the mesh. A grid has edges and degrees by axis; any other has segments (x1, z1, x2, z2) in y = 0. */
    public record Block(
            String name,
            String kind,
            @Nullable Map<String, double[]> edgesM,
            @Nullable Map<String, int[]> degrees,
            @Nullable List<Integer> elementDegrees,
            @Nullable Long elements,
            @Nullable List<double[]> sectionM) {}

    record Mesh(
            @SerializedName(SummaryKeys.BLOCKS) @Nullable List<Block> blocks) {}

    record Parts(
            @SerializedName(SummaryKeys.PHASES) @Nullable Map<String, Double> phases,
            @SerializedName(SummaryKeys.ENERGY) @Nullable Map<String, Double> energy,

            @SerializedName(SummaryKeys.ESTIMATED_ERRORS) @Nullable
            Map<String, Double> errors,

            @SerializedName(SummaryKeys.WARNINGS) @Nullable List<String> warnings,
            @SerializedName(SummaryKeys.MESH) @Nullable Mesh mesh) {}

    private final Path file;
    private final JsonObject json;
    private Parts parts;

    public Summary(Path folder) {
        file = folder.resolve(FileNames.SUMMARY);
        json = Json.read(file);
        parts = Json.convert(file, json, Parts.class);
    }

    public OptionalDouble number(String key) {
        return json.get(key) instanceof JsonPrimitive value && value.isNumber()
                ? OptionalDouble.of(value.getAsDouble())
                : OptionalDouble.empty();
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable(json.get(key))
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString);
    }

    /** Whether the folder holds a steady state, and not a run. */
    public boolean isResponse() {
        return text(SummaryKeys.KIND).equals(Optional.of(SummaryKeys.RESPONSE));
    }

    public Map<String, Double> secondsByPhase() {
        return Objects.requireNonNullElse(parts.phases, Map.of());
    }

    /** Joules by what became of them: radiated, dissipated, stored. */
    public Map<String, Double> energy() {
        return Objects.requireNonNullElse(parts.energy, Map.of());
    }

    /** By column, as fractions; empty unless the run was verified. */
    public Map<String, Double> estimatedErrors() {
        return Objects.requireNonNullElse(parts.errors, Map.of());
    }

    public List<String> warnings() {
        return Objects.requireNonNullElse(parts.warnings, List.of());
    }

    public List<Block> blocks() {
        return Optional.ofNullable(parts.mesh).map(Mesh::blocks).orElse(List.of());
    }

    public boolean has(String key) {
        return json.has(key);
    }

    /** Reads a key that {@link #put} has set. */
    public <T> T read(String key, Function<JsonObject, T> reading) {
        try {
            return reading.apply(json.getAsJsonObject(key));
        } catch (RuntimeException e) {
            throw StoredFile.damaged(file, "its " + key + " cannot be read");
        }
    }

    public void put(String key, JsonElement value) {
        json.add(key, value);
        parts = Json.convert(file, json, Parts.class);
    }

    public void writeInto(Path folder) {
        StoredFile.write(folder.resolve(FileNames.SUMMARY), Json.indented(json));
    }
}
