package tymbal.mesh.hex.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import tymbal.mesh.grid.Side;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.brick.RecentBricks;
import tymbal.mesh.hex.generate.TileCells.Cell;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Point;

/**
 * A box filled with tiles. A brick is a rectangle of whole cells, so no membrane is split, and it is built only when it
 * is asked for. The box's sides and bottom lie against a grid, and there are no mortars within it.
 */
public final class TiledMesh implements HexBricks {
    /** In pitches: how far from a side of the box a face on it may be. It covers what {@link Tiles} lets pass. */
    private static final double ON_BOX = 2e-5;

    private final Tiles tiles;
    private final TileLattice lattice;
    private final Bounds box;
    private final Set<Side> absorbing;
    private final TileCells cells;
    private final int bricksX;
    private final int bricksY;
    private final List<Overview> overviews = new ArrayList<>();
    private final Map<Cell, Integer> brickOfMembrane = new HashMap<>();
    private final RecentBricks<HexMesh> built = new RecentBricks<>(this::build);

    /**
     * Lays out the tiles.
     *
     * @param box from z = 0 down to the tiles' depth
     * @param absorbing the box's sides that are absorbing walls of the domain
     */
    public TiledMesh(Case theCase, Tiles tiles, Bounds box, Set<Side> absorbing, int nodesPerBrick) {
        this.absorbing = Set.copyOf(absorbing);
        this.tiles = tiles;
        this.box = box;
        lattice = tiles.lattice();
        cells = new TileCells(theCase, lattice, box);
        double nodesPerTile = tiles.tile(true).mesh.elementCount() * Math.pow(degree(), 3);
        int side = (int) Math.max(2, Math.round(Math.sqrt(nodesPerBrick / nodesPerTile)));
        bricksX = Math.max(1, cells.columns() / side);
        bricksY = Math.max(1, cells.rows() / side);
        IntStream.range(0, count()).mapToObj(this::describe).forEach(overviews::add);
    }

    @Override
    public int count() {
        return bricksX * bricksY;
    }

    @Override
    public OptionalInt brickOf(Site site) {
        return OptionalInt.of(Objects.requireNonNull(brickOfMembrane.get(cells.cellOf(site))));
    }

    @Override
    public Overview overview(int brick) {
        return overviews.get(brick);
    }

    @Override
    public HexMesh elements(int brick) {
        return built.get(brick);
    }

    @Override
    public long[] elementNumbers(int brick) {
        LongStream.Builder numbers = LongStream.builder();
        cellsOf(brick).forEach(cell -> kept(cell).forEach(element -> numbers.add(number(cell, element))));
        return numbers.build().toArray();
    }

    @Override
    public List<Mortar> mortars(int brick) {
        return List.of();
    }

    @Override
    public Bounds bounds() {
        return box;
    }

    private int degree() {
        return tiles.volumes().getFirst().degree();
    }

    private HexMesh build(int brick) {
        HexMesh.Builder builder = HexMesh.builder(tiles.tile(true).mesh.order(), tiles.volumes());
        cellsOf(brick).forEach(cell -> kept(cell).forEach(element -> add(builder, cell, element)));
        HexMesh plain = builder.build();
        for (Side side : absorbing) {
            double wall = (side.upper() ? box.high() : box.low()).along(side.direction());
            IntStream.range(0, 6 * plain.elementCount())
                    .filter(face -> Math.abs(plain.faceMap(face).position(0, 0).along(side.direction()) - wall)
                            < ON_BOX * lattice.pitch())
                    .forEach(face -> builder.setFaceKind(face, FaceKind.ABSORBING));
        }
        return absorbing.isEmpty() ? plain : builder.build();
    }

    private long number(Cell cell, int element) {
        int mostElements = Math.max(
                tiles.tile(true).mesh.elementCount(), tiles.tile(false).mesh.elementCount());
        return cells.number(cell) * mostElements + element;
    }

    private Tiles.Tile tile(Cell cell) {
        return tiles.tile(cells.holdsMembrane(cell));
    }

    private List<Cell> cellsOf(int brick) {
        int x = brick % bricksX;
        int y = brick / bricksX;
        List<Cell> own = new ArrayList<>();
        for (int row = cells.rows() * y / bricksY; row < cells.rows() * (y + 1) / bricksY; row++) {
            own.addAll(cells.inRow(row, cells.columns() * x / bricksX, cells.columns() * (x + 1) / bricksX));
        }
        return own;
    }

    /** The elements of a cell's tile that lie in the box. */
    private IntStream kept(Cell cell) {
        HexMesh mesh = tile(cell).mesh;
        IntStream all = IntStream.range(0, mesh.elementCount());
        return cells.isAtSide(cell)
                ? all.filter(
                        element -> cells.depthInside(Vectors.plus(cells.centre(cell), 1, mesh.centre(element))) > 0)
                : all;
    }

    /** The corners are stretched and the other points follow them, so that straight edges stay straight. */
    private void add(HexMesh.Builder builder, Cell cell, int element) {
        Tiles.Tile tile = tile(cell);
        HexMesh mesh = tile.mesh;
        Point centre = cells.centre(cell);
        Point[] moves = new Point[8];
        for (int corner = 0; corner < 8; corner++) {
            Point at = Vectors.plus(centre, 1, mesh.position(mesh.corner(element, corner)));
            moves[corner] = cells.displacement(at);
        }
        int n = mesh.order() + 1;
        int[] points = new int[n * n * n];
        for (int i = 0; i < points.length; i++) {
            int point = mesh.point(element, i);
            Point position = Vectors.plus(centre, 1, mesh.position(point));
            for (int corner = 0; corner < 8; corner++) {
                double weight = share(corner & 1, i % n, n)
                        * share(corner & 2, i / n % n, n)
                        * share(corner & 4, i / (n * n), n);
                position = Vectors.plus(position, weight, moves[corner]);
            }
            points[i] = builder.sharedPoint(tile.pointId(point, cell.a(), cell.b()), position);
        }
        builder.addElement(number(cell, element) + 1, tile.volume(element), points);
    }

    private static double share(int cornerBit, int index, int points) {
        double fraction = (double) index / (points - 1);
        return cornerBit == 0 ? 1 - fraction : fraction;
    }

    private Overview describe(int brick) {
        List<Cell> own = cellsOf(brick);
        int elements = 0;
        int faces = 0;
        for (Cell cell : own) {
            if (cells.holdsMembrane(cell)) {
                brickOfMembrane.put(cell, brick);
            }
            elements += (int) kept(cell).count();
            faces += cells.isAtSide(cell) ? facesOnBox(cell) : tile(cell).bottomFaces;
        }
        Bounds bounds = cells.bounds(own, box.low().z());
        return new Overview(bounds, degree(), elements, faces, neighbours(brick));
    }

    private List<Integer> neighbours(int brick) {
        List<Integer> neighbours = new ArrayList<>();
        for (int y = Math.max(0, brick / bricksX - 1); y <= Math.min(bricksY - 1, brick / bricksX + 1); y++) {
            for (int x = Math.max(0, brick % bricksX - 1); x <= Math.min(bricksX - 1, brick % bricksX + 1); x++) {
                if (x + bricksX * y != brick) {
                    neighbours.add(x + bricksX * y);
                }
            }
        }
        return List.copyOf(neighbours);
    }

    private int facesOnBox(Cell cell) {
        HexMesh mesh = tile(cell).mesh;
        double rounding = ON_BOX * lattice.pitch();
        return (int) kept(cell)
                .flatMap(element -> IntStream.range(6 * element, 6 * element + 6))
                .mapToObj(face ->
                        Vectors.plus(cells.centre(cell), 1, mesh.faceMap(face).position(0, 0)))
                .filter(middle -> cells.depthInside(middle) < rounding
                        || middle.z() < box.low().z() + rounding)
                .count();
    }
}
