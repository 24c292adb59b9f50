package tymbal.elements.hex;

/**
 * Keeps the set-up of bricks from filling the memory. What a brick needs for a moment outlives the small young
 * generation, and the serial collector would rather grow the old one to its limit than clear it.
 */
final class HeapTrimmer {
    private static final long TOLERATED_BYTES = 32L << 20;

    private long live;

    /** Only once the heap has grown by half, so the time stays in proportion to what is allocated. */
    void collectIfGrown() {
        if (used() > live + live / 2 + TOLERATED_BYTES) {
            System.gc();
            live = used();
        }
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
