package tymbal.mesh.hex.brick;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.mortar.MortarPatch;
import tymbal.model.ArrayLayout.Site;

/**
 * A hexahedral mesh as bricks: groups of elements of one degree. The cut does not depend on the number of ranks.
 * Overviews are cheap; elements and mortars are built when asked for, and are the same each time.
 */
public interface HexBricks {
    /**
     * What a plan needs to know of a brick.
     *
     * @param bounds hold all its elements
     * @param interfaceFaces how many of its faces lie on mortars, or on the grid around it
     * @param neighbours ascending: at least each brick that shares a point or a mortar with it; symmetric
     */
    record Overview(Bounds bounds, int degree, int elements, int interfaceFaces, List<Integer> neighbours) {}

    /** The patches that join faces of one brick to faces of another, or of itself. Face numbers are the bricks' own. */
    record Mortar(int brick, int otherBrick, List<MortarPatch> patches) {}

    int count();

    /** The bricks of which anything can be asked, ascending: all, unless this is a {@link MeshPart}. */
    default IntStream known() {
        return IntStream.range(0, count());
    }

    /** The brick that holds a whole membrane, if the mesh is cut so that it knows one. */
    default OptionalInt brickOf(Site site) {
        return OptionalInt.empty();
    }

    Overview overview(int brick);

    /** A brick's elements; a {@link Neighbourhood} numbers their nodes. */
    HexMesh elements(int brick);

    /** For each of a brick's elements, a number from 0 that no other has and that does not depend on the cut. */
    long[] elementNumbers(int brick);

    /** The mortars with the brick on either side, ordered by their two bricks. Both sides get equal ones. */
    List<Mortar> mortars(int brick);

    /** The box around the whole mesh, PML included. */
    Bounds bounds();
}
