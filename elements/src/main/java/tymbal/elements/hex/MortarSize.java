package tymbal.elements.hex;

import tymbal.partition.BrickGraph;
import tymbal.partition.Work;
import tymbal.simd.Precision;

/**
 * What a mortar costs.
 *
 * @param values that cross it in a step, both ways together
 * @param entries of its matrices on one side
 */
record MortarSize(long values, long entries) {
    /** In updates of a plain grid node. */
    private static final double ENTRY_WORK = 0.15;

    private static final double VALUE_WORK = 4;

    /** The indices and factors that go with one value, roughly. */
    private static final int VALUE_BYTES = 80;

    /** The nodes on a face. */
    static long sheet(int degree) {
        return (degree + 1L) * (degree + 1);
    }

    /** Charges a share of it to two bricks. */
    void weigh(BrickGraph.Builder graph, int brick, int otherBrick, double share, Precision precision) {
        double work = share * workOfOneSide();
        graph.work(brick, Work.INTERFACE, work);
        graph.work(otherBrick, Work.INTERFACE, work);
        if (brick != otherBrick) {
            graph.exchange(brick, otherBrick, Math.round(share * values * precision.bytes()));
        }
    }

    double workOfOneSide() {
        return ENTRY_WORK * entries + VALUE_WORK * values;
    }

    /** Of both sides. */
    long bytes(Precision precision) {
        return 2 * entries * precision.bytes() + VALUE_BYTES * values;
    }

    /** Of faces that lie against a grid, roughly: each meets about two cells. */
    static MortarSize onGrid(long faces, int degree, int gridDegree) {
        return new MortarSize(4 * sheet(degree) * faces, 3 * sheet(degree) * sheet(gridDegree) * faces);
    }
}
