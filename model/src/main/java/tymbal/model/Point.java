package tymbal.model;

import java.util.List;
import tymbal.model.input.Dimension;
import tymbal.model.input.Value;

/** A position or an extent in metres. The fluid fills z &lt; 0. */
public record Point(double x, double y, double z) {
    /** Three lengths [x, y, z]. */
    static Point read(Value value) {
        List<Value> axes = value.list(3, "x, y and z");
        return new Point(
                axes.get(0).quantity(Dimension.LENGTH),
                axes.get(1).quantity(Dimension.LENGTH),
                axes.get(2).quantity(Dimension.LENGTH));
    }

    /** The coordinate along axis 0, 1 or 2. */
    public double along(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }
}
