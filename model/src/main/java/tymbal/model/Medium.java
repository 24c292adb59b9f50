package tymbal.model;

import java.util.Optional;

/**
 * A fluid layer, or the fluid of the mesh file's volume of that name.
 *
 * @param speed in a lossy medium, at the signal's frequency
 * @param thickness infinite for the last layer and with a mesh file
 * @param relaxation what stands for the attenuation over the case's band
 */
public record Medium(
        String name,
        double density,
        double speed,
        double thickness,
        Optional<Attenuation> attenuation,
        Relaxation relaxation) {
    /** The power law α(f) = nepersPerMetre · (f / frequency)^exponent. */
    public record Attenuation(double nepersPerMetre, double frequency, double exponent) {
        public double at(double f) {
            return nepersPerMetre * Math.pow(f / frequency, exponent);
        }
    }

    /** A medium that is lossless, or whose band is not yet known. */
    public Medium(String name, double density, double speed, double thickness, Optional<Attenuation> attenuation) {
        this(name, density, speed, thickness, attenuation, Relaxation.NONE);
    }

    /** Any gas up to a few tens of atmospheres is lighter than this, and every liquid heavier. */
    public boolean isGas() {
        return density < 50;
    }

    /** The speed of a sharp front, which the mass matrix and the stable step see. */
    public double unrelaxedSpeed() {
        return speed * relaxation.speedRatio();
    }

    /** Unrelaxed. */
    public double bulkModulus() {
        return density * unrelaxedSpeed() * unrelaxedSpeed();
    }
}
