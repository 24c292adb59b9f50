package tymbal.elements.hex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tymbal.mesh.grid.Side;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.brick.MeshPart;
import tymbal.mesh.hex.mortar.MortarPatch;
import tymbal.mesh.hex.mortar.MortarPoint;
import tymbal.model.Point;
import tymbal.simd.hex.Stretching;

/** The faces of a hexahedral mesh that lie on interfaces, by brick and face. */
@SuppressWarnings("serial") // It passes only between the ranks of one run.
final class InterfaceFaces implements Serializable {
    /** The flux that is left out in the PML is this squared, at most. */
    private static final double HARMLESS_SLANT = 0.2;

    /** Below this, the excess is within the margin of its estimate and of the penalty. */
    private static final double NEGLIGIBLE_COVER = 1.005;

    private final Map<Integer, Map<Integer, InterfaceFace>> byBrick = new TreeMap<>();
    private final Map<Integer, List<Pair>> pairs = new HashMap<>();

    private final Stretching layer;

    /** Two bricks with a mortar. */
    record Pair(int brick, int otherBrick, MortarSize size) {}

    private record Meeting(int brick, int otherBrick, MortarPatch patch) {}

    /** The grid, if there is one, lies against the sides of the mesh. */
    InterfaceFaces(HexBricks bricks, Optional<OuterGrid> grid, Stretching layer) {
        this.layer = layer;
        List<Meeting> meetings = new ArrayList<>();
        for (int brick = 0; brick < bricks.count(); brick++) {
            Map<Integer, InterfaceFace> faces = new HashMap<>();
            byBrick.put(brick, faces);
            if (bricks.overview(brick).interfaceFaces() == 0) {
                continue;
            }
            HexMesh mesh = bricks.elements(brick);
            List<HexBricks.Mortar> mortars = bricks.mortars(brick);
            SortedMap<Integer, List<Sample>> samples = samples(brick, mortars);
            Map<Integer, Side> onGrid = grid.map(around -> around.faces(mesh)).orElse(Map.of());
            onGrid.keySet().forEach(face -> samples.put(face, List.of()));
            samples.keySet().stream()
                    .collect(Collectors.groupingBy(face -> face / 6))
                    .forEach((element, joined) -> measure(Element.of(mesh, element), joined, samples, faces));
            onGrid.forEach((face, side) ->
                    grid.orElseThrow().meet(Objects.requireNonNull(faces.get(face)), side, mesh.faceMap(face)));
            for (HexBricks.Mortar mortar : mortars) {
                if (mortar.brick() == brick) {
                    pairs.computeIfAbsent(brick, _ -> new ArrayList<>()).add(pair(mortar, bricks));
                    mortar.patches()
                            .forEach(patch -> meetings.add(new Meeting(mortar.brick(), mortar.otherBrick(), patch)));
                }
            }
        }
        for (Meeting meeting : meetings) {
            InterfaceFace first = of(meeting.brick(), meeting.patch().face());
            InterfaceFace second = of(meeting.otherBrick(), meeting.patch().otherFace());
            first.meet(second);
            second.meet(first);
        }
    }

    /** Those of a rank's part of the mesh, by its face numbers. */
    InterfaceFaces(InterfaceFaces whole, MeshPart part) {
        layer = whole.layer;
        part.known().forEach(brick -> {
            Map<Integer, InterfaceFace> faces = new HashMap<>();
            whole.of(brick).forEach((face, joined) -> part.face(brick, face).ifPresent(own -> faces.put(own, joined)));
            byBrick.put(brick, faces);
        });
    }

    /** By face. */
    Map<Integer, InterfaceFace> of(int brick) {
        return Objects.requireNonNull(byBrick.get(brick));
    }

    InterfaceFace of(int brick, int face) {
        return Objects.requireNonNull(of(brick).get(face));
    }

    /** Of the first interface that runs through the PML at a slant. */
    Optional<String> warning(HexBricks bricks) {
        for (int brick = 0; brick < byBrick.size(); brick++) {
            for (Map.Entry<Integer, InterfaceFace> face : of(brick).entrySet()) {
                if (face.getValue().slant() > HARMLESS_SLANT) {
                    return Optional.of(
                            "a non-matching interface crosses the PML's direction of absorption beside "
                                    + bricks.elements(brick).describe(face.getKey() / 6)
                                    + ", and reflects there; let it run straight out through the layer, or make its faces match");
                }
            }
        }
        return Optional.empty();
    }

    List<Pair> ledBy(int brick) {
        return pairs.getOrDefault(brick, List.of());
    }

    private record Sample(double weight, Point reference) {}

    private static SortedMap<Integer, List<Sample>> samples(int brick, List<HexBricks.Mortar> mortars) {
        SortedMap<Integer, List<Sample>> samples = new TreeMap<>();
        for (HexBricks.Mortar mortar : mortars) {
            for (MortarPatch patch : mortar.patches()) {
                for (MortarPoint point : patch.points()) {
                    if (mortar.brick() == brick) {
                        samples.computeIfAbsent(patch.face(), _ -> new ArrayList<>())
                                .add(new Sample(point.weight(), point.reference()));
                    }
                    if (mortar.otherBrick() == brick) {
                        samples.computeIfAbsent(patch.otherFace(), _ -> new ArrayList<>())
                                .add(new Sample(point.weight(), point.otherReference()));
                    }
                }
            }
        }
        return samples;
    }

    private void measure(
            Element element,
            List<Integer> joined,
            Map<Integer, List<Sample>> samples,
            Map<Integer, InterfaceFace> faces) {
        List<Integer> sides = joined.stream().map(face -> face % 6).toList();
        for (int face : joined) {
            double cover = cover(element, face % 6, Objects.requireNonNull(samples.get(face)));
            faces.put(face, new InterfaceFace(element, face % 6, sides, cover, layer));
        }
    }

    /** Points that belong to the other side's rule may crowd on one part of this face. */
    private static double cover(Element element, int side, List<Sample> samples) {
        if (samples.isEmpty()) {
            return 1;
        }
        Facet facet = new Facet(element.geometry(), side);
        FacetMoments moments = new FacetMoments(facet);
        samples.forEach(sample -> moments.add(sample.weight(), sample.reference()));
        double cover = moments.matrix().largestOver(facet.generousAreas());
        return cover < NEGLIGIBLE_COVER ? 1 : cover;
    }

    private static Pair pair(HexBricks.Mortar mortar, HexBricks bricks) {
        long own = MortarSize.sheet(bricks.overview(mortar.brick()).degree());
        long other = MortarSize.sheet(bricks.overview(mortar.otherBrick()).degree());
        List<MortarPatch> patches = mortar.patches();
        long faces = patches.stream().mapToInt(MortarPatch::face).distinct().count();
        long otherFaces =
                patches.stream().mapToInt(MortarPatch::otherFace).distinct().count();
        long values = 2 * (own * faces + other * otherFaces);
        long entries = own * other * patches.size() + values * (own + other) / 4;
        return new Pair(mortar.brick(), mortar.otherBrick(), new MortarSize(values, entries));
    }
}
