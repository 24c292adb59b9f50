package tymbal.runtime.step;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tymbal.elements.brick.Phases;
import tymbal.elements.brick.Phases.Phase;
import tymbal.elements.brick.SteppingThread;

/** The threads that help a rank's own with its tasks. They spin while a step is under way, and doze between runs of steps. */
final class StepThreads implements AutoCloseable {
    private static final int SPINS = 200;
    private static final long AWAKE_NANOSECONDS = 5_000_000;
    private static final long DOZE_NANOSECONDS = 500_000;

    private final SharedTasks[] lists;
    private final Phases[] phases;
    private final List<Thread> helpers;
    private volatile boolean closed;
    private volatile @Nullable Throwable failure;

    /** There is a stopwatch for each thread. The lists come in the order of their urgency. */
    StepThreads(Phases[] phases, SharedTasks... lists) {
        this.phases = phases;
        this.lists = lists;
        helpers = IntStream.range(1, phases.length)
                .<Thread>mapToObj(number -> new SteppingThread(number, () -> help(number)))
                .toList();
        helpers.forEach(Thread::start);
    }

    private void help(int thread) {
        long[] seen = new long[lists.length];
        try {
            long idleSince = System.nanoTime();
            for (int idle = 0; !closed; idle++) {
                if (workOnNewRounds(thread, seen)) {
                    idle = 0;
                    idleSince = System.nanoTime();
                } else if (idle > SPINS && System.nanoTime() - idleSince > AWAKE_NANOSECONDS) {
                    LockSupport.parkNanos(DOZE_NANOSECONDS);
                    idle = SPINS;
                } else {
                    pause(idle);
                }
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    private boolean workOnNewRounds(int thread, long[] seen) {
        for (int n = 0; n < lists.length; n++) {
            long round = lists[n].round();
            if (round > seen[n]) {
                if (seen[0] == 0) {
                    phases[thread].restart();
                }
                phases[thread].charge(Phase.WAITING);
                seen[n] = round;
                lists[n].work(round, thread, () -> true);
                return true;
            }
        }
        return false;
    }

    /** On the rank's own thread: waits for the tasks that others have taken. */
    void await(SharedTasks tasks) {
        for (int idle = 0; !tasks.isDone(); idle = Math.min(SPINS, idle + 1)) {
            if (failure instanceof Error error) {
                throw error;
            } else if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            pause(idle);
        }
        phases[0].charge(Phase.WAITING);
    }

    @SuppressWarnings("ThreadPriorityCheck")
    private static void pause(int idle) {
        if (idle < SPINS) {
            Thread.onSpinWait();
        } else {
            // The thread that is waited for, or the compiler, may need this core.
            Thread.yield();
        }
    }

    /** Returns once no thread touches a brick any more. */
    @Override
    public void close() {
        closed = true;
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
