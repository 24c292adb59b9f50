package tymbal.report.folder;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import tymbal.model.input.BadInputException;

/** The JSON files of a results folder. */
public final class JsonFile {
    private static final Gson COMPACT = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .disableHtmlEscaping()
            .create();

    private JsonFile() {}

    public static void writeSetup(Path folder, Setup setup) {
        StoredFile.write(folder.resolve(Setup.FILE), writer -> writer.write(COMPACT.toJson(setup)));
    }

    static Setup readSetup(Path folder) {
        Path file = folder.resolve(Setup.FILE);
        JsonObject json = read(file);
        if (json.get("format_version") instanceof JsonPrimitive version
                && !version.toString().equals(String.valueOf(Setup.FORMAT_VERSION))) {
            throw new BadInputException(
                    file.toString(),
                    "it has format " + version + ", and this version of Tymbal reads format " + Setup.FORMAT_VERSION,
                    "use the version that wrote it, or run the case again");
        }
        return convert(file, json, Setup.class);
    }

    static JsonObject read(Path file) {
        try (Reader reader = Files.newBufferedReader(file)) {
            return JsonParser.parseReader(reader).getAsJsonObject();
        } catch (IOException | RuntimeException e) {
            throw StoredFile.unreadable(file, e);
        }
    }

    static <T> T convert(Path file, JsonObject json, Class<T> type) {
        try {
            return COMPACT.fromJson(json, type);
        } catch (RuntimeException e) {
            throw StoredFile.damaged(file, "a key is missing or has the wrong type");
        }
    }

    static void write(Path file, JsonObject json) {
        String text = COMPACT.newBuilder().setPrettyPrinting().create().toJson(json);
        StoredFile.write(file, writer -> writer.append(text).append('\n'));
    }
}
