package tymbal.mesh.hex.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import tymbal.mesh.hex.io.MeshFile.Cell;
import tymbal.mesh.hex.io.MeshFile.Group;
import tymbal.model.input.Spelling;

/** Reads Gmsh's formats 2.2 and 4.1, as text or binary. */
final class GmshReader {
    private final MeshScanner in;
    private final MeshFile file;
    /** Format 4.1 lists the physical tags of each geometrical entity, and format 2.2 that of each element. */
    private final Map<Group, List<Integer>> physicalTags = new HashMap<>();

    private boolean inBlocks;

    GmshReader(MeshScanner in, MeshFile file) {
        this.in = in;
        this.file = file;
    }

    void read() throws IOException {
        while (in.peekWord() >= 0) {
            String section = in.word();
            if (!section.startsWith("$")) {
                throw in.damaged("expected a section, but found " + Spelling.quote(section));
            }
            in.restOfLine();
            String end = "$End" + section.substring(1);
            if (readSection(section)) {
                in.expect(end);
            } else {
                skipTo(end);
            }
        }
    }

    private boolean readSection(String section) throws IOException {
        switch (section) {
            case "$MeshFormat" -> readFormat();
            case "$PhysicalNames" -> readNames();
            case "$Entities" -> readEntities();
            case "$Nodes" -> {
                if (inBlocks) {
                    readNodeBlocks();
                } else {
                    readNodeList();
                }
            }
            case "$Elements" -> {
                if (inBlocks) {
                    readElementBlocks();
                } else {
                    readElementList();
                }
            }
            case "$PartitionedEntities" -> throw in.error("the mesh is partitioned", "write it without partitions");
            case "$ParametricNodes" -> throw in.error("the nodes are parametric", "set Mesh.SaveParametric = 0");
            default -> {
                return false;
            }
        }
        return true;
    }

    private void skipTo(String end) throws IOException {
        String word;
        do {
            word = in.word();
        } while (!word.equals(end));
    }

    private void readFormat() throws IOException {
        String version = in.word();
        if (!version.equals("2.2") && !version.equals("4.1")) {
            throw in.error(
                    "Gmsh's format " + Spelling.quote(version) + " is not supported",
                    "write the mesh with -format msh41 or -format msh22");
        }
        inBlocks = version.equals("4.1");
        boolean binary = in.textInteger() == 1;
        if (in.textInteger() != 8 && binary) {
            throw in.error("the file comes from a 32-bit Gmsh", "write it as text");
        }
        in.restOfLine();
        if (binary) {
            in.startBinary();
        }
    }

    private void readNames() throws IOException {
        for (int i = in.count(in.textInteger(), "names"); i > 0; i--) {
            Group group = new Group((int) in.textInteger(), Math.abs((int) in.textInteger()));
            String name = in.restOfLine().replaceAll("^\"|\"$", "");
            file.setName(
                    group,
                    in.isBinary()
                            ? new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
                            : name);
        }
    }

    private void readEntities() throws IOException {
        long[] counts = {in.size(), in.size(), in.size(), in.size()};
        for (int dimension = 0; dimension < 4; dimension++) {
            for (int i = in.count(counts[dimension], "entities"); i > 0; i--) {
                int tag = in.integer();
                for (int coordinate = dimension == 0 ? 3 : 6; coordinate > 0; coordinate--) {
                    in.real();
                }
                physicalTags.put(new Group(dimension, tag), readTags());
                if (dimension > 0) {
                    readTags();
                }
            }
        }
    }

    /** A tag's sign is an orientation. */
    private List<Integer> readTags() throws IOException {
        List<Integer> tags = new ArrayList<>();
        for (int i = in.count(in.size(), "tags"); i > 0; i--) {
            tags.add(Math.abs(in.integer()));
        }
        return tags;
    }

    private void readNodeList() throws IOException {
        for (int i = countLine("nodes"); i > 0; i--) {
            file.readNode(in.integer(), in);
        }
    }

    private void readNodeBlocks() throws IOException {
        for (int block = blockCount("nodes"); block > 0; block--) {
            int dimension = in.integer();
            in.integer();
            int parameters = in.integer() == 0 ? 0 : dimension;
            LongStream.Builder tags = LongStream.builder();
            for (int i = in.count(in.size(), "nodes"); i > 0; i--) {
                tags.add(in.size());
            }
            for (long tag : tags.build().toArray()) {
                file.readNode(tag, in);
                for (int i = 0; i < parameters; i++) {
                    in.real();
                }
            }
        }
    }

    /** In binary, a header precedes each run of elements of one type. */
    private void readElementList() throws IOException {
        Map<Integer, List<Cell>> volumes = new HashMap<>();
        int left = countLine("elements");
        while (left > 0) {
            long label = in.isBinary() ? 0 : in.integer();
            ElementType type = type(in.integer());
            int run = in.isBinary() ? in.count(in.integer(), "elements") : 1;
            int tags = in.count(in.integer(), "tags");
            for (int i = 0; i < run; i++, left--) {
                label = in.isBinary() ? in.integer() : label;
                int group = tags > 0 ? Math.abs(in.integer()) : 0;
                int entity = tags > 1 ? in.integer() : 0;
                for (int tag = 2; tag < tags; tag++) {
                    in.integer();
                }
                file.addElement(label, type, group, readNodeTags(type), in);
                if (type.is(ElementType.HEXAHEDRON)) {
                    volumes.computeIfAbsent(entity, _ -> new ArrayList<>())
                            .add(file.hexahedra().getLast());
                }
            }
        }
        // Gmsh mirrors the elements of a volume whose physical tag is negative, and may write the tag without its sign.
        for (List<Cell> cells : volumes.values()) {
            if (cells.stream().allMatch(cell -> NodeOrder.isMirrored(cell, file.nodes()))) {
                cells.forEach(NodeOrder::mirror);
            }
        }
    }

    private void readElementBlocks() throws IOException {
        for (int block = blockCount("elements"); block > 0; block--) {
            Group entity = new Group(in.integer(), in.integer());
            ElementType type = type(in.integer());
            List<Integer> groups = physicalTags.getOrDefault(entity, List.of()).stream()
                    .distinct()
                    .toList();
            if (type.dimension() == 3 && groups.size() > 1) {
                throw in.error(
                        "volume " + entity.tag() + " belongs to " + groups.size() + " physical volumes",
                        "keep the one that names its medium");
            }
            for (int i = in.count(in.size(), "elements"); i > 0; i--) {
                long label = in.size();
                long[] nodes = readNodeTags(type);
                for (int group : groups.isEmpty() ? List.of(0) : groups) {
                    file.addElement(label, type, group, nodes, in);
                }
            }
        }
    }

    private long[] readNodeTags(ElementType type) throws IOException {
        long[] tags = new long[type.nodes()];
        for (int i = 0; i < tags.length; i++) {
            tags[i] = inBlocks ? in.size() : in.integer();
        }
        return tags;
    }

    private ElementType type(int number) {
        return ElementType.ofGmsh(number)
                .orElseThrow(() -> in.error(
                        "elements of Gmsh's type " + number + " are not supported",
                        "use hexahedra of order 1 or 2; mesh.degree sets the degree of the solution"));
    }

    private int countLine(String things) throws IOException {
        int count = in.count(in.textInteger(), things);
        in.restOfLine();
        return count;
    }

    /** Reads the numbers of blocks and of things, and the least and the greatest tag. */
    private int blockCount(String things) throws IOException {
        int blocks = in.count(in.size(), "blocks");
        in.count(in.size(), things);
        in.size();
        in.size();
        return blocks;
    }
}
