package tymbal.elements.brick;

/** A further thread that steps a rank's bricks. The thread that has built them counts as number 0. */
public final class SteppingThread extends Thread {
    private final int number;

    public SteppingThread(int number, Runnable work) {
        super(work, "tymbal-step-" + number);
        this.number = number;
        setDaemon(true);
    }

    public static int number() {
        return Thread.currentThread() instanceof SteppingThread own ? own.number : 0;
    }
}
