package tymbal.elements.hex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import tymbal.mesh.grid.StableStep;
import tymbal.mesh.hex.HexMesh;
import tymbal.pmut.array.SurfaceLoad;
import tymbal.simd.GllBasis;
import tymbal.simd.grid.Interval;
import tymbal.simd.hex.Geometry;

/**
 * An upper bound on the largest eigenvalue of the coupled operator. Its energy is at most a sum over elements, each
 * with a share of its interfaces and membranes, so no eigenvalue exceeds the largest that any element has alone.
 */
final class ElementBound {
    /** Elements whose numbers agree to this many bits are solved once. */
    private static final int BITS = 20;

    /** λ of the reference interval, by degree. */
    private static final double[] LINE = IntStream.rangeClosed(1, GllBasis.MAX_DEGREE)
            .mapToDouble(degree -> StableStep.eigenvalue(Interval.plain(-1, 1, degree), 0))
            .toArray();

    private final Set<Long> seen = new HashSet<>();
    private double largest;

    /**
     * Adds ∫ a p² + 2b p g + c g² on one side, with the outward slope g. Membranes make the first term (√a p + ω r)²,
     * with an unknown r of unit mass.
     */
    record Surface(int side, List<Integer> stretched, double a, double b, double c, double omega) {
        static Surface under(SurfaceLoad membranes, int side) {
            return new Surface(side, List.of(), 1 / membranes.massPerArea(), 0, 0, membranes.omega());
        }
    }

    double stableStep() {
        return StableStep.ofEigenvalue(largest);
    }

    void include(double eigenvalue) {
        largest = Math.max(largest, eigenvalue);
    }

    void include(HexMesh mesh, int element, List<Surface> surfaces) {
        if (seen.add(fingerprint(mesh, element, surfaces))) {
            include(Element.of(mesh, element), surfaces);
        }
    }

    void include(Element element, List<Surface> surfaces) {
        if (!surfaces.isEmpty() || roughBound(element) > largest) {
            include(eigenvalue(element, surfaces));
        }
    }

    private static long fingerprint(HexMesh mesh, int element, List<Surface> surfaces) {
        double[] points = mesh.coordinates(element);
        double size = 0;
        for (int n = points.length - 1; n >= 0; n--) {
            points[n] -= points[n % 3];
            size = Math.max(size, Math.abs(points[n]));
        }
        long hash = mix(mesh.volumeIndex(element), size);
        for (double coordinate : points) {
            hash = mix(hash, 3 + coordinate / size);
        }
        for (Surface surface : surfaces) {
            hash = mix(mix(mix(mix(hash, surface.side()), surface.a()), surface.b()), surface.c());
            hash += surface.stretched().hashCode();
        }
        return hash;
    }

    private static long mix(long hash, double value) {
        long rounded = (Double.doubleToLongBits(value) + (1L << (51 - BITS))) >> (52 - BITS);
        return new SplittableRandom(hash).nextLong() + rounded;
    }

    /** Gershgorin's discs make the metric diagonal; then each line of nodes is an interval with its worst coefficients. */
    private static double roughBound(Element element) {
        Geometry geometry = element.geometry();
        double[] volumes = new double[geometry.nodes()];
        double[][] diagonal = new double[3][volumes.length];
        for (int node = 0; node < volumes.length; node++) {
            volumes[node] = geometry.determinant(node);
            for (int k = 0; k < 3; k++) {
                int l = (k + 1) % 3;
                double ratio = Math.sqrt(geometry.metric(node, k, k) / geometry.metric(node, l, l));
                double cross = Math.abs(geometry.metric(node, k, l));
                diagonal[k][node] += geometry.metric(node, k, k) + cross * ratio;
                diagonal[l][node] += cross / ratio;
            }
        }
        double[] sums = new double[volumes.length];
        for (int k = 0; k < 3; k++) {
            int stride = geometry.stride(k);
            int span = stride * geometry.nodes(k);
            for (int line = 0; line < volumes.length / geometry.nodes(k); line++) {
                int first = line % stride + line / stride * span;
                double stiffest = 0;
                for (int node = first; node < first + span; node += stride) {
                    stiffest = Math.max(stiffest, diagonal[k][node] * volumes[node]);
                }
                for (int node = first; node < first + span; node += stride) {
                    sums[node] += LINE[geometry.nodes(k) - 2] * stiffest / volumes[node];
                }
            }
        }
        return Arrays.stream(sums).max().orElseThrow() * element.mobility() / element.compliance();
    }

    /** The unknowns are the nodes, then those of the membranes on each surface. */
    private static double eigenvalue(Element element, List<Surface> surfaces) {
        Geometry geometry = element.geometry();
        List<BiConsumer<double[], double[]>> terms = new ArrayList<>(List.of(volume(element)));
        int unknowns = geometry.nodes();
        for (Surface surface : surfaces) {
            Facet facet = new Facet(geometry, surface.side(), surface.stretched());
            terms.add(surface(surface, facet, unknowns));
            unknowns += surface.omega() > 0 ? facet.size() : 0;
        }
        double[] mass = new double[unknowns];
        Arrays.setAll(mass, node -> node < geometry.nodes() ? element.mass(node) : 1);
        return LargestEigenvalue.of(mass, (x, y) -> terms.forEach(term -> term.accept(x, y)));
    }

    private static BiConsumer<double[], double[]> volume(Element element) {
        Geometry geometry = element.geometry();
        int[] strides = {geometry.stride(0), geometry.stride(1), geometry.stride(2)};
        double[] metric = new double[9 * geometry.nodes()];
        Arrays.setAll(
                metric, n -> element.mobility() * geometry.weight(n / 9) * geometry.metric(n / 9, n / 3 % 3, n % 3));
        int[] places = new int[3 * geometry.nodes()];
        Arrays.setAll(places, n -> n / 3 / strides[n % 3] % geometry.nodes(n % 3));
        double[] gradient = new double[3];
        return (x, y) -> {
            for (int node = 0; node < geometry.nodes(); node++) {
                for (int k = 0; k < 3; k++) {
                    GllBasis basis = geometry.basis(k);
                    int place = places[3 * node + k];
                    double sum = 0;
                    for (int a = 0; a <= basis.degree(); a++) {
                        sum += basis.derivative(place, a) * x[node + (a - place) * strides[k]];
                    }
                    gradient[k] = sum;
                }
                for (int k = 0, at = 9 * node; k < 3; k++, at += 3) {
                    GllBasis basis = geometry.basis(k);
                    int place = places[3 * node + k];
                    double flux =
                            metric[at] * gradient[0] + metric[at + 1] * gradient[1] + metric[at + 2] * gradient[2];
                    for (int a = 0; a <= basis.degree(); a++) {
                        y[node + (a - place) * strides[k]] += basis.derivative(place, a) * flux;
                    }
                }
            }
        };
    }

    private static BiConsumer<double[], double[]> surface(Surface surface, Facet facet, int firstSpring) {
        int size = facet.size();
        int[] nodes = facet.layers();
        double[] areas = facet.generousAreas();
        double[] layers = new double[nodes.length];
        double[] sheets = new double[2 * size];
        return (x, y) -> {
            Arrays.setAll(layers, n -> x[nodes[n]]);
            facet.trace(layers, sheets);
            for (int place = 0; place < size; place++) {
                double p = sheets[place];
                double g = sheets[size + place];
                sheets[place] = areas[place] * (surface.a() * p + surface.b() * g);
                sheets[size + place] = areas[place] * (surface.b() * p + surface.c() * g);
                if (surface.omega() > 0) {
                    double root = Math.sqrt(surface.a() * areas[place]);
                    double spring = surface.omega() * x[firstSpring + place];
                    sheets[place] += root * spring;
                    y[firstSpring + place] += surface.omega() * (root * p + spring);
                }
            }
            facet.lift(sheets, layers);
            for (int n = 0; n < nodes.length; n++) {
                y[nodes[n]] += layers[n];
            }
        };
    }
}
