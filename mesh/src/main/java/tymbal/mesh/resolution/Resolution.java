package tymbal.mesh.resolution;

/**
 * How finely a case must be resolved to meet its tolerance; any mesher can build from it. Sizes are the longest edges
 * allowed. Waves bound them by a transit time: the size in a medium is that time by its speed.
 *
 * @param step the longest time step that is accurate; stability may ask for a shorter one
 * @param fittedOmega the angular frequency at which the time step is made exact
 */
public record Resolution(Inner inner, Outer outer, Pml pml, double step, double fittedOmega) {
    /**
     * Around the membranes.
     *
     * @param size on the membranes themselves
     * @param depth how far from them the inner elements reach
     */
    public record Inner(int degree, double size, double transit, double depth) {}

    /**
     * Elsewhere.
     *
     * @param sizeUnderArray along x and y below the array, where the field varies faster than a wave
     */
    public record Outer(int degree, double transit, double sizeUnderArray) {
        /** The relative error of a wave that has travelled for some time through the longest elements. */
        public double error(double omega, double seconds) {
            return Dispersion.of(degree).error(omega * transit, seconds / transit);
        }
    }

    /** The reflections are those of the continuous layer at normal incidence. */
    public record Pml(double thickness, int elements, double sideReflection, double bottomReflection) {
        /**
         * ζ = (c/ℓ) ln(1/R) (s − sin(2πs) / 2π), at a depth s ℓ into the layer. The profile is that of Grote and Sim,
         * Efficient PML for the wave equation, arXiv 1001.0319.
         */
        public double absorption(double depth, double speed, double reflection) {
            double s = Math.clamp(depth / thickness, 0, 1);
            return -speed / thickness * Math.log(reflection) * (s - Math.sin(2 * Math.PI * s) / (2 * Math.PI));
        }
    }
}
