package tymbal.mesh.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import tymbal.pmut.array.SurfaceLoad;
import tymbal.simd.GllBasis;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Interval;

/**
 * Leapfrog is stable for Δt ≤ 2/√λ, with λ the largest eigenvalue of the coupled operator. That operator is a sum of
 * one-dimensional ones, each with its interface terms, and the one along z with the membranes. Their eigenvalues give
 * an upper bound that is close, and costs the same for any size of mesh.
 */
public final class StableStep {
    /** λ h² / c² of one element, by degree. */
    private static final double[] ELEMENT = new double[GllBasis.MAX_DEGREE + 1];

    /** An interface's share may be charged to its two sides in any ratio; each gives a bound. */
    private static final double[] OUTER_SHARES = {1, 0.5, 0.25, 0.12};

    static {
        for (int degree = 1; degree <= GllBasis.MAX_DEGREE; degree++) {
            Line line = new Line();
            line.add(List.of(Interval.plain(0, 1, degree)), 1, 0);
            ELEMENT[degree] = line.largestEigenvalue();
        }
    }

    private StableStep() {}

    public static double of(GridMesh mesh, SurfaceLoad membranes) {
        double least = Double.POSITIVE_INFINITY;
        for (double share : OUTER_SHARES) {
            least = Math.min(least, eigenvalueBound(mesh, membranes, share));
        }
        return ofEigenvalue(least);
    }

    /** For any kind of mesh, from an upper bound of its λ. */
    public static double ofEigenvalue(double bound) {
        return 2 / Math.sqrt(bound);
    }

    /** The bound of λ for a block without its interfaces. */
    public static double eigenvalue(GridBlock block) {
        return largest(block.axis(2), largest(block.axis(0), 0) + largest(block.axis(1), 0));
    }

    /** The bound for one element, in which the two other directions add c² times the given eigenvalue. */
    public static double eigenvalue(Interval element, double lateral) {
        return element.speedSquared() * (ELEMENT[element.degree()] / (element.size() * element.size()) + lateral);
    }

    private static double eigenvalueBound(GridMesh mesh, SurfaceLoad membranes, double outerShare) {
        double[] inner = {largest(mesh.inner().axis(0), 0), largest(mesh.inner().axis(1), 0)};
        double[] outer = new double[2];
        mesh.outer().ifPresent(block -> Arrays.setAll(outer, direction -> largest(block.axis(direction), 0)));
        double beside = outer[0] + outer[1];
        for (Side side : mesh.joinedSides()) {
            if (side != Side.BOTTOM) {
                Line line = new Line();
                line.add(List.of(mesh.inside(side)), 1, 0);
                line.join(mesh.inside(side), mesh.outside(side), outerShare, 0, mesh.penalty(side));
                double joined = line.largestEigenvalue();
                inner[side.direction()] = Math.max(inner[side.direction()], joined);
                beside = Math.max(beside, outerShare * joined + outer[1 - side.direction()]);
            }
        }
        Line column = new Line();
        column.add(mesh.inner().axis(2).elements().reversed(), 1, inner[0] + inner[1]);
        if (mesh.joinedSides().contains(Side.BOTTOM)) {
            column.join(
                    mesh.inside(Side.BOTTOM),
                    mesh.outside(Side.BOTTOM),
                    1,
                    outer[0] + outer[1],
                    mesh.penalty(Side.BOTTOM));
        }
        column.load(membranes);
        double bound = column.largestEigenvalue();
        for (Interval element :
                mesh.outer().map(block -> block.axis(2).elements()).orElse(List.of())) {
            boolean besideInner =
                    element.from() + element.size() / 2 > mesh.inner().axis(2).from();
            bound = Math.max(bound, eigenvalue(element, besideInner ? beside : outer[0] + outer[1]));
        }
        return bound;
    }

    private static double largest(Axis axis, double lateral) {
        return axis.elements().stream()
                .mapToDouble(element -> eigenvalue(element, lateral))
                .max()
                .orElseThrow();
    }

    /** A small one-dimensional problem K x = λ M x, with K a sum of products and M diagonal. */
    private static final class Line {
        private record Entry(int row, int column, double value) {}

        private final List<Double> mass = new ArrayList<>();
        private final List<Entry> stiffness = new ArrayList<>();

        /** Continuous elements after those so far, and apart from them. */
        void add(List<Interval> elements, double massFactor, double lateral) {
            mass.add(0.0);
            for (Interval element : elements) {
                int first = mass.size() - 1;
                for (int a = 0; a <= element.degree(); a++) {
                    double own = massFactor * element.weight(a) * element.compliance();
                    mass.add(own + (a == 0 ? mass.removeLast() : 0));
                    stiffness.add(new Entry(first + a, first + a, lateral * element.weight(a) * element.mobility()));
                    for (int b = 0; b <= element.degree(); b++) {
                        stiffness.add(new Entry(first + a, first + b, element.stiffness(a, b)));
                    }
                }
            }
        }

        /** A further element, joined to the last by σ [p]² − 2 [p] {flux}. */
        void join(Interval last, Interval next, double massFactor, double lateral, double penalty) {
            int end = mass.size() - 1;
            add(List.of(next), massFactor, lateral);
            for (int sign = -1; sign <= 1; sign += 2) {
                int node = sign > 0 ? end : end + 1;
                stiffness.add(new Entry(node, end, sign * penalty));
                stiffness.add(new Entry(node, end + 1, -sign * penalty));
                for (int b = 0; b <= last.degree(); b++) {
                    stiffness.add(new Entry(node, end - last.degree() + b, -sign * last.outwardFlux(true, b)));
                }
                for (int b = 0; b <= next.degree(); b++) {
                    stiffness.add(new Entry(node, end + 1 + b, sign * next.outwardFlux(false, b)));
                }
            }
        }

        /** Membranes on the first node add (p / √(mass per area) + ω r)², with r their scaled deflection. */
        void load(SurfaceLoad membranes) {
            int spring = mass.size();
            mass.add(1.0);
            stiffness.add(new Entry(0, 0, 1 / membranes.massPerArea()));
            stiffness.add(new Entry(0, spring, 2 * membranes.omega() / Math.sqrt(membranes.massPerArea())));
            stiffness.add(new Entry(spring, spring, membranes.omega() * membranes.omega()));
        }

        double largestEigenvalue() {
            RealMatrix matrix = MatrixUtils.createRealMatrix(mass.size(), mass.size());
            for (Entry entry : stiffness) {
                matrix.addToEntry(
                        entry.row(),
                        entry.column(),
                        entry.value() / Math.sqrt(mass.get(entry.row()) * mass.get(entry.column())));
            }
            double scale = matrix.getNorm1();
            return scale
                    * new EigenDecompositionSymmetric(
                                    matrix.add(matrix.transpose()).scalarMultiply(0.5 / scale))
                            .getEigenvalue(0);
        }
    }
}
