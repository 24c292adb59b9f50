package tymbal.elements.hex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tymbal.elements.brick.BlockInterface;
import tymbal.elements.brick.Layout;
import tymbal.elements.brick.MeshedFluid;
import tymbal.elements.grid.BrickedGrid;
import tymbal.mesh.grid.GridBricks;
import tymbal.mesh.grid.GridMesh;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.MeshQuality;
import tymbal.mesh.hex.PointLocator;
import tymbal.mesh.hex.brick.BrickFinder;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.brick.MeshPart;
import tymbal.mesh.hex.generate.HexMesher;
import tymbal.mesh.hex.generate.Walls;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.pmut.array.SurfaceLoad;
import tymbal.simd.Precision;
import tymbal.simd.hex.Stretching;

/**
 * A fluid meshed with hexahedra, alone or set into a grid. They come cut into bricks. The planner looks at the
 * elements of each brick, and keeps only a few numbers of them and of their faces on interfaces.
 */
@SuppressWarnings("serial") // It passes only between the ranks of one run.
public final class HexFluid implements MeshedFluid, Serializable {
    private final HexBricks bricks;
    private final Optional<OuterGrid> outer;
    private final Optional<Walls> walls;
    private final List<String> warnings;
    private final Stretching layer;
    private final Bounds array;
    private final double unit;
    private final InterfaceFaces joined;
    private final Map<Integer, BrickStatistics> statisticsByBrick = new TreeMap<>();
    private final long hexahedralNodes;
    private final double signature;

    /** A whole domain in hexahedra. */
    public HexFluid(Case theCase, HexMesher.Meshed meshed) {
        this(theCase, meshed.resolution().pml(), meshed.bricks(), Optional.empty(), meshed.walls(), meshed.warnings());
    }

    /** The grid's inner block only marks the hole that the hexahedra fill. */
    public HexFluid(Case theCase, Resolution.Pml pml, HexBricks mesh, Optional<GridMesh> grid, List<String> warnings) {
        this(theCase, pml, mesh, grid, Optional.empty(), warnings);
    }

    private HexFluid(
            Case theCase,
            Resolution.Pml pml,
            HexBricks mesh,
            Optional<GridMesh> grid,
            Optional<Walls> walls,
            List<String> warnings) {
        this.walls = walls;
        bricks = mesh;
        outer = grid.flatMap(OuterGrid::of);
        Bounds domain = Bounds.of(theCase.domain());
        // Around tiles, the PML is the grid's.
        layer = new HexPml(domain, grid.isPresent() ? domain : mesh.bounds(), pml, theCase.fastestSpeed());
        Outline outline = theCase.membrane().outline();
        array = Bounds.of(theCase.array().sites())
                .widened(new Point(outline.halfX(), outline.halfY(), 1e-6 * outline.halfX()));
        unit = outline.halfX() / theCase.media().getFirst().density();
        joined = new InterfaceFaces(bricks, outer, layer);
        this.warnings = Stream.concat(warnings.stream(), joined.warning(bricks).stream())
                .toList();
        HeapTrimmer heap = new HeapTrimmer();
        for (int brick = 0; brick < bricks.count(); brick++) {
            heap.collectIfGrown();
            statisticsByBrick.put(brick, BrickStatistics.of(bricks, brick, layer));
        }
        hexahedralNodes = statisticsByBrick.values().stream()
                .mapToLong(BrickStatistics::distinctNodes)
                .sum();
        signature = statisticsByBrick.values().stream()
                        .mapToDouble(BrickStatistics::signature)
                        .sum()
                + outer.map(OuterGrid::signature).orElse(0.0);
    }

    private HexFluid(HexFluid whole, MeshPart part) {
        bricks = part;
        outer = whole.outer;
        walls = Optional.empty();
        warnings = whole.warnings;
        layer = whole.layer;
        array = whole.array;
        unit = whole.unit;
        joined = new InterfaceFaces(whole.joined, part);
        part.known().forEach(brick -> statisticsByBrick.put(brick, whole.statistics(brick)));
        hexahedralNodes = whole.hexahedralNodes;
        signature = whole.signature;
    }

    @Override
    public MeshedFluid partFor(Layout layout, Set<Integer> own) {
        Map<Integer, Set<Integer>> onOwnGrid = new TreeMap<>();
        for (BlockInterface between : layout.interfaces()) {
            if (between instanceof HexGridInterface grid) {
                grid.against(own)
                        .forEach(brick -> onOwnGrid.put(brick, joined.of(brick).keySet()));
            }
        }
        Set<Integer> hexahedra =
                own.stream().filter(brick -> brick < bricks.count()).collect(Collectors.toCollection(TreeSet::new));
        return new HexFluid(this, MeshPart.of(bricks, hexahedra, onOwnGrid));
    }

    @Override
    public long nodes() {
        return hexahedralNodes() + outer.map(grid -> grid.block().nodes()).orElse(0L);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public double elementSizeAt(Point point) {
        if (isLeftToGrid(point)) {
            return outer.orElseThrow().block().elementSizeAt(point);
        }
        HexMesh mesh = bricks.elements(new BrickFinder(bricks).brickAt(point).orElseThrow());
        return MeshQuality.size(
                mesh, new PointLocator(mesh).locate(point).orElseThrow().element());
    }

    @Override
    public double stableStep(SurfaceLoad membranes) {
        ElementBound bound = new ElementBound();
        outer.ifPresent(grid -> grid.bound(bound));
        for (int brick = 0; brick < bricks.count(); brick++) {
            HexMesh mesh = bricks.elements(brick);
            boolean nearArray = bricks.overview(brick).bounds().touches(array);
            for (int element = 0; element < mesh.elementCount(); element++) {
                List<ElementBound.Surface> surfaces = new ArrayList<>();
                for (int face = 6 * element; face < 6 * element + 6; face++) {
                    InterfaceFace found = joined.of(brick).get(face);
                    if (found != null) {
                        surfaces.add(found.bound());
                    }
                    if (nearArray && isUnderArray(mesh.faceMap(face).bounds())) {
                        surfaces.add(ElementBound.Surface.under(membranes, face % 6));
                    }
                }
                bound.include(mesh, element, surfaces);
            }
        }
        return bound.stableStep();
    }

    @Override
    public Layout cut(Precision precision, long nodesPerBrick) {
        BrickedHexes hexahedra = new BrickedHexes(this, bricks, new BrickFinder(bricks), precision);
        HexInterface inside = new HexInterface(bricks, joined, precision);
        if (outer.isEmpty()) {
            return new Layout(List.of(hexahedra), List.of(inside));
        }
        BrickedGrid grid = new BrickedGrid(
                new GridBricks(outer.get().block(), precision, nodesPerBrick), bricks.count(), precision);
        return new Layout(
                List.of(hexahedra, grid), List.of(inside, new HexGridInterface(bricks, joined, outer.get(), grid)));
    }

    /** What a checkpoint knows the mesh by; see {@link tymbal.mesh.hex.brick.MeshSignature}. */
    public double signature() {
        return signature;
    }

    /** Of a mesh file. */
    public Optional<Walls> walls() {
        return walls;
    }

    long hexahedralNodes() {
        return hexahedralNodes;
    }

    Stretching layer() {
        return layer;
    }

    /** Of K. It is the same in all bricks, so that the memories in a checkpoint fit any cut. */
    double unit() {
        return unit;
    }

    BrickStatistics statistics(int brick) {
        return Objects.requireNonNull(statisticsByBrick.get(brick));
    }

    /** Of the mortars that a brick leads. */
    long mortarBytes(int brick, Precision precision) {
        return joined.ledBy(brick).stream()
                        .mapToLong(pair -> pair.size().bytes(precision))
                        .sum()
                + outer.map(grid -> grid.estimate(bricks.overview(brick)).bytes(precision))
                        .orElse(0L);
    }

    /** An element claims the points just outside it too, which is wrong where the grid has them. */
    boolean isLeftToGrid(Point point) {
        return outer.isPresent()
                && !bricks.bounds().widened(1e-9 * bricks.bounds().diagonal()).contains(point);
    }

    private boolean isUnderArray(Bounds face) {
        return face.size().z() < 1e-3 * face.diagonal() && face.touches(array);
    }
}
