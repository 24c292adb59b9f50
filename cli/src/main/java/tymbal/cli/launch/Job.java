package tymbal.cli.launch;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.stream.IntStream;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.SteadyReader;
import tymbal.model.input.Document;
import tymbal.pmut.shape.ReducedMembrane;

/**
 * One run. It carries the case's text, so that the ranks run what was checked even if the file is edited meanwhile.
 *
 * @param membrane present once it has been reduced, so that the ranks need not do it again
 */
public record Job(
        Path file,
        String text,
        List<String> overrides,
        Path out,
        boolean resume,
        Purpose purpose,
        Cores cores,
        Instant started,
        Optional<ReducedMembrane> membrane) {
    public Job(
            Path file,
            String text,
            List<String> overrides,
            Path out,
            boolean resume,
            Purpose purpose,
            Cores cores,
            Instant started) {
        this(file, text, overrides, out, resume, purpose, cores, started, Optional.empty());
    }

    Job with(ReducedMembrane reduced) {
        return new Job(file, text, overrides, out, resume, purpose, cores, started, Optional.of(reduced));
    }

    public Case read() {
        Document document = new Document(file, text, overrides);
        return purpose == Purpose.RESPONSE ? SteadyReader.read(document) : CaseReader.read(document);
    }

    void save(Path to) throws IOException {
        Properties properties = new Properties();
        properties.putAll(
                Map.of("file", file.toString(), "text", text, "out", out.toString(), "resume", String.valueOf(resume)));
        properties.setProperty("purpose", purpose.name());
        properties.setProperty("threads", String.valueOf(cores.threads().orElse(1)));
        properties.setProperty("started", started.toString());
        for (int i = 0; i < overrides.size(); i++) {
            properties.setProperty("set" + i, overrides.get(i));
        }
        membrane.ifPresent(reduced ->
                properties.setProperty("membrane", Base64.getEncoder().encodeToString(reduced.toBytes())));
        try (Writer writer = Files.newBufferedWriter(to)) {
            properties.store(writer, null);
        }
    }

    static Job load(Path from) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(from)) {
            properties.load(reader);
        }
        List<String> overrides = IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> properties.getProperty("set" + i))
                .takeWhile(Objects::nonNull)
                .toList();
        return new Job(
                Path.of(properties.getProperty("file")),
                properties.getProperty("text"),
                overrides,
                Path.of(properties.getProperty("out")),
                Boolean.parseBoolean(properties.getProperty("resume")),
                Purpose.valueOf(properties.getProperty("purpose")),
                new Cores(OptionalInt.empty(), OptionalInt.of(Integer.parseInt(properties.getProperty("threads")))),
                Instant.parse(properties.getProperty("started")),
                Optional.ofNullable(properties.getProperty("membrane"))
                        .map(Base64.getDecoder()::decode)
                        .map(ReducedMembrane::fromBytes));
    }
}
