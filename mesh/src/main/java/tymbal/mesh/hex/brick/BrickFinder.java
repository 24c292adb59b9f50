package tymbal.mesh.hex.brick;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.BoxTree;
import tymbal.mesh.hex.PointLocator;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Outline;
import tymbal.model.Point;

/** Finds the bricks at a point and under a membrane. */
public final class BrickFinder {
    private final HexBricks bricks;
    private final int[] known;
    private final BoxTree tree;
    private final RecentBricks<PointLocator> locators;
    private final RecentBricks<TopFaces> tops;

    public BrickFinder(HexBricks bricks) {
        this.bricks = bricks;
        locators = new RecentBricks<>(brick -> new PointLocator(bricks.elements(brick)));
        tops = new RecentBricks<>(brick -> new TopFaces(bricks.elements(brick)));
        known = bricks.known().toArray();
        tree = new BoxTree(
                known.length, i -> PointLocator.reach(bricks.overview(known[i]).bounds()));
    }

    /** The brick that holds a point best; of several that hold it, the first. */
    public OptionalInt brickAt(Point point) {
        OptionalInt best = OptionalInt.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int brick : touching(Bounds.of(point))) {
            Optional<PointLocator.Location> found =
                    least > 0 ? locators.get(brick).locate(point) : Optional.empty();
            if (found.isPresent() && found.get().excess() < least) {
                best = OptionalInt.of(brick);
                least = found.get().excess();
            }
        }
        return best;
    }

    /** The bricks on which a membrane has quadrature points, ascending. */
    public List<Integer> bricksUnder(Site site, Outline outline) {
        OptionalInt whole = bricks.brickOf(site);
        if (whole.isPresent()) {
            return List.of(whole.getAsInt());
        }
        return touching(TopFaces.bounds(site, outline)).stream()
                .filter(brick -> tops.get(brick).carries(site, outline))
                .toList();
    }

    private List<Integer> touching(Bounds bounds) {
        List<Integer> found = new ArrayList<>();
        tree.forEachTouching(bounds, i -> found.add(known[i]));
        found.sort(Comparator.naturalOrder());
        return found;
    }
}
