package tymbal.mesh.grid;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.Domain.Boundary;
import tymbal.model.Medium;
import tymbal.pmut.array.Aperture;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Interval;

/**
 * Builds the grid blocks of a case, axis by axis, at a given resolution. {@code GridMesherTest} holds that they fit
 * together, and {@code RandomCasesTest} the error that the empirical constants leave.
 */
public final class GridMesher {
    /** Empirical: an inner element grows by this much of its distance from the membranes. */
    private static final double INNER_GROWTH = 0.6;

    /** Empirical: an outer element may be this many times as long as its distance from the membranes. */
    private static final double OUTER_GROWTH = 3;

    /** A gap narrower than this part of the inner block's depth is given to that block. */
    private static final double NARROW = 0.5;

    /** The inner block gives up depth, down to this share, to end on the face between two media and leave no sliver. */
    private static final double SHALLOWEST = 0.85;

    private final Case theCase;
    private final Aperture aperture;
    private final Resolution.Inner inner;
    private final Resolution.Outer outer;
    private final Resolution.Pml pml;
    private final Spacing innerSpacing;
    private final Spacing outerSpacing;
    private final double slowest;
    private final double fastest;

    private GridMesher(Case theCase, Aperture aperture, Resolution resolution) {
        this.theCase = theCase;
        this.aperture = aperture;
        inner = resolution.inner();
        outer = resolution.outer();
        pml = resolution.pml();
        innerSpacing =
                new Spacing(inner.degree(), theCase.mesh().inner().degree().isEmpty());
        outerSpacing =
                new Spacing(outer.degree(), theCase.mesh().outer().degree().isEmpty());
        slowest = theCase.slowestSpeed();
        fastest = theCase.fastestSpeed();
    }

    public static GridMesh mesh(Case theCase, Aperture aperture, Resolution resolution) {
        return new GridMesher(theCase, aperture, resolution).mesh();
    }

    /** The nodes that {@link #mesh} would make, roughly; cheap even where there are far too many to build. */
    public static double estimateNodes(Case theCase, Aperture aperture, Resolution resolution) {
        GridMesher mesher = new GridMesher(theCase, aperture, resolution);
        double outerGap = mesher.outer.transit() * mesher.slowest / mesher.outer.degree();
        double innerGap = mesher.inner.size() / mesher.inner.degree();
        double outerNodes = 1;
        double innerNodes = 1;
        for (int direction = 0; direction < 3; direction++) {
            double size = theCase.domain().size().along(direction);
            double layers =
                    mesher.boundary(direction) == Boundary.PML ? mesher.pml.thickness() * (direction == 2 ? 1 : 2) : 0;
            double underArray =
                    aperture.high().along(direction) - aperture.low().along(direction);
            double margin = mesher.inner.depth() * mesher.inner.size() / mesher.innerSize(mesher.inner.depth());
            outerNodes *= 1 + (size + layers) / outerGap;
            innerNodes *= 1 + (underArray + margin) / innerGap;
        }
        return outerNodes + innerNodes;
    }

    private GridMesh mesh() {
        List<Axis> innerAxes = List.of(innerLateral(0), innerLateral(1), innerVertical());
        List<Axis> outerAxes = List.of(
                outerLateral(0, innerAxes.get(0)), outerLateral(1, innerAxes.get(1)), outerVertical(innerAxes.get(2)));
        int[] ends = IntStream.range(0, 6)
                .map(n -> outerAxes
                        .get(n / 2)
                        .edgeNearest(
                                n % 2 == 0
                                        ? innerAxes.get(n / 2).from()
                                        : innerAxes.get(n / 2).to()))
                .toArray();
        Box hole = new Box(ends[0], ends[1], ends[2], ends[3], ends[4], ends[5]);
        Set<Side> absorbing = EnumSet.noneOf(Side.class);
        for (Side side : EnumSet.complementOf(EnumSet.of(Side.TOP))) {
            if (boundary(side.direction()) != Boundary.RIGID) {
                absorbing.add(side);
            }
        }
        GridBlock around = new GridBlock("outer", outerAxes, Optional.of(hole), Set.copyOf(absorbing));
        absorbing.removeIf(side -> !around.reaches(hole, side));
        return new GridMesh(
                new GridBlock("inner", innerAxes, Optional.empty(), Set.copyOf(absorbing)),
                Optional.of(around).filter(block -> !hole.equals(block.all())));
    }

    private Boundary boundary(int direction) {
        return direction == 2 ? theCase.domain().bottom() : theCase.domain().sides();
    }

    /** How far the domain reaches from the origin. Before a PML it may grow, which changes nothing inside it. */
    private double wall(int direction) {
        return theCase.domain().size().along(direction) / (direction == 2 ? 1 : 2);
    }

    private Axis innerLateral(int direction) {
        double size = Lattice.commensurate(inner.size(), theCase.array(), direction);
        double low = aperture.low().along(direction);
        double high = aperture.high().along(direction);
        double spare = (Math.ceil((high - low) / size - 1e-9) * size - (high - low)) / 2;
        double from = low - spare;
        double to = high + spare;
        double start = innerEnd(direction, -from, -low, size);
        double end = innerEnd(direction, to, high, size);
        // A margin too thin for an element of its own is shared out among those under the array.
        from = start + from < size / 2 ? -start : from;
        to = end - to < size / 2 ? end : to;
        List<Interval> elements = new ArrayList<>(innerSpacing.graded(from, -start, this::innerSize));
        elements.addAll(innerSpacing.uniform(from, to, size));
        elements.addAll(innerSpacing.graded(to, end, this::innerSize));
        return new Axis(elements);
    }

    /** Where the inner block ends, going outwards past the rim of the array and the last element under it. */
    private double innerEnd(int direction, double core, double rim, double size) {
        double end = Math.max(rim + inner.depth(), core + size);
        boolean nearWall = wall(direction) < end + NARROW * inner.depth();
        return boundary(direction) != Boundary.PML && nearWall ? wall(direction) : end;
    }

    private double innerSize(double distance) {
        return innerSize(distance, theCase.media().getFirst().speed());
    }

    private double innerSize(double distance, double speed) {
        boolean fixed = theCase.mesh().inner().size().isPresent();
        return fixed ? inner.size() : Math.min(inner.size() + INNER_GROWTH * distance, inner.transit() * speed);
    }

    private double outerSize(double distance, double speed) {
        if (theCase.mesh().outer().size().isPresent()) {
            return theCase.mesh().outer().size().getAsDouble();
        }
        return Math.min(OUTER_GROWTH * Math.max(distance, inner.depth()), outer.transit() * speed);
    }

    private Axis innerVertical() {
        double depth = inner.depth();
        double bottom = 0;
        for (Medium medium : theCase.media()) {
            bottom += medium.thickness();
            if (bottom > SHALLOWEST * inner.depth() && bottom < (1 + NARROW) * inner.depth()) {
                depth = bottom;
            }
        }
        if (boundary(2) != Boundary.PML && wall(2) < depth + NARROW * inner.depth()) {
            depth = wall(2);
        }
        return new Axis(layers(innerSpacing, 0, depth, this::innerSize));
    }

    private Axis outerVertical(Axis inside) {
        double depth = -inside.from();
        double floor = outerEnd(2, depth);
        List<Interval> elements = new ArrayList<>();
        Medium last = theCase.media().getLast();
        layer(2, -floor, -1, last.speed(), pml.bottomReflection())
                .forEach(element -> elements.add(element.filledWith(last.density(), last.unrelaxedSpeed())));
        elements.addAll(layers(outerSpacing, depth, floor, this::outerSize));
        elements.addAll(layers(outerSpacing, 0, depth, this::outerSize));
        return new Axis(elements);
    }

    private Axis outerLateral(int direction, Axis inside) {
        double start = -outerEnd(direction, -inside.from());
        double end = outerEnd(direction, inside.to());
        List<Interval> elements = new ArrayList<>(layer(direction, start, -1, fastest, pml.sideReflection()));
        elements.addAll(outerSpacing.graded(inside.from(), start, d -> outerSize(inner.depth() + d, slowest)));
        elements.addAll(outerSpacing.uniform(
                inside.from(), inside.to(), Math.min(outer.sizeUnderArray(), outer.transit() * slowest)));
        elements.addAll(outerSpacing.graded(inside.to(), end, d -> outerSize(inner.depth() + d, slowest)));
        elements.addAll(layer(direction, end, 1, fastest, pml.sideReflection()));
        return new Axis(elements);
    }

    /** The PML keeps clear of the inner block, and of the near field that its elements would not resolve. */
    private double outerEnd(int direction, double innerEnd) {
        double clearance = Math.max(inner.depth(), pml.thickness() / pml.elements() / 2);
        return boundary(direction) == Boundary.PML ? Math.max(wall(direction), innerEnd + clearance) : wall(direction);
    }

    /** The elements between two depths, in ascending z, with an edge wherever the medium changes. */
    private List<Interval> layers(
            Spacing spacing, double shallow, double deep, DoubleBinaryOperator sizeAtDepthAndSpeed) {
        List<Interval> elements = new ArrayList<>();
        double top = 0;
        for (Medium medium : theCase.media()) {
            double from = Math.max(top, shallow);
            top += medium.thickness();
            double to = Math.min(top, deep);
            if (to > from * (1 + 1e-9)) {
                List<Interval> plain =
                        spacing.graded(-from, -to, d -> sizeAtDepthAndSpeed.applyAsDouble(from + d, medium.speed()));
                elements.addAll(
                        0,
                        plain.stream()
                                .map(e -> e.filledWith(medium.density(), medium.unrelaxedSpeed()))
                                .toList());
            }
        }
        return elements;
    }

    /** The PML's elements beyond a position, if that side has one. */
    private List<Interval> layer(int direction, double start, int outwards, double speed, double reflection) {
        if (boundary(direction) != Boundary.PML) {
            return List.of();
        }
        return outerSpacing
                .graded(start, start + outwards * pml.thickness(), _ -> pml.thickness() / pml.elements())
                .stream()
                .map(element -> element.absorbing(IntStream.rangeClosed(0, element.degree())
                        .mapToObj(a -> pml.absorption(Math.abs(element.position(a) - start), speed, reflection))
                        .toList()))
                .toList();
    }
}
