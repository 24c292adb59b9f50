package tymbal.mesh.hex.mortar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import tymbal.mesh.hex.DisjointSets;
import tymbal.mesh.hex.FaceMap;
import tymbal.mesh.hex.FaceTopology;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.model.Point;
import tymbal.model.input.BadInputException;

/** Decides which overlapping faces touch, and refuses gaps, uncovered parts and loose pieces. */
final class Contacts {
    /** In a face's longest edges: what coordinates written with seven digits can be off by. */
    private static final double ROUNDING = 1e-3;

    /** The share of a face that may stay uncovered because two meshes approximate one curve differently. */
    private static final double FACETING = 0.1;

    private final HexMesh mesh;
    private final FaceTopology topology;
    private final FreeFaces faces;
    private final Overlaps overlaps;
    private final String place;
    private final DisjointSets blocks;
    private final float[] tilts;
    private final BitSet touchingPairs = new BitSet();
    private final BitSet touchingFaces = new BitSet();

    Contacts(HexMesh mesh, FaceTopology topology, FreeFaces faces, Overlaps overlaps, String place) {
        this.mesh = mesh;
        this.topology = topology;
        this.faces = faces;
        this.overlaps = overlaps;
        this.place = place;
        blocks = topology.blocks();
        tilts = new float[faces.count()];
        decide();
        refuseGaps();
        refuseUncoveredParts();
        refuseLoosePieces();
    }

    /** The pairs that touch. */
    int[] pairs() {
        return touchingPairs.stream().toArray();
    }

    /** The free faces that are in any of those pairs. */
    IntStream touching() {
        return touchingFaces.stream();
    }

    /** Whether a face and all that lie over it are polygons in one plane. */
    boolean isPlane(int free) {
        return tilts[free] < ROUNDING && faces.warp(free) < ROUNDING * faces.size(free);
    }

    private void decide() {
        // A face cannot touch what lies beyond the element next to it, however thin that is.
        float[] horizons = new float[faces.count()];
        Arrays.fill(horizons, Float.POSITIVE_INFINITY);
        for (int pair = 0; pair < overlaps.count(); pair++) {
            for (int side = 0; side < 2; side++) {
                int own = overlaps.face(pair, side);
                double beyond = Math.abs(overlaps.gap(pair)) + 0.75 * faces.thickness(overlaps.face(pair, 1 - side));
                horizons[own] = (float) Math.min(horizons[own], beyond);
            }
        }
        BitSet visible = new BitSet();
        for (int pair = 0; pair < overlaps.count(); pair++) {
            int large = overlaps.face(pair, 0);
            int small = overlaps.face(pair, 1);
            if (Math.abs(overlaps.gap(pair)) <= Math.min(horizons[large], horizons[small]) && !isBackToBack(pair)) {
                visible.set(pair);
                tilts[large] = (float) Math.max(tilts[large], overlaps.tilt(pair));
                tilts[small] = (float) Math.max(tilts[small], overlaps.tilt(pair));
            }
        }
        visible.stream().filter(this::touches).forEach(pair -> {
            touchingPairs.set(pair);
            touchingFaces.set(overlaps.face(pair, 0));
            touchingFaces.set(overlaps.face(pair, 1));
        });
    }

    private boolean isBackToBack(int pair) {
        double both = faces.thickness(overlaps.face(pair, 0)) + faces.thickness(overlaps.face(pair, 1));
        return overlaps.gap(pair) < -both / 2;
    }

    /**
     * A facet that spans the angle θ of a curved surface lies up to hθ/8 from it, and finer facets tilt against it by
     * θ/4 or more. Within one block, faces that do not coincide are the two sides of a thin wall.
     */
    private boolean touches(int pair) {
        int large = overlaps.face(pair, 0);
        int small = overlaps.face(pair, 1);
        double allowed = ROUNDING * faces.size(large);
        if (!inOneBlock(pair)) {
            allowed += faces.size(large) * Math.max(tilts[large], tilts[small]) / 2;
            allowed += Math.max(faces.warp(large), faces.warp(small));
        }
        return Math.abs(overlaps.gap(pair)) <= allowed;
    }

    private boolean inOneBlock(int pair) {
        return blocks.find(faces.element(overlaps.face(pair, 0))) == blocks.find(faces.element(overlaps.face(pair, 1)));
    }

    private void refuseGaps() {
        for (int pair = 0; pair < overlaps.count(); pair++) {
            int large = overlaps.face(pair, 0);
            int small = overlaps.face(pair, 1);
            if (!touchingFaces.get(large) && !touchingFaces.get(small) && !inOneBlock(pair) && !isBackToBack(pair)) {
                double gap = overlaps.gap(pair);
                throw new BadInputException(
                        place,
                        "there is " + (gap > 0 ? "a gap" : "an overlap") + " of " + Vectors.describe(Math.abs(gap))
                                + " between elements " + mesh.label(faces.element(large)) + " and "
                                + mesh.label(faces.element(small)) + ", at " + Vectors.describe(centre(small)),
                        "make the two volumes meet; if a thin wall is meant, name its surfaces \"rigid\"");
            }
        }
    }

    private void refuseUncoveredParts() {
        float[] covered = new float[faces.count()];
        float[] coarsest = new float[faces.count()];
        touchingPairs.stream().forEach(pair -> {
            for (int side = 0; side < 2; side++) {
                int own = overlaps.face(pair, side);
                covered[own] += (float) overlaps.share(pair, side);
                coarsest[own] = (float) Math.max(coarsest[own], faces.size(overlaps.face(pair, 0)));
            }
        });
        touchingFaces.stream().forEach(free -> {
            double allowed = isPlane(free) ? 2 * ROUNDING : FACETING;
            if (isOnRim(free)) {
                allowed = FACETING * coarsest[free] / faces.size(free);
            }
            // A face that is merely grazed lies beside the interface.
            if (1 - covered[free] > allowed && covered[free] > Math.min(allowed, FACETING)) {
                throw new BadInputException(
                        place,
                        "the interface is unmatched at " + Vectors.describe(leastCovered(free))
                                + ": nothing lies against "
                                + Math.max(1, Math.round(100 * (1 - covered[free]))) + " % of a face of element "
                                + mesh.label(faces.element(free)),
                        "make both sides of the interface cover the same surface, and end it on element edges");
            }
        });
    }

    /** Whether a wall of the element starts at one of the face's edges. */
    private boolean isOnRim(int free) {
        int face = faces.face(free);
        return IntStream.range(face - face % 6, face - face % 6 + 6)
                .anyMatch(other -> other / 2 != face / 2 && topology.twin(other) < 0);
    }

    private Point leastCovered(int free) {
        int[] partners = touchingPairs.stream()
                .filter(pair -> overlaps.face(pair, 0) == free || overlaps.face(pair, 1) == free)
                .map(pair -> overlaps.face(pair, 0) + overlaps.face(pair, 1) - free)
                .toArray();
        FaceMap map = faces.map(free);
        return IntStream.range(0, 256)
                .mapToObj(i -> map.position((i % 16 - 7.5) / 8, ((i >> 4) - 7.5) / 8))
                .max(Comparator.comparingDouble(position -> Arrays.stream(partners)
                        .mapToDouble(other -> faces.map(other).project(position).excess())
                        .min()
                        .orElse(0)))
                .orElseThrow();
    }

    private void refuseLoosePieces() {
        touchingPairs.stream()
                .forEach(pair ->
                        blocks.join(faces.element(overlaps.face(pair, 0)), faces.element(overlaps.face(pair, 1))));
        if (IntStream.range(0, mesh.elementCount()).allMatch(element -> blocks.find(element) == 0)) {
            return;
        }
        int loose = nearest(false, mesh.centre(0));
        int held = nearest(true, mesh.centre(loose));
        throw new BadInputException(
                place,
                "there is a gap in the mesh: nothing joins " + mesh.describe(nearest(false, mesh.centre(held))) + " to "
                        + mesh.describe(held),
                "make the volumes meet, or remove the loose one");
    }

    /** The nearest element that is, or is not, connected to the first. */
    private int nearest(boolean connected, Point position) {
        return IntStream.range(0, mesh.elementCount())
                .filter(element -> (blocks.find(element) == 0) == connected)
                .boxed()
                .min(Comparator.comparingDouble(element -> Vectors.distance(mesh.centre(element), position)))
                .orElseThrow();
    }

    private Point centre(int free) {
        return faces.map(free).position(0, 0);
    }
}
