package tymbal.cli.launch;

import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tymbal.bindings.metis.Metis;
import tymbal.bindings.mpi.Launcher;

/** Runs a job on several ranks of this host, and passes on what they tell. */
final class Mpirun {
    private Mpirun() {}

    /** Why several ranks cannot be started here; empty if they can. */
    static Optional<String> obstacle() {
        if (MpirunSearch.find().isEmpty()) {
            return Optional.of(MpirunSearch.fault());
        }
        return Optional.of(Metis.LIBRARY.status())
                .filter(status -> !status.available())
                .map(status -> status.name() + ": " + status.detail());
    }

    static void run(Job job, int ranks, Events events) {
        try {
            Path saved = Files.createTempFile("tymbal-", ".job");
            try {
                job.save(saved);
                start(ranks, Rank.class, saved, events);
            } finally {
                Files.deleteIfExists(saved);
            }
        } catch (IOException e) {
            throw new Failure("cannot start " + ranks + " ranks: " + e.getMessage() + "; try --ranks 1", false);
        }
    }

    /** Runs a main class that speaks in notices, with one argument, to its end. */
    static void start(int ranks, Class<?> main, Path argument, Events events) throws IOException {
        Path mpirun = MpirunSearch.find().orElseThrow();
        List<String> command = command(mpirun, ranks);
        command.addAll(List.of(main.getName(), argument.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // These ranks stay on this host, whatever hosts and slots a job around them has.
        builder.environment().keySet().removeIf(Launcher::tiesToJob);
        builder.environment()
                .merge(
                        "PATH",
                        String.valueOf(mpirun.getParent()),
                        (path, folder) -> folder + File.pathSeparator + path);
        follow(builder.start(), events);
    }

    private static List<String> command(Path mpirun, int ranks) throws IOException {
        List<String> command = new ArrayList<>();
        // Ctrl-C must not reach mpirun, which would kill the ranks before they have written a checkpoint.
        Program.onPath("setsid").findFirst().ifPresent(setsid -> command.add(setsid.toString()));
        // Called by its full path, mpirun would put its own folders first in the ranks' search for libraries.
        command.addAll(List.of("/usr/bin/env", String.valueOf(mpirun.getFileName())));
        command.addAll(List.of("-np", String.valueOf(ranks), "--host", "localhost:" + ranks, "--oversubscribe"));
        // Unbound, because two runs would be bound to the same cores, and a rank's JIT compiler to its one.
        command.addAll(List.of("--bind-to", "none", "--mca", "pml", "ob1", "--mca", "btl", "self,vader"));
        if (ranks > Runtime.getRuntime().availableProcessors()) {
            command.addAll(List.of("--mca", "mpi_yield_when_idle", "1"));
        }
        if (new UnixSystem().getUid() == 0) {
            command.add("--allow-run-as-root");
        }
        // mpirun rewrites the class path of a program named java, and the class archive then no longer fits.
        command.addAll(List.of("/bin/sh", "-c", "exec \"$@\"", "rank"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-XX:SharedArchiveFile="))
                .forEach(command::add);
        command.addAll(jvmOptions());
        command.addAll(List.of("-cp", classPath()));
        return command;
    }

    private static List<String> jvmOptions() throws IOException {
        try (InputStream in = Objects.requireNonNull(Mpirun.class.getResourceAsStream("/tymbal/cli/jvm.options"))) {
            Stream<String> fixed = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"));
            Stream<String> users = Stream.of(
                    System.getenv().getOrDefault("TYMBAL_JAVA_OPTS", "").split("\\s+", -1));
            return Stream.concat(fixed, users)
                    .filter(option -> !option.isBlank())
                    .toList();
        }
    }

    /** Wherever this JVM has found Tymbal: build tools load it through a class loader of their own. */
    private static String classPath() {
        Stream<String> own = Mpirun.class.getClassLoader() instanceof URLClassLoader loader
                ? Stream.of(loader.getURLs()).map(Mpirun::path)
                : Stream.empty();
        Stream<String> jvms = Stream.of(
                        System.getProperty("jdk.module.path", ""), System.getProperty("java.class.path", ""))
                .flatMap(path -> Stream.of(path.split(File.pathSeparator, -1)))
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> new File(entry).isDirectory() ? Stream.of(entry, entry + "/*") : Stream.of(entry));
        return Stream.concat(own, jvms).collect(Collectors.joining(File.pathSeparator));
    }

    private static String path(URL url) {
        try {
            return Path.of(url.toURI()).toString();
        } catch (URISyntaxException e) {
            return url.getPath();
        }
    }

    private static void follow(Process mpirun, Events events) throws IOException {
        Transcript transcript = new Transcript(events);
        try (StopSignal stop = new StopSignal(() -> askToStop(mpirun));
                BufferedReader output = mpirun.inputReader()) {
            stop.watchTimeLimit();
            try {
                for (String line = output.readLine(); line != null; line = output.readLine()) {
                    transcript.add(line);
                }
            } finally {
                // Ends the ranks if a listener has thrown; see Rank.
                mpirun.getOutputStream().close();
                mpirun.onExit().join();
            }
            try {
                transcript.conclude(mpirun.exitValue(), stop.isRaised());
            } catch (Failure failure) {
                throw stop.explain(failure);
            }
        }
    }

    private static void askToStop(Process mpirun) {
        List<ProcessHandle> ranks = mpirun.children().toList();
        (ranks.isEmpty() ? List.of(mpirun.toHandle()) : ranks).forEach(ProcessHandle::destroy);
    }
}
