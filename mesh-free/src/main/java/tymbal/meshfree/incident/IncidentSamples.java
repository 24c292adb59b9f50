package tymbal.meshfree.incident;

import java.util.List;
import tymbal.model.SampleGrid;
import tymbal.simd.Field;
import tymbal.simd.state.Region;

/** The incident field on some boxes of a grid of points. A box has its indices along z, y and x. */
public final class IncidentSamples {

    private final SampleGrid grid;
    private final Region[] boxes;
    private final IncidentField.Plane[] planes;

    public IncidentSamples(IncidentField field, SampleGrid grid, List<Region> boxes) {

        this.grid = grid;
        this.boxes = boxes.toArray(Region[]::new);
        planes = new IncidentField.Plane[grid.countZ()];
        for (Region box : boxes) {
            for (int k = (int) box.start(0); k < box.start(0) + box.count(0); k++) {
                planes[k] = planes[k] == null ? field.onPlane(grid, k) : planes[k];
            }
        }
    }

    /** The values follow one another box by box, x fastest. */
    public void addTo(Field values, double time) {
        long at = 0;
        for (Region box : boxes) {
            for (int k = (int) box.start(0); k < box.start(0) + box.count(0); k++) {
                for (int j = (int) box.start(1); j < box.start(1) + box.count(1); j++) {
                    for (int i = (int) box.start(2); i < box.start(2) + box.count(2); i++) {
                        values.add(at++, planes[k].at(grid.coordinate(0, i), grid.coordinate(1, j), time));
                    }
                }
            }
        }
    }
}
