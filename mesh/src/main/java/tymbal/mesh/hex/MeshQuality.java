package tymbal.mesh.hex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tymbal.model.Point;
import tymbal.model.input.BadInputException;
import tymbal.model.input.Quantity;
import tymbal.simd.GllBasis;
import tymbal.simd.hex.Geometry;

/** Looks for elements that are inverted, too coarse or too thin. */
public final class MeshQuality {
    /** A sliver needs this many times more steps than three quarters of the elements. */
    private static final double SLIVER = 5;

    private MeshQuality() {}

    /** Refuses a mesh unless the Jacobian is positive at every GLL node, where it weighs the mass. */
    public static void requireUpright(HexMesh mesh, String place) {
        int[] inverted = IntStream.range(0, mesh.elementCount())
                .filter(element -> !isUpright(mesh, element))
                .toArray();
        if (inverted.length > 0) {
            throw new BadInputException(
                    place,
                    mesh.describe(inverted[0]) + " is inverted or flat"
                            + (inverted.length > 1 ? ", like " + (inverted.length - 1) + " more" : ""),
                    "check the order of its nodes, or mesh that region again");
        }
    }

    /**
     * Warnings about the element that resolves the band worst, and about a sliver.
     *
     * @param largestEdge that still resolves the band in a volume
     */
    public static List<String> warnings(HexMesh mesh, double maxFrequency, ToDoubleFunction<Volume> largestEdge) {
        List<String> warnings = new ArrayList<>();
        coarseness(mesh, maxFrequency, largestEdge).ifPresent(warnings::add);
        sliver(mesh).ifPresent(warnings::add);
        return warnings;
    }

    /** The longest distance between the centres of two opposite sides. */
    public static double size(HexMesh mesh, int element) {
        Jacobian jacobian = mesh.map(element).jacobian(Vectors.ORIGIN);
        return 2
                * IntStream.range(0, 3)
                        .mapToDouble(axis -> Vectors.length(jacobian.tangent(axis)))
                        .max()
                        .orElseThrow();
    }

    /** Where 27 samples are much alike, the nodes between them are not looked at. */
    private static boolean isUpright(HexMesh mesh, int element) {
        Geometry rough = mesh.geometry(element, 2);
        double least = leastDeterminant(rough);
        double most = 0;
        for (int node = 0; node < rough.nodes(); node++) {
            most = Math.max(most, rough.determinant(node));
        }
        if (least <= 0.5 * most && mesh.degree(element) > 2) {
            least = Math.min(least, leastDeterminant(mesh.geometry(element, mesh.degree(element))));
        }
        return least > 1e-9 * most;
    }

    private static double leastDeterminant(Geometry geometry) {
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < geometry.nodes(); node++) {
            least = Math.min(least, geometry.determinant(node));
        }
        return least;
    }

    private static Optional<String> coarseness(HexMesh mesh, double frequency, ToDoubleFunction<Volume> largestEdge) {
        double[] limits = mesh.volumes().stream().mapToDouble(largestEdge).toArray();
        double[] ratios = new double[mesh.elementCount()];
        Arrays.setAll(ratios, element -> size(mesh, element) / limits[mesh.volumeIndex(element)]);
        int worst = largest(ratios);
        long count = Arrays.stream(ratios).filter(ratio -> ratio > 1).count();
        if (count == 0) {
            return Optional.empty();
        }
        return Optional.of("the mesh is too coarse for mesh.max_frequency = " + Quantity.format(frequency, "Hz")
                + " in "
                + count + " of " + ratios.length + " elements. The worst is " + mesh.describe(worst) + ": it is "
                + Quantity.format(size(mesh, worst), "m") + " long, and degree " + mesh.degree(worst) + " allows "
                + Quantity.format(limits[mesh.volumeIndex(worst)], "m") + ". Refine it or raise mesh.degree");
    }

    private static Optional<String> sliver(HexMesh mesh) {
        double[] rates = new double[mesh.elementCount()];
        Arrays.setAll(rates, element -> stepRate(mesh, element));
        int worst = largest(rates);
        double factor = rates[worst] / Arrays.stream(rates).sorted().toArray()[3 * (rates.length - 1) / 4];
        if (factor < SLIVER) {
            return Optional.empty();
        }
        return Optional.of(mesh.describe(worst) + " is a sliver that sets the time step: three quarters of the elements"
                + " would allow a step about " + Math.round(factor) + " times as long. Thicken it or merge it");
    }

    /** Proportional to 1 / (stable step): the speed over the spacing of the nodes in the tightest corner. */
    private static double stepRate(HexMesh mesh, int element) {
        ElementMap map = mesh.map(element);
        double largest = 0;
        for (int corner = 0; corner < 8; corner++) {
            Jacobian jacobian = map.jacobian(new Point(2 * (corner & 1) - 1, (corner & 2) - 1, (corner >> 2) * 2 - 1));
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                sum += Vectors.dot(jacobian.gradient(axis), jacobian.gradient(axis));
            }
            largest = Math.max(largest, sum);
        }
        Volume volume = mesh.volume(element);
        return volume.medium().speed()
                * Math.sqrt(largest)
                / (1 + GllBasis.of(volume.degree()).node(1));
    }

    private static int largest(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> values[i]))
                .orElseThrow();
    }
}
