package tymbal.model;

import java.util.Optional;
import org.hipparchus.complex.Complex;

/**
 * A fluid or solid layer, or the fluid of the mesh file's volume of that name.
 *
 * @param speed of pressure waves; in a lossy medium, at the signal's frequency
 * @param thickness infinite for the last layer and with a mesh file
 * @param relaxation what stands for the attenuation over the case's band, less the part that a solid's shear brings
 * @param shear present in a solid
 */
public record Medium(
        String name,
        double density,
        double speed,
        double thickness,
        Optional<Attenuation> attenuation,
        Relaxation relaxation,
        Optional<Shear> shear) {
    /** The power law α(f) = nepersPerMetre · (f / frequency)^exponent. */
    public record Attenuation(double nepersPerMetre, double frequency, double exponent) {
        public double at(double f) {
            return nepersPerMetre * Math.pow(f / frequency, exponent);
        }
    }

    /** A solid's shear waves, described as its pressure waves are. */
    public record Shear(double speed, Optional<Attenuation> attenuation, Relaxation relaxation) {
        /** Lossless, or with a band that is not yet known. */
        public Shear(double speed, Optional<Attenuation> attenuation) {
            this(speed, attenuation, Relaxation.NONE);
        }

        /** The shear modulus over the density, for a time dependence exp(st). */
        public Complex squaredSpeed(Complex s) {
            return relaxation.squaredSpeed(speed, s);
        }
    }

    /** A fluid that is lossless, or whose band is not yet known. */
    public Medium(String name, double density, double speed, double thickness, Optional<Attenuation> attenuation) {
        this(name, density, speed, thickness, attenuation, Relaxation.NONE, Optional.empty());
    }

    public Medium withThickness(double other) {
        return new Medium(name, density, speed, other, attenuation, relaxation, shear);
    }

    public Medium withShear(Shear other) {
        return new Medium(name, density, speed, thickness, attenuation, relaxation, Optional.of(other));
    }

    Medium withRelaxation(Relaxation other) {
        return new Medium(name, density, speed, thickness, attenuation, other, shear);
    }

    public boolean isSolid() {
        return shear.isPresent();
    }

    /**
     * The modulus of pressure waves over the density, for a time dependence exp(st). In a solid it is K + 4μ/3, where K
     * and μ each relax on their own, so that no strain can give off energy.
     */
    public Complex squaredSpeed(Complex s) {
        Complex own = relaxation.squaredSpeed(speed, s);
        return shear.map(its -> own.add(
                        its.squaredSpeed(s).subtract(its.speed() * its.speed()).multiply(4.0 / 3)))
                .orElse(own);
    }

    /** Any gas up to a few tens of atmospheres is lighter than this, and every liquid heavier. */
    public boolean isGas() {
        return density < 50;
    }

    /** The speed of a sharp front, which the mass matrix and the stable step see. */
    public double unrelaxedSpeed() {
        double own = speed * relaxation.speedRatio();
        if (shear.isEmpty()) {
            return own;
        }
        double stiffening = Math.pow(shear.get().relaxation().speedRatio(), 2) - 1;
        return Math.sqrt(own * own + 4.0 / 3 * stiffening * Math.pow(shear.get().speed(), 2));
    }

    /** Unrelaxed. */
    public double bulkModulus() {
        return density * unrelaxedSpeed() * unrelaxedSpeed();
    }
}
