package tymbal.mesh.hex.generate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.MeshFit;
import tymbal.mesh.hex.MeshQuality;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.io.MeshFile;
import tymbal.mesh.hex.io.MeshImport;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Medium;
import tymbal.model.MeshOptions;
import tymbal.model.Point;
import tymbal.model.input.Quantity;
import tymbal.model.input.Spelling;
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
    /** The longest element under a membrane. */
    private final int underArray;

    OwnMesh(
            Case theCase,
            MeshOptions.MeshFile options,
            IntFunction<Resolution> byDegree,
            Optional<Resolution> earlier) {
        this.theCase = theCase;
        this.options = options;
        resolutions =
                IntStream.rangeClosed(1, GllBasis.MAX_DEGREE).mapToObj(byDegree).toList();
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
        resolution = earlier.orElseGet(
                () -> resolutions.get(options.degree().orElseGet(() -> lowestSufficientDegree(shape)) - 1));
        int degree = resolution.outer().degree();
        mesh = MeshImport.of(
                file,
                theCase.media(),
                medium -> options.volumeDegrees().getOrDefault(medium.name(), degree),
                options.absorbing());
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
                new Resolution.Pml(
                        overhangs().max().orElse(0), pml.elements(), pml.sideReflection(), pml.bottomReflection()),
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
        warnings.addAll(boundaryWarnings());
        return warnings.stream().map(warning -> path() + ": " + warning).toList();
    }

    private List<String> boundaryWarnings() {
        List<String> warnings = new ArrayList<>();
        double wavelength = theCase.slowestSpeed() / theCase.frequency();
        overhangs().min().stream()
                .filter(thickness -> thickness < wavelength / 8)
                .forEach(thickness -> warnings.add("the mesh reaches " + Quantity.format(thickness, "m")
                        + " beyond domain.size, which is a PML too thin to work. Make it "
                        + Quantity.format(wavelength / 2, "m") + " or more, or enlarge domain.size"));
        boolean closed = overhangs().count() == 0
                && IntStream.range(0, 6 * mesh.elementCount())
                        .noneMatch(face -> mesh.faceKind(face) == FaceKind.ABSORBING);
        Domain domain = theCase.domain();
        if (closed && (domain.sides() != Domain.Boundary.RIGID || domain.bottom() != Domain.Boundary.RIGID)) {
            warnings.add(
                    "all walls are rigid: the mesh has no surface \"absorbing\", and nothing outside domain.size for a"
                            + " PML. If that is meant, set domain.sides and domain.bottom to \"rigid\"");
        }
        return warnings;
    }

    /** How far the mesh reaches beyond the domain, on each side where it does. */
    private DoubleStream overhangs() {
        Bounds domain = Bounds.of(theCase.domain());
        Bounds bounds = mesh.bounds();
        Point low = Vectors.minus(domain.low(), bounds.low());
        Point high = Vectors.minus(bounds.high(), domain.high());
        return DoubleStream.of(low.x(), low.y(), low.z(), high.x(), high.y())
                .filter(overhang -> overhang > 1e-6 * domain.diagonal());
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
