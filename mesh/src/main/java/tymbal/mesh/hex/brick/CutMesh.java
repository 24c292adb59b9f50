package tymbal.mesh.hex.brick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceTopology;
import tymbal.mesh.hex.Groups;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.MeshQuality;
import tymbal.mesh.hex.mortar.Interfaces;
import tymbal.mesh.hex.mortar.MortarPatch;

/** A whole mesh cut into bricks: each degree apart, and within it the PML, the layer on the interfaces and the rest. */
public final class CutMesh implements HexBricks {
    /** Two time levels of this many nodes stay in the L2 cache, and about a tenth of them lie on seams. */
    public static final int NODES_PER_BRICK = 32_768;

    private static final int MOST_ELEMENTS = 4096;

    /** Beyond this many, bricks grow to twice their size first, which leaves fewer seams. */
    private static final int ENOUGH_BRICKS = 48;

    private final HexMesh mesh;
    private final Interfaces interfaces;
    private final Bounds bounds;
    private final List<int[]> members = new ArrayList<>();
    private final int[] brickOf;
    private final int[] placeInBrick;
    private final List<SortedSet<Integer>> leadsOf = new ArrayList<>();
    private final List<Overview> overviews = new ArrayList<>();
    private final RecentBricks<HexMesh> built;

    /** What elements are cut apart for. One that reaches outside the domain is PML, also if it lies on a mortar. */
    private enum Kind {
        PML,
        INTERFACE,
        PLAIN
    }

    /**
     * Checks a mesh, matches its faces and cuts it.
     *
     * @param place the mesh's file, for errors
     * @param domain elements that reach outside it are PML
     * @throws tymbal.model.input.BadInputException for inverted elements, gaps and unmatched interfaces
     */
    public CutMesh(HexMesh mesh, String place, Bounds domain, ElementCut cut, int nodesPerBrick) {
        this.mesh = mesh;
        built = new RecentBricks<>(brick -> mesh.subset(members.get(brick)));
        MeshQuality.requireUpright(mesh, place);
        interfaces = new Interfaces(mesh, new FaceTopology(mesh, place), place);
        bounds = mesh.bounds();
        brickOf = new int[mesh.elementCount()];
        placeInBrick = new int[mesh.elementCount()];
        Bounds inside = domain.widened(1e-6 * domain.diagonal());
        Kind[] kindOf = new Kind[mesh.elementCount()];
        Arrays.setAll(kindOf, element -> kind(element, inside));
        for (int degree : IntStream.range(0, kindOf.length)
                .map(mesh::degree)
                .distinct()
                .sorted()
                .toArray()) {
            int size = Math.clamp(nodesPerBrick / (degree * degree * degree), 1, MOST_ELEMENTS);
            for (Kind kind : Kind.values()) {
                int[] elements = IntStream.range(0, kindOf.length)
                        .filter(element -> kindOf[element] == kind && mesh.degree(element) == degree)
                        .toArray();
                int plain = Math.ceilDiv(elements.length, size);
                addBricks(elements, Math.min(plain, Math.max(ENOUGH_BRICKS, Math.ceilDiv(plain, 2))), cut);
            }
        }
        List<SortedSet<Integer>> neighbours = neighbours();
        for (int brick = 0; brick < members.size(); brick++) {
            overviews.add(describe(brick, neighbours.get(brick)));
        }
    }

    @Override
    public int count() {
        return members.size();
    }

    @Override
    public Overview overview(int brick) {
        return overviews.get(brick);
    }

    @Override
    public HexMesh elements(int brick) {
        return built.get(brick);
    }

    @Override
    public long[] elementNumbers(int brick) {
        return Arrays.stream(members.get(brick)).asLongStream().toArray();
    }

    @Override
    public List<Mortar> mortars(int brick) {
        Map<int[], List<MortarPatch>> byBricks = new TreeMap<>(Arrays::compare);
        for (int lead : leadsOf.get(brick)) {
            for (MortarPatch patch : interfaces.patches(lead)) {
                int[] pair = {brickOf[patch.face() / 6], brickOf[patch.otherFace() / 6]};
                if (pair[0] == brick || pair[1] == brick) {
                    byBricks.computeIfAbsent(pair, _ -> new ArrayList<>())
                            .add(new MortarPatch(local(patch.face()), local(patch.otherFace()), patch.points()));
                }
            }
        }
        List<Mortar> mortars = new ArrayList<>();
        byBricks.forEach((pair, patches) -> mortars.add(new Mortar(pair[0], pair[1], patches)));
        return mortars;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    private int local(int face) {
        return 6 * placeInBrick[face / 6] + face % 6;
    }

    private Kind kind(int element, Bounds inside) {
        for (int i = 0; i < HexMesh.pointsPerElement(mesh.order()); i++) {
            if (!inside.contains(mesh.position(mesh.point(element, i)))) {
                return Kind.PML;
            }
        }
        return joinedFaces(element) > 0 ? Kind.INTERFACE : Kind.PLAIN;
    }

    private int joinedFaces(int element) {
        return (int) IntStream.range(6 * element, 6 * element + 6)
                .filter(interfaces::isJoined)
                .count();
    }

    private void addBricks(int[] elements, int parts, ElementCut cut) {
        int[] partOf = parts > 1 ? cut.cut(mesh, elements, parts) : new int[elements.length];
        Groups groups = new Groups(parts, elements.length, i -> partOf[i]);
        for (int part = 0; part < parts; part++) {
            int[] brick =
                    Arrays.stream(groups.members(part)).map(i -> elements[i]).toArray();
            for (int place = 0; place < brick.length; place++) {
                brickOf[brick[place]] = members.size();
                placeInBrick[brick[place]] = place;
            }
            if (brick.length > 0) {
                members.add(brick);
                leadsOf.add(new TreeSet<>());
            }
        }
    }

    private List<SortedSet<Integer>> neighbours() {
        List<SortedSet<Integer>> neighbours = new ArrayList<>();
        members.forEach(_ -> neighbours.add(new TreeSet<>()));
        Groups around = new Groups(mesh.pointCount(), 8 * brickOf.length, i -> mesh.corner(i / 8, i % 8));
        for (int point = 0; point < mesh.pointCount(); point++) {
            int[] corners = around.members(point);
            for (int a : corners) {
                for (int b : corners) {
                    if (brickOf[a / 8] != brickOf[b / 8]) {
                        neighbours.get(brickOf[a / 8]).add(brickOf[b / 8]);
                    }
                }
            }
        }
        for (int lead : interfaces.leads()) {
            int own = brickOf[lead / 6];
            leadsOf.get(own).add(lead);
            for (int partner : interfaces.partners(lead)) {
                int other = brickOf[partner / 6];
                if (other != own) {
                    leadsOf.get(other).add(lead);
                    neighbours.get(own).add(other);
                    neighbours.get(other).add(own);
                }
            }
        }
        return neighbours;
    }

    private Overview describe(int brick, SortedSet<Integer> neighbours) {
        int[] elements = members.get(brick);
        Bounds own = Bounds.EMPTY;
        int faces = 0;
        for (int element : elements) {
            own = own.including(mesh.map(element).bounds());
            faces += joinedFaces(element);
        }
        return new Overview(own, mesh.degree(elements[0]), elements.length, faces, List.copyOf(neighbours));
    }
}
