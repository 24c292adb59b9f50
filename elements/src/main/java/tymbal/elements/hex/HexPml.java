package tymbal.elements.hex;

import java.io.Serializable;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.resolution.Resolution;
import tymbal.simd.hex.Stretching;

/** The PML of a hexahedral mesh: all that lies outside the domain, as thick on each side as the mesh reaches. */
record HexPml(Bounds domain, Bounds mesh, Resolution.Pml pml, double speed) implements Stretching, Serializable {

    @Override
    public double absorption(int axis, double coordinate) {
        double reflection = axis == 2 ? pml.bottomReflection() : pml.sideReflection();
        // The array's plane closes the top.
        if (coordinate >= 0 && axis == 2) {
            return 0;
        }
        double wall = Math.abs((coordinate < 0 ? domain.low() : domain.high()).along(axis));
        double end = coordinate < 0 ? -mesh.low().along(axis) : mesh.high().along(axis);
        double distance = Math.abs(coordinate);
        // A node that is outside only by rounding has none.

        if (end - wall < 1e-3 * wall || distance - wall < 1e-3 * (end - wall)) {
            return 0;
        }
        return new Resolution.Pml(end - wall, pml.elements(), reflection, reflection)
                .absorption(distance - wall, speed, reflection);
    }
}
