package tymbal.api;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tymbal.cli.launch.Cores;
import tymbal.cli.launch.Events;
import tymbal.cli.launch.Failure;
import tymbal.cli.launch.Job;
import tymbal.cli.launch.Launch;
import tymbal.cli.launch.Purpose;
import tymbal.cli.launch.Solvers;
import tymbal.model.input.Limits;
import tymbal.model.input.TextFile;

/**
 * A case file with the changes made to it. Immutable, so one simulation can be the start of many.
 *
 * <pre>{@code
 * Results results = Simulation.load(Path.of("case.toml")).with("array.pitch", "160 um").run(Path.of("out"));
 * double[] echo = results.voltage(0);
 * }</pre>
 *
 * <p>The case is checked by {@link #check}, {@link #run} and {@link #resume}, so keys that depend on each other can be
 * changed one after the other. Methods fail with {@link SimulationException}.
 */
public final class Simulation {
    private final Path file;
    private final String text;
    private final List<String> overrides;
    private final OptionalInt ranks;
    private final Listener listener;

    private Simulation(Path file, String text, List<String> overrides, OptionalInt ranks, Listener listener) {
        this.file = file;
        this.text = text;
        this.overrides = overrides;
        this.ranks = ranks;
        this.listener = listener;
    }

    /** Reads a case file. */
    public static Simulation load(Path file) {
        // Without this check the run would fail later, for want of a class that means nothing to the caller.
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            throw new SimulationException(
                    "Tymbal needs the Vector API; start the JVM with --add-modules jdk.incubator.vector", false, null);
        }
        return new Simulation(
                file,
                reported(() -> TextFile.read(file, Limits.CASE_BYTES)),
                List.of(),
                OptionalInt.empty(),
                new Listener() {});
    }

    /** With one key changed, as by {@code --set}: {@code with("medium[0].speed", "1500 m/s")}. */
    public Simulation with(String key, String value) {
        return new Simulation(
                file,
                text,
                Stream.concat(overrides.stream(), Stream.of(key + "=" + value)).toList(),
                ranks,
                listener);
    }

    /** On this many processes of this host, each with one thread, in place of one process on the cores that help. */
    public Simulation withRanks(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("ranks must be 1 or more, not " + count);
        }
        return new Simulation(file, text, overrides, OptionalInt.of(count), listener);
    }

    /** With progress and warnings sent to a listener. */
    public Simulation withListener(Listener receiver) {
        return new Simulation(file, text, overrides, ranks, receiver);
    }

    /** Checks the case and runs nothing. Returns lines for people to read: mesh, step, memory and estimated time. What would take long to make is estimated. */
    public List<String> check() {
        return reported(() -> Solvers.check(job(Path.of(""), false).read(), cores(), false));
    }

    /** Runs the case and writes its results into a folder. */
    public Results run(Path out) {
        return execute(job(out, false));
    }

    /** Continues from the checkpoint in a folder. */
    public Results resume(Path out) {
        return execute(job(out, true));
    }

    private Cores cores() {
        return new Cores(ranks, OptionalInt.empty());
    }

    private Job job(Path out, boolean resume) {
        return new Job(file, text, overrides, out, resume, Purpose.RUN, cores(), Launch.startOfSetUp());
    }

    private Results execute(Job job) {
        return reported(() -> {
            Launch.run(job, new Events(listener::progress, listener::warning));
            return Results.in(job.out());
        });
    }

    private static <T> T reported(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | OutOfMemoryError e) {
            Failure failure = Failure.of(e);
            throw new SimulationException(failure.text(), failure.isBadInput(), e);
        }
    }
}
