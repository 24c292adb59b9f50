package tymbal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import tymbal.results.text.CsvReader;

/** Runs commands in this JVM on a case in a folder, and reads what they write. */
record SteadyFolder(Path file, Path out) {
    static final String ONE_MEMBRANE = """
            [membrane]
            radius = "65 um"
            capacitance = "27 pF"
            modes = [{ shape = "clamped(0,1)", frequency = "4 MHz", mass = "6.4e-11 kg", coupling = "4e-4 N/V", damping_ratio = 0.005 }]
            [[medium]]
            name = "water"
            """;

    record Outcome(int status, String errors) {}

    static SteadyFolder in(Path folder, String toml) throws IOException {
        return new SteadyFolder(Files.writeString(folder.resolve("case.toml"), toml), folder.resolve("out"));
    }

    SteadyFolder into(String name) {
        return new SteadyFolder(file, out.resolveSibling(name));
    }

    static Outcome execute(String... arguments) {
        StringWriter errors = new StringWriter();
        int status = Main.commandLine().setErr(new PrintWriter(errors, true)).execute(arguments);
        return new Outcome(status, errors.toString());
    }

    /** An argument with an equals sign in it is an override. */
    Outcome attempt(String command, String... more) {
        Stream<String> usual = Stream.of(command, file.toString(), "--out", out.toString());
        return execute(Stream.concat(usual, Stream.of(more).map(word -> word.contains("=") ? "--set=" + word : word))
                .toArray(String[]::new));
    }

    SteadyFolder respond(String... more) {
        Outcome outcome = attempt(
                "response", Stream.concat(Stream.of("--quiet"), Stream.of(more)).toArray(String[]::new));
        assertThat(outcome.status()).as("%s", outcome.errors()).isZero();
        return this;
    }

    Map<String, double[]> columns() {
        Map<String, double[]> all = new LinkedHashMap<>(CsvReader.columns(out.resolve("response.csv")));
        all.putAll(CsvReader.columns(out.resolve("impedance.csv")));
        return all;
    }

    Complex[] curve(String magnitude, String phase) {
        Map<String, double[]> columns = columns();
        double[] sizes = Objects.requireNonNull(columns.get(magnitude), magnitude);
        double[] degrees = Objects.requireNonNull(columns.get(phase), phase);
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> new Complex(0, Math.toRadians(degrees[i])).exp().multiply(sizes[i]))
                .toArray(Complex[]::new);
    }

    double[] column(String heading) {
        return Objects.requireNonNull(columns().get(heading), heading);
    }

    JsonObject summary() throws IOException {
        return JsonParser.parseString(Files.readString(out.resolve("summary.json")))
                .getAsJsonObject();
    }

    String warnings() throws IOException {
        return summary().get("warnings").toString();
    }

    /** By its path in the summary's figures. */
    double figure(String... path) throws IOException {
        JsonElement found = summary().get("figures");
        for (String key : path) {
            found = Objects.requireNonNull(found.getAsJsonObject().get(key), key);
        }
        return found.getAsDouble();
    }
}
