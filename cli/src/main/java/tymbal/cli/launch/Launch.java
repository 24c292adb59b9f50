package tymbal.cli.launch;

import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Launcher;
import tymbal.model.Case;
import tymbal.model.input.BadInputException;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.report.Report;
import tymbal.solver.Computation;
import tymbal.solver.Run;
import tymbal.solver.RunFailedException;
import tymbal.solver.RunListener;

/** Decides where a job runs: in this process, on ranks started for it, or on the ranks this process is one of. */
public final class Launch {
    /** A failure that all ranks share is told by the root; the others leave it this long to do so and end them. */
    private static final Duration ROOT_FIRST = Duration.ofSeconds(3);

    private static final AtomicBoolean FROM_JVM_START = new AtomicBoolean();

    private Launch() {}

    /** Makes the next run's set-up time count from the start of the JVM, as suits a process started for that run. */
    public static void countFromJvmStart() {
        FROM_JVM_START.set(true);
    }

    public static Instant startOfSetUp() {
        return FROM_JVM_START.getAndSet(false)
                ? Instant.ofEpochMilli(ManagementFactory.getRuntimeMXBean().getStartTime())
                : Instant.now();
    }

    /** Whether this process is to be one of the ranks of an MPI launcher. With one rank asked for, it never is. */
    public static boolean joinsLauncher(OptionalInt ranks) {
        return ranks.orElse(0) != 1 && Launcher.started(System.getenv());
    }

    public static void run(Job job, Events events) {
        OptionalInt ranks = job.cores().ranks();
        if (joinsLauncher(ranks)) {
            join(job, events, () -> {}, failure -> System.err.println("error: " + failure.text()));
            return;
        }
        if (ranks.isEmpty() && Launcher.stranded(System.getenv())) {
            throw new Failure(
                    "srun has started several tasks without PMIx, so they cannot find each other; use srun --mpi=pmix or Open MPI's mpirun, or give --ranks 1 to run alone",
                    false);
        }
        Case read = job.read();

        ReducedMembrane membrane = ReducedMembrane.of(read.membrane());
        Computation solver = Solvers.toRun(read, () -> membrane);
        int count = startable(ranks.orElse(1), events.warning());
        if (count > 1) {
            Mpirun.run(job.with(membrane), count, events);
            return;
        }

        try (StopSignal stop = new StopSignal(() -> {});
                Communicator alone = Communicator.single()) {
            stop.watchTimeLimit();
            try {
                Run.execute(
                        read,
                        solver,
                        alone,
                        job.cores().threadsFor(solver),
                        job.out(),
                        job.resume(),
                        listener(job, read, events, stop));
            } catch (RunFailedException e) {
                throw stop.explain(job.purpose().explain(e));
            }
        }
    }

    /**
     * Runs as one rank of many. A failure does not return: it is told once, and ends all ranks.
     *
     * @param published runs on the root once the results are in place, while no rank can yet have ended
     */
    static void join(Job job, Events events, Runnable published, Consumer<Failure> tell) {
        OptionalInt ranks = job.cores().ranks();
        try (StopSignal stop = new StopSignal(() -> {});
                Communicator world = Communicator.world()) {
            try {
                if (ranks.orElse(world.size()) != world.size()) {
                    throw new BadInputException(
                            "--ranks " + ranks.getAsInt(),
                            "the MPI launcher has started " + world.size(),
                            "leave out --ranks");
                }
                Events ownEvents = world.isRoot() ? events : new Events(fraction -> {}, warning -> {});
                if (world.isRoot()) {
                    stop.watchTimeLimit();
                }
                Case read = job.read();
                Optional<ReducedMembrane> membrane = job.membrane()
                        .or(() -> world.isRoot() ? Optional.of(ReducedMembrane.of(read.membrane())) : Optional.empty());
                Run.execute(
                        read,
                        Solvers.toRun(read, membrane::orElseThrow),
                        world,
                        job.cores().threads().orElse(1),
                        job.out(),
                        job.resume(),
                        listener(job, read, ownEvents, stop));
                if (world.isRoot()) {
                    published.run();
                }
            } catch (RuntimeException | Error e) {
                Failure failure = stop.explain(job.purpose().explain(e));
                if (!world.isRoot()) {
                    pause();
                }
                tell.accept(failure);
                world.abort(failure.exitStatus());
            }
        }
    }

    private static void pause() {
        try {
            Thread.sleep(ROOT_FIRST);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static int startable(int ranks, Consumer<String> warning) {
        Optional<String> obstacle = ranks > 1 ? Mpirun.obstacle() : Optional.empty();
        obstacle.ifPresent(reason -> warning.accept("running on 1 rank instead of " + ranks + ": " + reason));
        return obstacle.isPresent() ? 1 : ranks;
    }

    private static RunListener listener(Job job, Case read, Events events, StopSignal stop) {
        long startedAt = System.nanoTime()
                - Duration.between(job.started(), Instant.now()).toNanos();
        return new RunListener() {
            @Override
            public void progress(double fraction) {
                events.progress().accept(fraction);
            }

            @Override
            public void warning(String text) {
                events.warning().accept(text);
            }

            @Override
            public long startedAt() {
                return startedAt;
            }

            @Override
            public boolean stopRequested() {
                return stop.isRaised();
            }

            @Override
            public void beforePublishing(Path staging) {
                try {
                    Report.describe(read, staging);
                    Report.write(staging, staging);
                } catch (UncheckedIOException e) {
                    // A failed write may have damaged the results. No other fault in the report may cost a run them.
                    throw e;
                } catch (RuntimeException | OutOfMemoryError e) {
                    warning("the results have no report: " + Failure.of(e).text());
                }
            }
        };
    }
}
