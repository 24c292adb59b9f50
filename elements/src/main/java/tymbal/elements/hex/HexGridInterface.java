package tymbal.elements.hex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import tymbal.elements.brick.BlockInterface;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.RankResources;
import tymbal.elements.grid.BrickedGrid;
import tymbal.mesh.grid.Box;
import tymbal.mesh.grid.Side;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.mortar.GridFace;
import tymbal.partition.BrickGraph;
import tymbal.simd.grid.Grid;

/** The interface between hexahedra and the grid around them. */
final class HexGridInterface implements BlockInterface {
    private final HexBricks mesh;
    private final InterfaceFaces joined;
    private final OuterGrid outer;
    private final BrickedGrid grid;

    /** For each brick of hexahedra, the grid's bricks that it may touch. */
    private final SortedMap<Integer, SortedSet<Integer>> facing = new TreeMap<>();

    HexGridInterface(HexBricks mesh, InterfaceFaces joined, OuterGrid outer, BrickedGrid grid) {
        this.mesh = mesh;
        this.joined = joined;
        this.outer = outer;
        this.grid = grid;
        mesh.known().forEach(brick -> facing.put(brick, facing(brick)));
    }

    /** The bricks of hexahedra that may touch one of these bricks of the grid. */
    List<Integer> against(Set<Integer> bricks) {
        return facing.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(bricks::contains))
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public void weigh(BrickGraph.Builder graph) {
        facing.forEach((brick, others) -> {
            MortarSize size = outer.estimate(mesh.overview(brick));
            others.forEach(other -> size.weigh(graph, brick, other, 1.0 / others.size(), grid.precision()));
        });
    }

    @Override
    public void attach(Map<Integer, Brick> bricks, RankResources resources) {
        Set<Integer> againstOwn = Set.copyOf(against(bricks.keySet()));
        for (int number : facing.keySet()) {
            Brick inner = bricks.get(number);
            if (inner != null || againstOwn.contains(number)) {
                cellsAgainst(number).forEach((other, cells) -> {
                    if (inner != null) {
                        HexInterior nodes = (HexInterior) inner.interior();
                        inner.couple(new FacetMortar(cells.pairs, true, number, other, nodes, resources));
                    }
                    Brick across = bricks.get(other);
                    if (across != null) {
                        across.couple(new FacetMortar(cells.pairs, false, other, number, cells, resources));
                    }
                });
            }
        }
    }

    private SortedSet<Integer> facing(int brick) {
        Bounds bounds = mesh.overview(brick).bounds();
        SortedSet<Integer> found = new TreeSet<>();
        for (Side side : outer.sides()) {
            if (outer.reaches(bounds, side)) {
                grid.bricks()
                        .covering(outer.facing(bounds, side))
                        .forEach(other -> found.add(grid.firstBrick() + other));
            }
        }
        return found;
    }

    /** By the number of the grid's brick. */
    private SortedMap<Integer, Cells> cellsAgainst(int brick) {
        IntFunction<FacePair.Face> faces = HexInterface.faces(mesh, joined, brick);
        SortedMap<Integer, Cells> byBrick = new TreeMap<>();
        for (Side side : outer.sides()) {
            if (!outer.reaches(mesh.overview(brick).bounds(), side)) {
                continue;
            }
            for (GridFace.Intersection patch : outer.patches(mesh.elements(brick), side)) {
                Box cell = outer.cell(side, patch);
                int other = grid.bricks().covering(cell).getFirst();
                Cells cells = byBrick.computeIfAbsent(grid.firstBrick() + other, _ -> new Cells(other));
                cells.pairs.add(FacePair.of(faces.apply(patch.face()), cells.face(side, cell), patch.points()));
            }
        }
        return byBrick;
    }

    /** The cells of one of the grid's bricks that touch one brick of hexahedra. */
    private final class Cells implements FacetMortar.Nodes {
        private final Grid nodes;
        private final Box box;
        private final List<Box> cells = new ArrayList<>();
        private final Map<Box, FacePair.Face> faces = new HashMap<>();
        private final List<FacePair> pairs = new ArrayList<>();

        Cells(int brick) {
            nodes = grid.bricks().grid(brick);
            box = grid.bricks().box(brick);
        }

        FacePair.Face face(Side side, Box cell) {
            return faces.computeIfAbsent(cell, _ -> {
                cells.add(cell);
                return new FacePair.Face(cells.size() - 1, outer.element(cell).geometry(), outer.face(side, cell));
            });
        }

        @Override
        public int index(int element, int node) {
            int[] at = locate(element, node);
            return Math.toIntExact(nodes.index(at[0], at[1], at[2]));
        }

        @Override
        public double mass(int element, int node) {
            int[] at = locate(element, node);
            return nodes.mass(at[0], at[1], at[2]);
        }

        private int[] locate(int element, int node) {
            int[] at = new int[3];
            for (int axis = 0, rest = node; axis < 3; axis++) {
                int interval = cells.get(element).from(axis) - box.from(axis);
                int count = nodes.axis(axis).element(interval).degree() + 1;
                at[axis] = nodes.axis(axis).firstNode(interval) + rest % count;
                rest /= count;
            }
            return at;
        }
    }
}
