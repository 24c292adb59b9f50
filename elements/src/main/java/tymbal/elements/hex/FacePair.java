package tymbal.elements.hex;

import java.util.List;
import tymbal.mesh.hex.mortar.MortarPoint;
import tymbal.simd.hex.Geometry;

/**
 * Two faces that lie against each other, and the integrals over what they have in common.
 *
 * @param cross has a row for each of the first face's nodes. Both sides use it, which keeps the operator symmetric
 */
record FacePair(Face first, Face second, List<MortarPoint> points, SheetMatrix cross) {
    /** A face as both sides know it. Equal faces must be the same object. */
    record Face(int element, InterfaceFace joined, Facet facet) {
        Face(int element, Geometry geometry, InterfaceFace joined) {
            this(element, joined, joined.facet(geometry));
        }
    }

    static FacePair of(Face first, Face second, List<MortarPoint> points) {
        double[] weights = new double[points.size()];
        double[][] onFirst = new double[weights.length][];
        double[][] onSecond = new double[weights.length][];
        for (int n = 0; n < weights.length; n++) {
            weights[n] = points.get(n).weight();
            onFirst[n] = first.facet.values(points.get(n).reference());
            onSecond[n] = second.facet.values(points.get(n).otherReference());
        }
        return new FacePair(first, second, points, SheetMatrix.of(weights, onFirst, onSecond));
    }

    Face face(boolean isFirst) {
        return isFirst ? first : second;
    }

    /** μ. */
    double mobility() {
        return first.joined.mobility(second.joined);
    }

    /** σ. */
    double penalty() {
        return first.joined.penalty(second.joined);
    }

    /** With a row for each node of the other face, and a column for each of this one's. */
    SheetMatrix onto(boolean isFirst) {
        return isFirst ? cross.transposed() : cross;
    }

    /** Adds the common part, times a factor, to the integrals of one of the faces with itself. */
    void addTo(FacetMoments moments, boolean isFirst, double factor) {
        for (MortarPoint point : points) {
            moments.add(factor * point.weight(), isFirst ? point.reference() : point.otherReference());
        }
    }
}
