package tymbal.mesh.grid;

/**
 * The penalty of the symmetric interior penalty method (SIPG), for grids and hexahedra alike. See Arnold, SIAM J. Numer.
 * Anal. 19 (1982) 742–760; docs/method.md gives the formula.
 *
 * <p>If the energy of the element on each side bounds its flux through the face with a constant, T on one side and T′
 * on the other, then K stays positive for a penalty of at least (T + T′) / 4. In a grid, T = n (n + 1) / (ρh) for an
 * element of degree n and thickness h. A hexahedron's T is measured on its face.
 */
public final class InteriorPenalty {
    /** Above the least penalty that keeps K positive. */
    private static final double MARGIN = 1.1;

    private InteriorPenalty() {}

    /** The two constants T and T′ come in units of the scale. */
    public static double of(double scale, double trace, double otherTrace) {
        return MARGIN * scale * (trace + otherTrace) / 4;
    }
}
