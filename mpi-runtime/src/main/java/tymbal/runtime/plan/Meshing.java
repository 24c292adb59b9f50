package tymbal.runtime.plan;

import java.util.Optional;
import java.util.function.Supplier;
import tymbal.elements.brick.MeshedFluid;
import tymbal.elements.grid.GridFluid;
import tymbal.elements.hex.HexCost;
import tymbal.elements.hex.HexFluid;
import tymbal.mesh.grid.GridMesher;
import tymbal.mesh.hex.brick.CutMesh;
import tymbal.mesh.hex.generate.HexMesher;
import tymbal.mesh.hex.generate.MeshEstimate;
import tymbal.mesh.hex.generate.TiledGrid;
import tymbal.mesh.resolution.Resolution;
import tymbal.mesh.resolution.Resolver;
import tymbal.model.Case;
import tymbal.partition.DualGraphCut;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;
import tymbal.solver.Memory;

/**
 * The mesh that a case asks for, of whichever kind, laid out but not yet made.
 *
 * @param forecast of generated hexahedra, which may take minutes to make
 */
public record Meshing(Resolution resolution, Optional<MeshEstimate> forecast, Supplier<MeshedFluid> maker) {
    /** More hexahedra take over a few seconds to make and to plan. */
    private static final int QUICKLY_MADE = 30_000;

    /**
     * Lays out the mesh, and refuses one that could not fit the memory.
     *
     * @param earlier the resolution of the run that this one continues
     * @param ranks only bounds the mesh's size
     */
    public static Meshing of(Case theCase, ReducedMembrane membrane, Optional<Resolution> earlier, int ranks) {
        Meshing meshing = HexMesher.isNeededFor(theCase)
                ? ofHexahedra(theCase, membrane, earlier)
                : ofGrid(theCase, membrane, earlier, ranks);
        // With a margin for the forecast's error, as the plan counts the memory again.
        meshing.forecast.ifPresent(mesh ->
                Memory.requireRoughly(theCase, mesh.nodes(), new HexCost(mesh).bytes(Precision.SINGLE), 1.25, ranks));
        return meshing;
    }

    private static Meshing ofHexahedra(Case theCase, ReducedMembrane membrane, Optional<Resolution> earlier) {
        HexMesher.Draft draft =
                HexMesher.draft(theCase, membrane, earlier, DualGraphCut.orGeometric(), CutMesh.NODES_PER_BRICK);
        return new Meshing(draft.resolution(), draft.forecast(), () -> {
            HexMesher.Meshed meshed = draft.maker().get();
            meshed.walls().ifPresent(walls -> OpenFluid.require(theCase, walls));
            return new HexFluid(theCase, meshed);
        });
    }

    private static Meshing ofGrid(Case theCase, ReducedMembrane membrane, Optional<Resolution> earlier, int ranks) {
        Resolution resolution = earlier.orElseGet(() -> Resolver.resolve(theCase, membrane));
        Aperture aperture = Aperture.of(theCase, membrane);
        double nodes = GridMesher.estimateNodes(theCase, aperture, resolution);
        Memory.requireRoughly(theCase, nodes, 3 * Float.BYTES * nodes, 6, ranks);
        if (theCase.mesh().tiles().isEmpty()) {
            return new Meshing(
                    resolution, Optional.empty(), () -> new GridFluid(GridMesher.mesh(theCase, aperture, resolution)));
        }
        TiledGrid tiled = TiledGrid.of(theCase, membrane, resolution, CutMesh.NODES_PER_BRICK);
        return new Meshing(
                resolution,
                Optional.of(tiled.forecast()),
                () -> new HexFluid(
                        theCase, resolution.pml(), tiled.tiles(), Optional.of(tiled.grid()), tiled.warnings()));
    }

    public boolean isSlowToMake() {
        return forecast.filter(mesh -> mesh.elements() > QUICKLY_MADE).isPresent();
    }

    public MeshedFluid make() {
        return maker.get();
    }
}
