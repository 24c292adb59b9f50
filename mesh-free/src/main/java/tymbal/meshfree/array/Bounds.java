package tymbal.meshfree.array;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The rectangle that holds some positions. */
record Bounds(Offset corner, double width, double height) {
    static Bounds of(List<Offset> positions) {
        DoubleSummaryStatistics x = positions.stream().mapToDouble(Offset::x).summaryStatistics();
        DoubleSummaryStatistics y = positions.stream().mapToDouble(Offset::y).summaryStatistics();
        return new Bounds(new Offset(x.getMin(), y.getMin()), x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    /** From the corner, in cells of this size. */
    Offset inCells(Offset position, double size) {
        return position.plus(-1, corner).times(1 / size);
    }
}
