package tymbal.elements.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tymbal.elements.brick.BlockInterface;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.RankResources;
import tymbal.mesh.grid.Box;
import tymbal.mesh.grid.GridBlock;
import tymbal.mesh.grid.GridMesh;
import tymbal.mesh.grid.Side;
import tymbal.partition.BrickGraph;
import tymbal.partition.Work;
import tymbal.simd.grid.Grid;

/** The interface between the inner grid block and the outer one, as pairs of bricks that touch. */
final class GridInterface implements BlockInterface {
    record Pair(int inner, int outer, MortarFace innerFace, MortarFace outerFace, double penalty) {}

    /** Per node of a face, in updates of a plain node. */
    private static final double FACE_WORK = 9;

    private final List<Pair> pairs = new ArrayList<>();
    private final int bytes;

    GridInterface(GridMesh mesh, BrickedGrid innerBlock, BrickedGrid outerBlock) {
        bytes = innerBlock.precision().bytes();
        for (Side side : mesh.joinedSides()) {
            for (int inner = 0; inner < innerBlock.brickCount(); inner++) {
                if (mesh.inner().reaches(innerBlock.bricks().box(inner), side)) {
                    Grid innerGrid = innerBlock.bricks().grid(inner);
                    Box across = facing(outerBlock.bricks().block(), side, innerGrid);
                    for (int outer : outerBlock.bricks().covering(across)) {
                        Grid outerGrid = outerBlock.bricks().grid(outer);
                        pairs.add(new Pair(
                                innerBlock.firstBrick() + inner,
                                outerBlock.firstBrick() + outer,
                                new MortarFace(innerGrid, side, outerGrid, innerBlock.precision()),
                                new MortarFace(outerGrid, side.opposite(), innerGrid, innerBlock.precision()),
                                mesh.penalty(side)));
                    }
                }
            }
        }
    }

    /** The outer elements across one side of an inner brick. */
    private static Box facing(GridBlock outerBlock, Side side, Grid inner) {
        int[][] ends = new int[3][];
        for (int direction = 0; direction < 3; direction++) {
            ends[direction] = MortarFace.covered(outerBlock.axis(direction), inner.axis(direction));
        }
        int across = outerBlock.hole().orElseThrow().edge(side) - (side.upper() ? 0 : 1);
        ends[side.direction()] = new int[] {across, across};
        return new Box(ends[0][0], ends[0][1] + 1, ends[1][0], ends[1][1] + 1, ends[2][0], ends[2][1] + 1);
    }

    @Override
    public void weigh(BrickGraph.Builder graph) {
        for (Pair pair : pairs) {
            long innerSize = pair.innerFace().size();
            long outerSize = pair.outerFace().size();
            graph.work(pair.inner(), Work.INTERFACE, FACE_WORK * innerSize);
            graph.work(pair.outer(), Work.INTERFACE, FACE_WORK * outerSize);
            graph.exchange(pair.inner(), pair.outer(), 4 * outerSize * bytes);
        }
    }

    @Override
    public void attach(Map<Integer, Brick> bricks, RankResources resources) {
        for (Pair pair : pairs) {
            Brick inner = bricks.get(pair.inner());
            Brick outer = bricks.get(pair.outer());
            if (inner != null) {
                inner.couple(new GridMortar(pair, true, resources));
            }
            if (outer != null) {
                outer.couple(new GridMortar(pair, false, resources));
            }
        }
    }
}
