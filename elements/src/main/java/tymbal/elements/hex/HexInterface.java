package tymbal.elements.hex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import tymbal.elements.brick.BlockInterface;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.RankResources;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.partition.BrickGraph;
import tymbal.simd.Precision;

/** The interfaces between hexahedra that do not match. */
record HexInterface(HexBricks mesh, InterfaceFaces joined, Precision precision) implements BlockInterface {
    @Override
    public void weigh(BrickGraph.Builder graph) {
        for (int brick = 0; brick < mesh.count(); brick++) {
            joined.ledBy(brick)
                    .forEach(pair -> pair.size().weigh(graph, pair.brick(), pair.otherBrick(), 1, precision));
        }
    }

    @Override
    public void attach(Map<Integer, Brick> bricks, RankResources resources) {
        bricks.forEach((number, brick) -> {
            if (brick.interior() instanceof HexInterior interior) {
                for (HexBricks.Mortar mortar : mesh.mortars(number)) {
                    List<FacePair> pairs = pairs(mortar);
                    if (mortar.brick() == number) {
                        brick.couple(new FacetMortar(pairs, true, number, mortar.otherBrick(), interior, resources));
                    }
                    if (mortar.otherBrick() == number) {
                        brick.couple(new FacetMortar(pairs, false, number, mortar.brick(), interior, resources));
                    }
                }
            }
        });
    }

    private List<FacePair> pairs(HexBricks.Mortar mortar) {
        IntFunction<FacePair.Face> first = faces(mesh, joined, mortar.brick());
        IntFunction<FacePair.Face> second = faces(mesh, joined, mortar.otherBrick());
        return mortar.patches().stream()
                .map(patch -> FacePair.of(first.apply(patch.face()), second.apply(patch.otherFace()), patch.points()))
                .toList();
    }

    /** Makes each face of a brick once. */
    static IntFunction<FacePair.Face> faces(HexBricks mesh, InterfaceFaces joined, int brick) {
        HexMesh elements = mesh.elements(brick);
        Map<Integer, FacePair.Face> faces = new HashMap<>();
        return face -> faces.computeIfAbsent(
                face,
                _ -> new FacePair.Face(face / 6, Element.of(elements, face / 6).geometry(), joined.of(brick, face)));
    }
}
