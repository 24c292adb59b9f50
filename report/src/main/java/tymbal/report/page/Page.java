package tymbal.report.page;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tymbal.results.text.StoredFile;

/**
 * One HTML file that needs no network. All content travels as JSON in which Gson escapes {@code <}, {@code >} and
 * {@code &}, and the script only ever sets it as text, so users' names cannot become markup.
 */
final class Page {
    private static final String UPLOT = "META-INF/resources/webjars/uplot/1.6.30/";
    private static final List<String> SCRIPTS = List.of("text.js", "charts.js", "planes.js", "page.js");
    private static final Gson GSON = new GsonBuilder()
            .registerTypeAdapter(byte[].class, (JsonSerializer<byte[]>) (bytes, _, _) -> base64(bytes))
            .registerTypeAdapter(float[].class, (JsonSerializer<float[]>) (floats, _, _) -> base64(bytes(floats)))
            .create();

    private final JsonObject content = new JsonObject();
    private final JsonArray chapters = new JsonArray();

    Page(String title, String subtitle) {
        content.addProperty("title", title);
        content.addProperty("subtitle", subtitle);
        content.add("chapters", chapters);
    }

    /** A chapter without items is left out. */
    void add(String title, List<? extends Item> items) {
        if (items.isEmpty()) {
            return;
        }
        JsonArray all = new JsonArray();
        for (Item item : items) {
            JsonObject json = GSON.toJsonTree(item).getAsJsonObject();
            json.addProperty("kind", item.getClass().getSimpleName());
            json.addProperty("wide", item.wide());
            all.add(json);
        }
        JsonObject chapter = new JsonObject();
        chapter.addProperty("title", title);
        chapter.add("items", all);
        chapters.add(chapter);
    }

    void write(Path file) {
        StoredFile.write(file, this::writeTo);
    }

    private void writeTo(Writer html) throws IOException {
        html.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" \
                content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
                <title>Tymbal</title>
                """);
        html.write(
                "<style>\n" + library("dist/uPlot.min.css") + "\n" + own("page.css") + "</style>\n</head>\n<body>\n");
        html.write(
                "<noscript>This page draws itself with JavaScript. The CSV files beside it hold the numbers.</noscript>\n");
        html.write("<script type=\"application/json\" id=\"content\">" + GSON.toJson(content) + "</script>\n");
        html.write("<script>\n/* uPlot\n" + library("LICENSE") + "\n*/\n" + library("dist/uPlot.iife.min.js")
                + "</script>\n");
        for (String script : SCRIPTS) {
            html.write("<script>\n" + own(script) + "</script>\n");
        }
        html.write("</body>\n</html>\n");
    }

    private static String library(String name) throws IOException {
        return text(Page.class.getClassLoader().getResourceAsStream(UPLOT + name), name);
    }

    private static String own(String name) throws IOException {
        return text(Page.class.getResourceAsStream(name), name);
    }

    private static String text(@Nullable InputStream resource, String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(resource, name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static byte[] bytes(float[] floats) {
        byte[] bytes = new byte[floats.length * Float.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(floats);
        return bytes;
    }

    private static JsonPrimitive base64(byte[] bytes) {
        return new JsonPrimitive(Base64.getEncoder().withoutPadding().encodeToString(bytes));
    }
}
