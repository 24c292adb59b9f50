/** Waves in flat layers, which need no mesh: incident waves and the field that the membranes radiate. */
module tymbal.meshfree {
    requires hipparchus.core;
    requires hipparchus.fft;
}
