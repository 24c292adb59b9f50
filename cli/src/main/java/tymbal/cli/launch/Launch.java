package tymbal.cli.launch;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Launcher;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.BadInputException;
import tymbal.model.Case;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.runtime.Meshing;
import tymbal.runtime.Plan;
import tymbal.runtime.PlanText;
import tymbal.runtime.Run;
import tymbal.runtime.RunFailedException;
import tymbal.runtime.RunListener;
import tymbal.runtime.Scheme;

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

    /**
     * The plan in words, for the ranks asked for or else for those that a run would take.
     *
     * @param full whether to make even modes or a mesh that take long, in place of an estimate
     */
    public static List<String> check(Case read, OptionalInt ranks, boolean full) {
        Optional<ReducedMembrane> rough = full ? Optional.empty() : ReducedMembrane.rough(read.membrane());
        List<String> lines = check(read, rough.orElseGet(() -> ReducedMembrane.of(read.membrane())), ranks, full);
        return rough.isPresent() ? PlanText.withRoughModes(lines) : lines;
    }

    private static List<String> check(Case read, ReducedMembrane membrane, OptionalInt ranks, boolean full) {
        Meshing meshing = Scheme.meshing(read, membrane, ranks.orElse(cores()));
        if (!full && meshing.isSlowToMake()) {
            return PlanText.estimate(read, membrane, meshing, ranks.orElseGet(() -> startable(cores(), _ -> {})));
        }
        Scheme scheme = Scheme.of(read, membrane, meshing);
        return Plan.of(scheme, ranks.orElseGet(() -> startable(Plan.usefulRanks(scheme, cores()), _ -> {})))
                .describe();
    }

    /** How finely a run would resolve a case. */
    public static Resolution resolution(Case read, OptionalInt ranks) {
        return Scheme.meshing(read, ReducedMembrane.of(read.membrane()), ranks.orElse(cores()))
                .resolution();
    }

    /** Whether this process is to be one of the ranks of an MPI launcher. With one rank asked for, it never is. */
    public static boolean joinsLauncher(OptionalInt ranks) {
        return ranks.orElse(0) != 1 && Launcher.started(System.getenv());
    }

    public static void run(Job job, OptionalInt ranks, Events events) {
        if (joinsLauncher(ranks)) {
            join(job, ranks, events, () -> {}, failure -> System.err.println("error: " + failure.text()));
            return;
        }
        if (ranks.isEmpty() && Launcher.stranded(System.getenv())) {
            throw new Failure(
                    "srun has started several tasks without PMIx, so they cannot find each other; use srun --mpi=pmix or Open MPI's mpirun, or give --ranks 1 to run alone",
                    false);
        }
        Case read = job.read();
        ReducedMembrane membrane = ReducedMembrane.of(read.membrane());
        // Only the root of the ranks needs the mesh, unless it decides their count.
        Optional<Scheme> scheme = Optional.empty();
        if (ranks.isEmpty()) {
            Meshing meshing = Scheme.meshing(read, membrane, cores());
            scheme = meshing.isSlowToMake() ? scheme : Optional.of(Scheme.of(read, membrane, meshing));
        }
        int useful = scheme.map(made -> Plan.usefulRanks(made, cores())).orElse(cores());
        int count = startable(ranks.orElse(useful), events.warning());
        if (count > 1) {
            Mpirun.run(job.with(membrane), count, events);
            return;
        }
        Plan plan = Plan.of(scheme.orElseGet(() -> Scheme.of(read, membrane, 1)), 1);
        try (StopSignal stop = new StopSignal(() -> {});
                Communicator alone = Communicator.single()) {
            stop.watchTimeLimit();
            try {
                Run.execute(read, () -> plan, alone, job.out(), job.resume(), listener(job, read, events, stop));
            } catch (RunFailedException e) {
                throw stop.explain(Failure.of(e));
            }
        }
    }

    /**
     * Runs as one rank of many. A failure does not return: it is told once, and ends all ranks.
     *
     * @param published runs on the root once the results are in place, while no rank can yet have ended
     */
    static void join(Job job, OptionalInt ranks, Events events, Runnable published, Consumer<Failure> tell) {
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
                Run.execute(
                        read,
                        () -> plan(job, read, world.size()),
                        world,
                        job.out(),
                        job.resume(),
                        listener(job, read, ownEvents, stop));
                if (world.isRoot()) {
                    published.run();
                }
            } catch (RuntimeException | Error e) {
                Failure failure = stop.explain(Failure.of(e));
                if (!world.isRoot()) {
                    pause();
                }
                tell.accept(failure);
                world.abort(failure.exitStatus());
            }
        }
    }

    private static Plan plan(Job job, Case read, int ranks) {
        ReducedMembrane membrane = job.membrane().orElseGet(() -> ReducedMembrane.of(read.membrane()));
        return Plan.of(Scheme.of(read, membrane, ranks), ranks);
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

    private static int cores() {
        return Runtime.getRuntime().availableProcessors();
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
                Reporting.addTo(staging, read, events);
            }
        };
    }
}
