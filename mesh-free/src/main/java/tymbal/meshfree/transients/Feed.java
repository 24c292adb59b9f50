package tymbal.meshfree.transients;

import org.hipparchus.complex.Complex;

/** What the circuits do to the membranes at one s: V = voltage − elastance · Σ η q. Threads share it. */
interface Feed {
    Complex elastance(int channel, Complex s);

    /** Of each circuit, if its membranes were held still. */
    Complex[] voltages(Complex s);
}
