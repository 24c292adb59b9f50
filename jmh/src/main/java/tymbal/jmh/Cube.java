package tymbal.jmh;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tymbal.bindings.mpi.Communicator;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.MeshedFluid;
import tymbal.elements.grid.GridFluid;
import tymbal.elements.hex.HexFluid;
import tymbal.mesh.grid.GridMesh;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.brick.CutMesh;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.generate.MappedBlocks;
import tymbal.mesh.resolution.Resolution;
import tymbal.mesh.resolution.Resolver;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.Point;
import tymbal.partition.DualGraphCut;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.CoupledSystem;

/**
 * A rigid cube of water with 161³ nodes, in doubles: a grid block, or hexahedra whose every corner is moved. The peer's
 * driver builds the same mesh and starts from the same field.
 */
record Cube(int degree, boolean distorted) {
    static final double SIDE = 0.02;
    static final double STEP = 1e-8;

    private static final int INTERVALS = 160;

    /** How far a corner moves along each axis at most, in elements. */
    private static final double DISTORTION = 0.15;

    int elements() {
        return INTERVALS / degree;
    }

    double distortion() {
        return distorted ? DISTORTION : 0;
    }

    /** Its one membrane is too heavy to move. */
    static Case water() {
        return CaseReader.read(
                Path.of("examples/single-water.toml"),
                List.of(
                        "domain.size=[\"20 mm\", \"20 mm\", \"20 mm\"]",
                        "domain.sides=rigid",
                        "domain.bottom=rigid",
                        "mesh.precision=double",
                        "membrane.modes=[{shape=\"clamped(0,1)\", frequency=\"4 MHz\", mass=\"1e9 kg\", coupling=\"1e-9 N/V\"}]"));
    }

    /** Through real bricks and their seams, all awake. */
    CoupledSystem start() {
        Case water = water();
        ReducedMembrane membrane = ReducedMembrane.of(water.membrane());
        Resolution chosen = Resolver.resolve(water, membrane);
        Resolution plainLeapfrog = new Resolution(chosen.inner(), chosen.outer(), chosen.pml(), STEP, 0);
        MeshedFluid mesh = distorted
                ? new HexFluid(water, chosen.pml(), hexahedra(water), Optional.empty(), List.of())
                : new GridFluid(new GridMesh(Rigs.cube(elements(), degree, SIDE), Optional.empty()));
        CoupledSystem simulation =
                new CoupledSystem(Plan.of(Scheme.of(water, membrane, plainLeapfrog, mesh), 1), Communicator.single());
        double k = Math.PI / SIDE;
        for (Brick brick : simulation.fluid().bricks()) {
            brick.interior().forEachNode((index, at, _) -> {
                double pressure = Math.cos(21 * k * at.x()) * Math.cos(14 * k * at.y()) * Math.cos(17 * k * at.z())
                        + at.x() / SIDE;
                brick.pressure().set(index, pressure);
                brick.previous().set(index, pressure);
            });
        }
        simulation.continueFrom(0);
        return simulation;
    }

    /** All that the process holds, on the heap and off it, per node. */
    static double bytesPerNode(CoupledSystem simulation) {
        System.gc();
        long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        return (double) (heap + simulation.arena().allocatedBytes())
                / simulation.plan().layout().nodes();
    }

    private HexBricks hexahedra(Case water) {
        int n = elements();
        HexMesh mesh = new MappedBlocks(1, List.of(new Volume(water.media().getFirst(), degree)), () -> 0)
                .add(0, n, n, n, unit -> new Point(moved(unit, 0), moved(unit, 1), moved(unit, 2)))
                .build();
        return new CutMesh(
                mesh, "cube", Bounds.of(water.domain()), DualGraphCut.orGeometric(), CutMesh.NODES_PER_BRICK);
    }

    private double moved(Point unit, int axis) {
        int n = elements();
        double index = Math.rint(n * unit.along(axis));
        double shift = index == 0 || index == n
                ? 0
                : Math.sin(n * (1.9 * unit.x() + 2.3 * unit.y() + 2.9 * unit.z()) + 2 * axis);
        return SIDE * ((index + DISTORTION * shift) / n - (axis == 2 ? 1 : 0.5));
    }
}
