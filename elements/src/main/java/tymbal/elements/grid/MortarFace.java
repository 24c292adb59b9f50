package tymbal.elements.grid;

import tymbal.mesh.grid.Side;
import tymbal.simd.Precision;
import tymbal.simd.Quadrature;
import tymbal.simd.Window;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Grid;
import tymbal.simd.grid.Interval;

/** The nodes on one side of a brick that touch a brick of another block: a sheet, whose rows follow tangent 0. */
final class MortarFace {
    private final Grid grid;
    private final Side side;
    private final Precision precision;
    private final int[] first = new int[2];
    private final int[] count = new int[2];

    MortarFace(Grid grid, Side side, Grid other, Precision precision) {
        this.grid = grid;
        this.side = side;
        this.precision = precision;
        for (int which = 0; which < 2; which++) {
            Axis axis = grid.axis(side.tangent(which));
            int[] covered = covered(axis, other.axis(side.tangent(which)));
            first[which] = axis.firstNode(covered[0]);
            if (side.tangent(which) == 0) {
                first[which] -= first[which] % precision.lanes();
            }
            count[which] = axis.firstNode(covered[1] + 1) - first[which] + 1;
        }
    }

    /** The first and the last element of an axis that lie against another. */
    static int[] covered(Axis axis, Axis facing) {
        return GridFootprints.covered(axis, (facing.from() + facing.to()) / 2, (facing.to() - facing.from()) / 2);
    }

    /** The values in one sheet, with its rows padded. */
    long size() {
        return (long) precision.padded(count[0]) * count[1];
    }

    /** Where a layer of nodes parallel to the face lies in the brick. */
    Window inBrick() {
        int width = side.tangent(0) == 0 ? precision.padded(count[0]) : count[0];
        return new Window(width, count[1], grid.stride(side.tangent(0)), grid.stride(side.tangent(1)));
    }

    Window inSheet() {
        return new Window(inBrick().width(), count[1], 1, precision.padded(count[0]));
    }

    /** The element at the face, along the normal. */
    Interval element() {
        return normal().element(elementIndex());
    }

    /** Which of that element's nodes lies on the face. */
    int endNode() {
        return side.upper() ? element().degree() : 0;
    }

    double flux(int node) {
        return element().outwardFlux(side.upper(), node);
    }

    double massAlongNormal(int node) {
        return normal().mass(normal().firstNode(elementIndex()) + node);
    }

    /** The index of the first node in the layer through one of that element's nodes. */
    long layer(int node) {
        return Grid.GUARD
                + (normal().firstNode(elementIndex()) + node) * grid.stride(side.direction())
                + first[0] * grid.stride(side.tangent(0))
                + first[1] * grid.stride(side.tangent(1));
    }

    /**
     * Along one tangent, ∫ ℓ_i ℓ_j / ρ over the exact intersections of this face's elements with the other's, divided by
     * the mass of node i. Row i is a node of this face; column j is one of the given face, which is this or the other.
     */
    double[][] overlap(int which, MortarFace other, MortarFace columns) {
        Axis axis = grid.axis(side.tangent(which));
        Axis facing = other.grid.axis(side.tangent(which));
        Axis source = columns.grid.axis(side.tangent(which));
        double[][] matrix = new double[count[which]][columns.count[which]];
        for (int e = 0; e < axis.size(); e++) {
            Interval element = axis.element(e);
            for (int f = facing.elementAt(element.from()); f <= facing.elementAt(element.to()); f++) {
                double from = Math.max(element.from(), facing.element(f).from());
                double to = Math.min(element.to(), facing.element(f).to());
                if (to - from > 1e-9 * Math.max(axis.to() - axis.from(), facing.to() - facing.from())) {
                    int column = columns.equals(this) ? e : f;
                    Interval columnElement = source.element(column);
                    int firstRow = axis.firstNode(e) - first[which];
                    int firstColumn = source.firstNode(column) - columns.first[which];
                    integrate(matrix, element, firstRow, columnElement, firstColumn, from, to);
                }
            }
        }
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix[row].length; column++) {
                matrix[row][column] /= axis.mass(first[which] + row);
            }
        }
        return matrix;
    }

    private static void integrate(
            double[][] matrix, Interval rows, int firstRow, Interval columns, int firstColumn, double from, double to) {
        Quadrature rule = Quadrature.gauss((rows.degree() + columns.degree()) / 2 + 1);
        for (int q = 0; q < rule.size(); q++) {
            double[] left = rows.values(rule.point(q, from, to));
            double[] right = columns.values(rule.point(q, from, to));
            double weight = rule.weight(q, from, to) * rows.mobility();
            for (int a = 0; a < left.length; a++) {
                for (int b = 0; b < right.length; b++) {
                    matrix[firstRow + a][firstColumn + b] += weight * left[a] * right[b];
                }
            }
        }
    }

    /** The size of the products of {@link #overlap}: c² if the face runs along z, else 1. */
    double tangentialScale() {
        return side.direction() == 2 ? 1 : grid.speedSquared(0);
    }

    private Axis normal() {
        return grid.axis(side.direction());
    }

    private int elementIndex() {
        return side.upper() ? normal().size() - 1 : 0;
    }
}
