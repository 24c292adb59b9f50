package tymbal.mesh.hex.brick;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.BoxTree;
import tymbal.mesh.hex.FaceMap;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.simd.Quadrature;

/** The faces of a mesh on z = 0, and quadrature over the part of them that a membrane covers. */
final class TopFaces {
    /** In half widths of the membrane: the longest cell that one rule integrates, and the longest that the rim cuts. */
    private static final double WHOLE = 0.6;

    private static final double CUT = 0.08;

    /** A face that follows the rim with parabolas strays from it by less than this share of the radius. */
    private static final double ON_RIM = 1e-3;

    private static final Quadrature WHOLE_RULE = Quadrature.gauss(9);
    private static final Quadrature CUT_RULE = Quadrature.gauss(4);

    private final HexMesh mesh;
    private final int[] faces;
    private final BoxTree tree;

    interface Visitor {
        /** The offset is from the membrane's centre. */
        void visit(int face, double u, double v, Point offset, double area);
    }

    TopFaces(HexMesh mesh) {
        this.mesh = mesh;
        faces = IntStream.range(0, 6 * mesh.elementCount())
                .filter(this::isOnTop)
                .toArray();
        tree = new BoxTree(faces.length, i -> mesh.faceMap(faces[i]).bounds());
    }

    static Bounds bounds(Site site, Outline outline) {
        return Bounds.of(new Point(site.x(), site.y(), 0))
                .widened(new Point(outline.halfX(), outline.halfY(), 1e-3 * outline.halfX()));
    }

    boolean carries(Site site, Outline outline) {
        double[] covered = {0};
        integrate(site, outline, (_, _, _, _, area) -> covered[0] += area);
        return covered[0] > 0;
    }

    /** Visits the quadrature points, face by face. */
    void integrate(Site site, Outline outline, Visitor visitor) {
        tree.forEachTouching(
                bounds(site, outline), i -> new Cover(faces[i], site, outline, visitor).cell(-1, 1, -1, 1));
    }

    private boolean isOnTop(int face) {
        int last = mesh.order();
        Point first = mesh.position(mesh.facePoint(face, 0, 0));
        Point opposite = mesh.position(mesh.facePoint(face, last, last));
        return Math.abs(first.z()) + Math.abs(opposite.z()) < 1e-4 * Vectors.distance(first, opposite)
                && Vectors.unit(mesh.faceMap(face).areaNormal(0, 0)).z() > 0.99;
    }

    /** One membrane on one face, which is halved until each cell is small enough, or lies outside. */
    private final class Cover {
        private final int face;
        private final FaceMap map;
        private final Point centre;
        private final Outline outline;
        private final Visitor visitor;
        private final boolean followsRim;

        Cover(int face, Site site, Outline outline, Visitor visitor) {
            this.face = face;
            this.outline = outline;
            this.visitor = visitor;
            map = mesh.faceMap(face);
            centre = new Point(site.x(), site.y(), 0);
            followsRim = IntStream.range(0, 4).anyMatch(this::isOnRim);
        }

        /** Whether both ends and the middle of one of the face's edges lie on the rim. */
        private boolean isOnRim(int edge) {
            int across = 2 * (edge % 2) - 1;
            return IntStream.rangeClosed(-1, 1)
                    .allMatch(s -> Math.abs(edge < 2 ? level(across, s) : level(s, across)) < 1e-6);
        }

        void cell(double lowU, double highU, double lowV, double highV) {
            double midU = (lowU + highU) / 2;
            double midV = (lowV + highV) / 2;
            double half = Math.min(outline.halfX(), outline.halfY());
            double alongU = Vectors.distance(map.position(lowU, midV), map.position(highU, midV)) / half;
            double alongV = Vectors.distance(map.position(midU, lowV), map.position(midU, highV)) / half;
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < 25; i++) {
                double level =
                        level(lowU + (highU - lowU) * (i % 5) / 4, lowV + (highV - lowV) * Math.floorDiv(i, 5) / 4);
                least = Math.min(least, level);
                most = Math.max(most, level);
            }
            double size = Math.max(alongU, alongV);
            // Between the samples of a large cell, the rim may reach further in than they show.
            if (least > size / 4
                    || (size <= 2 * WHOLE && (least > size * size / 100 || (followsRim && least > -ON_RIM)))) {
                return;
            }
            if (most < (followsRim ? ON_RIM : 0) && size <= WHOLE) {
                for (int i = 0; i < WHOLE_RULE.size(); i++) {
                    line(
                            false,
                            WHOLE_RULE.point(i, lowU, highU),
                            WHOLE_RULE.weight(i, lowU, highU),
                            lowV,
                            highV,
                            WHOLE_RULE);
                }
            } else if (size <= CUT) {
                cut(lowU, highU, lowV, highV);
            } else if (alongU > alongV) {
                cell(lowU, midU, lowV, highV);
                cell(midU, highU, lowV, highV);
            } else {
                cell(lowU, highU, lowV, midV);
                cell(lowU, highU, midV, highV);
            }
        }

        /** Lines that cross the rim as steeply as they can, each integrated up to it. */
        private void cut(double lowU, double highU, double lowV, double highV) {
            double midU = (lowU + highU) / 2;
            double midV = (lowV + highV) / 2;
            boolean alongU =
                    Math.abs(level(highU, midV) - level(lowU, midV)) > Math.abs(level(midU, highV) - level(midU, lowV));
            for (int i = 0; i < CUT_RULE.size(); i++) {
                double at = alongU ? CUT_RULE.point(i, lowV, highV) : CUT_RULE.point(i, lowU, highU);
                double weight = alongU ? CUT_RULE.weight(i, lowV, highV) : CUT_RULE.weight(i, lowU, highU);
                DoubleUnaryOperator level = s -> alongU ? level(s, at) : level(at, s);
                double from = alongU ? lowU : lowV;
                double to = alongU ? highU : highV;
                boolean startsInside = level.applyAsDouble(from) < 0;
                boolean endsInside = level.applyAsDouble(to) < 0;
                if (startsInside || endsInside) {
                    double start = startsInside ? from : rim(level, to, from);
                    line(alongU, at, weight, start, endsInside ? to : rim(level, from, to), CUT_RULE);
                }
            }
        }

        private static double rim(DoubleUnaryOperator level, double inside, double outside) {
            double in = inside;
            double out = outside;
            for (int halving = 0; halving < 20; halving++) {
                double middle = (in + out) / 2;
                if (level.applyAsDouble(middle) < 0) {
                    in = middle;
                } else {
                    out = middle;
                }
            }
            return (in + out) / 2;
        }

        private void line(boolean alongU, double at, double weight, double from, double to, Quadrature rule) {
            for (int j = 0; j < rule.size(); j++) {
                double u = alongU ? rule.point(j, from, to) : at;
                double v = alongU ? at : rule.point(j, from, to);
                double area =
                        weight * rule.weight(j, from, to) * map.areaNormal(u, v).z();
                visitor.visit(face, u, v, Vectors.minus(map.position(u, v), centre), area);
            }
        }

        /** Negative on the membrane, and 0 on its rim. */
        private double level(double u, double v) {
            Point offset = Vectors.minus(map.position(u, v), centre);
            double x = Math.abs(offset.x()) / outline.halfX();
            double y = Math.abs(offset.y()) / outline.halfY();
            return (outline instanceof Outline.Circle ? Math.sqrt(x * x + y * y) : Math.max(x, y)) - 1;
        }
    }
}
