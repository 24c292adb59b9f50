package tymbal.mesh.hex.mortar;

import tymbal.simd.Quadrature;

/** A convex polygon in a plane, going round in either sense. */
final class Polygon {
    /** Relative to the clipping polygon's size: nearer corners lie on its edge, and make no new ones. */
    private static final double ON_EDGE = 1e-10;

    private final double[] corners;
    private final int count;

    interface PointVisitor {
        void visit(double a, double b, double weight);
    }

    /** @param corners two coordinates each */
    Polygon(double[] corners, int count) {
        this.corners = corners;
        this.count = count;
    }

    static Polygon rectangle(double lowA, double highA, double lowB, double highB) {
        return new Polygon(new double[] {lowA, lowB, highA, lowB, highA, highB, lowA, highB}, 4);
    }

    double area() {
        return Math.abs(signedArea());
    }

    /** The mean of the corners along one axis. */
    double middle(int axis) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += corners[2 * i + axis];
        }
        return sum / count;
    }

    /**
     * The intersection, by clipping against one edge after another: Sutherland and Hodgman, Reentrant polygon clipping,
     * Commun. ACM 17 (1974) 32–42.
     */
    Polygon within(Polygon window) {
        double scale = 1 / window.signedArea();
        Polygon rest = this;
        for (int edge = 0; edge < window.count && rest.count > 0; edge++) {
            int next = (edge + 1) % window.count;
            rest = rest.leftOf(
                    window.a(edge),
                    window.b(edge),
                    scale * (window.a(next) - window.a(edge)),
                    scale * (window.b(next) - window.b(edge)));
        }
        return rest;
    }

    /** A tensor rule on each of a fan of quadrilaterals, the last of which may be a triangle. */
    void integrate(Quadrature rule, PointVisitor visitor) {
        for (int p = 1; p + 1 < count; p += 2) {
            int q = p + 1;
            int r = Math.min(p + 2, count - 1);
            double twistA = a(0) - a(p) + a(q) - a(r);
            double twistB = b(0) - b(p) + b(q) - b(r);
            for (int j = 0; j < rule.size(); j++) {
                double t = rule.point(j, 0, 1);
                double alongA = a(p) - a(0) + t * twistA;
                double alongB = b(p) - b(0) + t * twistB;
                for (int i = 0; i < rule.size(); i++) {
                    double s = rule.point(i, 0, 1);
                    double jacobian = alongA * (b(r) - b(0) + s * twistB) - alongB * (a(r) - a(0) + s * twistA);
                    visitor.visit(
                            a(0) + s * alongA + t * (a(r) - a(0)),
                            b(0) + s * alongB + t * (b(r) - b(0)),
                            Math.abs(jacobian) * rule.weight(i, 0, 1) * rule.weight(j, 0, 1));
                }
            }
        }
    }

    private Polygon leftOf(double fromA, double fromB, double stepA, double stepB) {
        boolean whole = true;
        for (int i = 0; i < count && whole; i++) {
            whole = stepA * (b(i) - fromB) - stepB * (a(i) - fromA) >= -ON_EDGE;
        }
        if (whole) {
            return this;
        }
        double[] kept = new double[4 * count];
        int size = 0;
        int previous = count - 1;
        double before = stepA * (b(previous) - fromB) - stepB * (a(previous) - fromA);
        for (int i = 0; i < count; i++) {
            double side = stepA * (b(i) - fromB) - stepB * (a(i) - fromA);
            if (Math.min(before, side) < -ON_EDGE && Math.max(before, side) > ON_EDGE) {
                double t = before / (before - side);
                kept[size++] = a(previous) + t * (a(i) - a(previous));
                kept[size++] = b(previous) + t * (b(i) - b(previous));
            }
            if (side >= -ON_EDGE) {
                kept[size++] = a(i);
                kept[size++] = b(i);
            }
            previous = i;
            before = side;
        }
        return new Polygon(kept, size / 2);
    }

    private double signedArea() {
        double twice = 0;
        for (int i = 1; i + 1 < count; i++) {
            twice += (a(i) - a(0)) * (b(i + 1) - b(0)) - (b(i) - b(0)) * (a(i + 1) - a(0));
        }
        return twice / 2;
    }

    private double a(int corner) {
        return corners[2 * corner];
    }

    private double b(int corner) {
        return corners[2 * corner + 1];
    }
}
