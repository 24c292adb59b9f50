package tymbal.elements.brick;

import java.util.Map;
import tymbal.partition.BrickGraph;

/** Where blocks meet whose nodes need not match. Its part between two bricks is a mortar. */
public interface BlockInterface {
    /** Adds the work on either side, and the bytes that cross. */
    void weigh(BrickGraph.Builder graph);

    /** Couples those of a rank's bricks that lie on it. */
    void attach(Map<Integer, Brick> bricks, RankResources resources);
}
