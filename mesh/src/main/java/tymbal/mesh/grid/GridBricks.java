package tymbal.mesh.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.simd.Precision;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Grid;

/** A grid block cut into bricks by planes that cross all of it. The bricks are numbered from 0, x fastest. */
public final class GridBricks {
    /** A layer of elements stays in the L2 cache while its planes are no larger than this. */
    private static final int MOST_PLANE_BYTES = 48_000;

    /** Bricks are this much longer along x, since the seams across x are the only ones that are not vectorised. */
    private static final int ASPECT = 4;

    /** Over the wanted length: the search for a cut tries no piece beyond the first that is this long. */
    private static final double LONGEST_PIECE = 1.3;

    private final GridBlock block;
    private final Precision precision;
    private final int[][] cuts = new int[3][];
    private final List<List<Axis>> slices = new ArrayList<>();
    private final int[] brickOfCell;
    private final int[] cellOfBrick;

    public GridBricks(GridBlock block, Precision precision, long nodesPerBrick) {
        this.block = block;
        this.precision = precision;
        double layers = Math.min(block.axis(2).nodes(), Math.cbrt((double) nodesPerBrick / ASPECT));
        // Small meshes keep the narrower bricks of doubles, so that a thin block can still be shared out.
        int widest =
                Math.clamp(nodesPerBrick / 10, MOST_PLANE_BYTES / Double.BYTES, MOST_PLANE_BYTES / precision.bytes());
        double plane = Math.min(widest, nodesPerBrick / layers);
        double rows = Math.min(block.axis(1).nodes(), Math.sqrt(plane / ASPECT));
        double[] wanted = {plane / rows, rows, layers};
        for (int direction = 0; direction < 3; direction++) {
            int[] at = cut(direction, wanted[direction]);
            Axis axis = block.axis(direction);
            cuts[direction] = at;
            slices.add(IntStream.range(1, at.length)
                    .mapToObj(n -> axis.slice(at[n - 1], at[n]))
                    .toList());
        }
        cellOfBrick = IntStream.range(0, cells(0) * cells(1) * cells(2))
                .filter(cell -> block.hole()
                        .filter(hole -> hole.contains(cellBox(cell)))
                        .isEmpty())
                .toArray();
        brickOfCell = new int[cells(0) * cells(1) * cells(2)];
        Arrays.fill(brickOfCell, -1);
        for (int brick = 0; brick < cellOfBrick.length; brick++) {
            brickOfCell[cellOfBrick[brick]] = brick;
        }
    }

    public GridBlock block() {
        return block;
    }

    public int count() {
        return cellOfBrick.length;
    }

    public Box box(int brick) {
        return cellBox(cellOfBrick[brick]);
    }

    public Grid grid(int brick) {
        int cell = cellOfBrick[brick];
        return new Grid(
                IntStream.range(0, 3)
                        .mapToObj(d -> slices.get(d).get(place(cell, d)))
                        .toList(),
                precision);
    }

    /** The brick some places away along each direction; −1 if there is none. */
    public int neighbour(int brick, int dx, int dy, int dz) {
        int cell = cellOfBrick[brick];
        return at(place(cell, 0) + dx, place(cell, 1) + dy, place(cell, 2) + dz);
    }

    /** The bricks that hold any of some elements, in ascending order. */
    public List<Integer> covering(Box elements) {
        List<Integer> bricks = new ArrayList<>();
        for (int k = placeOf(2, elements.fromZ()); k <= placeOf(2, elements.toZ() - 1); k++) {
            for (int j = placeOf(1, elements.fromY()); j <= placeOf(1, elements.toY() - 1); j++) {
                for (int i = placeOf(0, elements.fromX()); i <= placeOf(0, elements.toX() - 1); i++) {
                    if (at(i, j, k) >= 0) {
                        bricks.add(at(i, j, k));
                    }
                }
            }
        }
        return bricks;
    }

    private int at(int i, int j, int k) {
        boolean inside = i >= 0 && i < cells(0) && j >= 0 && j < cells(1) && k >= 0 && k < cells(2);
        return inside ? brickOfCell[i + cells(0) * (j + cells(1) * k)] : -1;
    }

    private int cells(int direction) {
        return cuts[direction].length - 1;
    }

    private int place(int cell, int direction) {
        return (direction == 0 ? cell : direction == 1 ? cell / cells(0) : cell / cells(0) / cells(1))
                % cells(direction);
    }

    private int placeOf(int direction, int element) {
        int found = Arrays.binarySearch(cuts[direction], element);
        return found >= 0 ? found : -found - 2;
    }

    private Box cellBox(int cell) {
        int i = place(cell, 0);
        int j = place(cell, 1);
        int k = place(cell, 2);
        return new Box(cuts[0][i], cuts[0][i + 1], cuts[1][j], cuts[1][j + 1], cuts[2][k], cuts[2][k + 1]);
    }

    /**
     * The cheapest cuts, by dynamic programming. A piece of n nodes costs its storage, a fixed price for its seams,
     * and a term in n² that balances that price at the wanted length. No piece crosses an edge of the hole.
     */
    private int[] cut(int direction, double wanted) {
        Axis axis = block.axis(direction);
        double seam = direction == 0 ? precision.lanes() : 3;
        double[] cost = new double[axis.size() + 1];
        int[] previous = new int[axis.size() + 1];
        for (int to = 1; to <= axis.size(); to++) {
            cost[to] = Double.POSITIVE_INFINITY;
            for (int from = to - 1; from >= 0; from--) {
                int nodes = axis.firstNode(to) - axis.firstNode(from) + 1;
                double piece = (direction == 0 ? precision.padded(nodes) : nodes)
                        + seam
                        + (seam + 1) * Math.pow(nodes / wanted, 2);
                if (cost[from] + piece < cost[to]) {
                    cost[to] = cost[from] + piece;
                    previous[to] = from;
                }
                if (nodes > LONGEST_PIECE * wanted || atHoleEdge(direction, from)) {
                    break;
                }
            }
        }
        List<Integer> found = new ArrayList<>(List.of(axis.size()));
        while (found.getLast() > 0) {
            found.add(previous[found.getLast()]);
        }
        return found.reversed().stream().mapToInt(Integer::intValue).toArray();
    }

    private boolean atHoleEdge(int direction, int edge) {
        return block.hole()
                .filter(hole -> hole.from(direction) == edge || hole.to(direction) == edge)
                .isPresent();
    }
}
