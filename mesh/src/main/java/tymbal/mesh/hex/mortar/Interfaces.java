package tymbal.mesh.hex.mortar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.mesh.hex.DisjointSets;
import tymbal.mesh.hex.FaceTopology;
import tymbal.mesh.hex.Groups;
import tymbal.mesh.hex.HexMesh;

/**
 * The faces of a mesh that lie against each other but do not conform, or differ in degree.
 *
 * <p>Overlapping faces form sheets with two sides. The side with more nodes leads: each of its faces carries the
 * quadrature of what it covers. A sheet of polygons in one plane is integrated over their exact intersections, any
 * other over the leading side's Gauss points.
 */
public final class Interfaces {
    private final HexMesh mesh;
    private final int[] leads;
    private final int[][] partners;
    /** For each lead, the degree that its Gauss points must integrate; 0 for exact intersections. */
    private final int[] sampledDegrees;

    private final BitSet joined = new BitSet();

    /**
     * Finds and matches the faces.
     *
     * @param place the mesh's file, for errors
     * @throws tymbal.model.input.BadInputException for a gap or an unmatched part
     */
    public Interfaces(HexMesh mesh, FaceTopology topology, String place) {
        this.mesh = mesh;
        FreeFaces faces = new FreeFaces(mesh, topology);
        Overlaps overlaps = new Overlaps(faces);
        Contacts contacts = new Contacts(mesh, topology, faces, overlaps, place);
        int[] pairs = contacts.pairs();
        Sheets sheets = new Sheets(mesh, faces, overlaps, contacts, pairs);
        Groups byLead = new Groups(
                faces.count(),
                pairs.length,
                i -> overlaps.face(pairs[i], sheets.leads(overlaps.face(pairs[i], 0)) ? 0 : 1));
        int[] leading = IntStream.range(0, faces.count())
                .filter(free -> byLead.members(free).length > 0)
                .toArray();
        leads = Arrays.stream(leading).map(faces::face).toArray();
        partners = new int[leads.length][];
        sampledDegrees = new int[leads.length];
        for (int i = 0; i < leads.length; i++) {
            int lead = leading[i];
            if (sheets.isPlane(lead)) {
                int[] others = byLead.members(lead);
                Arrays.setAll(
                        others,
                        j -> faces.face(
                                overlaps.face(pairs[others[j]], 0) + overlaps.face(pairs[others[j]], 1) - lead));
                partners[i] = others;
            } else {
                sample(i, lead, faces, sheets);
            }
            joined.set(leads[i]);
            Arrays.stream(partners[i]).forEach(joined::set);
        }
    }

    /** The faces that nothing lies against, ascending. The place is the mesh's file, for errors. */
    public static int[] boundary(HexMesh mesh, String place) {
        FaceTopology topology = new FaceTopology(mesh, place);
        FreeFaces faces = new FreeFaces(mesh, topology);
        BitSet touching = new BitSet();
        new Contacts(mesh, topology, faces, new Overlaps(faces), place)
                .touching()
                .map(faces::face)
                .forEach(touching::set);
        return IntStream.range(0, 6 * mesh.elementCount())
                .filter(face -> topology.twin(face) < 0 && !touching.get(face))
                .toArray();
    }

    /** The leading faces, ascending. */
    public int[] leads() {
        return leads.clone();
    }

    /** The faces that lie against a leading one. */
    public int[] partners(int lead) {
        return partners[Arrays.binarySearch(leads, lead)].clone();
    }

    /** Whether a face lies on either side of an interface. */
    public boolean isJoined(int face) {
        return joined.get(face);
    }

    /** The quadrature of a leading face, which is the first face of each patch. */
    public List<MortarPatch> patches(int lead) {
        int i = Arrays.binarySearch(leads, lead);
        return sampledDegrees[i] == 0
                ? MortarRules.onIntersections(mesh, lead, partners[i])
                : MortarRules.onGaussPoints(mesh, lead, partners[i], sampledDegrees[i]);
    }

    /** Under a curved edge, a Gauss point may lie on a face whose corners do not overlap with the lead's. */
    private void sample(int i, int lead, FreeFaces faces, Sheets sheets) {
        IntStream.Builder near = IntStream.builder();
        faces.forEachOpposite(lead, other -> {
            if (sheets.follows(other) && !sheets.isPlane(other)) {
                near.add(faces.face(other));
            }
        });
        int[] candidates = near.build().toArray();
        sampledDegrees[i] = IntStream.concat(IntStream.of(leads[i]), Arrays.stream(candidates))
                .map(face -> mesh.degree(face / 6))
                .max()
                .orElseThrow();
        partners[i] = MortarRules.onGaussPoints(mesh, leads[i], candidates, sampledDegrees[i]).stream()
                .mapToInt(MortarPatch::otherFace)
                .toArray();
    }

    /** Member 2f of the sets stands for the side that face f is on, and 2f + 1 for the side across from it. */
    private static final class Sheets {
        private final DisjointSets sides;
        private final long[] nodes;
        private final BitSet curved = new BitSet();

        Sheets(HexMesh mesh, FreeFaces faces, Overlaps overlaps, Contacts contacts, int[] pairs) {
            sides = new DisjointSets(2 * faces.count());
            nodes = new long[2 * faces.count()];
            for (int pair : pairs) {
                int large = overlaps.face(pair, 0);
                int small = overlaps.face(pair, 1);
                sides.join(2 * large, 2 * small + 1);
                sides.join(2 * large + 1, 2 * small);
            }
            contacts.touching().forEach(free -> {
                long degree = mesh.degree(faces.element(free));
                nodes[sides.find(2 * free)] += degree * degree;
                if (!contacts.isPlane(free)) {
                    curved.set(sides.find(2 * free));
                    curved.set(sides.find(2 * free + 1));
                }
            });
        }

        boolean leads(int free) {
            int own = sides.find(2 * free);
            int other = sides.find(2 * free + 1);
            return nodes[own] != nodes[other] ? nodes[own] > nodes[other] : own < other;
        }

        boolean follows(int free) {
            return nodes[sides.find(2 * free)] > 0 && !leads(free);
        }

        boolean isPlane(int free) {
            return !curved.get(sides.find(2 * free));
        }
    }
}
