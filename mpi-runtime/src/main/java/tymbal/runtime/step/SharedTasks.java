package tymbal.runtime.step;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * Tasks that are done once in each step, by whichever thread is free. Each thread begins with a stretch of its own,
 * which keeps its bricks in its cache, and then takes from the far end of the others'. Nobody waits for a thread, only
 * for a task that it has taken, so a thread without a core delays nothing.
 */
final class SharedTasks {
    private final int count;
    private final int threads;
    private final IntConsumer task;

    /** The last round in which each was taken. */
    private final AtomicLongArray taken;

    private final AtomicLong finished = new AtomicLong();
    private final AtomicLong round = new AtomicLong();

    SharedTasks(int count, int threads, IntConsumer task) {
        this.count = count;
        this.threads = threads;
        this.task = task;
        taken = new AtomicLongArray(count);
    }

    /** Begins a round, once the last {@link #isDone}. */
    void open() {
        round.incrementAndGet();
    }

    long round() {
        return round.get();
    }

    boolean isDone() {
        return finished.get() == round.get() * count;
    }

    /** Does what is left of a round, for as long as the condition holds after each task. */
    void work(long inRound, int thread, BooleanSupplier goOn) {
        for (int n = 0; n < threads; n++) {
            int owner = (thread + n) % threads;
            int from = (int) ((long) owner * count / threads);
            int to = (int) ((owner + 1L) * count / threads);
            for (int step = 0; step < to - from; step++) {
                if (take(n == 0 ? from + step : to - 1 - step, inRound) && !goOn.getAsBoolean()) {
                    return;
                }
            }
        }
    }

    private boolean take(int number, long inRound) {
        if (taken.get(number) >= inRound || !taken.compareAndSet(number, inRound - 1, inRound)) {
            return false;
        }
        task.accept(number);
        finished.incrementAndGet();
        return true;
    }
}
