package tymbal.simd;

/** Nodes of a field as runs of consecutive indices, all of one length, each with a weight. */
@SuppressWarnings("ArrayRecordComponent")
public record Runs(int[] starts, double[] weights, int length) {
    public int count() {
        return starts.length;
    }

    public long nodes() {
        return (long) starts.length * length;
    }

    public long start(int run) {
        return starts[run];
    }

    public double weight(int run) {
        return weights[run];
    }

    public Runs withWeights(double[] others) {
        return new Runs(starts, others, length);
    }
}
