package tymbal.mesh.hex.mortar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceMap;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.model.Point;
import tymbal.simd.Quadrature;

/** The two ways to integrate over what a face has in common with its partners. */
final class MortarRules {
    /** In ξ: how far beyond a partner's edge a Gauss point still counts as lying on it. */
    private static final double SLACK = 0.1;

    private record Holder(int index, FaceMap.Foot foot, double distance) {}

    private MortarRules() {}

    /** Gauss points on the intersection with each partner. All faces must be polygons in one plane. */
    static List<MortarPatch> onIntersections(HexMesh mesh, int face, int[] partners) {
        FaceMap map = mesh.faceMap(face);
        Plane plane = Plane.of(map);
        Polygon outline = plane.outline(map);
        Point normal = Vectors.cross(plane.first(), plane.second());
        List<MortarPatch> patches = new ArrayList<>(partners.length);
        for (int partner : partners) {
            FaceMap other = mesh.faceMap(partner);
            Quadrature rule = Quadrature.gauss(Math.max(mesh.degree(face / 6), mesh.degree(partner / 6)) + 1);
            List<MortarPoint> points = new ArrayList<>();
            outline.within(plane.outline(other)).integrate(rule, (a, b, weight) -> {
                Point x = plane.position(a, b);
                points.add(new MortarPoint(
                        x, weight, normal, map.reference(map.project(x)), other.reference(other.project(x))));
            });
            if (!points.isEmpty()) {
                patches.add(new MortarPatch(face, partner, points));
            }
        }
        return patches;
    }

    /** The face's own Gauss points, each located by Newton's method on the partner that holds it best. */
    static List<MortarPatch> onGaussPoints(HexMesh mesh, int face, int[] partners, int degree) {
        FaceMap map = mesh.faceMap(face);
        FaceMap[] others = Arrays.stream(partners).mapToObj(mesh::faceMap).toArray(FaceMap[]::new);
        Bounds[] bounds = Arrays.stream(others).map(FaceMap::bounds).toArray(Bounds[]::new);
        List<MortarPatch> patches = Arrays.stream(partners)
                .mapToObj(partner -> new MortarPatch(face, partner, new ArrayList<>()))
                .toList();
        Quadrature rule = Quadrature.gauss(degree + 2);
        for (int point = 0; point < rule.size() * rule.size(); point++) {
            int i = point % rule.size();
            int j = point / rule.size();
            Point x = map.position(rule.point(i), rule.point(j));
            Holder best = holder(others, bounds, x);
            if (best != null) {
                Point area = map.areaNormal(rule.point(i), rule.point(j));
                patches.get(best.index())
                        .points()
                        .add(new MortarPoint(
                                x,
                                rule.weight(i) * rule.weight(j) * Vectors.length(area),
                                Vectors.unit(area),
                                map.reference(rule.point(i), rule.point(j)),
                                others[best.index()].reference(best.foot())));
            }
        }
        return patches.stream().filter(patch -> !patch.points().isEmpty()).toList();
    }

    /** The nearest of the faces over which a position lies. That with the nearest box is tried first. */
    private static @Nullable Holder holder(FaceMap[] faces, Bounds[] bounds, Point position) {
        double[] leastPossible = new double[faces.length];
        int first = 0;
        for (int i = 0; i < faces.length; i++) {
            leastPossible[i] = bounds[i].distanceTo(position);
            first = leastPossible[i] < leastPossible[first] ? i : first;
        }
        Holder best = null;
        for (int turn = 0; turn < faces.length; turn++) {
            int i = (first + turn) % faces.length;
            if (best == null || leastPossible[i] < best.distance()) {
                FaceMap.Foot foot = faces[i].project(position);

                double distance = Vectors.distance(faces[i].position(foot), position);
                if (foot.excess() <= SLACK && (best == null || distance < best.distance())) {
                    best = new Holder(i, foot, distance);
                }
            }
        }
        return best;
    }
}
