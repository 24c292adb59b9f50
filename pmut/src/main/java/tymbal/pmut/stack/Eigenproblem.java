package tymbal.pmut.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The vibrations of one sector. With k the terminal's column of K, they obey M ẍ + K x = −k V. */
final class Eigenproblem {
    /**
     * A mode bends if more than this share of its kinetic energy is normal to the membrane. Where a bending and a
     * stretching mode meet they mix, and neither of the two reaches a half.
     */
    private static final double BENDING = 1.0 / 3;
    /** Only in a block is there a longer run of modes that do not bend. */
    private static final int MOST_SKIPPED = 60;

    private final Sector sector;
    private final MassMatrix mass;
    private final Factorisation stiffness;
    private final double[] terminalColumn;

    Eigenproblem(Sector sector, StiffnessMatrix matrix, MassMatrix mass, IntPredicate held) {
        this.sector = sector;
        this.mass = mass;
        stiffness = stable(sector.mesh(), matrix, held);
        terminalColumn = matrix.terminalColumn();
    }

    /** Factorises, and refuses a stack that has no stable state of rest. */
    static Factorisation stable(StackMesh mesh, StiffnessMatrix matrix, IntPredicate held) {
        Factorisation factorisation = new Factorisation(mesh, matrix, held);
        if (factorisation.isStable()) {
            return factorisation;
        }
        throw RestingStress.isStressed(mesh)
                ? mesh.stack()
                        .mistake()
                        .error(
                                "the stack buckles under its residual stress",
                                "lessen the compressive stress, add a layer in tension, or make the membrane thicker or smaller")
                : mesh.stack()
                        .mistake()
                        .error(
                                "the layers differ too much in stiffness or size to be solved together",
                                "check the units of the thicknesses, the radii and the materials' constants");
    }

    /** The lowest bending modes: this many, or all up to a frequency if those are fewer. */
    List<StackMode> bendingModes(int count, double highestFrequency) {
        Lanczos lanczos = new Lanczos(stiffness, mass, terminalColumn.length);
        List<StackMode> modes = new ArrayList<>();
        for (int skipped = 0; modes.size() < count; ) {
            Lanczos.Eigenpair pair = lanczos.next();
            if (pair.frequency() > highestFrequency) {
                break;
            }
            if (mass.normalMass(pair.vector()) > BENDING) {
                double coupling =
                        sector.isSymmetric() ? -sector.measure() * ArrayAlgebra.dot(terminalColumn, pair.vector()) : 0;
                modes.add(new StackMode(
                        pair.frequency(), sector.measure(), coupling, sector.symmetry(), sector.face(pair.vector())));
                skipped = 0;
            } else if (++skipped > MOST_SKIPPED) {
                throw sector.mesh()
                        .stack()
                        .mistake()
                        .error("the stack is too thick to have that many bending modes", "lower mode_count");
            }
        }
        return modes;
    }

    /** The charge per volt at rest, for the symmetric sector with its terminal held. */
    double staticCapacitance() {
        double relaxed = ArrayAlgebra.dot(terminalColumn, stiffness.solve(terminalColumn));
        return sector.measure() * (relaxed - terminalColumn[sector.mesh().terminal()]);
    }
}
