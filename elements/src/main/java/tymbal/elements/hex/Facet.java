package tymbal.elements.hex;

import java.util.Arrays;
import java.util.List;
import tymbal.model.Point;
import tymbal.simd.GllBasis;
import tymbal.simd.hex.Geometry;

/**
 * One side of an element. What is known on it is a sheet of values at its nodes, with u running fastest: the trace of
 * the pressure, or its outward slope ∂p/∂n.
 */
final class Facet {
    private final GllBasis alongU;
    private final GllBasis alongV;
    private final int axis;
    private final int width;
    private final int size;
    private final int end;
    /** The element's node for each place of each layer parallel to the side. */
    private final int[] nodes;

    private final double[] acrossSlopes;
    private final double[] uSlopes;
    private final double[] vSlopes;
    /** n · ∇ξ for the ξ across the side, along u and along v, one sheet after another. */
    private final double[] normal;

    private final double[] areas;
    private final boolean oblique;

    Facet(Geometry geometry, int side) {
        this(geometry, side, List.of());
    }

    /**
     * A side whose slope leaves out the axes that the PML stretches. The layer softens K along them, so their flux would
     * outweigh the penalty and grow without bound; the penalty alone joins the sides along those axes.
     *
     * @param stretched for each node, bit i if axis i is stretched; or empty
     */
    Facet(Geometry geometry, int side, List<Integer> stretched) {
        axis = side / 2;
        int[] axes = {axis, (axis + 1) % 3, (axis + 2) % 3};
        GllBasis across = geometry.basis(axis);
        alongU = geometry.basis(axes[1]);
        alongV = geometry.basis(axes[2]);
        width = alongU.degree() + 1;
        size = width * (alongV.degree() + 1);
        end = side % 2 * across.degree();
        nodes = new int[geometry.nodes()];
        Arrays.setAll(
                nodes,
                n -> n / size * geometry.stride(axis)
                        + n % width * geometry.stride(axes[1])
                        + n % size / width * geometry.stride(axes[2]));
        acrossSlopes = new double[across.degree() + 1];
        Arrays.setAll(acrossSlopes, layer -> across.derivative(end, layer));
        uSlopes = derivative(alongU);
        vSlopes = derivative(alongV);
        normal = new double[3 * size];
        areas = new double[size];
        boolean leans = false;
        for (int place = 0; place < size; place++) {
            int node = node(place);
            double length = Math.sqrt(geometry.metric(node, axis, axis));
            areas[place] = geometry.weight(node) * length / across.weight(end);
            for (int k = 0; k < 3; k++) {
                for (int i = 0; i < 3; i++) {
                    if (stretched.isEmpty() || (stretched.get(place) >> i & 1) == 0) {
                        double outward = (2 * (side % 2) - 1) * geometry.gradient(node, axis, i) / length;
                        normal[k * size + place] += outward * geometry.gradient(node, axes[k], i);
                    }
                }
                leans |= k > 0 && Math.abs(normal[k * size + place]) > 1e-11 * length;
            }
        }
        oblique = leans;
    }

    /** The values in a sheet. */
    int size() {
        return size;
    }

    /** The nodes along u. */
    int width() {
        return width;
    }

    /** The nodes along v. */
    int height() {
        return size / width;
    }

    /** Of an element's ξ. */
    double u(Point reference) {
        return reference.along((axis + 1) % 3);
    }

    double v(Point reference) {
        return reference.along((axis + 2) % 3);
    }

    /** The element's node at a place on the side. */
    int node(int place) {
        return nodes[end * size + place];
    }

    /** The element's nodes in the order that {@link #trace} and {@link #lift} use. */
    int[] layers() {
        return nodes.clone();
    }

    /** The area that a node stands for. */
    double area(int place) {
        return areas[place];
    }

    /** Weights with which the squares of a sheet's values sum to no less than the integral of its square. */
    double[] generousAreas() {
        double most = 0;
        for (int place = 0; place < size; place++) {
            most = Math.max(most, areas[place] / weight(place));
        }
        double[] generous = new double[size];
        for (int place = 0; place < size; place++) {
            generous[place] = most * weight(place);
        }
        return generous;
    }

    /** The sheet's polynomials at an element's ξ. */
    double[] values(Point reference) {
        double[] u = alongU.values(u(reference));
        double[] v = alongV.values(v(reference));
        double[] values = new double[size];
        for (int j = 0; j < v.length; j++) {
            for (int i = 0; i < width; i++) {
                values[i + width * j] = u[i] * v[j];
            }
        }
        return values;
    }

    /** From the element's values, in layers, to the trace and then the slope. */
    void trace(double[] layers, double[] sheets) {
        System.arraycopy(layers, end * size, sheets, 0, size);
        for (int place = 0; place < size; place++) {
            double slope = 0;
            for (int layer = 0; layer < acrossSlopes.length; layer++) {
                slope += acrossSlopes[layer] * layers[layer * size + place];
            }
            sheets[size + place] = normal[place] * slope;
        }
        int height = height();
        for (int j = 0, place = 0; oblique && j < height; j++) {
            for (int i = 0; i < width; i++, place++) {
                double u = 0;
                double v = 0;
                for (int a = 0; a < width; a++) {
                    u += uSlopes[i * width + a] * sheets[a + width * j];
                }
                for (int b = 0; b < height; b++) {
                    v += vSlopes[j * height + b] * sheets[i + width * b];
                }
                sheets[size + place] += normal[size + place] * u + normal[2 * size + place] * v;
            }
        }
    }

    /** The transpose of {@link #trace}. */
    void lift(double[] sheets, double[] layers) {
        for (int layer = 0; layer < acrossSlopes.length; layer++) {
            for (int place = 0; place < size; place++) {
                layers[layer * size + place] = acrossSlopes[layer] * normal[place] * sheets[size + place];
            }
        }
        int first = end * size;
        for (int place = 0; place < size; place++) {
            layers[first + place] += sheets[place];
        }
        int height = height();
        for (int j = 0, place = 0; oblique && j < height; j++) {
            for (int i = 0; i < width; i++, place++) {
                double u = normal[size + place] * sheets[size + place];
                double v = normal[2 * size + place] * sheets[size + place];
                for (int a = 0; a < width; a++) {
                    layers[first + a + width * j] += uSlopes[i * width + a] * u;
                }
                for (int b = 0; b < height; b++) {
                    layers[first + i + width * b] += vSlopes[j * height + b] * v;
                }
            }
        }
    }

    private double weight(int place) {
        return alongU.weight(place % width) * alongV.weight(place / width);
    }

    private static double[] derivative(GllBasis basis) {
        int n = basis.degree() + 1;
        double[] matrix = new double[n * n];
        Arrays.setAll(matrix, entry -> basis.derivative(entry / n, entry % n));
        return matrix;
    }
}
