package tymbal.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.MeshOptions;
import tymbal.simd.GllBasis;
import tymbal.solver.Solver;

/**
 * The overrides that make a case finer everywhere. A lower tolerance alone would not: the mesher has bounds of its own,
 * the user may have fixed more, and two runs on one mesh agree however wrong they are.
 */
public final class FinerMesh {
    private static final double MIN_TOLERANCE = 1e-6;
    private static final double SMALLER = 0.7;
    private static final String GAP =
            "cannot refine hexahedra that have the highest degree, and leaves out their error; to include it, use smaller elements of a lower degree";

    private final List<String> overrides = new ArrayList<>(List.of("snapshot=[]", "beam_map=[]", "directivity=[]"));

    private FinerMesh() {}

    /** {@code chosen} is what the coarse run has around the membranes.  */
    public static Solver.Refinement of(Case coarse, Resolution.Inner chosen) {
        FinerMesh finer = new FinerMesh();
        MeshOptions mesh = coarse.mesh();
        finer.overrides.add("mesh.tolerance=" + Math.max(100 * MIN_TOLERANCE, 25 * mesh.tolerance()) + " %");
        finer.overrides.add("mesh.max_frequency=" + coarse.maxFrequency() / SMALLER + " Hz");
        if (mesh.file().isPresent()) {
            finer.overrides.add("mesh.degree=" + higherDegrees(mesh.file().get(), chosen.degree()));
        } else if (mesh.tiles().isPresent()) {
            finer.overrides.add("mesh.inner.degree=" + higher(chosen.degree()));
        } else {
            finer.overrides.add("mesh.inner.degree=" + chosen.degree());
            finer.overrides.add("mesh.inner.size=" + shrinkage(chosen.degree()) * chosen.size() + " m");
        }
        finer.scale(
                "mesh.outer.size",
                mesh.outer().size(),
                shrinkage(mesh.outer().degree().orElse(GllBasis.MAX_DEGREE)),
                " m");
        finer.scale("mesh.pml.thickness", mesh.pml().thickness(), 1 / SMALLER, " m");
        finer.scale("mesh.pml.reflection", mesh.pml().reflection(), 0.1, "");

        if (mesh.precision() == MeshOptions.Precision.SINGLE) {
            finer.overrides.add("mesh.precision=double");
        }
        return new Solver.Refinement(finer.overrides, Optional.of(GAP).filter(_ -> !isWhole(coarse, chosen)));
    }

    /** Tiles and mesh files are refined only in their degree, so what has the highest already stays as it is. */
    private static boolean isWhole(Case coarse, Resolution.Inner chosen) {
        MeshOptions mesh = coarse.mesh();
        Collection<Integer> degrees = mesh.file()
                .map(file -> file.volumeDegrees().values())
                .filter(given -> !given.isEmpty())
                .orElse(List.of(chosen.degree()));
        return (mesh.file().isEmpty() && mesh.tiles().isEmpty()) || !degrees.contains(GllBasis.MAX_DEGREE);
    }

    /** Low degrees converge slowly, and need a larger step to quarter their error. */
    private static double shrinkage(int degree) {
        return degree <= 2 ? 0.5 : SMALLER;
    }

    private static String higherDegrees(MeshOptions.MeshFile file, int chosen) {
        if (file.volumeDegrees().isEmpty()) {
            return String.valueOf(higher(file.degree().orElse(chosen)));
        }
        return file.volumeDegrees().entrySet().stream()
                .map(volume -> '"' + volume.getKey().replace("\\", "\\\\").replace("\"", "\\u0022") + "\"="
                        + higher(volume.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
    }

    private void scale(String key, OptionalDouble value, double factor, String unit) {
        value.ifPresent(given -> overrides.add(key + "=" + factor * given + unit));
    }

    private static int higher(int degree) {
        return Math.min(GllBasis.MAX_DEGREE, degree + 1);
    }
}
