package tymbal.runtime.step;

import java.util.List;
import java.util.Optional;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Layout;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.SampleBox;
import tymbal.elements.brick.SamplePoints;
import tymbal.meshfree.incident.IncidentField;
import tymbal.model.Point;
import tymbal.model.SampleGrid;

/**
 * The pressure as one rank has it.
 *
 * @param incident the known part, which the bricks leave out
 */
public record RankPressure(
        Fluid fluid, Layout layout, Point domainSize, RankResources resources, Optional<IncidentField> incident) {
    /** The brick that holds a point, if this rank owns it. */
    public Optional<Brick> brickAt(Point point) {
        return fluid.brick(layout.brickAt(point).orElse(-1));
    }

    /** The sample points that belong to one of its bricks. */
    public List<SampleBox> boxes(Brick brick, SampleGrid grid) {
        return brick.interior().sampleBoxes(brick.number(), new SamplePoints(grid, domainSize, layout), resources);
    }
}
