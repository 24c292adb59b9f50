package tymbal.mesh.hex.generate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tymbal.mesh.grid.GridBlock;
import tymbal.mesh.grid.GridMesh;
import tymbal.mesh.grid.GridMesher;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.MeshFit;
import tymbal.mesh.hex.MeshQuality;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.io.MeshFile;
import tymbal.mesh.hex.io.MeshImport;
import tymbal.mesh.resolution.Resolution;
import tymbal.mesh.resolution.Resolver;
import tymbal.model.Case;
import tymbal.model.MeshOptions;
import tymbal.model.Point;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;

/**
 * Tiles under the array, set into the outer grid: the mesh of Antonietti, Abdalla, Garroni, Mazzieri and Parolini,
 * arXiv 2603.06267.
 *
 * @param grid its inner block is not part of the mesh, and only marks the box that the tiles fill
 */
public record TiledGrid(HexBricks tiles, GridMesh grid, List<String> warnings) {

    /** Empirical: from this tolerance up, tiles of degree 3 do; below it they get degree 4. */
    private static final double LOW_DEGREE_TOLERANCE = 0.003;

    /** The resolution is that of grid blocks; the tiles take the place of the inner one. */
    public static TiledGrid of(Case theCase, ReducedMembrane membrane, Resolution resolution, int nodesPerBrick) {
        MeshOptions.Tiles options = theCase.mesh().tiles().orElseThrow();
        int degree = theCase.mesh().inner().degree().orElse(degree(theCase));
        Resolution onTiles = Resolver.byDegree(theCase, membrane).apply(degree);
        Optional<Tiles> own =
                options.files().isEmpty() ? Optional.empty() : Optional.of(read(theCase, options, degree));
        Resolution.Inner inner = resolution.inner();
        double depth = own.map(Tiles::depth).orElse(inner.depth());
        GridMesh grid = GridMesher.mesh(
                theCase,
                Aperture.of(theCase, membrane),
                new Resolution(
                        new Resolution.Inner(inner.degree(), inner.size(), inner.transit(), depth),
                        resolution.outer(),
                        resolution.pml(),
                        resolution.step(),
                        resolution.fittedOmega()));
        GridBlock block = grid.inner();
        Bounds box = new Bounds(
                new Point(
                        block.axis(0).from(),
                        block.axis(1).from(),
                        block.axis(2).from()),
                new Point(block.axis(0).to(), block.axis(1).to(), 0));
        if (own.isPresent() && Math.abs(box.size().z() - depth) > 1e-6 * depth) {
            throw theCase.source()
                    .error(
                            "mesh.tiles",
                            "the tiles are " + Vectors.describe(depth) + " deep, too near the bottom or a layer's face",
                            "make them " + Vectors.describe(box.size().z()) + " deep");
        }
        Tiles tiles = own.orElseGet(
                () -> builtIn(theCase, onTiles, inner.size(), box.size().z()));
        List<String> warnings = new ArrayList<>();
        for (int n = 0; n < options.files().size(); n++) {
            Path file = options.files().get(n);
            MeshQuality.warnings(
                            tiles.tile(n == 0).mesh,
                            theCase.maxFrequency(),
                            volume -> OwnMesh.LENIENCE
                                    * onTiles.outer().transit()
                                    * volume.medium().speed())
                    .forEach(warning -> warnings.add(file + ": " + warning));
        }
        return new TiledGrid(
                new TiledMesh(theCase, tiles, box, block.absorbing(), nodesPerBrick),
                grid,
                warnings.stream().distinct().toList());
    }

    public MeshEstimate forecast() {
        double elements = tiles.known()
                .mapToDouble(brick -> tiles.overview(brick).elements())
                .sum();
        long faces = tiles.known()
                .mapToLong(brick -> tiles.overview(brick).interfaceFaces())
                .sum();
        HexMesh sample = tiles.elements(tiles.count() / 2);
        return grid.outer()
                .map(outer -> new MeshEstimate(
                        elements, 0, outer.nodes(), faces, outer.axis(0).highestDegree(), sample))
                .orElseGet(() -> new MeshEstimate(elements, 0, 0, 0, 0, sample));
    }

    /** The rim is where the field is least smooth, so elements that follow it need a lower degree than a grid's. */
    private static int degree(Case theCase) {
        return theCase.mesh().tolerance() >= LOW_DEGREE_TOLERANCE ? 3 : 4;
    }

    private static Tiles builtIn(Case theCase, Resolution onTiles, double gridSize, double depth) {
        double wave = onTiles.inner().transit() * theCase.slowestSpeed();
        double size = theCase.mesh().inner().size().orElse(Math.min(wave, gridSize));
        Strata strata = new Strata(theCase.media());
        double top = Math.min(size, theCase.membrane().outline().halfX()) / 2;
        double[] depths = Breaks.graded(0, depth, strata.bottoms(), d -> Math.min(size, top + Sizing.GROWTH * d));
        return BuiltInTiles.of(
                theCase,
                size,
                Strata.levels(depths),
                strata.volumes(depths, onTiles.inner().degree()));
    }

    private static Tiles read(Case theCase, MeshOptions.Tiles options, int degree) {
        if (options.files().size() != 2) {
            throw theCase.source()
                    .error(
                            "mesh.tiles",
                            "two files are needed, not " + options.files().size(),
                            "give the tile under a membrane, then the blank one; they may be the same file");
        }
        TileLattice lattice = TileLattice.of(theCase);
        List<HexMesh> meshes = new ArrayList<>();
        for (Path path : options.files()) {
            HexMesh mesh = MeshImport.of(MeshFile.read(path, options.unit()), theCase.media(), _ -> degree, List.of());
            MeshFit.requireUnit(theCase, mesh, options.unit(), lattice.pitch());
            MeshQuality.requireUpright(mesh, path.toString());
            meshes.add(mesh);
        }
        return new Tiles(
                lattice,
                meshes.get(0),
                meshes.get(1),
                options.files().get(0) + " and " + options.files().get(1));
    }
}
