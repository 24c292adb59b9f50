package tymbal.pmut.stack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tymbal.model.LayeredMembrane;
import tymbal.model.Outline;
import tymbal.pmut.stack.Symmetry.Harmonic;
import tymbal.pmut.stack.Symmetry.Parity;

/**
 * The lowest bending modes of a stack of layers that is clamped at its rim, by linear piezoelectricity in 3D.
 *
 * @param modes by rising frequency; one more than asked for if the last has a twin
 */
public record StackModes(List<StackMode> modes, double staticCapacitance) {
    /** Modes whose frequencies differ by less than this share are twins: one is the other, turned. */
    private static final double TWIN = 1e-4;
    /** A ring in compression may wrinkle before the disc bulges, so orders up to this are checked for buckling. */
    private static final int HIGHEST_WRINKLE = 12;

    private static final int MOST_UNKNOWNS = 200_000;
    private static final List<Parity> ODD =
            List.of(new Parity(true, false), new Parity(false, true), new Parity(true, true));

    /** Unknowns times symmetry classes times vectors in the search. This many take two to three seconds. */
    private static final double QUICK_WORK = 320_000;

    private static final int SPARE_VECTORS = 10;

    public static StackModes of(LayeredMembrane stack) {
        return of(mesh(stack));
    }

    /** From a coarse mesh, in seconds; empty if {@link #of} is as quick, or refuses the stack. */
    public static Optional<StackModes> rough(LayeredMembrane stack) {
        StackMesh full = mesh(stack);
        double work = (double) full.unknowns()
                * (stack.symmetricOnly() ? 1 : 1 + ODD.size())
                * (stack.modeCount() + SPARE_VECTORS);
        PlanarMesh.Form form = full.planar().form();
        return form == PlanarMesh.Form.SECTION || work < QUICK_WORK || full.unknowns() > MOST_UNKNOWNS
                ? Optional.empty()
                : Optional.of(of(new StackMesh(stack, form, StackResolution.ROUGH)));
    }

    private static StackMesh mesh(LayeredMembrane stack) {
        if (stack.outline() instanceof Outline.Rectangle) {
            return new StackMesh(stack, PlanarMesh.Form.RECTANGLE, StackResolution.RECTANGLE);
        }
        // A cubic crystal splits the twins of order 2, which a section cannot show.
        boolean section = stack.symmetricOnly()
                || stack.layers().stream()
                        .allMatch(layer -> layer.material().stiffness().isIsotropicInPlane());
        return section
                ? new StackMesh(stack, PlanarMesh.Form.SECTION, StackResolution.SECTION)
                : new StackMesh(stack, PlanarMesh.Form.DISC, StackResolution.DISC);
    }

    static StackModes of(StackMesh mesh) {
        if (mesh.unknowns() > MOST_UNKNOWNS) {
            throw mesh.stack()
                    .mistake()
                    .error(
                            "the stack needs " + mesh.unknowns() + " unknowns, and the limit is " + MOST_UNKNOWNS,
                            "lower mode_count, merge thin layers, or let layers end at the same edge");
        }
        return new Search(mesh).run();
    }

    /** Goes through the symmetry classes, one factorisation at a time, and keeps the lowest modes. */
    private static final class Search {
        private final StackMesh mesh;
        private final int count;
        private final Optional<RestingStress> stress;
        private final MassMatrix mass;
        private final List<StackMode> modes = new ArrayList<>();

        Search(StackMesh mesh) {
            this.mesh = mesh;
            count = mesh.stack().modeCount();
            stress = RestingStress.of(mesh);
            mass = new MassMatrix(mesh);
        }

        StackModes run() {
            StiffnessMatrix matrix = new StiffnessMatrix(Sector.symmetric(mesh), stress);
            double capacitance = solveSymmetric(matrix);
            if (mesh.planar().form() == PlanarMesh.Form.SECTION) {
                solveHarmonics();
            } else {
                ODD.forEach(parity -> solve(new Sector(mesh, parity), matrix));
            }
            return new StackModes(List.copyOf(modes), capacitance);
        }

        private double solveSymmetric(StiffnessMatrix matrix) {
            Sector sector = Sector.symmetric(mesh);
            Eigenproblem problem = new Eigenproblem(sector, matrix, mass, sector.shorted());
            keep(problem.bendingModes(count, Double.POSITIVE_INFINITY));
            return problem.staticCapacitance();
        }

        /** Beyond the check for buckling, an order that adds no mode is the last. */
        private void solveHarmonics() {
            boolean more = !mesh.stack().symmetricOnly();
            for (int order = 1; more || (stress.isPresent() && order <= HIGHEST_WRINKLE); order++) {
                Sector sector = new Sector(mesh, new Harmonic(order, 0));
                List<StackMode> cosines = solve(sector, new StiffnessMatrix(sector, stress));
                Harmonic sine = new Harmonic(order, Math.PI / 2);
                keep(cosines.stream()
                        .map(mode -> new StackMode(mode.frequency(), mode.mass(), 0, sine, mode.face()))
                        .toList());
                more = !cosines.isEmpty();
            }
        }

        /** Finds a sector's modes if they are wanted, and in any case that it does not buckle. */
        private List<StackMode> solve(Sector sector, StiffnessMatrix matrix) {
            if (mesh.stack().symmetricOnly()) {
                if (stress.isPresent()) {
                    Eigenproblem.stable(mesh, matrix, sector.shorted());
                }
                return List.of();
            }
            List<StackMode> found =
                    new Eigenproblem(sector, matrix, mass, sector.shorted()).bendingModes(count, highestKept());
            keep(found);
            return found;
        }

        private void keep(List<StackMode> found) {
            modes.addAll(found);
            modes.sort(Comparator.comparingDouble(StackMode::frequency));
            double highest = highestKept();
            modes.removeIf(mode -> mode.frequency() > highest);
        }

        private double highestKept() {
            return modes.get(count - 1).frequency() * (1 + TWIN);
        }
    }
}
