package tymbal.meshfree.projection;

import tymbal.model.Case;

/**
 * Rough figures for a part of the field's evaluation, with seconds of one core.
 *
 * @param setupSeconds each rank spends these before its threads start
 * @param seconds all threads of all ranks share these
 * @param sharedBytes on each rank, without the amplitudes
 */
public record FieldCost(double setupSeconds, double seconds, double sharedBytes, double bytesPerThread) {
    public static final FieldCost NONE = new FieldCost(0, 0, 0, 0);

    private static final double MOST_BYTES = 2e9;

    /** Of two parts that exist side by side. */
    public FieldCost plus(FieldCost other) {
        return new FieldCost(
                setupSeconds + other.setupSeconds,
                seconds + other.seconds,
                sharedBytes + other.sharedBytes,
                bytesPerThread + other.bytesPerThread);
    }

    /** Of two parts, where the second reuses the memory of the first. */
    public FieldCost then(FieldCost other) {
        return new FieldCost(
                setupSeconds + other.setupSeconds,
                seconds + other.seconds,
                Math.max(sharedBytes, other.sharedBytes),
                Math.max(bytesPerThread, other.bytesPerThread));
    }

    /** With so many threads on all ranks together, a core each. */
    public double secondsOn(int cores) {
        return setupSeconds + seconds / cores;
    }

    boolean fits() {
        return sharedBytes + bytesPerThread <= MOST_BYTES;
    }

    void requireFit(Case theCase, String key) {
        if (!fits()) {
            throw theCase.source()
                    .error(
                            key,
                            "the pressure there would need more than 2 GB of memory on each rank",
                            "check the unit, take points nearer the axis, or lower mesh.max_frequency");
        }
    }
}
