package tymbal.mesh.hex.brick;

import tymbal.mesh.hex.HexMesh;

/** A way to cut elements into parts of about equal size. A resumed run needs the same answer. */
public interface ElementCut {
    /** The part, from 0 to {@code parts} − 1, of each of the given elements. A part may stay empty. */
    int[] cut(HexMesh mesh, int[] elements, int parts);
}
