package tymbal.solver;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/**
 * Shares numbered tasks among the threads of all ranks, tells how far they have come, and ends them on all ranks
 * together when one is asked to stop. Only the calling thread talks to other ranks.
 */
public final class Workers {
    private static final long MILLISECONDS_BETWEEN_REPORTS = 200;

    /** Thrown on every rank at the same point. A task may throw it too, once {@link #isStopping} says so. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Communicator ranks;
    private final int threads;
    private final DoubleConsumer progress;
    private final BooleanSupplier stopRequested;
    private volatile boolean stopping;
    private final DoubleAdder credited = new DoubleAdder();
    private double done;
    private double reported;

    /** The progress is the work done so far, in the units of the tasks' costs. */
    public Workers(Communicator ranks, int threads, DoubleConsumer progress, BooleanSupplier stopRequested) {
        this.ranks = ranks;
        this.threads = threads;
        this.progress = progress;
        this.stopRequested = stopRequested;
    }

    public Communicator ranks() {
        return ranks;
    }

    /** Of all ranks together. */
    public int allThreads() {
        return threads * ranks.size();
    }

    public static void stopIf(BooleanSupplier asked) {
        if (asked.getAsBoolean()) {
            throw new Stopped();
        }
    }

    /** A long task may tell each share of itself that it has done, and takes them all back just before it ends. */
    public void credit(double share) {
        credited.add(share);
    }

    /** A long task looks at this now and then. */
    public boolean isStopping() {
        return stopping;
    }

    /**
     * Collective. Task n runs on rank n mod size; the highest numbers go first, as they tend to take longest.
     *
     * @param worker sets up one thread, with memory that lasts until all tasks are done
     * @param cost of each task
     */
    public void forEach(int tasks, double cost, Precision precision, Function<FieldArena, IntConsumer> worker) {
        int own = Math.ceilDiv(tasks - ranks.rank(), ranks.size());
        AtomicInteger left = new AtomicInteger(own);
        AtomicInteger finished = new AtomicInteger();
        Runnable work = () -> {
            try (FieldArena arena = new FieldArena(precision)) {
                IntConsumer task = worker.apply(arena);
                for (int n = left.decrementAndGet(); n >= 0 && !stopping; n = left.decrementAndGet()) {
                    task.accept(ranks.rank() + n * ranks.size());
                    finished.incrementAndGet();
                }
            } catch (RuntimeException | Error e) {
                stopping = true;
                throw e;
            }
        };
        try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            List<Future<?>> running = IntStream.range(0, Math.min(threads, own))
                    .<Future<?>>mapToObj(_ -> pool.submit(work))
                    .toList();
            pool.shutdown();
            try {
                watch(pool, running, finished, tasks, cost);
            } catch (RuntimeException | Error e) {
                stopping = true;
                throw e;
            }
        }
        done += tasks * cost;
    }

    private void watch(ExecutorService pool, List<Future<?>> running, AtomicInteger finished, int tasks, double cost) {
        for (double all = 0; all < tasks; ) {
            boolean interrupted = false;
            try {
                pool.awaitTermination(MILLISECONDS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                interrupted = true;
            }
            running.forEach(Workers::rethrow);
            all = ranks.allReduce((double) finished.get(), Reduction.SUM);
            double begun = ranks.allReduce(credited.sum(), Reduction.SUM);
            reported = Math.max(reported, done + Math.min(tasks, all + begun) * cost);
            progress.accept(reported);
            if (ranks.allReduce(interrupted || stopRequested.getAsBoolean() ? 1 : 0, Reduction.MAX) > 0) {
                throw new Stopped();
            }
        }
    }

    private static void rethrow(Future<?> thread) {
        if (thread.state() == Future.State.FAILED) {
            switch (thread.exceptionNow()) {
                case Stopped _ -> {}
                case RuntimeException failure -> throw failure;
                case Error failure -> throw failure;
                case Throwable other -> throw new IllegalStateException(other);
            }
        }
    }
}
