package tymbal.mesh.hex;

import static tymbal.mesh.hex.Vectors.dot;
import static tymbal.mesh.hex.Vectors.minus;

import tymbal.model.Point;

/** The map x(u, v) from the square [−1, 1]² onto one face. */
public final class FaceMap {
    private static final int MAX_ITERATIONS = 30;

    private final int order;
    private final int side;
    private final Point[] points;
    /** The coefficients of uⁱ vʲ, three coordinates each, with i running faster. */
    private final double[] monomials;

    /** A place on the face, or on its continuation. */
    public record Foot(double u, double v) {
        /** How far outside the square it is; negative inside. */
        public double excess() {
            return Math.max(Math.abs(u), Math.abs(v)) - 1;
        }
    }

    FaceMap(HexMesh mesh, int face) {
        order = mesh.order();
        side = face % 6;
        int n = order + 1;
        points = new Point[n * n];
        monomials = new double[3 * n * n];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                int at = i + n * j;
                points[at] = mesh.position(mesh.facePoint(face, i, j));
                monomials[3 * at] = points[at].x();
                monomials[3 * at + 1] = points[at].y();
                monomials[3 * at + 2] = points[at].z();
            }
            for (int axis = 0; axis < 3; axis++) {
                toPowers(3 * n * j + axis, 3);
            }
        }
        for (int line = 0; line < 3 * n; line++) {
            toPowers(line, 3 * n);
        }
    }

    public Point position(double u, double v) {
        return sum(1, u, u * u, 1, v, v * v);
    }

    /** The place of the face that is nearest to a foot. */
    public Point position(Foot foot) {
        return position(Math.clamp(foot.u(), -1, 1), Math.clamp(foot.v(), -1, 1));
    }

    /** The outward normal, as long as the area per du dv. */
    public Point areaNormal(double u, double v) {
        return Vectors.times(2 * (side % 2) - 1, Vectors.cross(alongU(u, v), alongV(u, v)));
    }

    /** The element's ξ at (u, v). */
    public Point reference(double u, double v) {
        return Vectors.cyclic(side / 2, 2 * (side % 2) - 1, u, v);
    }

    /** The element's ξ at the place of the face that is nearest to a foot. */
    public Point reference(Foot foot) {
        return Vectors.clamp(reference(foot.u(), foot.v()), 1);
    }

    /** Corner 0 to 3, going round the face. */
    public Point corner(int corner) {
        int i = corner == 1 || corner == 2 ? order : 0;
        int j = corner >= 2 ? order : 0;
        return points[i + (order + 1) * j];
    }

    public double longestEdge() {
        double longest = 0;
        for (int corner = 0; corner < 4; corner++) {
            longest = Math.max(longest, Vectors.distance(corner(corner), corner((corner + 1) % 4)));
        }
        return longest;
    }

    /** How far the face is from being a plane polygon with straight edges. */
    public double warp() {
        Point centre = position(0, 0);
        Point normal = Vectors.unit(areaNormal(0, 0));
        double warp = 0;
        for (Point point : points) {
            warp = Math.max(warp, Math.abs(dot(normal, minus(point, centre))));
        }
        for (int edge = 0; order == 2 && edge < 4; edge++) {
            Point middle = points[edge == 0 ? 1 : edge == 1 ? 5 : edge == 2 ? 7 : 3];
            Point along = Vectors.unit(minus(corner((edge + 1) % 4), corner(edge)));
            warp = Math.max(warp, Vectors.length(Vectors.cross(along, minus(middle, corner(edge)))));
        }
        return warp;
    }

    /** A box that holds the whole face. */
    public Bounds bounds() {
        return Shapes.hull(order, points);
    }

    /** The foot of the perpendicular from a position, by Newton's method, sought no further than 1 outside. */
    public Foot project(Point position) {
        double u = 0;
        double v = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            Point rest = minus(position, position(u, v));
            Point a = alongU(u, v);
            Point b = alongV(u, v);
            double aa = dot(a, a);
            double ab = dot(a, b);
            double bb = dot(b, b);
            double determinant = aa * bb - ab * ab;
            if (!(determinant > 0)) {
                return new Foot(2, 2);
            }
            double inverse = 1 / determinant;
            double nextU = Math.max(-2, Math.min(2, u + (bb * dot(a, rest) - ab * dot(b, rest)) * inverse));
            double nextV = Math.max(-2, Math.min(2, v + (aa * dot(b, rest) - ab * dot(a, rest)) * inverse));
            double step = Math.abs(nextU - u) + Math.abs(nextV - v);
            u = nextU;
            v = nextV;
            if (step < 1e-7) {
                break;
            }
        }
        return new Foot(u, v);
    }

    /** Turns the values at −1, 1 or at −1, 0, 1 into the coefficients of their polynomial. */
    private void toPowers(int at, int stride) {
        double low = monomials[at];
        double high = monomials[at + order * stride];
        monomials[at] = order == 1 ? (low + high) / 2 : monomials[at + stride];
        monomials[at + stride] = (high - low) / 2;
        if (order == 2) {
            monomials[at + 2 * stride] = (low + high) / 2 - monomials[at];
        }
    }

    /** Σ c_ij aᵢ bⱼ, where a and b are the powers of u and v, or their derivatives. */
    private Point sum(double a0, double a1, double a2, double b0, double b1, double b2) {
        return new Point(
                coordinate(0, a0, a1, a2, b0, b1, b2),
                coordinate(1, a0, a1, a2, b0, b1, b2),
                coordinate(2, a0, a1, a2, b0, b1, b2));
    }

    private double coordinate(int axis, double a0, double a1, double a2, double b0, double b1, double b2) {
        double[] c = monomials;
        if (order == 1) {
            return b0 * (a0 * c[axis] + a1 * c[axis + 3]) + b1 * (a0 * c[axis + 6] + a1 * c[axis + 9]);
        }
        return b0 * row(axis, a0, a1, a2) + b1 * row(axis + 9, a0, a1, a2) + b2 * row(axis + 18, a0, a1, a2);
    }

    private double row(int at, double a0, double a1, double a2) {
        return a0 * monomials[at] + a1 * monomials[at + 3] + a2 * monomials[at + 6];
    }

    private Point alongU(double u, double v) {
        return sum(0, 1, 2 * u, 1, v, v * v);
    }

    private Point alongV(double u, double v) {
        return sum(1, u, u * u, 0, 1, 2 * v);
    }
}
