package tymbal.report.figures;

import java.util.Arrays;
import tymbal.results.hdf5.FieldReader.StoredMap;
import tymbal.results.setup.Setup;

/**
 * The maximum of a peak or RMS map. Where the map goes deeper than a wavelength, what lies above is passed over: the
 * pressure on the membranes often exceeds that of the beam.
 */
public final class Focus {
    private static final int[] EVERY_POINT = {1, 1, 1};

    private final StoredMap stored;
    private final int[] at = new int[3];
    private final double[] largestByDepth;

    public Focus(StoredMap stored, double wavelength) {
        this.stored = stored;
        Setup.FieldMap map = stored.map();
        int[] counts = map.counts();
        int deep = 0;
        while (deep < counts[2] && map.coordinate(2, deep) <= -wavelength) {
            deep++;
        }
        largestByDepth = new double[deep > 0 ? deep : counts[2]];
        double largest = 0;
        for (int k = 0; k < largestByDepth.length; k++) {
            float[] plane = stored.read(0, new int[] {0, 0, k}, new int[] {counts[0], counts[1], 1}, EVERY_POINT);
            for (int i = 0; i < plane.length; i++) {
                largestByDepth[k] = plane[i] > largestByDepth[k] ? plane[i] : largestByDepth[k];
                if (plane[i] > largest) {
                    largest = plane[i];
                    System.arraycopy(new int[] {i % counts[0], i / counts[0], k}, 0, at, 0, 3);
                }
            }
        }
    }

    /** The indices (x, y, z) of the maximum. */
    public int[] index() {
        return at.clone();
    }

    /** The largest value at each depth. A steered beam crosses the lines of the grid, so none of them would do. */
    Profile overDepth() {
        return new Profile(largestByDepth, stored.map().from().z(), stored.map().spacing(2));
    }

    /** The line through the maximum along x or y. */
    Profile across(int axis) {
        int[] start = index();
        int[] count = {1, 1, 1};
        start[axis] = 0;
        count[axis] = stored.map().counts()[axis];
        float[] line = stored.read(0, start, count, EVERY_POINT);
        double[] values = new double[line.length];
        Arrays.setAll(values, i -> Float.isNaN(line[i]) ? 0 : line[i]);
        return new Profile(values, stored.map().from().along(axis), stored.map().spacing(axis));
    }
}
