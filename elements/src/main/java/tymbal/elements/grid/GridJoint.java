package tymbal.elements.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Joint;
import tymbal.elements.brick.RankResources;
import tymbal.elements.exchange.Slot;
import tymbal.mesh.grid.Box;
import tymbal.mesh.grid.GridBlock;
import tymbal.mesh.grid.GridMesh;
import tymbal.mesh.grid.Side;
import tymbal.partition.BrickGraph;
import tymbal.partition.Work;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Grid;

/** The interface between the fine grid block and the coarse one, as pairs of bricks that touch. */
final class GridJoint implements Joint {
    private record Pair(int fine, int coarse, MortarFace fineFace, MortarFace coarseFace, double penalty) {}

    /** Per node of a face, in updates of a plain node. */
    private static final double FACE_WORK = 9;

    private final List<Pair> pairs = new ArrayList<>();
    private final int bytes;

    GridJoint(GridMesh mesh, BrickedGrid inner, BrickedGrid outer) {
        bytes = inner.precision().bytes();
        for (Side side : mesh.joinedSides()) {
            for (int fine = 0; fine < inner.brickCount(); fine++) {
                if (mesh.inner().reaches(inner.bricks().box(fine), side)) {
                    Grid fineGrid = inner.bricks().grid(fine);
                    for (int coarse :
                            outer.bricks().covering(facing(outer.bricks().block(), side, fineGrid))) {
                        Grid coarseGrid = outer.bricks().grid(coarse);
                        pairs.add(new Pair(
                                inner.firstBrick() + fine,
                                outer.firstBrick() + coarse,
                                new MortarFace(fineGrid, side, coarseGrid, inner.precision()),
                                new MortarFace(coarseGrid, side.opposite(), fineGrid, inner.precision()),
                                mesh.penalty(side)));
                    }
                }
            }
        }
    }

    /** The coarse elements across one side of a fine brick. */
    private static Box facing(GridBlock outer, Side side, Grid fine) {
        int[][] ends = new int[3][];
        for (int direction = 0; direction < 3; direction++) {
            Axis axis = fine.axis(direction);
            ends[direction] = GridFootprints.covered(
                    outer.axis(direction), (axis.from() + axis.to()) / 2, (axis.to() - axis.from()) / 2);
        }
        int across = outer.hole().orElseThrow().edge(side) - (side.upper() ? 0 : 1);
        ends[side.direction()] = new int[] {across, across};
        return new Box(ends[0][0], ends[0][1] + 1, ends[1][0], ends[1][1] + 1, ends[2][0], ends[2][1] + 1);
    }

    @Override
    public void weigh(BrickGraph.Builder graph) {
        for (Pair pair : pairs) {
            graph.work(pair.fine(), Work.INTERFACE, FACE_WORK * pair.fineFace().size());
            graph.work(
                    pair.coarse(), Work.INTERFACE, FACE_WORK * pair.coarseFace().size());
            graph.exchange(pair.fine(), pair.coarse(), 4 * pair.coarseFace().size() * bytes);
        }
    }

    @Override
    public void attach(Map<Integer, Brick> bricks, RankResources resources) {
        for (Pair pair : pairs) {
            Brick fine = bricks.get(pair.fine());
            Brick coarse = bricks.get(pair.coarse());
            if (fine == null && coarse == null) {
                continue;
            }
            long length = 2 * pair.coarseFace().size();
            Slot down = resources.traces().declare(pair.fine(), pair.coarse(), length, pair.coarse());
            Slot up = resources.traces().declare(pair.coarse(), pair.fine(), length, pair.fine());
            if (fine != null) {
                fine.couple(new Mortar(pair.fineFace(), pair.coarseFace(), true, pair.penalty(), down, up, resources));
            }
            if (coarse != null) {
                coarse.couple(
                        new Mortar(pair.coarseFace(), pair.fineFace(), false, pair.penalty(), up, down, resources));
            }
        }
    }
}
