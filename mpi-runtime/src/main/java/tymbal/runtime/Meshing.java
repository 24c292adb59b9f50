package tymbal.runtime;

import java.util.Optional;
import tymbal.mesh.grid.GridMesher;
import tymbal.mesh.hex.brick.CutMesh;
import tymbal.mesh.hex.generate.HexMesher;
import tymbal.mesh.hex.generate.TiledGrid;
import tymbal.mesh.resolution.Aperture;
import tymbal.mesh.resolution.Resolution;
import tymbal.mesh.resolution.Resolver;
import tymbal.model.Case;
import tymbal.partition.DualGraphCut;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.runtime.fluid.MeshedFluid;
import tymbal.runtime.grid.GridFluid;
import tymbal.runtime.hex.HexFluid;

/** The mesh that a case asks for, of whichever kind, and the resolution that it was built to. */
public record Meshing(Resolution resolution, MeshedFluid mesh) {
    /**
     * Meshes a case.
     *
     * @param earlier the resolution of the run that this one continues
     * @param ranks only bounds the mesh's size
     */
    public static Meshing of(Case theCase, ReducedMembrane membrane, Optional<Resolution> earlier, int ranks) {
        if (HexMesher.isNeededFor(theCase)) {
            HexMesher.Meshed meshed =
                    HexMesher.mesh(theCase, membrane, earlier, DualGraphCut.orGeometric(), CutMesh.NODES_PER_BRICK);
            meshed.walls().ifPresent(walls -> OpenFluid.require(theCase, walls));
            return new Meshing(meshed.resolution(), new HexFluid(theCase, meshed));
        }
        Resolution resolution = earlier.orElseGet(() -> Resolver.resolve(theCase, membrane));
        Aperture aperture = Aperture.of(theCase, membrane);
        Memory.requireRoughly(theCase, GridMesher.estimateNodes(theCase, aperture, resolution), ranks);
        if (theCase.mesh().tiles().isEmpty()) {
            return new Meshing(resolution, new GridFluid(GridMesher.mesh(theCase, aperture, resolution)));
        }
        TiledGrid tiled = TiledGrid.of(theCase, membrane, resolution, CutMesh.NODES_PER_BRICK);
        return new Meshing(
                resolution,
                new HexFluid(theCase, resolution.pml(), tiled.tiles(), Optional.of(tiled.grid()), tiled.warnings()));
    }
}
