package tymbal.tests.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A graded box of hexahedra in MSH 2.2, with a PML around the domain, and its origin somewhere else. */
final class RandomMesh {
    private static final double MICRON = 1e-6;

    private final double[][] edges = new double[3][];
    private final int[] shift = new int[3];

    RandomMesh(Dice dice, double[] size, double[] aperture, double radius, double wavelength, boolean floor) {

        double near = radius * dice.uniform(0.6, 1);
        double far = Math.max(near, wavelength * dice.uniform(0.3, 0.5));
        double pml = wavelength * dice.uniform(0.8, 1.2);
        for (int axis = 0; axis < 3; axis++) {
            // As the case file rounds it.
            double extent = Math.round(size[axis] * 1e7) * 1e-7;
            double[] outwards = outwards(
                    aperture[axis] / 2, axis == 2 ? extent : extent / 2, near, far, axis == 2 && floor ? 0 : pml);
            DoubleStream below = DoubleStream.of(outwards).map(x -> 0 - x);
            edges[axis] = DoubleStream.concat(
                            below, DoubleStream.of(outwards).skip(1).limit(axis == 2 ? 0 : outwards.length))
                    .sorted()
                    .toArray();
            shift[axis] = dice.between(-500, 500);
        }
    }

    /** From 0 to the wall, fine as far as the array reaches, and on through the PML. */
    private static double[] outwards(double array, double wall, double near, double far, double pml) {
        List<Double> edges = new ArrayList<>(List.of(0.0));
        while (edges.getLast() < wall) {
            edges.add(edges.getLast() + Math.min(far, near + 0.6 * Math.max(0, edges.getLast() - array)));
        }
        DoubleStream inside = edges.stream().mapToDouble(edge -> edge * wall / edges.getLast());
        return DoubleStream.concat(
                        inside, IntStream.rangeClosed(1, pml > 0 ? 3 : 0).mapToDouble(n -> wall + pml * n / 3))
                .toArray();
    }

    /** The entries of mesh.offset. */
    String offset() {
        return IntStream.of(shift)
                .mapToObj(microns -> "\"" + -microns + " um\"")
                .collect(Collectors.joining(", "));
    }

    /** No face is named, so all are rigid: the end of the PML, and a floor. */
    String text(String medium) {
        int alongX = edges[0].length;
        int perLevel = alongX * edges[1].length;
        List<String> nodes = new ArrayList<>();
        List<String> elements = new ArrayList<>();
        for (int n = 0; n < perLevel * edges[2].length; n++) {
            int[] at = {n % alongX, n % perLevel / alongX, n / perLevel};
            nodes.add(n + 1 + " "
                    + IntStream.range(0, 3)
                            .mapToObj(axis -> String.valueOf(edges[axis][at[axis]] / MICRON + shift[axis]))
                            .collect(Collectors.joining(" ")));
            if (IntStream.range(0, 3).allMatch(axis -> at[axis] + 1 < edges[axis].length)) {
                int first = n + 1;
                elements.add(elements.size() + 1 + " 5 2 1 1 "
                        + IntStream.of(0, perLevel)
                                .flatMap(level ->
                                        IntStream.of(0, 1, alongX + 1, alongX).map(corner -> first + level + corner))
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining(" ")));
            }
        }
        return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" + section("PhysicalNames", List.of("3 1 \"" + medium + "\""))
                + section("Nodes", nodes) + section("Elements", elements);
    }

    private static String section(String name, List<String> lines) {
        return "$" + name + "\n" + lines.size() + "\n" + String.join("\n", lines) + "\n$End" + name + "\n";
    }
}
