package tymbal.elements.brick;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Medium;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.partition.BrickGraph;

/**
 * A part of the fluid, cut into bricks. It is a description, from which each rank builds only its own
 * bricks. Bricks are numbered across all blocks.
 */
public interface Block {
    int firstBrick();

    int brickCount();

    /** Distinct unknowns. */
    long nodes();

    /** Adds its bricks' work, in updates of a plain grid node, and the bytes that their seams carry. */
    void weigh(BrickGraph.Builder graph);

    /** The memory that a brick will take. */
    long bytes(int brick);

    /** Builds these of its bricks, with their seams. */
    List<Brick> build(int[] bricks, RankResources resources);

    /** A brick that holds the point. A rank may find none for a point that is not its own. */
    OptionalInt brickAt(Point point);

    /** The bricks that a membrane lies on, in ascending order. */
    List<Integer> bricksUnder(Site site, Outline outline);

    /** Whether any node of a brick has mass from one of the case's media. */
    boolean holds(int brick, List<Medium> media, int medium);

    /** That medium's part of each node's assembled mass, by the node's index in the brick's fields. */
    double[] massShares(int brick, List<Medium> media, int medium);

    /** The size of a field on a brick. */
    long storage(int brick);

    /** One line for users. */
    String describe();

    /** Its entry in summary.json. */
    Map<String, Object> summary();
}
