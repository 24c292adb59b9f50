package tymbal.results.text;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;

/** The JSON files of a results folder. */
public final class Json {
    private static final Gson COMPACT = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .disableHtmlEscaping()
            .create();

    private Json() {}

    public static StoredFile.Content compact(Object value) {
        return writer -> writer.write(COMPACT.toJson(value));
    }

    public static StoredFile.Content indented(Object value) {
        String text = COMPACT.newBuilder().setPrettyPrinting().create().toJson(value);
        return writer -> writer.append(text).append('\n');
    }

    public static JsonObject read(Path file) {
        try (Reader reader = Files.newBufferedReader(file)) {
            return JsonParser.parseReader(reader).getAsJsonObject();
        } catch (IOException | RuntimeException e) {
            throw StoredFile.unreadable(file, e);
        }
    }

    public static <T> T convert(Path file, JsonObject json, Class<T> type) {
        try {
            return COMPACT.fromJson(json, type);
        } catch (RuntimeException e) {
            throw StoredFile.damaged(file, "a key is missing or has the wrong type");
        }
    }
}
