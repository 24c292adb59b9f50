package tymbal.mesh.hex.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.DisjointSets;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.FaceTopology;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.Volume;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Obstacle;
import tymbal.model.Point;
import tymbal.pmut.array.Aperture;

/**
 * Meshes a cylinder or a box, with its obstacles and its PML, as one conforming block: a plan that follows every
 * obstacle's outline is extruded downwards, and the elements inside obstacles are left out.
 */
final class DomainMesher {
    /** What an element costs on the heap while the mesh is built and cut. */
    private static final long BYTES_PER_ELEMENT = 1200;

    /** A smaller disc gets rings of its own, or the many elements around the wall would crowd into it. */
    private static final double WALL_LIKE = 0.5;

    /** The share of the first circle's radius that the core's corners may reach, which leaves a ring outside them. */
    private static final double WIDEST_CORE = 0.95;

    private static final int SAMPLE_ELEMENTS = 32;

    private final Case theCase;
    private final Domain domain;
    private final Sizing sizing;
    private final Strata strata;
    private final Bounds array;
    private final double far;
    private final FloorPlan plan;
    private final double[] depths;

    /** Lays out the plan and the layers, which is quick. */
    DomainMesher(Case theCase, Aperture aperture, Sizing sizing) {
        this.theCase = theCase;
        this.sizing = sizing;
        domain = theCase.domain();
        strata = new Strata(theCase.media());
        array = new Bounds(aperture.low(), aperture.high());
        far = theCase.media().stream().mapToDouble(sizing.far()).min().orElseThrow();
        plan = new FloorPlan(Vectors.maxNorm(domain.size()));
        Point size = domain.size();
        requireRoom(size.x() * size.y() * size.z() / (far * far * far));
        depths = depths();
        // The PML is Cartesian. It makes the fluid endless, so a cylinder in it is the same as the box around that.
        if (domain.shape() == Domain.Shape.CYLINDER && domain.sides() != Domain.Boundary.PML) {
            fillCircle();
        } else {
            fillRectangle();
        }
        requireRoomUnder(plan.size());
    }

    MeshEstimate forecast() {
        List<Volume> volumes = strata.volumes(depths, sizing.degree());
        int layers = volumes.size();
        int quickest = IntStream.range(0, layers)
                .boxed()
                .min(Comparator.comparingDouble(n ->
                        (depths[n + 1] - depths[n]) / volumes.get(n).medium().speed()))
                .orElseThrow();
        Volume fastest = Collections.max(
                volumes, Comparator.comparingDouble(volume -> volume.medium().speed()));
        double thickness = (depths[quickest + 1] - depths[quickest])
                * fastest.medium().speed()
                / volumes.get(quickest).medium().speed();
        HexMesh sample = plan.narrowest(SAMPLE_ELEMENTS)
                .extrude(new double[] {0, -thickness}, List.of(fastest), _ -> true, FaceKind.RIGID, FaceKind.RIGID);
        double elements = (double) plan.size() * layers;
        long layersInside = IntStream.range(0, layers)
                .filter(n -> depths[n] + depths[n + 1] < 2 * domain.size().z())
                .count();
        return new MeshEstimate(
                elements, elements - (double) plan.count(Bounds.of(domain)::contains) * layersInside, 0, 0, 0, sample);
    }

    HexMesh mesh() {
        List<Volume> layers = strata.volumes(depths, sizing.degree());
        HexMesh mesh =
                plan.extrude(Strata.levels(depths), layers, this::isFluid, kind(domain.sides()), kind(domain.bottom()));
        if (!theCase.obstacles().isEmpty()) {
            requireConnected(mesh);
        }
        return mesh;
    }

    /** The first element lies in the top layer, which no obstacle reaches. */
    private void requireConnected(HexMesh mesh) {
        DisjointSets pieces = new FaceTopology(mesh, theCase.source().file().toString()).blocks();
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (pieces.find(element) != 0) {
                throw theCase.source()
                        .error(
                                "obstacle",
                                "the obstacles seal off the fluid at "
                                        + Vectors.describe(mesh.centre(element))
                                        + " from the array",
                                "leave a way round them; for a rigid floor, end the domain there and set domain.bottom = \"rigid\"");
            }
        }
    }

    private void fillRectangle() {
        Bounds room = Bounds.of(domain);
        ObstaclePlan obstacles = new ObstaclePlan(theCase, theCase.obstacles(), room);
        double pml = domain.sides() == Domain.Boundary.PML ? sizing.pml().thickness() : 0;
        double[][] breaks = new double[2][];
        Arrays.setAll(breaks, axis -> {
            double half = room.high().along(axis);
            DoubleStream fixed = DoubleStream.concat(obstacles.lines(axis), DoubleStream.of(-half, half));
            return Breaks.graded(
                    -half - pml,
                    half + pml,
                    fixed,
                    x -> Math.abs(x) > half ? sizing.pmlEdge() : Math.min(far, nearSize(axis, x)));
        });
        requireRoomUnder((double) breaks[0].length * breaks[1].length);
        obstacles.fill(plan, breaks[0], breaks[1], far);
    }

    private void fillCircle() {
        double wall = domain.size().x() / 2;
        List<Obstacle> inCore = new ArrayList<>();
        DoubleStream.Builder circles = DoubleStream.builder().add(wall);
        for (Obstacle obstacle : theCase.obstacles()) {
            if (obstacle instanceof Obstacle.Disc disc
                    && Math.hypot(disc.centre().x(), disc.centre().y()) == 0
                    && disc.radius() > WALL_LIKE * wall) {
                circles.add(disc.radius());
            } else {
                inCore.add(obstacle);
            }
        }
        double[] radii = circles.build().sorted().distinct().toArray();
        double half = coreHalf(inCore, radii[0]);
        Bounds room = Bounds.of(Vectors.ORIGIN).widened(new Point(half, half, 0));
        ObstaclePlan obstacles = new ObstaclePlan(theCase, inCore, room);
        double arrayRadius = Math.max(Vectors.length(array.low()), Vectors.length(array.high()));
        // An element of the core's outline is this many times longer where its rays meet a circle.
        DoubleUnaryOperator spread = radius -> Math.max(1 + Rings.BULGE, Math.PI * radius / (4 * half));
        double[][] breaks = new double[2][];
        Arrays.setAll(
                breaks,
                axis -> Breaks.graded(
                        -half,
                        half,
                        obstacles.lines(axis),
                        x -> Math.min(
                                far / spread.applyAsDouble(wall),
                                nearSize(axis, x) / spread.applyAsDouble(arrayRadius))));
        requireRoomUnder((double) breaks[0].length * breaks[1].length);
        double[] s = Breaks.normalised(breaks[0], -half, half);
        double[] t = Breaks.normalised(breaks[1], -half, half);
        Rings rings = new Rings(plan, Vectors.ORIGIN, s, t);
        FloorPlan.Surface core = rings.core(half, inCore.isEmpty() ? Rings.BULGE : 0);
        if (inCore.isEmpty()) {
            plan.add(s, t, core);
        } else {
            obstacles.fill(plan, breaks[0], breaks[1], far);
        }
        rings.fill(core, radii, radius -> Math.min(far, sizing.at(radius - arrayRadius)));
    }

    /** The core grows to hold its obstacles, for as long as its corners stay clear of the first circle. */
    private double coreHalf(List<Obstacle> obstacles, double radius) {
        double most = WIDEST_CORE * radius / Math.sqrt(2);
        double half = Rings.CORE * radius;
        for (Obstacle obstacle : obstacles) {
            Bounds footprint = ObstaclePlan.footprint(obstacle);
            double reach = Math.max(Vectors.maxNorm(footprint.low()), Vectors.maxNorm(footprint.high()));
            if (reach > most) {
                throw ObstaclePlan.crowded(
                        theCase,
                        obstacle,
                        "in this cylinder it must keep within " + Vectors.describe(most)
                                + " of the axis along x and y");
            }
            double room = obstacle instanceof Obstacle.Disc disc ? ObstaclePlan.ROOM * disc.radius() : 0;
            half = Math.max(half, Math.min(most, reach + room));
        }
        return half;
    }

    private double nearSize(int axis, double x) {
        return sizing.at(Math.max(array.low().along(axis) - x, x - array.high().along(axis)));
    }

    private double[] depths() {
        double floor = domain.size().z();
        DoubleStream.Builder fixed = DoubleStream.builder().add(floor);
        strata.bottoms().forEach(fixed);
        for (Obstacle obstacle : theCase.obstacles()) {
            double half = obstacle.size().z() / 2;
            fixed.add(-obstacle.centre().z() - half).add(-obstacle.centre().z() + half);
        }
        double pml = domain.bottom() == Domain.Boundary.PML ? sizing.pml().thickness() : 0;
        return Breaks.graded(
                0,
                floor + pml,
                fixed.build(),
                d -> Math.min(
                        sizing.far().applyAsDouble(strata.at(d)),
                        d > floor ? sizing.pmlEdge() : sizing.at(d - sizing.near())));
    }

    private boolean isFluid(Point centre) {
        for (Obstacle obstacle : theCase.obstacles()) {
            Point offset = Vectors.minus(centre, obstacle.centre());
            double x = Math.abs(offset.x()) / obstacle.size().x();
            double y = Math.abs(offset.y()) / obstacle.size().y();
            double lateral = obstacle instanceof Obstacle.Disc ? Math.hypot(x, y) : Math.max(x, y);
            if (lateral < 0.5 && Math.abs(offset.z()) < obstacle.size().z() / 2) {
                return false;
            }
        }
        return true;
    }

    private void requireRoomUnder(double quadrilaterals) {
        requireRoom(quadrilaterals * (depths.length - 1));
    }

    private void requireRoom(double elements) {
        double most = (double) Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_ELEMENT, 50_000_000);
        if (elements > most) {
            throw theCase.source()
                    .error(
                            "domain.size",
                            "the mesh would have at least " + Math.round(elements) + " hexahedra, and the memory holds "
                                    + Math.round(most),
                            "shrink the domain or lower mesh.max_frequency; a box without obstacles needs far less");
        }
    }

    private static FaceKind kind(Domain.Boundary boundary) {
        return boundary == Domain.Boundary.RIGID ? FaceKind.RIGID : FaceKind.ABSORBING;
    }
}
