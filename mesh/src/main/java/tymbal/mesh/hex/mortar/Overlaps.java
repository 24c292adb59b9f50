package tymbal.mesh.hex.mortar;

import java.util.Arrays;
import tymbal.mesh.hex.FaceMap;
import tymbal.mesh.hex.Vectors;
import tymbal.model.Point;

/** The pairs of free faces that lie over each other, seen along the larger one's normal. They need not touch. */
final class Overlaps {
    /** Smaller shares of a face are rounding. */
    static final double NEGLIGIBLE = 1e-9;

    private final FreeFaces faces;
    private int count;
    private int[] members = new int[0];
    private float[] shares = new float[0];
    private float[] gaps = new float[0];

    Overlaps(FreeFaces faces) {
        this.faces = faces;
        for (int free = 0; free < faces.count(); free++) {
            collect(free);
        }
    }

    int count() {
        return count;
    }

    /** The larger (side 0) or the smaller (side 1) face of a pair. */
    int face(int pair, int side) {
        return members[2 * pair + side];
    }

    /** The share of that face which the other covers. */
    double share(int pair, int side) {
        return shares[2 * pair + side];
    }

    /** The distance between the two in the middle of their overlap; negative where the elements interpenetrate. */
    double gap(int pair) {
        return gaps[pair];
    }

    /** The sine of the angle between their planes. */
    double tilt(int pair) {
        return Vectors.length(Vectors.cross(faces.normal(face(pair, 0)), faces.normal(face(pair, 1))));
    }

    private void collect(int large) {
        FaceMap map = faces.map(large);
        Plane plane = Plane.of(map);
        Polygon outline = plane.outline(map);
        faces.forEachOpposite(large, small -> {
            int order = Double.compare(faces.size(small), faces.size(large));
            if (order > 0 || (order == 0 && small < large)) {
                return;
            }
            FaceMap smallMap = faces.map(small);
            Polygon shadow = plane.outline(smallMap);
            Polygon common = shadow.within(outline);
            double area = common.area();
            if (area > NEGLIGIBLE * Math.min(outline.area(), shadow.area())) {
                Point near = map.position(map.project(plane.position(common.middle(0), common.middle(1))));
                double gap = Vectors.dot(
                        faces.normal(large), Vectors.minus(smallMap.position(smallMap.project(near)), near));
                add(large, area / outline.area(), small, area / shadow.area(), gap);
            }
        });
    }

    private void add(int large, double largeShare, int small, double smallShare, double gap) {
        if (count == gaps.length) {
            gaps = Arrays.copyOf(gaps, count + count / 2 + 64);
            members = Arrays.copyOf(members, 2 * gaps.length);
            shares = Arrays.copyOf(shares, 2 * gaps.length);
        }
        members[2 * count] = large;
        members[2 * count + 1] = small;
        shares[2 * count] = (float) largeShare;
        shares[2 * count + 1] = (float) smallShare;
        gaps[count++] = (float) gap;
    }
}
