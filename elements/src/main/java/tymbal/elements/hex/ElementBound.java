package tymbal.elements.hex;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import tymbal.mesh.grid.StableStep;
import tymbal.mesh.hex.HexMesh;
import tymbal.pmut.array.SurfaceLoad;

/**
 * An upper bound on the largest eigenvalue of the coupled operator. Its energy is at most a sum over elements, each
 * with a share of its interfaces and membranes, so no eigenvalue exceeds the largest that any element has alone.
 */
final class ElementBound {
    /** Elements whose numbers agree to this many bits are solved once. */
    private static final int BITS = 20;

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
        if (!surfaces.isEmpty() || ElementEigenvalue.roughBound(element) > largest) {
            include(ElementEigenvalue.of(element, surfaces));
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
}
