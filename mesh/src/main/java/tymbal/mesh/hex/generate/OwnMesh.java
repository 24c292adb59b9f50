package tymbal.mesh.hex.generate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.MeshFit;
import tymbal.mesh.hex.MeshQuality;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.io.MeshFile;
import tymbal.mesh.hex.io.MeshImport;
import tymbal.mesh.resolution.Resolution;
import tymbal.mesh.resolution.Resolver;
import tymbal.model.Case;
import tymbal.model.Medium;
import tymbal.model.MeshOptions;
import tymbal.model.input.Quantity;
import tymbal.model.input.Spelling;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.GllBasis;

/** A user's mesh file, held against its case. */
final class OwnMesh {
    /** The sizes from the resolver are cautious, so only elements this much longer get a warning. */
    static final double LENIENCE = 1.25;

    private final Case theCase;
    private final MeshOptions.MeshFile options;
    private final List<Resolution> resolutions;
    private final Resolution resolution;
    private final HexMesh mesh;
    private final Walls walls;
    /** The longest element under a membrane. */
    private final int underArray;

    OwnMesh(Case theCase, MeshOptions.MeshFile options, ReducedMembrane membrane, Optional<Resolution> earlier) {
        this.theCase = theCase;
        this.options = options;

        MeshFile file = MeshFile.read(options.path(), options.unit());
        file.move(options.offset());
        requireNames("mesh.absorbing", options.absorbing(), MeshImport.surfaces(file), "surface");
        HexMesh shape = MeshImport.of(file, theCase.media(), _ -> 1, options.absorbing());
        requireNames(
                "mesh.degree",
                new TreeSet<>(options.volumeDegrees().keySet()),
                shape.volumes().stream().map(volume -> volume.medium().name()).toList(),
                "volume");
        MeshFit.requireUnit(
                theCase, shape, options.unit(), Vectors.maxNorm(theCase.domain().size()));
        MeshQuality.requireUpright(shape, path());
        underArray = MeshFit.requireContents(theCase, shape);
        walls = new Walls(theCase, shape, path());
        resolutions = IntStream.rangeClosed(1, GllBasis.MAX_DEGREE)
                .mapToObj(Resolver.byDegree(theCase.withFluid(walls.domain(), media(shape)), membrane))
                .toList();
        resolution = earlier.orElseGet(
                () -> resolutions.get(options.degree().orElseGet(() -> lowestSufficientDegree(shape)) - 1));
        int degree = resolution.outer().degree();
        mesh = MeshImport.of(
                file,
                theCase.media(),
                medium -> options.volumeDegrees().getOrDefault(medium.name(), degree),
                options.absorbing());
    }

    /** Those that the mesh holds, with the one on the membranes first, as in flat layers. */
    private List<Medium> media(HexMesh shape) {
        return Stream.concat(Stream.of(shape.volume(underArray)), shape.volumes().stream())
                .map(Volume::medium)
                .distinct()
                .toList();
    }

    Walls walls() {
        return walls;
    }

    HexMesh mesh() {
        return mesh;
    }

    String path() {
        return options.path().toString();
    }

    /** With the thickness of the mesh's own PML where that is greatest; 0 if it has none. */
    Resolution resolution() {
        Resolution.Pml pml = resolution.pml();
        return new Resolution(
                resolution.inner(),
                resolution.outer(),
                new Resolution.Pml(walls.pmlThickness(), pml.elements(), pml.sideReflection(), pml.bottomReflection()),
                resolution.step(),
                resolution.fittedOmega());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(MeshQuality.warnings(
                mesh, theCase.maxFrequency(), volume -> LENIENCE * longestEdge(volume.degree(), volume.medium())));
        double wanted = resolutions.get(mesh.degree(underArray) - 1).inner().size();
        if (MeshQuality.size(mesh, underArray) > LENIENCE * wanted) {
            warnings.add("the mesh is too coarse for the membranes: " + mesh.describe(underArray) + " is "
                    + Quantity.format(MeshQuality.size(mesh, underArray), "m") + " long, and degree "
                    + mesh.degree(underArray) + " needs " + Quantity.format(wanted, "m")
                    + " there. Refine it or raise mesh.degree");
        }
        warnings.addAll(walls.warnings());
        List<Medium> held = media(mesh);
        theCase.media().stream()
                .filter(medium -> !held.contains(medium))
                .forEach(medium -> warnings.add("the medium " + Spelling.quote(medium.name())
                        + " has no effect, as no volume has its name. Remove it, or name a volume after it"));
        return warnings.stream().map(warning -> path() + ": " + warning).toList();
    }

    private double longestEdge(int degree, Medium medium) {
        return resolutions.get(degree - 1).outer().transit() * medium.speed();
    }

    private int lowestSufficientDegree(HexMesh shape) {
        int degree = 2;
        for (int element = 0; element < shape.elementCount(); element++) {
            double size = MeshQuality.size(shape, element);
            while (degree < GllBasis.MAX_DEGREE
                    && (size > longestEdge(degree, shape.volume(element).medium())
                            || (element == underArray
                                    && size
                                            > resolutions
                                                    .get(degree - 1)
                                                    .inner()
                                                    .size()))) {
                degree++;
            }
        }
        return degree;
    }

    private void requireNames(String key, Collection<String> given, Collection<String> known, String what) {
        for (String name : given) {
            if (!known.contains(name)) {
                throw theCase.source()
                        .error(
                                key,
                                "the mesh has no " + what + " " + Spelling.quote(name),
                                known.isEmpty() ? "add it to the mesh" : Spelling.suggest(name, known));
            }
        }
    }
}
