package tymbal.mesh.hex.generate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.brick.CutMesh;
import tymbal.mesh.hex.brick.ElementCut;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.resolution.Resolution;
import tymbal.mesh.resolution.Resolver;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.MeshOptions;
import tymbal.model.Obstacle;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.GllBasis;

/** Makes or reads the mesh of a case whose whole domain is in hexahedra: a user's own, a cylinder, or one with obstacles. */
public final class HexMesher {
    /** Below these the dispersion needs many nodes, and above them the nodes crowd and the step is short. */
    private static final int LOWEST_DEGREE = 3;

    private static final int HIGHEST_DEGREE = 6;

    /** The stable step over the time that sound takes between the closest nodes, roughly. It serves only to rank the degrees. */
    private static final double COURANT_NUMBER = 0.8;

    /**
     * A mesh, ready for the runtime. Its PML is whatever lies outside the domain.
     *
     * @param resolution its time step and the PML's reflections hold for this mesh
     * @param walls of a mesh file
     */
    public record Meshed(HexBricks bricks, Resolution resolution, Optional<Walls> walls, List<String> warnings) {}

    /** A mesh that is laid out, and not yet made. A mesh file has no forecast. */
    public record Draft(Resolution resolution, Optional<MeshEstimate> forecast, Supplier<Meshed> maker) {}

    private HexMesher() {}

    /** A cylinder within a PML is left to the grid blocks: the fluid is endless, whatever its shape. */
    public static boolean isNeededFor(Case theCase) {
        Domain domain = theCase.domain();
        return theCase.mesh().file().isPresent()
                || !theCase.obstacles().isEmpty()
                || (domain.shape() == Domain.Shape.CYLINDER && domain.sides() != Domain.Boundary.PML);
    }

    /**
     * Lays out the mesh of a case.
     *
     * @param earlier the resolution of a run that is resumed, which gives that run's mesh whatever the probes are now
     */
    public static Draft draft(
            Case theCase, ReducedMembrane membrane, Optional<Resolution> earlier, ElementCut cut, int nodesPerBrick) {
        if (theCase.mesh().tiles().isPresent()) {
            throw theCase.source()
                    .error(
                            "mesh.tiles",
                            "tiles are set into a grid, which has room for no mesh file, cylinder or obstacle",
                            "remove mesh.tiles");
        }

        Bounds domain = Bounds.of(theCase.domain());
        if (theCase.mesh().file().isPresent()) {
            OwnMesh own = new OwnMesh(theCase, theCase.mesh().file().get(), membrane, earlier);
            return new Draft(
                    own.resolution(),
                    Optional.empty(),
                    () -> new Meshed(
                            new CutMesh(own.mesh(), own.path(), domain, cut, nodesPerBrick),
                            own.resolution(),
                            Optional.of(own.walls()),
                            own.warnings()));
        }
        Resolution resolution = earlier.orElseGet(() -> cheapest(theCase, Resolver.byDegree(theCase, membrane)));
        Sizing sizing = new Sizing(
                resolution.inner().degree(),
                resolution.inner().size(),
                medium -> resolution.outer().transit() * medium.speed(),
                resolution.pml());
        DomainMesher mesher = new DomainMesher(theCase, Aperture.of(theCase, membrane), sizing);
        String place = theCase.source().file().toString();
        return new Draft(
                resolution,
                Optional.of(mesher.forecast()),
                () -> new Meshed(
                        new CutMesh(mesher.mesh(), place, domain, cut, nodesPerBrick),
                        resolution,
                        Optional.empty(),
                        List.of()));
    }

    private static Resolution cheapest(Case theCase, IntFunction<Resolution> resolutions) {
        MeshOptions options = theCase.mesh();
        IntStream degrees = IntStream.concat(options.inner().degree().stream(), options.outer().degree().stream());
        int[] given = degrees.distinct().toArray();
        if (given.length > 1) {
            throw theCase.source()
                    .error(
                            "mesh.outer.degree",
                            "a cylinder, or a domain with obstacles, has one degree throughout",
                            "give the same as mesh.inner.degree, or only one of the two");
        }
        return (given.length == 1 ? Arrays.stream(given) : IntStream.rangeClosed(LOWEST_DEGREE, HIGHEST_DEGREE))
                .mapToObj(resolutions)
                .min(Comparator.comparingDouble(resolution -> work(theCase, resolution)))
                .orElseThrow();
    }

    /** Node updates per volume and time. The step is about the time that sound takes between the closest nodes. */
    private static double work(Case theCase, Resolution resolution) {
        int degree = resolution.outer().degree();
        double shortest = resolution.inner().size() / 2;
        for (Obstacle obstacle : theCase.obstacles()) {
            shortest = Math.min(shortest, obstacle.size().z());
        }
        double fastest = theCase.fastestSpeed();
        double stable = COURANT_NUMBER * shortest * (1 + GllBasis.of(degree).node(1)) / 2 / fastest;
        return Math.pow(degree / resolution.outer().transit(), 3) / Math.min(stable, resolution.step());
    }
}
