package tymbal.mesh.hex.brick;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.PointLocator;
import tymbal.mesh.hex.mortar.MortarPatch;

/**
 * What one rank needs of a mesh: its own bricks, and a halo of the other bricks' elements that are near them. The halo
 * has every element that shares a node or a mortar with the rank's own, or that could claim one of their points.
 */
public record MeshPart(int count, Bounds bounds, SortedMap<Integer, Piece> pieces) implements HexBricks {
    /**
     * A brick, or some of its elements.
     *
     * @param places of these elements in the whole brick, ascending
     * @param mortars with the whole bricks' face numbers; none for a brick of the halo
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Piece(Overview overview, HexMesh elements, int[] places, long[] numbers, List<Mortar> mortars) {}

    /**
     * Cuts a part out of a whole mesh.
     *
     * @param furtherFaces faces that the rank needs besides, by brick
     */
    public static MeshPart of(HexBricks whole, Set<Integer> own, Map<Integer, Set<Integer>> furtherFaces) {
        SortedMap<Integer, Piece> pieces = new TreeMap<>();
        SortedMap<Integer, BitSet> halo = new TreeMap<>();
        BiConsumer<Integer, Integer> keep =
                (brick, face) -> halo.computeIfAbsent(brick, _ -> new BitSet()).set(face / 6);
        furtherFaces.forEach((brick, faces) -> faces.forEach(face -> keep.accept(brick, face)));
        for (int brick : own) {
            Overview overview = whole.overview(brick);
            List<Mortar> mortars = whole.mortars(brick);
            int[] all = IntStream.range(0, overview.elements()).toArray();
            pieces.put(brick, new Piece(overview, whole.elements(brick), all, whole.elementNumbers(brick), mortars));
            overview.neighbours().forEach(other -> halo.putIfAbsent(other, new BitSet()));
            for (Mortar mortar : mortars) {
                for (MortarPatch patch : mortar.patches()) {
                    keep.accept(mortar.brick(), patch.face());
                    keep.accept(mortar.otherBrick(), patch.otherFace());
                }
            }
        }
        List<Bounds> reaches = own.stream().map(brick -> reach(whole, brick)).toList();
        whole.known().filter(brick -> !own.contains(brick)).forEach(brick -> {
            List<Bounds> near =
                    reaches.stream().filter(reach(whole, brick)::touches).toList();
            if (!near.isEmpty() || halo.containsKey(brick)) {
                pieces.put(brick, haloPiece(whole, brick, near, halo.getOrDefault(brick, new BitSet())));
            }
        });
        return new MeshPart(whole.count(), whole.bounds(), pieces);
    }

    private static Bounds reach(HexBricks whole, int brick) {
        return PointLocator.reach(whole.overview(brick).bounds());
    }

    private static Piece haloPiece(HexBricks whole, int brick, List<Bounds> near, BitSet needed) {
        HexMesh mesh = whole.elements(brick);
        int[] places = IntStream.range(0, mesh.elementCount())
                .filter(element -> needed.get(element)
                        || near.stream()
                                .anyMatch(PointLocator.reach(mesh.map(element).bounds())::touches))
                .toArray();
        long[] numbers = whole.elementNumbers(brick);
        return new Piece(
                whole.overview(brick),
                mesh.subset(places),
                places,
                Arrays.stream(places).mapToLong(place -> numbers[place]).toArray(),
                List.of());
    }

    /** The number here of a face of the whole brick; empty if its element is left out. */
    public OptionalInt face(int brick, int faceInWhole) {
        int element = Arrays.binarySearch(piece(brick).places(), faceInWhole / 6);
        return element < 0 ? OptionalInt.empty() : OptionalInt.of(6 * element + faceInWhole % 6);
    }

    @Override
    public IntStream known() {
        return pieces.keySet().stream().mapToInt(Integer::intValue);
    }

    @Override
    public Overview overview(int brick) {
        return piece(brick).overview();
    }

    @Override
    public HexMesh elements(int brick) {
        return piece(brick).elements();
    }

    @Override
    public long[] elementNumbers(int brick) {
        return piece(brick).numbers().clone();
    }

    @Override
    public List<Mortar> mortars(int brick) {
        return piece(brick).mortars().stream().map(this::renumbered).toList();
    }

    private Mortar renumbered(Mortar mortar) {
        List<MortarPatch> patches = mortar.patches().stream()
                .map(patch -> new MortarPatch(
                        face(mortar.brick(), patch.face()).orElseThrow(),
                        face(mortar.otherBrick(), patch.otherFace()).orElseThrow(),
                        patch.points()))
                .toList();
        return new Mortar(mortar.brick(), mortar.otherBrick(), patches);
    }

    private Piece piece(int brick) {
        return Objects.requireNonNull(pieces.get(brick), () -> "brick " + brick + " is not in this part");
    }
}
