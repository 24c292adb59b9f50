package tymbal.mesh.hex.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.io.MeshFile.Cell;
import tymbal.mesh.hex.io.MeshFile.Group;
import tymbal.model.Medium;
import tymbal.model.input.BadInputException;
import tymbal.model.input.Spelling;

/** Turns a file's elements into a mesh, by giving its volumes media and degrees and its surfaces their kinds. */
public final class MeshImport {

    /** The file's numbers of the corners of each side. */
    private static final int[][] SIDES = {
        {0, 3, 4, 7}, {1, 2, 5, 6}, {0, 1, 4, 5}, {2, 3, 6, 7}, {0, 1, 2, 3}, {4, 5, 6, 7}
    };

    private static final int[] CORNERS = {0, 1, 2, 3};

    private MeshImport() {}

    /**
     * The mesh of a file.
     *
     * @param degree of the volume of a medium
     * @param absorbing the names or numbers of surfaces that absorb, besides those named "absorbing"
     */
    public static HexMesh of(
            MeshFile file, List<Medium> media, ToIntFunction<Medium> degree, Collection<String> absorbing) {
        Map<Integer, Integer> volumeOfGroup = new HashMap<>();
        List<Volume> volumes = new ArrayList<>();
        for (Cell cell : file.hexahedra()) {
            if (volumeOfGroup.putIfAbsent(cell.group(), volumes.size()) == null) {
                Medium medium = medium(file, cell, media);
                volumes.add(new Volume(medium, degree.applyAsInt(medium)));
            }
        }
        int[] ordering = NodeOrder.of(file.hexahedra().getFirst());
        HexMesh.Builder builder = HexMesh.builder(ordering.length == 8 ? 1 : 2, volumes);
        int[] pointOfNode = new int[file.nodes().size()];
        Arrays.fill(pointOfNode, -1);
        int[] points = new int[ordering.length];
        for (Cell cell : file.hexahedra()) {
            for (int i = 0; i < points.length; i++) {
                int node = cell.nodes()[ordering[i]];
                if (pointOfNode[node] < 0) {
                    pointOfNode[node] = builder.addPoint(file.nodes().get(node));
                }
                points[i] = pointOfNode[node];
            }
            builder.addElement(cell.label(), volumeOfGroup.getOrDefault(cell.group(), 0), points);
        }
        markFaces(file, absorbing, builder);
        return builder.build();
    }

    /** The names and the numbers of the file's surfaces. */
    public static Set<String> surfaces(MeshFile file) {
        Set<String> names = new TreeSet<>();
        for (Cell cell : file.quadrilaterals()) {
            names.add(file.name(new Group(2, cell.group())));
            names.add(Integer.toString(cell.group()));
        }
        return names;
    }

    private static Medium medium(MeshFile file, Cell cell, List<Medium> media) {
        if (cell.group() == 0) {
            throw new BadInputException(
                    file.path(),
                    file.describe(cell) + " has no medium: it is in no physical volume",
                    "put each volume into a Physical Volume with the name of a [[medium]], and leave Mesh.SaveAll off");
        }
        String name = file.name(new Group(3, cell.group()));
        return media.stream()
                .filter(medium -> medium.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file.path(),
                        "the volume " + Spelling.quote(name) + " has no medium; it holds " + file.describe(cell),
                        "add a [[medium]] of that name, or rename the volume: "
                                + Spelling.suggest(
                                        name, media.stream().map(Medium::name).toList())));
    }

    private static void markFaces(MeshFile file, Collection<String> absorbing, HexMesh.Builder builder) {
        Map<List<Integer>, Cell> marked = new LinkedHashMap<>();
        for (Cell cell : file.quadrilaterals()) {
            if (kind(file, cell, absorbing) != FaceKind.PLAIN) {
                marked.put(corners(cell, CORNERS), cell);
            }
        }
        Map<Cell, Integer> uses = new HashMap<>();
        for (int face = 0; !marked.isEmpty() && face < 6 * file.hexahedra().size(); face++) {
            Cell cell = marked.get(corners(file.hexahedra().get(face / 6), SIDES[face % 6]));
            if (cell != null) {
                builder.setFaceKind(face, kind(file, cell, absorbing));
                uses.merge(cell, 1, Integer::sum);
            }
        }
        for (Cell cell : marked.values()) {
            if (uses.getOrDefault(cell, 0) != 1) {
                throw new BadInputException(
                        file.path(),
                        file.describe(cell) + " of the surface " + Spelling.quote(file.name(new Group(2, cell.group())))
                                + (uses.containsKey(cell)
                                        ? " lies between two hexahedra"
                                        : " is no face of a hexahedron"),
                        "put only the fluid's boundary into that surface");
            }
        }
    }

    private static FaceKind kind(MeshFile file, Cell cell, Collection<String> absorbing) {
        String name = file.name(new Group(2, cell.group()));
        if (name.equalsIgnoreCase("absorbing")
                || absorbing.contains(name)
                || absorbing.contains(Integer.toString(cell.group()))) {
            return FaceKind.ABSORBING;
        }
        return name.equalsIgnoreCase("rigid") ? FaceKind.RIGID : FaceKind.PLAIN;
    }

    private static List<Integer> corners(Cell cell, int[] which) {
        int[] nodes = {cell.nodes()[which[0]], cell.nodes()[which[1]], cell.nodes()[which[2]], cell.nodes()[which[3]]};
        Arrays.sort(nodes);
        return List.of(nodes[0], nodes[1], nodes[2], nodes[3]);
    }
}
