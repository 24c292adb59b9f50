package tymbal.elements.brick;

import java.util.Map;
import tymbal.partition.BrickGraph;

/** The interface between blocks that do not match. */
public interface Joint {
    /** Adds the work on either side, and the bytes that cross. */
    void weigh(BrickGraph.Builder graph);

    /** Couples those of a rank's bricks that lie on it. */
    void attach(Map<Integer, Brick> bricks, RankResources resources);
}
