package tymbal.mesh.hex;

import java.util.Arrays;
import tymbal.model.input.BadInputException;

/** Which faces conform: those with the same four corners. */
public final class FaceTopology {
    private final HexMesh mesh;
    private final int[] twins;

    /**
     * Pairs the faces.
     *
     * @param place the mesh's file, for the error about elements that overlap
     */
    public FaceTopology(HexMesh mesh, String place) {
        this.mesh = mesh;
        twins = new int[6 * mesh.elementCount()];
        Arrays.fill(twins, -1);
        Groups byCorner = new Groups(mesh.pointCount(), twins.length, face -> cycle(mesh, face)[0]);
        for (int point = 0; point < mesh.pointCount(); point++) {
            pair(byCorner.members(point), place);
        }
    }

    /** A face's corners, anticlockwise from outside and from the lowest. */
    private static int[] cycle(HexMesh mesh, int face) {
        int last = mesh.order();
        int a = mesh.facePoint(face, 0, 0);
        int b = face % 2 == 1 ? mesh.facePoint(face, last, 0) : mesh.facePoint(face, 0, last);
        int c = mesh.facePoint(face, last, last);
        int d = face % 2 == 1 ? mesh.facePoint(face, 0, last) : mesh.facePoint(face, last, 0);
        if (Math.min(a, c) < Math.min(b, d)) {
            return a < c ? new int[] {a, b, c, d} : new int[] {c, d, a, b};
        }
        return b < d ? new int[] {b, c, d, a} : new int[] {d, a, b, c};
    }

    /** The other element's face with the same corners, or −1. */
    public int twin(int face) {
        return twins[face];
    }

    /** Whether the pressure is continuous across a face: it conforms, and the degrees agree. */
    public boolean isContinuous(int face) {
        return twins[face] >= 0 && mesh.degree(face / 6) == mesh.degree(twins[face] / 6);
    }

    /** The elements, in sets that are connected through conforming faces. */
    public DisjointSets blocks() {
        DisjointSets blocks = new DisjointSets(mesh.elementCount());
        for (int face = 0; face < twins.length; face++) {
            if (twins[face] > face) {
                blocks.join(face / 6, twins[face] / 6);
            }
        }
        return blocks;
    }

    /** Neighbours go round their common face in opposite senses. */
    private void pair(int[] faces, String place) {
        int[][] cycles = new int[faces.length][];
        for (int i = 0; i < faces.length; i++) {
            int[] own = cycle(mesh, faces[i]);
            cycles[i] = own;
            for (int j = 0; j < i; j++) {
                int[] other = cycles[j];
                if (own[2] == other[2] && own[1] == other[3] && own[3] == other[1]) {
                    twins[faces[i]] = faces[j];
                    twins[faces[j]] = faces[i];
                } else if (Arrays.equals(own, other)) {
                    throw new BadInputException(
                            place,
                            mesh.describe(faces[i] / 6) + " overlaps element " + mesh.label(faces[j] / 6),
                            "remove one of them; a volume may belong to one physical volume only");
                }
            }
        }
    }
}
