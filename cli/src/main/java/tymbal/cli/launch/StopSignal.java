package tymbal.cli.launch;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** While open, turns SIGTERM and Ctrl-C into a request to stop, and keeps the JVM alive until the run has answered it. */
final class StopSignal implements AutoCloseable {
    /** For the caller to say why the run ended. */
    private static final Duration LAST_WORDS = Duration.ofMillis(500);

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;
    private final Runnable passOn;
    private volatile boolean raised;
    private volatile boolean outOfTime;

    StopSignal(Runnable passOn) {
        this.passOn = passOn;
        Thread caller = Thread.currentThread();
        hook = new Thread(() -> {
            raised = true;
            passOn.run();
            try {
                closed.await();
                caller.join(LAST_WORDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The signal came as the run before this one ended, in a sweep or in --verify.
            throw tooEarly();
        }
    }

    /** Also asks to stop shortly before the Slurm job ends, if there is one. */
    void watchTimeLimit() {
        TimeLimit.ofJob(System.getenv())
                .ifPresent(limit -> Thread.ofPlatform().daemon().start(() -> {
                    if (limit.awaitMargin(closed)) {
                        outOfTime = true;
                        raised = true;
                        passOn.run();
                    }
                }));
    }

    /** Adds the cause of a stop that the user has not asked for. */
    Failure explain(Failure failure) {
        return outOfTime && !failure.isBadInput()
                ? new Failure("the job is near its time limit: " + failure.text(), false)
                : failure;
    }

    static Failure tooEarly() {
        return new Failure("stopped before the run had begun", false);
    }

    boolean isRaised() {
        return raised;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The hook is running, and has just been released.
        }
    }
}
