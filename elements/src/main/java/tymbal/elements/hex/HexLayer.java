package tymbal.elements.hex;

import java.io.Serializable;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.simd.hex.Stretching;

/** The PML of a hexahedral mesh: all that lies outside the domain, as thick on each side as the mesh reaches. */
@SuppressWarnings("serial") // It passes only between the ranks of one run.
final class HexLayer implements Stretching, Serializable {
    private final Bounds domain;
    private final Bounds mesh;
    private final Resolution.Pml pml;
    private final double speed;

    HexLayer(Case theCase, Resolution.Pml pml, Bounds mesh) {
        this.pml = pml;
        this.mesh = mesh;
        domain = Bounds.of(theCase.domain());
        speed = theCase.fastestSpeed();
    }

    @Override
    public double absorption(int axis, double coordinate) {
        double reflection = axis == 2 ? pml.bottomReflection() : pml.sideReflection();
        // The array's plane closes the top.
        if (coordinate >= 0 && axis == 2) {
            return 0;
        }
        double wall = Math.abs((coordinate < 0 ? domain.low() : domain.high()).along(axis));
        double end = coordinate < 0 ? -mesh.low().along(axis) : mesh.high().along(axis);
        return profile(Math.abs(coordinate), wall, end, reflection);
    }

    /** A node that is outside only by rounding has none. */
    private double profile(double distance, double wall, double end, double reflection) {
        if (end - wall < 1e-3 * wall || distance - wall < 1e-3 * (end - wall)) {
            return 0;
        }
        return new Resolution.Pml(end - wall, pml.elements(), reflection, reflection)
                .absorption(distance - wall, speed, reflection);
    }
}
