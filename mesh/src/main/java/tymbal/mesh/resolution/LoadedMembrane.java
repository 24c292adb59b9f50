package tymbal.mesh.resolution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import tymbal.model.Medium;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.ShapeIntegrals;

/**
 * A lumped estimate of one membrane under the fluid. It tells the mesher which frequencies carry the signal, and how
 * much the signal depends on the flow around the membrane, which the inner block resolves.
 *
 * @param cellArea the baffle's area per membrane in an endless array; infinite for a membrane alone
 * @param decay added to iω, since a run of finite length cannot tell a sharper resonance
 */
record LoadedMembrane(
        ReducedMembrane membrane, List<ShapeIntegrals> shapes, Medium fluid, double cellArea, double decay) {
    /** The added mass is about this times ρ ∫W² / k, with k the shape's wavenumber; exact for the first clamped mode. */
    private static final double ADDED_MASS = 1.76;

    /** The k h at which the laws below are stated: an element about as long as the radius, under the first clamped mode. */
    private static final double REFERENCE_PHASE = 3.1;
    /** Empirical: the share of a mode's added mass that elements of degree 4 miss. */
    private static final PowerLaw MISSED_MASS = new PowerLaw(9e-4, 5.3);
    /** Empirical: the share of the pressure on the membrane that they miss. */
    private static final PowerLaw MISSED_PRESSURE = new PowerLaw(7.5e-3, 4.4);
    /** Empirical: that error falls by a factor of e over this many times 1/k from the membrane. */
    private static final double PRESSURE_REACH = 3;
    /**
     * The share missed on the rim, fitted to clamped discs and not checked for other shapes. Their curvature jumps there,
     * which leaves the third order; and the pressure is as little as a quarter of {@link #surface}, which the share allows for.
     */
    private static final PowerLaw MISSED_AT_RIM = new PowerLaw(0.03, 3);
    /** Empirical: the nepers by which that error falls per element from the rim. */
    private static final double RIM_DECAY = 1.5;

    /** An error that is this share at the reference phase, and converges at this order. */
    private record PowerLaw(double share, double order) {
        double at(double wavenumber, double size) {
            return share * Math.pow(wavenumber * size / REFERENCE_PHASE, order);
        }
    }

    /** The volume acceleration per volt, to which the radiated pressure is proportional. */
    double radiated(double omega) {
        Complex sum = Complex.ZERO;
        for (int m = 0; m < shapes.size(); m++) {
            sum = sum.add(amplitude(m, omega).multiply(shapes.get(m).volume()));
        }
        return omega * omega * sum.norm();
    }

    /** The error in {@link #radiated} when elements of this size miss part of each mode's added mass. */
    double radiatedError(double omega, double size) {
        double sum = 0;
        for (int m = 0; m < shapes.size(); m++) {
            ShapeIntegrals shape = shapes.get(m);
            double missed = addedMass(shape) * Math.min(1, MISSED_MASS.at(shape.wavenumber(), size));
            double change = omega * omega * missed / stiffness(m, omega).norm();
            sum += Math.abs(shape.volume()) * amplitude(m, omega).norm() * change;
        }
        return omega * omega * sum;
    }

    /** The pressure on the membrane per volt. */
    double surface(double omega) {
        Complex sum = Complex.ZERO;
        for (int m = 0; m < shapes.size(); m++) {
            sum = sum.add(
                    amplitude(m, omega).multiply(ADDED_MASS / shapes.get(m).wavenumber()));
        }
        return omega * omega * fluid.density() * sum.norm();
    }

    /** The error in {@link #surface} at some distance from the membrane, from what the elements cannot represent. */
    double surfaceError(double omega, double size, double distance) {
        return missedSurface(
                omega, k -> Math.min(1, MISSED_PRESSURE.at(k, size)) * Math.exp(-k * distance / PRESSURE_REACH));
    }

    /** The same at some distance from the edge. */
    double rimError(double omega, double size, double distance) {
        return missedSurface(omega, k -> MISSED_AT_RIM.at(k, size) * Math.exp(-RIM_DECAY * distance / size));
    }

    private double missedSurface(double omega, DoubleUnaryOperator shareAtWavenumber) {
        double sum = 0;
        for (int m = 0; m < shapes.size(); m++) {
            double k = shapes.get(m).wavenumber();
            sum += amplitude(m, omega).norm() * shareAtWavenumber.applyAsDouble(k) * ADDED_MASS / k;
        }
        return omega * omega * fluid.density() * sum;
    }

    private Complex amplitude(int m, double omega) {
        return stiffness(m, omega).reciprocal().multiply(membrane.modes().get(m).coupling());
    }

    private Complex stiffness(int m, double omega) {
        Mode mode = membrane.modes().get(m);
        Complex s = new Complex(decay, omega);
        return s.multiply(mass(m)).add(friction(m, omega)).multiply(s).add(mode.stiffness());
    }

    /** With the fluid that it carries. */
    double mass(int m) {
        return membrane.modes().get(m).mass() + addedMass(shapes.get(m));
    }

    /** Force per velocity, from radiation and from the mode's own damping. */
    double friction(int m, double omega) {
        Mode mode = membrane.modes().get(m);
        ShapeIntegrals shape = shapes.get(m);
        double k = omega / fluid.speed();
        double spread = Math.max(k * k / (2 * Math.PI), 1 / cellArea);
        double resistance =
                fluid.density() * fluid.speed() * Math.min(shape.square(), shape.volume() * shape.volume() * spread);
        return resistance + 2 * mode.dampingRatio() * mode.angularFrequency() * mode.mass();
    }

    /** In an array the part that moves the whole cell is radiated, not carried. */
    private double addedMass(ShapeIntegrals shape) {
        double filled = Math.min(1, shape.volume() * shape.volume() / (shape.square() * cellArea));
        return ADDED_MASS * fluid.density() * shape.square() / shape.wavenumber() * Math.pow(1 - filled, 2);
    }
}
