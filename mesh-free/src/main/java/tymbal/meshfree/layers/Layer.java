package tymbal.meshfree.layers;

/** One medium at one s. Each step turns the load on its lower face into that on its upper face. */
sealed interface Layer permits FluidLayer, SolidLayer {
    /** Prepares the steps for a lateral wavenumber, and returns the least rate at which its waves decay downwards. */
    double meet(Register k, Register kSquared);

    /**
     * Steps through a thickness, which may be infinite.
     *
     * @param heard whether the depth that is asked for lies beneath
     */
    void cross(Load load, double thickness, boolean heard);

    /** The same, where that depth lies this far into the layer. */
    void listen(Load load, double thickness, double into);
}
