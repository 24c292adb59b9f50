package tymbal.mesh.hex.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tymbal.mesh.hex.Vectors;
import tymbal.model.Point;
import tymbal.model.input.BadInputException;
import tymbal.model.input.TextFile;

/** What a Gmsh or SPEED file holds: nodes in metres, hexahedra and quadrilaterals, and the groups they belong to. */
public final class MeshFile {
    private static final Pattern BINARY_GMSH = Pattern.compile("\\$MeshFormat\\s+\\S+\\s+1\\s");

    private final String path;
    private final double unit;
    private final List<Point> nodes = new ArrayList<>();
    /** Only the tags that are not their node's index plus 1. */
    private final Map<Long, Integer> oddTags = new HashMap<>();

    private final List<Cell> hexahedra = new ArrayList<>();
    private final List<Cell> quadrilaterals = new ArrayList<>();
    private final Map<Group, String> names = new HashMap<>();
    private int nodesInSequence;

    /** A physical surface (dimension 2) or volume (3). Tag 0 stands for none. */
    record Group(int dimension, int tag) {}

    /** An element, with the indices of its nodes in the file's order. */
    @SuppressWarnings("ArrayRecordComponent")
    record Cell(long label, int group, int[] nodes) {}

    private MeshFile(Path path, double unit) {
        this.path = path.toString();
        this.unit = unit;
    }

    /** Reads a file, whose format is told by its content. The unit of its coordinates is in metres. */
    public static MeshFile read(Path path, double unit) {
        MeshFile file = new MeshFile(path, unit);
        try (Reader reader =
                isBinaryGmsh(path) ? Files.newBufferedReader(path, StandardCharsets.ISO_8859_1) : TextFile.open(path)) {
            MeshScanner in = new MeshScanner(reader, file.path, Files.size(path), file::progress);
            if (in.peekWord() == '$') {
                new GmshReader(in, file).read();
            } else {
                SpeedReader.read(in, file);
            }
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
        if (file.hexahedra.isEmpty()) {
            throw new BadInputException(
                    file.path,
                    "the mesh has no hexahedra",
                    "mesh in three dimensions (gmsh -3), and put each volume into a Physical Volume");
        }
        return file;
    }

    /** Adds an offset to every node. */
    public void move(Point offset) {
        nodes.replaceAll(node -> Vectors.plus(node, 1, offset));
    }

    public String path() {
        return path;
    }

    List<Point> nodes() {
        return nodes;
    }

    List<Cell> hexahedra() {
        return hexahedra;
    }

    List<Cell> quadrilaterals() {
        return quadrilaterals;
    }

    /** A group without a name goes by its number. */
    String name(Group group) {
        return names.getOrDefault(group, Integer.toString(group.tag()));
    }

    void setName(Group group, String name) {
        names.put(group, name);
    }

    /** Reads a node's three coordinates. */
    void readNode(long tag, MeshScanner in) throws IOException {
        Point position = new Point(unit * in.real(), unit * in.real(), unit * in.real());
        if (!(Vectors.maxNorm(position) < 1e20)) {
            throw in.damaged("node " + tag + " has no finite position");
        }
        if (index(tag) >= 0) {
            throw in.damaged("node " + tag + " is given twice");
        }
        if (oddTags.isEmpty() && tag == nodes.size() + 1L) {
            nodesInSequence++;
        } else {
            oddTags.put(tag, nodes.size());
        }
        nodes.add(position);
    }

    /** Keeps a hexahedron or a quadrilateral, refuses other solids, and ignores the rest. */
    void addElement(long label, ElementType type, int group, long[] tags, MeshScanner in) {
        int[] indices = new int[tags.length];
        for (int i = 0; i < tags.length; i++) {
            indices[i] = index(tags[i]);
            if (indices[i] < 0) {
                throw in.damaged("element " + label + " uses node " + tags[i] + ", which is not in the file");
            }
        }
        Cell cell = new Cell(label, group, indices);
        if (type.is(ElementType.QUADRILATERAL)) {
            quadrilaterals.add(cell);
        } else if (type.is(ElementType.HEXAHEDRON)) {
            int first =
                    hexahedra.isEmpty() ? indices.length : hexahedra.getFirst().nodes().length;
            if (indices.length == 20 || indices.length != first) {
                throw in.error(
                        describe(cell) + " has " + indices.length + " nodes",
                        "give all hexahedra 8 nodes, or all 27; in Gmsh, set Mesh.SecondOrderIncomplete = 0");
            }
            hexahedra.add(cell);
        } else if (type.dimension() == 3) {
            throw in.error(
                    describe(cell) + " is a " + type.name() + ", and only hexahedra can be used",
                    "in Gmsh, recombine transfinite or extruded volumes, or set Mesh.SubdivisionAlgorithm = 2");
        }
    }

    String describe(Cell cell) {
        Point centre = Vectors.ORIGIN;
        for (int node : cell.nodes()) {
            centre = Vectors.plus(centre, 1.0 / cell.nodes().length, nodes.get(node));
        }
        return "element " + cell.label() + " at " + Vectors.describe(centre);
    }

    private int index(long tag) {
        return tag >= 1 && tag <= nodesInSequence ? (int) tag - 1 : oddTags.getOrDefault(tag, -1);
    }

    private String progress() {
        return hexahedra.isEmpty()
                ? "after " + nodes.size() + " nodes, before the first hexahedron"
                : "after " + describe(hexahedra.getLast());
    }

    private static boolean isBinaryGmsh(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return BINARY_GMSH
                    .matcher(new String(in.readNBytes(64), StandardCharsets.ISO_8859_1))
                    .lookingAt();
        }
    }
}
