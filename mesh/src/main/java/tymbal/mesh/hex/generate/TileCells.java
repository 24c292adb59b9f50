package tymbal.mesh.hex.generate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.Vectors;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Point;

/**
 * The cells of a lattice that fill a box, in rows and columns from 0: those whose centres lie between four lattice
 * lines, or on them. Positions are the lattice's, until they are stretched to bring these lines onto the box's sides.
 */
final class TileCells {
    /** In pitches: a narrower margin around the membranes' cells would be made of slivers. */
    private static final double LEAST_MARGIN = 0.05;

    private static final double ROUNDING = 1e-6;

    /** In pitches: just more than a cell reaches from its centre, which is 1/√3 for a hexagon. */
    private static final double CELL_REACH = 0.6;

    private final TileLattice lattice;
    private final TileSpan alongX;
    private final TileSpan alongY;
    /** The centre of the cell (0, 0), which holds a membrane. */
    private final Point anchor;

    private final Set<Cell> membranes = new HashSet<>();
    private final int firstRow;
    private final int rows;
    private final int columns;

    /** By its shift from the anchor. */
    record Cell(int a, int b) {
        /** A record's own hash, 31 a + b, is the same for many cells of a large array. */
        @Override
        public int hashCode() {
            return 40_503 * a + b;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Cell cell && a == cell.a && b == cell.b;
        }
    }

    TileCells(Case theCase, TileLattice lattice, Bounds box) {
        this.lattice = lattice;
        List<Site> sites = theCase.array().sites();
        anchor = new Point(sites.getFirst().x(), sites.getFirst().y(), 0);
        sites.forEach(site -> membranes.add(cellOf(site)));
        Bounds centres = Bounds.of(sites);
        alongX = TileSpan.of(lattice, 0, centres, box);
        alongY = TileSpan.of(lattice, 1, centres, box);
        double lacking = LEAST_MARGIN * lattice.pitch() - Math.min(alongX.margin(), alongY.margin());
        if (lacking > 0) {
            throw theCase.source()
                    .error(
                            "domain.size",
                            "the tiles do not fit: they need " + Vectors.describe(lacking) + " more on each side",
                            "enlarge the domain, or remove mesh.tiles");
        }
        firstRow = (int) Math.ceil((alongY.low() - anchor.y()) / lattice.rowSpacing() - ROUNDING);
        rows = (int) Math.floor((alongY.high() - anchor.y()) / lattice.rowSpacing() + ROUNDING) - firstRow + 1;
        columns = (int) ((alongX.high() - alongX.low()) / lattice.pitch() + ROUNDING) + (lattice.hexagonal() ? 1 : 0);
    }

    int rows() {
        return rows;
    }

    /** Every other row of a hexagonal lattice may have one fewer. */
    int columns() {
        return columns;
    }

    /** The cells of one row, from a column up to another. */
    List<Cell> inRow(int row, int fromColumn, int toColumn) {
        int b = firstRow + row;
        return IntStream.range(firstInRow(b) + fromColumn, firstInRow(b) + toColumn)
                .mapToObj(a -> new Cell(a, b))
                .filter(cell -> depthInside(centre(cell)) > -ROUNDING * lattice.pitch())
                .toList();
    }

    /** Row by row, from 0. */
    long number(Cell cell) {
        return (long) (cell.b() - firstRow) * columns + cell.a() - firstInRow(cell.b());
    }

    Cell cellOf(Site site) {
        int b = (int) Math.round((site.y() - anchor.y()) / lattice.rowSpacing());
        return new Cell((int) Math.round((site.x() - centre(new Cell(0, b)).x()) / lattice.pitch()), b);
    }

    boolean holdsMembrane(Cell cell) {
        return membranes.contains(cell);
    }

    Point centre(Cell cell) {
        return Vectors.plus(anchor, 1, lattice.shift(cell.a(), cell.b()));
    }

    /** Whether one of the four lines runs through a cell or along it. */
    boolean isAtSide(Cell cell) {
        return depthInside(centre(cell)) < CELL_REACH * lattice.pitch();
    }

    /** The distance from a position to the nearest of the four lines; negative outside them. */
    double depthInside(Point point) {
        return Math.min(
                Math.min(point.x() - alongX.low(), alongX.high() - point.x()),
                Math.min(point.y() - alongY.low(), alongY.high() - point.y()));
    }

    /** How far the stretching moves a position. */
    Point displacement(Point point) {
        return new Point(alongX.displacement(point.x()), alongY.displacement(point.y()), 0);
    }

    /** The part of the box that holds some cells, down to a level. */
    Bounds bounds(List<Cell> cells, double bottom) {
        Bounds reach = Bounds.around(cells.stream().map(this::centre).toArray(Point[]::new))
                .widened(new Point(lattice.reach(0), lattice.reach(1), 0));
        return new Bounds(stretched(reach.low(), bottom), stretched(reach.high(), 0));
    }

    private Point stretched(Point point, double z) {
        return new Point(alongX.stretched(point.x()), alongY.stretched(point.y()), z);
    }

    private int firstInRow(int b) {
        return (int) Math.ceil((alongX.low() - centre(new Cell(0, b)).x()) / lattice.pitch() - ROUNDING);
    }
}
