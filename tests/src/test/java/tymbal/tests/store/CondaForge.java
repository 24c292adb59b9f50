package tymbal.tests.store;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tymbal.bindings.ChildProcess;

/** Programs that Debian lacks, installed with micromamba into the checkout's target folder and kept there. */
final class CondaForge {
    private CondaForge() {}

    /** The folder that holds these packages. Skips the test if they cannot be had. */
    static Path install(String name, String... packages) throws IOException, InterruptedException {
        Path parent = Files.createDirectories(Lopsided.CHECKOUT.resolve("target/conda-forge"));
        Path prefix = parent.resolve(name);
        Path done = prefix.resolve("installed");
        if (!Files.exists(done)) {
            Stream<Object> create = Stream.of(
                    "env",
                    "micromamba",
                    "create",
                    "--yes",
                    "--quiet",
                    "--prefix",
                    prefix,
                    "--override-channels",
                    "--channel",
                    "conda-forge");
            try (ChildProcess micromamba = ChildProcess.in(
                    parent, Map.of(), Stream.concat(create, Stream.of(packages)).toArray())) {
                assumeTrue(
                        micromamba.status() == 0,
                        "micromamba cannot install " + List.of(packages) + ": " + micromamba.output());
            }
            Files.createFile(done);
        }
        return prefix;
    }
}
